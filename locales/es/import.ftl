## The file

import-not-a-list = esto no es una lista de piezas; guárdela como CSV, texto, XLSX, XLS u ODS
import-damaged-text = línea { $line }: el texto no es { $encoding } válido; vuelva a guardar el archivo o elija su codificación
import-damaged-workbook = el libro está dañado, tiene contraseña o no es XLSX, XLS ni ODS
import-unpacks-too-large = el libro descomprimido supera los { $megabytes } MB
import-too-many-cells = una lista puede tener como máximo { $rows } filas, { $columns } columnas y { $cells } celdas
import-open-quote = fila { $row }: se abren unas comillas y no se cierran
import-no-worksheet = no existe la hoja «{ $name }». Las hojas son: { $known }
import-worksheet-passed-over = solo se lee la hoja «{ $read }», no «{ $name }»
import-encoding-guessed = se supone la codificación { $encoding }; revise los nombres

## Columns

import-column = columna { $letter }
import-column-named = columna { $letter } «{ $heading }»
import-column-as = { $letter }: { $role }
import-and = { $first }; { $next }
import-columns-guessed = las columnas no tienen nombres conocidos y se leen como { $guesses }
import-column-guessed = { $column } se lee como { $role }, por lo que contiene
import-columns-unused = no se usan: { $columns }
import-header-incomplete = fila { $row }: el encabezado «{ $text }» no nombra un largo y un ancho; asigne las columnas
import-no-sizes = no se encontraron columnas con largo y ancho
import-rival-columns = fila { $row }: tanto la { $first } como la { $second } podrían ser la medida de corte; asigne las columnas
import-rival-passed-over = la medida de corte se toma de la { $chosen }, no de la { $other }
import-no-quantity-column = no hay columna de cantidad, así que cada fila se corta una vez
import-unit-inches = los números sin unidad se leen en pulgadas, como las fracciones y marcas de pulgada que los rodean
import-unit-millimetres = los números sin unidad se leen en milímetros
import-unit-small = las medidas son pequeñas y no indican unidad; se leen en milímetros, elija la unidad si no es así

## Roles of columns

import-role-ignored = Omitir
import-role-label = Nombre
import-role-length = Largo
import-role-width = Ancho
import-role-size = Largo × ancho
import-role-section = Ancho × espesor
import-role-quantity = Cantidad
import-role-material = Material
import-role-thickness = Espesor
import-role-rotate = Se puede girar
import-role-grain = Veta
import-role-finished-length = Largo final
import-role-finished-width = Ancho final
import-role-finished-size = Medida final
import-role-length-edge = Canto, largo { $number }
import-role-width-edge = Canto, ancho { $number }
import-role-length-edges = Cantos largos
import-role-width-edges = Cantos anchos
import-role-edges = Todos los cantos
import-role-enabled = Activa
import-role-disabled = Desactivada
import-role-kind = Tipo de fila
import-role-unit = Unidad
import-role-order = Pedido
import-role-price = Precio
import-role-field = Campo adicional

## Rows that are left out

import-left-out = se omite la fila { $row } «{ $text }»: { $reason }
import-table-passed-over = se omiten las filas { $first } a { $last }, «{ $name }»: { $reason }
import-table-without-sizes = otra tabla, que no lista piezas
import-table-repeats = otra tabla, que repite las mismas piezas
import-is-hidden = está oculta o filtrada en el libro
import-is-assembly = su medida es 0 × 0, como la de un conjunto
import-is-title = un título sobre la lista
import-is-heading = un encabezado o una nota, sin medidas
import-is-counted-heading = no tiene medidas; si encabeza un grupo, las piezas siguientes no se multiplican por su cantidad de { $quantity }
import-is-material = un encabezado; las piezas siguientes reciben el material «{ $material }»
import-is-total = un total
import-is-banding = es canto, no una pieza
import-is-hardware = es un herraje, no una pieza
import-is-lumber = madera maciza o chapa, no se corta de un tablero
import-is-stock = es material disponible, no una pieza
import-is-disabled = está desactivada en la lista
import-is-zero = su cantidad es 0

## Rows that are wrong

import-row = fila { $row }
import-lines =
    { $first }
    { $next }
import-more-faults = Otras filas erróneas: { $count }
import-no-parts = la lista no tiene piezas
import-bad-value = { $cause }, pero es «{ $text }»
import-not-yes-or-no = debe ser sí o no
import-not-a-grain = debe ser sí, no, largo o ancho
import-error-cell = la celda muestra el error «{ $text }»; corríjalo en la hoja de cálculo
import-formula-without-value = la celda tiene una fórmula sin valor guardado; abra el archivo en una hoja de cálculo y guárdelo
import-cut-short = el archivo termina en mitad de la fila «{ $text }»
import-too-many-commas = «{ $text }» tiene { $cells } celdas para { $columns } columnas; ponga entre comillas los números y nombres con coma
import-line-unclear = «{ $text }» no es una pieza como 720 x 560 x 2
import-line-two-ways = «{ $text }» puede leerse de dos maneras; escríbalo como 1196 x 560 x 2, sin otro número antes del largo

