## The file

import-not-a-list = это не список деталей; сохраните его как CSV, текст, XLSX, XLS или ODS
import-damaged-text = строка { $line }: текст не в кодировке { $encoding }; сохраните файл заново или выберите кодировку
import-damaged-workbook = книга повреждена, защищена паролем или это не XLSX, XLS и не ODS
import-unpacks-too-large = в распакованном виде книга больше { $megabytes } МБ
import-too-many-cells = в списке может быть не больше { $rows } строк, { $columns } столбцов и { $cells } ячеек
import-open-quote = строка { $row }: кавычка открыта и не закрыта
import-no-worksheet = в книге нет листа «{ $name }». Есть листы: { $known }
import-worksheet-passed-over = прочитан только лист книги «{ $read }», а «{ $name }» — нет
import-encoding-guessed = кодировка определена как { $encoding }; проверьте названия

## Columns

import-column = столбец { $letter }
import-column-named = столбец { $letter } «{ $heading }»
import-column-as = { $letter }: { $role }
import-and = { $first }; { $next }
import-columns-guessed = у столбцов нет знакомых названий, они прочитаны так — { $guesses }
import-column-guessed = { $column } прочитан как «{ $role }», судя по содержимому
import-columns-unused = не используются: { $columns }
import-header-incomplete = строка { $row }: в шапке «{ $text }» не найдены длина и ширина; назначьте столбцы
import-no-sizes = не найдены столбцы с длиной и шириной
import-rival-columns = строка { $row }: размером в раскрой может быть и { $first }, и { $second }; назначьте столбцы
import-rival-passed-over = размером в раскрой считается { $chosen }, а не { $other }
import-no-quantity-column = столбца с количеством нет, поэтому каждая деталь кроится один раз
import-unit-inches = числа без единицы прочитаны как дюймы, судя по дробям и знакам дюйма рядом
import-unit-millimetres = числа без единицы прочитаны как миллиметры
import-unit-small = размеры малы, а единица не указана; они прочитаны как миллиметры — если это не так, выберите единицу

## Roles of columns

import-role-ignored = Пропустить
import-role-label = Название
import-role-length = Длина
import-role-width = Ширина
import-role-size = Длина × ширина
import-role-section = Ширина × толщина
import-role-quantity = Количество
import-role-material = Материал
import-role-thickness = Толщина
import-role-rotate = Поворот
import-role-grain = Текстура
import-role-finished-length = Готовая длина
import-role-finished-width = Готовая ширина
import-role-finished-size = Готовый размер
import-role-length-edge = Кромка, длина { $number }
import-role-width-edge = Кромка, ширина { $number }
import-role-length-edges = Кромки по длине
import-role-width-edges = Кромки по ширине
import-role-edges = Все кромки
import-role-enabled = Включена
import-role-disabled = Отключена
import-role-kind = Вид строки
import-role-unit = Единица
import-role-order = Заказ
import-role-price = Цена
import-role-field = Своё поле

## Rows that are left out

import-left-out = строка { $row } «{ $text }» пропущена: { $reason }
import-table-passed-over = строки с { $first } по { $last }, «{ $name }», пропущены: { $reason }
import-table-without-sizes = другая таблица, в ней нет деталей
import-table-repeats = другая таблица, в ней повторяются те же детали
import-is-hidden = она скрыта или отфильтрована в книге
import-is-assembly = её размер 0 × 0, как у сборки
import-is-title = заголовок над списком
import-is-heading = заголовок или примечание без размеров
import-is-counted-heading = в ней нет размеров; если это заголовок группы, детали ниже не умножены на её количество ({ $quantity })
import-is-material = заголовок; детали ниже получают материал «{ $material }»
import-is-total = итог
import-is-banding = кромка, а не деталь
import-is-hardware = фурнитура, а не деталь
import-is-lumber = массив или шпон, из листа не кроится
import-is-stock = заготовка, а не деталь
import-is-disabled = она отключена в списке
import-is-zero = количество равно 0

## Rows that are wrong

import-row = строка { $row }
import-lines =
    { $first }
    { $next }
import-more-faults = Ещё строк с ошибками: { $count }
import-no-parts = в списке нет деталей
import-bad-value = { $cause }, а записано «{ $text }»
import-not-yes-or-no = нужно «да» или «нет»
import-not-a-grain = нужно «да», «нет», «вдоль» или «поперёк»
import-error-cell = в ячейке ошибка «{ $text }»; исправьте её в таблице
import-formula-without-value = в ячейке формула без сохранённого значения; откройте файл в редакторе таблиц и сохраните его
import-cut-short = файл обрывается посреди строки «{ $text }»
import-too-many-commas = в «{ $text }» ячеек { $cells }, а столбцов { $columns }; возьмите число или название с запятой в кавычки
import-line-unclear = «{ $text }» — не деталь вида 720 x 560 x 2
import-line-two-ways = «{ $text }» можно прочесть двояко; запишите как 1196 x 560 x 2, без других чисел перед длиной

