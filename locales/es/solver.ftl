## Running a method

order-has-no-parts = El pedido no tiene piezas
method-unknown = No existe el método «{ $method }». Los métodos son: { $known }
method-declined = «{ $method }» no puede planificar este pedido: { $cause }
method-failed = «{ $method }» se detuvo por un error interno ({ $cause }). El pedido no ha cambiado; pruebe otro método
plan-rejected = El plan no superó la comprobación y se ha descartado; pruebe otro método. { $fault }

## Options

option-unknown = El método no tiene la opción «{ $option }». Sus opciones son: { $known }
option-none-known = El método no tiene opciones, así que no se puede fijar «{ $option }»
option-bad-value = Opción «{ $option }»: «{ $value }» no es { $range }
option-range-integer = un número entero de { $least } a { $most }
option-range-number = un número de { $least } a { $most }
option-range-choice = uno de estos valores: { $values }

## Methods

method-auto = Automático
method-auto-about = Reparte el tiempo entre los métodos que convienen al pedido
method-greedy = Tiras rápidas
method-greedy-about = Una pasada, primero las piezas más anchas; instantáneo, pero desperdicia más
method-ruin = Deshacer y rehacer
method-ruin-about = Saca unas piezas y las recoloca mejor, una y otra vez; conviene a casi todos los pedidos
ruin-heat = Disposición a aceptar una colocación peor
ruin-sawable = Mantener la colocación apta para sierra también en corte libre
method-patterns = Esquemas repetidos
method-patterns-about = Busca buenos esquemas y calcula cuántas veces cortar cada uno; conviene a pedidos con muchas piezas iguales
patterns-moves = Movimientos por cada esquema nuevo
declined-too-many-sizes = admite como máximo { $most } medidas distintas de piezas y material
declined-roll-slices = corta el rollo en tramos transversales, así que el rollo debe ser ilimitado y el primer corte no puede ser longitudinal
method-skyline = Frente escalonado
method-skyline-about = Llena el rollo desde su inicio, probando muchas piezas en cada paso; para corte libre
skyline-growth = Ampliación de la búsqueda tras cada fallo
declined-saw = solo hace corte libre, y este pedido es para sierra
declined-not-one-roll = necesita una sola medida de rollo como único material
declined-crowded = admite como máximo { $most } piezas en un tablero o rollo
method-exact = Búsqueda exacta
method-exact-about = Descarta todas las demás opciones y demuestra así el menor consumo; para una docena de piezas
declined-too-large = admite como máximo { $pieces } piezas de un material y { $stock } tipos de tablero