## Guesses about rows

import-line-thousands = «{ $text }» se lee como un solo número
import-read-as-quantity = «{ $text }» se lee como la cantidad
import-no-quantity = no tiene cantidad, así que se corta una vez
import-kind-unknown = su tipo «{ $text }» no se conoce, así que se lee como una pieza
import-finished-size-used = no tiene medida de corte, así que se corta la medida final
import-least-is-thickness = su lado menor, { $thickness }, se lee como el espesor
import-thicker-than-wide = es más gruesa que ancha; revise sus medidas
import-turns-as-material = las piezas que giran «según el material» solo pueden girar en material sin veta
import-grain-along-length = la lista da la veta como vertical u horizontal; en esas piezas se coloca a lo largo
import-grain-across = donde la veta va a lo ancho, se han intercambiado el largo y el ancho
import-band-name = Canto

## The preview in the window

import-dialog-title = Importar «{ $name }»
import-dialog-paste-title = Pegar una lista de piezas
import-dialog-advice = Compruebe cómo se lee cada fila. Si una columna se ha entendido mal, elija su contenido en la lista de encima.
import-dialog-worksheet = Hoja
import-dialog-unit = Medidas en
import-dialog-millimetres = milímetros
import-dialog-centimetres = centímetros
import-dialog-metres = metros
import-dialog-inches = pulgadas
import-dialog-feet = pies
import-dialog-decimal-mark = Separador decimal
import-dialog-encoding = Codificación
import-dialog-detect = Volver a detectar
import-dialog-remembered = las columnas y unidades son las que eligió la última vez para este encabezado
import-dialog-guess-question = Las columnas marcadas con ? son una suposición. Revise medidas y cantidades a la izquierda, o elija qué contiene cada columna.
import-dialog-guess-right = Sí, es correcto
import-dialog-take-stock = Usar el material de la lista ({ $count }) en el pedido
import-dialog-read-as = Se lee como
import-dialog-header = Encabezado
import-dialog-part = { $size }, { $quantity ->
        [one] { $quantity } ud.
       *[other] { $quantity } uds.
    }
import-dialog-locked = sin giro
import-dialog-left-out = Omitida: { $reason }
import-dialog-next-wrong = Siguiente error
import-dialog-how-to-correct = Haga clic en una celda para corregirla aquí. Su lista original no cambia.
import-dialog-wrong-rows = Filas erróneas: { $count }
import-dialog-dropped = Estas filas de la lista no están en el pedido: { $rows }
import-dialog-counts = Piezas: { $rows }. Unidades: { $pieces }. Filas omitidas: { $left_out }
import-dialog-import = Importar
import-dialog-import-rest = Importar sin { $count ->
        [one] la fila errónea
       *[other] las { $count } filas erróneas
    }
import-dialog-add = Añadir al pedido abierto
import-dialog-done = Piezas importadas: { $rows }
import-dialog-files = Pedidos y listas de piezas
ptx-line = línea { $line }, { $record }
ptx-one-header = un archivo PTX necesita un solo registro HEADER, que da su unidad
ptx-index-twice = el índice { $index } se usa dos veces
ptx-no-such-material = ningún registro MATERIALS tiene el índice { $index }
ptx-comma-too-many = parece sobrar una coma en el nombre o en una medida. Las medidas llevan punto decimal
ptx-open-quote = en esta línea hay unas comillas sin cerrar
ptx-exact-quantity = admite más o menos unidades, pero se toman exactamente { $quantity } de { $size }
ptx-none-in-stock = no hay existencias, así que el tablero se toma como comprable sin límite
ptx-widest-kerf = el archivo tiene varios anchos de corte; el mayor es { $kerf }
ptx-own-kerf = tiene un ancho de corte de { $kerf }, pero el pedido usa el suyo, de { $own }, y su refilado
ptx-records-passed-over = solo se toman piezas, tableros y materiales. No se leen estos registros: { $records }
ptx-unknown-record = PTX no tiene ese registro, así que la línea se omite
ptx-ends-abruptly = el archivo termina sin salto de línea; compruebe que está completo
ptx-too-many-lines = el archivo tiene más de { $most } líneas
ptx-is-no-table = esto es PTX, no una tabla. Abra su archivo como pedido
ptx-takes-no-choices = un archivo PTX da su unidad y sus columnas, así que --unit, --decimal-mark y --columns no se aplican
