## Faults

export-unknown-ending = имя должно оканчиваться на .pdf, .svg, .dxf, .ptx, .nc, .csv или .xlsx
export-labels-need-pdf = бирки можно записать только в PDF
export-flag-needs = это только для файла с расширением .{ $ending }
export-older-file = остался от прежнего экспорта и не относится к этому плану
export-give-depth = { $cause }. Укажите её в --depth
export-no-maps = В плане нет ни одной карты
export-failed = Экспорт не удался: { $cause }
export-no-choices = выбирать не из чего
export-bad-number = нужно число от { $least } до { $most }
export-bad-pair = нужны два числа, например 70x37

## In the files

export-map-title = Карта { $map }: { $count } × { $blank }, { $material }
export-table-parts = Детали
export-table-cuts = Резы
export-table-stock = Заготовки
export-table-offcuts = Остатки
export-table-unplaced = Не размещено
export-column-number = Номер
export-column-quantity = Количество
export-column-thickness = Толщина
export-column-length = Длина
export-column-width = Ширина
export-column-rotated = Повёрнута
export-column-finished-length = Готовая длина
export-column-finished-width = Готовая ширина
export-column-axis = Ось
export-column-at = Координата
export-column-from = От
export-column-to = До
export-column-stage = Стадия
export-column-reason = Причина
export-column-unit = Единица
export-column-coordinate = { $axis }

## The command

export-cli-about = Записать план в PDF, SVG, DXF, PTX, G-код, CSV, XLSX или в виде бирок
export-cli-examples =
    Примеры:
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output cam.dxf --each-map --material Дуб
      cutmap export plan.json --output saw.ptx
      cutmap export plan.json --output router.nc --map 1 --tool 6 --depth 18 --holding tabs
export-cli-plan = Файл плана
export-cli-output = Куда записать; формат задаёт расширение: pdf, svg, dxf, ptx, nc, csv, xlsx
export-cli-material = Только этот материал; можно повторять
export-cli-map = Только эта карта, считая с 1
export-cli-each-map = Записать DXF для каждой карты: ИМЯ-01.dxf и так далее. G-код без --map пишется так же
export-cli-settings = Взять за основу настройки печати, сохранённые под этим именем
export-cli-paper = a4, a3, letter или legal (по умолчанию a4)
export-cli-orientation = portrait (книжная, по умолчанию) или landscape (альбомная)
export-cli-margin = Поля в миллиметрах (по умолчанию 10); нужные принтерам 6,35 остаются пустыми в любом случае
export-cli-maps-per-page = Карт на странице: 1, 2 или 4 (по умолчанию 1)
export-cli-pages = Только эти страницы, например 1-3,7
export-cli-black-and-white = Без цвета
export-cli-text-size = Размер текста, от 7 до 14 пунктов (по умолчанию 9)
export-cli-sections = Только эти разделы, через запятую: summary, stock, maps, parts, cuts, banding, offcuts
export-cli-shop = Название цеха для шапки
export-cli-labels = Записать бирки вместо карт
export-cli-label-sheet = a4-3x8, a4-2x7, letter-3x10, custom или roll (по умолчанию a4-3x8)
export-cli-label-size = Размер бирки в миллиметрах; без сетки — одна бирка на странице
export-cli-label-grid = Число столбцов и строк на своём листе
export-cli-label-offset = От угла бумаги до первой бирки, в миллиметрах
export-cli-label-gap = Между бирками, в миллиметрах
export-cli-label-start = Первая свободная бирка на начатом листе, считая по строкам
export-cli-label-fields = Какие дополнительные поля показать, через запятую (по умолчанию все)
export-cli-short-names = PTX: короткие имена, для CADmatic 3
export-cli-machine = G-код: начать с настроек этого сохранённого станка
export-cli-tool = G-код: диаметр фрезы (по умолчанию: как у станка или равен пропилу)
export-cli-depth = G-код: толщина листа (по умолчанию: как у материала)
export-cli-holding = G-код: что держит детали: skin, tabs или vacuum
export-cli-origin = G-код: ноль станка: front-left, front-right, back-left или back-right
export-cli-pass-depth = G-код: наибольшая глубина одного прохода
export-cli-feed = G-код: подача, как длина реза за минуту
export-cli-plunge-feed = G-код: подача врезания
export-cli-spindle = G-код: обороты шпинделя в минуту
export-cli-safe-height = G-код: высота переездов над листом
export-cli-routing = Фрезой { $tool }: около { $time }
export-cli-machine-used = Станок: { $machine }
