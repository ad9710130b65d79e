## Starting

win-no-display = Для окна нужен дисплей, но он не найден. Запустите Cutmap с рабочего стола или посмотрите в cutmap --help команды, которым он не нужен
win-no-graphics = Для окна нужен OpenGL 2.0 или новее; установите или обновите драйвер видеокарты ({ $cause }). Команды из cutmap --help работают и без него
win-no-file-dialog = В этой системе нет окна выбора файлов. Установите xdg-desktop-portal или zenity
win-tagline = Карты раскроя листов и рулонов
win-drop-hint = Заказ или список деталей можно также перетащить в это окно.
win-task-failed = Действие прервано внутренней ошибкой. Заказы не изменились

## Menus and commands

win-menu-file = Файл
win-menu-edit = Правка
win-menu-order = Заказ
win-menu-view = Вид
win-menu-help = Справка
win-new = Новый заказ
win-open = Открыть…
win-open-sample = Открыть пример: кухня
win-paste-list = Вставить список из таблицы
win-import-list = Импортировать список из файла…
win-clipboard-empty = Ничего не скопировано. Выделите строки в своей таблице, скопируйте их и повторите
win-recent = Недавние заказы
win-save = Сохранить
win-save-as = Сохранить как…
win-save-pdf = Сохранить PDF…
win-close-order = Закрыть заказ
win-quit = Выход
win-undo = Отменить
win-redo = Повторить
win-cut = Вырезать
win-copy = Копировать
win-paste = Вставить
win-insert-row = Вставить строку
win-duplicate-rows = Дублировать строки
win-delete-rows = Удалить строки
win-leave-out = Исключить или вернуть
win-fill-down = Заполнить вниз
win-sort = Сортировать по столбцу
win-optimise = Раскроить
win-stop = Остановить
win-merge = Объединить заказы…
win-fit = Вписать
win-zoom-in = Приблизить
win-zoom-out = Отдалить
win-next-order = Следующий заказ
win-side-by-side = Показать рядом
win-float = В отдельное окно
win-back-to-main = Вернуть в главное окно
win-whole-map = Карта на всё окно
win-larger-text = Текст крупнее
win-smaller-text = Текст мельче
win-normal-text = Обычный размер текста
win-theme-light = Светлая тема
win-theme-dark = Тёмная тема
win-theme-system = Тема как в системе
win-help = Клавиши и мышь
win-cancel = Отмена
win-close = Закрыть
win-dismiss = Скрыть
win-remove = Удалить

## Documents

win-untitled = Заказ { $number }
win-files-orders = Заказы
win-files-all = Все файлы
win-saved = Сохранено: { $file }
win-unsaved-title = Сохранить изменения?
win-unsaved-question = В заказе «{ $name }» есть несохранённые изменения.
win-discard = Не сохранять
win-recovery-title = Найдена несохранённая работа
win-recovery-about = Программа закрылась раньше, чем были сохранены эти заказы:
win-recover = Восстановить
win-recovery-discard = Удалить
win-merge-title = Объединение заказов
win-merge-about = Детали попадут в один новый заказ и лягут на общие листы. Каждая деталь помнит свой заказ. Настройки раскроя берутся из первого.
win-merge-cut = Раскрой подтверждён { $time }. Если отметить, все детали будут раскроены снова.
win-merge-do = Объединить
document-plan-dropped = Сохранённый раскрой непригоден, раскроите заново ({ $cause })
document-has-unfinished-rows = Строки с неверными или пустыми ячейками не вошли в задание; откройте его в окне и допишите их
document-changed-elsewhere = Файл { $file } изменён другой программой после открытия, поэтому он не перезаписан. Выберите «Сохранить как»
document-mend-cell = Сначала исправьте отмеченную ячейку: { $cause }

## The pages of an order

win-parts = Детали
win-page-stock = Заготовки
win-page-cutting = Резка
win-page-banding = Кромка
win-page-details = Сведения
win-page-plan = Раскрой
win-unit = Единица на экране
win-unit-mm = мм
win-unit-in = дюйм
win-step-parts = Введите детали
win-step-parts-about = Наберите название, длину, ширину и количество. Tab ведёт в следующую ячейку, Enter — в следующую строку.
win-step-stock = Проверьте листы или рулоны
win-step-no-stock = Пока ничего не указано.
win-step-cutting = Проверьте настройки резки
win-step-cutting-now = Пропил — { $kerf }, с каждого края обрезается { $trim }.
win-step-optimise = Нажмите «Раскроить»
win-step-optimise-about = Здесь появятся карты раскроя.

## Tables

