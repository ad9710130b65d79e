## The header

paper-unnamed-order = План раскроя
paper-field = { $name }: { $value }
paper-date = { $day }.{ $month }.{ $year }
paper-page-of = стр. { $page } из { $pages }
paper-bad-page-range = «{ $text }» — не диапазон страниц; пишите так: 1-3, 7

## The summary

paper-unplaced-title = { $count ->
        [one] { $count } деталь не вошла в раскрой
        [few] { $count } детали не вошли в раскрой
       *[many] { $count } деталей не вошли в раскрой
    }
paper-sheets = Листов
paper-roll-length = Длина рулона
paper-parts = Деталей
paper-yield = Выход
paper-waste = Отходы
paper-cuts = Резов
paper-sawing-time = Время раскроя
paper-cut-length = Длина резов
paper-stock-cost = Стоимость материала
paper-total = Общие затраты
paper-book = пакетами по { $count }
paper-materials-title = Материалы
paper-maps-title = Карты раскроя
paper-stock-title = Что взять со склада или купить
paper-offcuts-title = Деловые остатки
paper-banding-title = Кромление
paper-sheet = Лист
paper-offcut = Остаток
paper-roll = Рулон
paper-to-buy = Купить
paper-roll-width = ширина { $width }
paper-length-from-rolls = { $length }, рулонов: { $count }
paper-edges-of = { $count ->
        [one] { $count } сторона
       *[few] { $count } стороны по
    } { $length }

## A map

paper-map-of = Карта { $map } из { $maps }
paper-map-continued = Карта { $map }, продолжение
paper-cut-sheets = { $count ->
        [one] Раскроить { $count } лист
        [few] Раскроить { $count } таких листа
       *[many] Раскроить { $count } таких листов
    }
paper-cut-offcuts = { $count ->
        [one] Раскроить { $count } остаток
        [few] Раскроить { $count } таких остатка
       *[many] Раскроить { $count } таких остатков
    }
paper-cut-rolls = { $count ->
        [one] Раскроить { $count } рулон
        [few] Раскроить { $count } таких рулона
       *[many] Раскроить { $count } таких рулонов
    }
paper-blank-sheet = Лист { $size }
paper-blank-offcut = Остаток { $size }
paper-blank-numbered = Остаток { $mark }, { $size }
paper-blank-at = { $blank }, место: { $place }
paper-blank-roll = Рулон шириной { $width }, длина { $length }
paper-yield-of = выход { $share }
paper-keep = На склад
paper-part-mark = №{ $number }
paper-join = Стык { $number }: { $at }
paper-see-details = Самые мелкие детали показаны дальше крупно.
paper-detail = Карта { $map }, увеличенный фрагмент { $number }
paper-key-grain = Текстура
paper-key-turned = Деталь повёрнута
paper-key-offcut = Деловой остаток
paper-key-trim = Обрезка края { $trim }
paper-key-kerf = Пропил { $kerf }
paper-key-band = Кромка { $number }: { $name }
paper-key-cut-sizes = Все размеры — в распил
paper-key-marks = A1, A2: куски полосы A по порядку
paper-parts-title = Детали карты { $map }
paper-legend-title = Обозначения карты { $map }
paper-cuts-title = Шаги для карты { $map }
paper-count = Пересчёт с каждого листа

## Columns

paper-column-number = №
paper-column-label = Название
paper-column-order = Заказ
paper-column-cut-size = В распил
paper-column-finished-size = Готовый размер
paper-column-quantity = Кол.
paper-column-per-sheet = С листа
paper-column-in-all = Всего
paper-column-piece = Кусок
paper-column-step = Шаг
paper-column-set = Упор
paper-column-gives = Даёт
paper-column-material = Материал
paper-column-size = Размер
paper-column-cost = Стоимость
paper-column-map = Карта
paper-column-stock = Заготовка
paper-column-for-maps = Для карт
paper-column-place = Где
paper-column-mark = Номер
paper-column-edges = Какие стороны

## Labels

labels-finished = готовый; в распил { $cut }
labels-offcut = Остаток { $mark }
labels-sheet = Лист { $number }
labels-field-sheet = Номер листа
labels-field-edges = Кромки и текстура
labels-field-code = QR-код
labels-one-again = Повторить одну бирку
labels-print-one = Бирка…
labels-bad-size = Размер бирки должен быть от { $least } до { $most } мм
labels-grid-too-large = Такая сетка бирок не помещается на бумаге { $paper }
labels-bad-start = Первой может быть бирка с 1-й по { $most }-ю
labels-out-of-reach = Поля принтера оставляют на этих бирках слишком мало места. Выберите бирки крупнее или другой принтер

## Printing

paper-no-pages = При таких настройках печатать нечего
paper-printer-failed = Не удалось напечатать на { $printer }: { $cause }
