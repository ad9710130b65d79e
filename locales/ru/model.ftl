## Numbers and units

language-name = Русский
decimal-mark = ,
percent = { $value } %
in-millimetres = { $value } мм
in-inches = { $value }″
in-metres = { $value } м
in-feet = { $value } фт
in-square-metres = { $value } м²
in-square-feet = { $value } фт²
rectangle = { $size } в точке x { $x }; y { $y }
material-unnamed = Материал без названия
material-with-thickness = { $name }, { $thickness }
material-alone = { $material }
minutes = { $minutes } мин
material-used-for = { $known }, использовать как { $wanted }

## Places in a job

at-place = { $place }: { $cause }
part-numbered = Деталь { $number }
part-labelled = Деталь { $number } «{ $label }»
stock-numbered = Заготовка { $number }
stock-in-store = № { $number } на складе
total-needs-price = нет цены, а для цели «наименьшие общие затраты» она нужна у всех новых заготовок
map-numbered = Карта { $number }
field-label = название
field-length = длина
field-width = ширина
field-quantity = количество
field-material = материал
field-speed = скорость реза
field-thickness = толщина
field-cost = цена
field-kerf = пропил
field-trim = обрезка края
field-least-offcut = наименьший остаток

## What is wrong with a value

value-missing = нужно значение
must-be-positive = нужно число больше 0
must-be-between = должно быть числом от 0 до { $most }
must-not-be-negative = нужно число не меньше 0
must-be-whole = нужно целое число от { $least } до { $most }
length-too-large = допустимо не больше { $most }
price-too-large = допустимо не больше { $most }
text-too-long = допустимо не больше { $most } знаков
unknown-band = её кромки нет в списке кромок
too-few-stages = Число стадий должно быть не меньше 2
too-many-parts = В заказе может быть не больше { $most } строк деталей
too-much-stock = В заказе может быть не больше { $most } строк заготовок
too-many-pieces = В заказе может быть не больше { $most } деталей
material-ambiguous = среди заготовок есть и «{ $first }», и «{ $second }»; укажите материал и толщину детали

## Parts that are not placed

unplaced-part = { $part }, { $size } ({ $material }), не размещено { $quantity } шт.: { $cause }
unplaced-plain-part = { $part }, { $size }, не размещено { $quantity } шт.: { $cause }
unplaced-too-large = больше любой заготовки
unplaced-trim = не помещается после обрезки края; без обрезки поместилась бы
unplaced-grain = помещается только с поворотом, а текстура его запрещает
unplaced-no-material = нет заготовок из её материала
unplaced-out-of-stock = закончился материал
unplaced-put-aside = отложена вручную

## What the search found out

fewest-sheets-possible = Меньшим числом листов не обойтись
least-material-possible = Меньшего расхода материала не добиться
shortage-of-sheets = Чтобы закончить заказ, { $quantity ->
        [one] нужен ещё { $quantity } лист
        [few] нужно ещё { $quantity } листа
       *[many] нужно ещё { $quantity } листов
    } { $size } ({ $material })
shortage-of-rolls = Чтобы закончить заказ, { $quantity ->
        [one] нужен ещё { $quantity } рулон
        [few] нужно ещё { $quantity } рулона
       *[many] нужно ещё { $quantity } рулонов
    } шириной { $width } ({ $material })

## Faults that the verifier finds

fault-unknown-stock = в задании нет заготовки { $stock }
fault-unknown-part = в задании нет детали { $part }
fault-empty-map = на ней нет деталей или число листов равно 0
fault-material = деталь { $part } лежит на другом материале или толщине
fault-roll-length = её длина не указана или больше длины рулона
fault-grain = деталь { $part } повёрнута поперёк текстуры
fault-small-offcut = остаток { $piece } слишком мал для хранения
fault-bounds = кусок { $piece } выходит за рабочую область
fault-overlap = куски { $first } и { $second } перекрываются
fault-kerf = между кусками { $first } и { $second } нет места для пропила
fault-cuts-without-saw = на ней есть резы пилой, хотя раскрой свободный
fault-trim = обрезной рез { $cut } заходит в рабочую область или проходит мимо листа
fault-not-edge-to-edge = рез { $cut } не проходит один кусок от края до края
fault-stage = рез { $cut } относится к стадии { $stage }, а не к указанной
fault-first-cut = рез { $cut } нарушает направление первого реза
fault-stage-limit = рез { $cut } превышает допустимое число стадий
fault-through-part = рез { $cut } проходит через деталь или деловой остаток
fault-not-freed = резы не отделяют кусок { $piece }
fault-stock-count = Заготовка { $stock }: взято { $used }, а в наличии только { $held }
fault-unplaced-entry = Деталь { $part } указана среди неразмещённых дважды или без количества
fault-part-count = Деталь { $part }: заказано { $ordered }, а размещено и отмечено неразмещёнными { $told }
proof-ran-out = Время вышло раньше, чем удалось доказать, что план лучший
too-many-stock-choices = Для этих материалов всего больше { $most } вариантов заготовок; укажите материал в каждой строке заготовок