win-column-kind = Вид
win-column-length = Длина
win-column-width = Ширина
win-column-finished-length = Готовая длина
win-column-finished-width = Готовая ширина
win-column-cut-length = Длина в распил
win-column-cut-width = Ширина в распил
win-column-quantity = Количество
win-column-thickness = Толщ.
win-column-price = Цена
win-edge-length = Д{ $number }
win-edge-width = Ш{ $number }
win-about-size = Длина идёт вдоль текстуры. Размер можно набрать так: 563,5; 56 см; 600-2*18; 22 7/16"; 4' 1 1/8".
win-about-cut-size = То, что режет пила: готовый размер минус кромка плюс припуск. Наберите размер, чтобы задать его самому, или сотрите, чтобы он рассчитался.
win-about-turn = Отметьте, если длина детали должна идти вдоль текстуры. Иначе деталь можно вращать.
win-about-band = Д — сторона по длине, Ш — по ширине. Наберите номер кромки или её первые буквы.
win-about-price-metre = За один лист или за метр рулона.
win-about-price-foot = За один лист или за фут рулона.
win-about-own-trim = Только если отличается от настроек резки. По сторонам: слева; справа; сверху; снизу.
win-about-grain = На заготовке с текстурой её соблюдают детали с отметкой «Текстура». Без текстуры можно вращать любую деталь.
win-about-sort = Щёлкните для сортировки.
win-row-tick-about = Снимите отметку, чтобы исключить строку, не удаляя её
win-new-part = Добавить
win-new-stock = Добавить
win-any = все
win-stock-about = Листы, остатки, рулоны и хлысты для раскроя. Пустое количество — без ограничения, пустой материал подходит любой детали.
win-sets = Комплектов
win-sets-about = На это число умножаются все количества.
win-totals = { $pieces ->
        [one] { $pieces } деталь
        [few] { $pieces } детали
       *[many] { $pieces } деталей
    }, { $area }
cell-yes = да
cell-no = нет
cell-sheet = Лист
cell-offcut = Остаток
cell-roll = Рулон
cell-not-a-number = «{ $text }» — не число
cell-not-a-date = пишите дату так: 31.03.2027 или 2027-03-31
cell-not-a-choice = нужно одно из: { $choices }
cell-bad-cut-size = размер в распил вышел бы { $size }, а { $cause }
cell-finished-size-first = сначала введите готовый размер
misfit-size = { $cause }; в самую большую входит { $size }
misfit-width = { $cause }; по ширине рулона входит { $width }
win-meant-unit = Проверьте единицы. Размеры вроде { $size } даны в:
doubt-tiny = всего { $size }; проверьте единицы. Их можно указать после числа: 72 см или 2 м
doubt-inches = { $size } — это дюймы; проверьте единицы. Для миллиметров допишите «мм» после числа
doubt-short-roll = длина рулона всего { $length }; проверьте единицы. Введите, например, 50 м или оставьте поле пустым для рулона без ограничения

## Cutting settings

win-machine = Станок
win-own-settings = Свои настройки заказа
win-machine-about = Станок хранит все настройки выше, и его можно выбрать в любом заказе. Станок с тем же названием заменяется.
win-machine-saw = Пила или стол для стекла: резы от края до края
win-machine-free = Фрезер, лазер или нож: детали лежат свободно
win-kerf = Пропил
win-kerf-about = Толщина пилы или наименьший зазор между деталями.
win-trim = Обрезка
win-trim-about = Теряется с каждого края листа, вместе с пропилом.
win-keep-offcuts = Отмечать остатки, которые стоит сохранить
win-least-length = Наименьшая длина
win-least-width = Наименьшая ширина
win-more-settings = Другие настройки
win-first-cut = Первые резы
win-first-cut-any = В любую сторону
win-first-cut-rip = Вдоль длины
win-first-cut-cross = Поперёк длины
win-stages = Стадий не больше
win-stages-about = Каждая смена направления — новая стадия. Чем их меньше, тем проще пилить, но отходов может быть больше.
win-no-limit = Без ограничения
win-goal = Цель
win-goal-offcuts = Меньше материала, с выбором варианта
win-goal-sawing = Меньше материала, затем быстрее пилить
win-goal-total = Наименьшая общая стоимость
win-time-and-cost = Время и стоимость
win-labour = Цена часа работы
win-labour-about = Во сколько вам обходится час работы на станке. Тогда самый дешёвый раскрой может взять лишний лист, чтобы сберечь время.
win-offcut-value = Ценность остатка
win-offcut-value-about = Доля от цены нового материала. Вычитается из общей стоимости.
win-stack = Высота пакета
win-stack-about = Одинаковые листы пилятся вместе, пакетом до этой высоты. Это размер, а не число листов. 0 — по одному.
win-unit-seconds = с
win-pace-load = Загрузка листа
win-pace-cut = Начало реза
win-pace-speed = Подача за секунду
win-pace-setting = Перестановка упора
win-pace-handling = Смена заготовки
win-pace-about = Чтобы замерить свой станок, засеките время на трёх обычных листах и возьмите среднее для каждого действия. Загрузка — от стеллажа до опиленных кромок. Затем сравните целый заказ с минутами в его раскрое.
win-rip-fence = Продольный упор до
win-cross-fence = Поперечный упор до
win-fences-about = Если размер больше, чем позволяет упор, в шагах отмеряется другая сторона реза.
win-goal-material = Только меньше материала
win-preset-save = Сохранить как станок
win-preset-hint = Название, затем Enter
win-make-default = Начинать новые заказы так же
win-make-default-about = В них будут те же заготовки, настройки резки, кромки, дополнительные поля, единицы измерения и детали, нужные только про запас.
win-default-saved = Новые заказы будут начинаться так же