## Guesses about rows

import-line-thousands = «{ $text }» прочитано как одно число
import-read-as-quantity = «{ $text }» прочитано как количество
import-no-quantity = количество не указано, деталь кроится один раз
import-kind-unknown = вид «{ $text }» незнаком, строка прочитана как деталь
import-finished-size-used = размера в раскрой нет, взят готовый размер
import-least-is-thickness = наименьшая сторона, { $thickness }, прочитана как толщина
import-thicker-than-wide = её толщина больше ширины; проверьте размеры
import-turns-as-material = детали с поворотом «как у материала» поворачиваются только на заготовках без текстуры
import-grain-along-length = текстура в списке задана как вертикальная или горизонтальная; у таких деталей она направлена по длине
import-grain-across = там, где текстура идёт по ширине, длина и ширина поменялись местами
import-band-name = Кромка

## The preview in the window

import-dialog-title = Импорт «{ $name }»
import-dialog-paste-title = Вставка списка деталей
import-dialog-advice = Проверьте, как прочитана каждая строка. Если столбец понят неверно, выберите его назначение в списке над ним.
import-dialog-worksheet = Лист книги
import-dialog-unit = Размеры в
import-dialog-millimetres = миллиметрах
import-dialog-centimetres = сантиметрах
import-dialog-metres = метрах
import-dialog-inches = дюймах
import-dialog-feet = футах
import-dialog-decimal-mark = Десятичный знак
import-dialog-encoding = Кодировка
import-dialog-detect = Определить заново
import-dialog-remembered = столбцы и единицы — как вы выбрали в прошлый раз для такой шапки
import-dialog-guess-question = Столбцы со знаком ? угаданы. Проверьте размеры и количества в столбце слева или укажите, что в каждом столбце.
import-dialog-guess-right = Да, всё верно
import-dialog-take-stock = Взять заготовки из списка ({ $count }) в заказ
import-dialog-read-as = Прочитано как
import-dialog-header = Шапка
import-dialog-part = { $size }, { $quantity } шт.
import-dialog-locked = без поворота
import-dialog-left-out = Пропущена: { $reason }
import-dialog-next-wrong = Следующая ошибка
import-dialog-how-to-correct = Щёлкните ячейку, чтобы исправить её здесь. Исходный список не изменится.
import-dialog-wrong-rows = Строк с ошибками: { $count }
import-dialog-dropped = Эти строки списка не вошли в заказ: { $rows }
import-dialog-counts = Деталей: { $rows }. Штук: { $pieces }. Пропущено строк: { $left_out }
import-dialog-import = Импортировать
import-dialog-import-rest = Импортировать без { $count ->
        [one] { $count } строки с ошибкой
        [few] { $count } строк с ошибками
       *[many] { $count } строк с ошибками
    }
import-dialog-add = Добавить в открытый заказ
import-dialog-done = Импортировано деталей: { $rows }
import-dialog-files = Заказы и списки деталей
ptx-line = строка { $line }, { $record }
ptx-one-header = в файле PTX нужна ровно одна запись HEADER: она задаёт единицы
ptx-index-twice = индекс { $index } встречается дважды
ptx-no-such-material = нет записи MATERIALS с индексом { $index }
ptx-comma-too-many = похоже, в названии или в размере лишняя запятая. Дробную часть отделяет точка
ptx-open-quote = кавычка в этой строке не закрыта
ptx-exact-quantity = допускается больше или меньше штук, но взято ровно { $quantity } размером { $size }
ptx-none-in-stock = в наличии нет, поэтому лист считается покупным, без ограничения
ptx-widest-kerf = в файле несколько пропилов; самый широкий — { $kerf }
ptx-own-kerf = в файле пропил { $kerf }, но в заказе ваш пропил { $own } и ваша обрезка
ptx-records-passed-over = взяты только детали, листы и материалы. Не прочитаны записи: { $records }
ptx-unknown-record = в PTX нет такой записи, строка пропущена
ptx-ends-abruptly = файл кончается без перевода строки; проверьте, не оборван ли он
ptx-too-many-lines = строк в файле больше, чем { $most }
ptx-is-no-table = это PTX, а не таблица. Откройте его файл как заказ
ptx-takes-no-choices = файл PTX сам задаёт единицы и столбцы, поэтому --unit, --decimal-mark и --columns неприменимы
