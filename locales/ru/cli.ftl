## Help

cli-about = Cutmap рассчитывает раскрой листов и рулонов на прямоугольные детали. Без команды открывается окно программы.
cli-examples =
    Примеры:
      cutmap kitchen.json
      cutmap solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --pdf maps.pdf
      cutmap solve --help

    Код возврата: 0 — готово, 3 — размещены не все детали, 2 — ошибка в данных, 1 — прочие ошибки.
cli-heading-usage = Вызов
cli-heading-commands = Команды
cli-heading-arguments = Аргументы
cli-heading-options = Параметры
cli-help = Показать эту справку
cli-version = Показать версию
cli-lang = Язык: { $codes }
cli-window-files = Заказы, планы или списки деталей, которые нужно открыть в окне

## Faults

cli-error = Ошибка: { $cause }
cli-warning = Предупреждение: { $cause }
cli-see-help = { $cause }. См. --help
cli-did-you-mean = { $cause }. Может быть, «{ $nearest }»?
cli-unknown-language = языка «{ $code }» нет. Есть языки: { $codes }
cli-unknown-command = команды «{ $command }» нет
cli-unknown-argument = у этой команды нет параметра или аргумента «{ $argument }»
cli-missing-command = нужна одна из команд: { $commands }
cli-missing-argument = нужно указать { $argument }
cli-conflict = { $argument } нельзя указывать вместе с { $other }
cli-bad-value = для { $argument } не годится значение «{ $value }»
cli-not-unicode = один из аргументов записан не в Юникоде
cli-output-is-input = { $file } — это исходный файл; запишите результат в другой
cli-standard-output = стандартный вывод
cli-no-window = в этой сборке Cutmap нет окна; команды перечислены в --help

## solve

cli-solve-about = Рассчитать раскрой по файлу задания или списку деталей
cli-solve-examples =
    Размеры задаются в единицах файла, если не указаны свои: 4mm, 1/8in.

    Примеры:
      cutmap solve kitchen.json --time 10 --output plan.json --pdf maps.pdf
      cutmap solve parts.xlsx --sheet 2800x2070 --kerf 4 --trim 10 --output plan.json
      cutmap solve banners.csv --roll 1500 --free --output plan.json
cli-solve-file = Файл задания или список деталей (CSV, текст, XLSX, XLS, ODS)
cli-solve-output = Записать план в этот файл, а если указано «-» — в стандартный вывод
cli-solve-pdf = Записать карты раскроя в этот PDF; их настройки есть в «cutmap export»
cli-solve-sheet = Кроить из листов этого размера вместо заготовок задания; можно повторять
cli-solve-roll = Кроить из рулона этой ширины вместо заготовок задания; можно повторять
cli-solve-kerf = Ширина пропила
cli-solve-trim = Обрезка каждого края заготовки
cli-solve-free = Свободный раскрой (фрезер, лазер, нож), без сквозных резов
cli-solve-goal = Цель вместо указанной в задании: { $goals }
cli-solve-keep = Оставить карты прежнего раскроя как есть и раскроить остальное заново. Карты, подтверждённые как раскроенные, остаются всегда
cli-solve-maps = Какие карты оставить, счёт с 1; без этого — все, для которых в задании ещё есть детали и заготовки
cli-solve-no-such-map = карты { $map } нет; всего карт: { $count }
cli-solve-time = Время на всю работу; без него поиск идёт, пока план улучшается. Первый план и его PDF доводятся до конца, даже если на это уйдёт больше: на PDF нужно около секунды на 500 страниц
cli-solve-iterations = Закончить после стольких итераций; в одном потоке план тогда всегда одинаков
cli-solve-threads = Сколько ядер занять (по умолчанию все)
cli-solve-seed = Начальное значение случайных чисел (по умолчанию 1)
cli-solve-method = Метод; список выводит «cutmap methods» (по умолчанию auto)
cli-solve-set = Задать параметр метода; можно повторять
cli-solve-bad-setting = нужна запись вида ПАРАМЕТР=ЗНАЧЕНИЕ
cli-solve-bad-time = нужно число секунд от 0 до { $most }
cli-solve-no-stock = не из чего кроить; добавьте --sheet 2800x2070, --roll 1500 или --bar 6000
cli-solve-stock-in-inches = список в дюймах, поэтому и размер заготовки прочитан в дюймах; для миллиметров пишите 2800x2070mm
cli-solve-stopped = Остановлено. Это лучший из найденных планов.
cli-progress = Ctrl-C — остановить и сохранить лучший план

## The summary of a plan

cli-summary-sheets = { $count ->
        [one] { $count } лист
        [few] { $count } листа
       *[many] { $count } листов
    } { $size }
cli-summary-offcuts-used = { $count ->
        [one] { $count } остаток
        [few] { $count } остатка
       *[many] { $count } остатков
    } { $size }
cli-summary-roll = { $length } рулона шириной { $width }
cli-summary-parts = Размещено деталей: { $placed } из { $ordered }. Полезный выход: { $share }. Отходы: { $waste }
cli-summary-cuts = Карт: { $maps }. Резов: { $cuts }, общая длина { $length }
cli-summary-outlines = Карт: { $maps }. Длина реза: { $length }
cli-summary-offcuts = Деловых остатков: { $count }, всего { $area }
cli-summary-band = Кромка «{ $name }»: { $length }
cli-summary-cost = Стоимость материала: { $cost }
cli-summary-time = Время раскроя: около { $time }
cli-summary-total = Общие затраты с кромкой и работой, за вычетом стоимости остатков: { $total }

## check and methods

cli-check-about = Проверить, что план выполним и соответствует заданию
cli-check-job = Файл задания
cli-check-plan = Файл плана
cli-check-passed = План верен.
cli-check-drawn-stock = План берёт материал со склада. Эти позиции взяты из плана, а не из нынешнего состояния склада
cli-check-other-terms = { $cause }. План построен с другими листами или параметрами реза, чем в этом задании, например через --sheet или --kerf. Чтобы проверить его по его собственным, укажите файл плана дважды
cli-methods-about = Перечислить методы и их параметры
cli-methods-default = { $name } (по умолчанию)
cli-methods-advice = Выбор метода: «cutmap solve ФАЙЛ --method ID». У параметров показаны значения по умолчанию.

## import

cli-import-about = Вывести список деталей как файл задания
cli-import-examples =
    О пропущенных строках и обо всех догадках программа сообщает в поток ошибок.

    Значения для --columns: { $roles }

    Примеры:
      cutmap import parts.xlsx --output kitchen.json
      cutmap import list.txt --unit cm --columns label,quantity,length,width
cli-import-file = Список деталей (CSV, текст, XLSX, XLS, ODS, PTX)
cli-import-output = Записать задание в этот файл, а не в стандартный вывод
cli-list-unit = Единица чисел в списке: mm, cm, m, in или ft
cli-list-decimal-mark = Десятичный знак списка: point (точка) или comma (запятая)
cli-list-columns = Что в столбцах списка, например label,length,width,quantity
cli-list-worksheet = Какой лист книги читать: имя или номер
cli-list-encoding = Кодировка списка, например windows-1251