## Banding and the shop's own fields

win-band = Кромка
win-bands-about = Перечислите кромки здесь, а затем выберите их для каждой стороны в таблице деталей.
win-add-band = Добавить кромку
win-band-edges = Оклеить кромки
win-name = Название
win-thickness = Толщина
win-band-price = Цена за метр
win-deduct-bands = Вычитать толщину кромки из размера в распил
win-machining = Дальнейшая обработка
win-oversize = Припуск
win-oversize-about = Прибавляется один раз к длине и один раз к ширине каждой детали.
win-own-fields = Свои поля
win-own-fields-about = Добавьте то, что учитывает ваш цех, например изделие у детали. Это сохраняется с заказом и выводится на печать.
win-add-field = Добавить поле
win-new-field = Поле { $number }
win-field-name = Название поля
win-field-needs-name = нужно название, которого нет у других полей
win-field-scope = Относится к
win-field-of-part = Для детали
win-field-of-order = Для заказа
win-field-text = Текст
win-field-number = Число
win-field-date = Дата
win-field-choice = Выбор
win-field-choices = Варианты через ;

## Optimising

win-time = Время
win-time-auto = Автоматически
win-time-about = «Автоматически» — поиск идёт, пока раскрой улучшается. Долгий поиск может сберечь материал. При остановке остаётся лучший найденный раскрой.
win-seconds = { $seconds } с
win-minutes = { $minutes } мин
win-method-is = Метод: { $method }
win-method-options = Параметры метода
win-method-reset = Вернуть обычные значения
win-searching = Идёт раскрой
win-needs-plan = Сначала нажмите «Раскроить»: нужен готовый раскрой, совпадающий с заказом
win-nothing-placed = Ни одна деталь не размещена, резать нечего. Причина указана в красной рамке над планом
win-out-of-date = Заказ изменился, и этот раскрой устарел. Раскроите заново.

## The plan

win-page-maps = Карты ({ $count })
win-page-summary = Сводка
win-page-results = Результаты ({ $count })
win-map = Карта раскроя
win-map-times = — таких { $count } шт.
win-part-position = Угол в точке x { $x }; y { $y }
win-cut-sequence = Резы по порядку
win-cut-sequence-about = Размер по упору. Листайте стрелками.
win-step-numbered = Шаг { $number }
win-trim-short = опилить край
win-where-it-goes = На что уходит материал
win-figures-about = Выход — доля заготовок, ставшая деталями. Отходы — всё остальное, кроме деловых остатков.
win-kind-quickest = Быстрее пилить
win-kind-offcut = Крупнее остаток
win-kind-cheapest = Дешевле всего
win-kind-other = Другой раскрой
win-choice-offcuts = Остатков: { $count }, до { $largest }
win-choice-about = Щёлкните, чтобы выбрать этот раскрой. Сумма — общие затраты: материал, кромка и время на станке за вычетом ценности остатков.
win-sheet-count = { $count ->
        [one] { $count } лист
        [few] { $count } листа
       *[many] { $count } листов
    }
win-labour-cost = Стоимость времени
win-offcut-worth = Ценность остатков
win-searched = Поиск
win-unplaced-advice = Исправьте деталь или добавьте для неё заготовку и раскроите заново.
win-area = Площадь
win-results-title = Результаты этого заказа
win-results-about = Новые сверху. Вместе с результатом возвращается и заказ, каким он тогда был; это можно отменить.
win-result-shown = Показан
win-result-unplaced = Не размещено: { $count }
win-bring-back = Вернуть

## Keys and mouse

win-help-table =
    Начните печатать, чтобы заменить ячейку, или нажмите F2 для правки. Tab ведёт по строке, Enter — в следующую строку.
    Пробел ставит отметку, Alt+↓ открывает список. Escape выводит из таблицы.
    Shift со стрелками выделяет ячейки. Набранное после этого попадёт во все выделенные строки.
    Ctrl+C и Ctrl+V переносят ячейки в электронную таблицу и обратно. Команды для строк — в меню «Правка».
win-help-map =
    Колесо меняет масштаб, перетаскивание двигает карту, двойной щелчок вписывает её в окно.
    Стрелки листают резы, Page Up и Page Down — карты.
    Наведите указатель, чтобы увидеть подробности. Щелчок по детали находит её строку.
win-help-orders =
    Перетащите вкладку заказа, чтобы поставить его рядом с другим или вынести в отдельное окно.
    Точка на вкладке означает несохранённые изменения. После сбоя программа предложит их восстановить.

## The sample kitchen

sample-kitchen = Пример кухни
sample-white-board = ЛДСП белая
sample-oak = Дуб
sample-white = Белая
sample-side = Боковина
sample-bottom = Дно
sample-shelf = Полка
sample-rail = Царга
sample-door = Дверь
sample-drawer-front = Фасад ящика
sample-plinth = Цоколь
