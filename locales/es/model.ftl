## Numbers and units

language-name = Español
decimal-mark = ,
percent = { $value } %
in-millimetres = { $value } mm
in-inches = { $value }″
in-metres = { $value } m
in-feet = { $value } pies
in-square-metres = { $value } m²
in-square-feet = { $value } pies²
rectangle = { $size } en x { $x }; y { $y }
material-unnamed = Material sin nombre
material-with-thickness = { $name }, { $thickness }
material-alone = { $material }
minutes = { $minutes } min
material-used-for = { $known }, para usar como { $wanted }

## Places in a job

at-place = { $place }: { $cause }
part-numbered = Pieza { $number }
part-labelled = Pieza { $number } «{ $label }»
stock-numbered = Material { $number }
stock-in-store = N.º { $number } del almacén
total-needs-price = no tiene precio, y el objetivo del menor coste total lo necesita para todo el material nuevo
map-numbered = Esquema { $number }
field-label = nombre
field-length = largo
field-width = ancho
field-quantity = cantidad
field-material = material
field-speed = velocidad de corte
field-thickness = espesor
field-cost = precio
field-kerf = ancho de corte
field-trim = refilado
field-least-offcut = retal mínimo

## What is wrong with a value

value-missing = falta un valor
must-be-positive = debe ser mayor que 0
must-be-between = debe ser un número de 0 a { $most }
must-not-be-negative = no puede ser negativo
must-be-whole = debe ser un número entero de { $least } a { $most }
length-too-large = debe ser como máximo { $most }
price-too-large = debe ser como máximo { $most }
text-too-long = debe tener como máximo { $most } caracteres
unknown-band = su canto no está en la lista de cantos
too-few-stages = El límite de fases debe ser 2 o más
too-many-parts = Un pedido puede tener como máximo { $most } filas de piezas
too-much-stock = Un pedido puede tener como máximo { $most } filas de material disponible
too-many-pieces = Un pedido puede tener como máximo { $most } piezas
material-ambiguous = hay tanto «{ $first }» como «{ $second }»; indique el material y el espesor de la pieza

## Parts that are not placed

unplaced-part = { $part }, { $size } ({ $material }), { $quantity ->
        [one] { $quantity } unidad
       *[other] { $quantity } unidades
    } sin colocar: { $cause }
unplaced-plain-part = { $part }, { $size }, { $quantity ->
        [one] { $quantity } unidad
       *[other] { $quantity } unidades
    } sin colocar: { $cause }
unplaced-too-large = demasiado grande para el material disponible
unplaced-trim = demasiado grande tras el refilado; cabría sin refilar
unplaced-grain = solo cabe girada, y su veta lo impide
unplaced-no-material = no hay existencias de su material
unplaced-out-of-stock = se agotó el material
unplaced-put-aside = apartada a mano

## What the search found out

fewest-sheets-possible = Mínimo de tableros posible
least-material-possible = Mínimo de material posible
shortage-of-sheets = Para terminar el pedido { $quantity ->
        [one] falta { $quantity } tablero
       *[other] faltan { $quantity } tableros
    } de { $size } ({ $material })
shortage-of-rolls = Para terminar el pedido { $quantity ->
        [one] falta { $quantity } rollo
       *[other] faltan { $quantity } rollos
    } de { $width } de ancho ({ $material })

## Faults that the verifier finds

fault-unknown-stock = el pedido no tiene el material { $stock }
fault-unknown-part = el pedido no tiene la pieza { $part }
fault-empty-map = no tiene piezas, o su cantidad es 0
fault-material = la pieza { $part } está en un material o espesor equivocado
fault-roll-length = falta su longitud, o supera la del rollo
fault-grain = la pieza { $part } está girada contra su veta
fault-small-offcut = el retal { $piece } es demasiado pequeño para guardarlo
fault-bounds = la pieza { $piece } se sale del área útil
fault-overlap = las piezas { $first } y { $second } se solapan
fault-kerf = las piezas { $first } y { $second } están más cerca que el ancho de corte
fault-cuts-without-saw = tiene cortes de sierra, pero el pedido es de corte libre
fault-trim = el refilado { $cut } entra en el área útil o no toca el tablero
fault-not-edge-to-edge = el corte { $cut } no atraviesa una pieza de borde a borde
fault-stage = el corte { $cut } es de la fase { $stage }, no de la que indica
fault-first-cut = el corte { $cut } no respeta la dirección del primer corte
fault-stage-limit = el corte { $cut } supera el límite de fases
fault-through-part = el corte { $cut } atraviesa una pieza o un retal que se guarda
fault-not-freed = los cortes no llegan a separar la pieza { $piece }
fault-stock-count = Material { $stock }: se usan { $used }, pero solo hay { $held }
fault-unplaced-entry = La pieza { $part } figura dos veces como no colocada, o sin cantidad
fault-part-count = Pieza { $part }: se piden { $ordered }, pero hay { $told } entre colocadas y no colocadas
proof-ran-out = El tiempo se agotó antes de demostrar que este plan es el mejor
too-many-stock-choices = Las existencias ofrecen a estos materiales más de { $most } opciones en total; indique el material de cada fila de existencias
