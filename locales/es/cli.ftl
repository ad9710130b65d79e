## Help

cli-about = Cutmap planifica el corte de piezas rectangulares en tableros y rollos. Sin ningún comando abre su ventana.
cli-examples =
    Ejemplos:
      cutmap kitchen.json
      cutmap solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --pdf maps.pdf
      cutmap solve --help

    Código de salida: 0 hecho, 3 quedan piezas sin colocar, 2 datos erróneos, 1 cualquier otro fallo.
cli-heading-usage = Uso
cli-heading-commands = Comandos
cli-heading-arguments = Argumentos
cli-heading-options = Opciones
cli-help = Mostrar esta ayuda
cli-version = Mostrar la versión
cli-lang = El idioma: { $codes }
cli-window-files = Pedidos, planes o listas de piezas que abrir en la ventana

## Faults

cli-error = Error: { $cause }
cli-warning = Aviso: { $cause }
cli-see-help = { $cause }. Consulte --help
cli-did-you-mean = { $cause }. ¿Quiso decir «{ $nearest }»?
cli-unknown-language = no existe el idioma «{ $code }». Los idiomas son: { $codes }
cli-unknown-command = no existe el comando «{ $command }»
cli-unknown-argument = «{ $argument }» no es una opción ni un argumento de este comando
cli-missing-command = hace falta uno de estos comandos: { $commands }
cli-missing-argument = falta { $argument }
cli-conflict = { $argument } no se puede usar con { $other }
cli-bad-value = { $argument } no puede ser «{ $value }»
cli-not-unicode = un argumento no es Unicode válido
cli-output-is-input = { $file } es el archivo que se está leyendo; escriba en otro
cli-standard-output = la salida estándar
cli-no-window = esta compilación de Cutmap no tiene ventana; consulte sus comandos con --help

## solve

cli-solve-about = Optimizar un archivo de pedido o una lista de piezas
cli-solve-examples =
    Las medidas van en la unidad del archivo, salvo que indiquen la suya: 4mm, 1/8in.

    Ejemplos:
      cutmap solve kitchen.json --time 10 --output plan.json --pdf maps.pdf
      cutmap solve parts.xlsx --sheet 2800x2070 --kerf 4 --trim 10 --output plan.json
      cutmap solve banners.csv --roll 1500 --free --output plan.json
cli-solve-file = Un archivo de pedido o una lista de piezas (CSV, texto, XLSX, XLS, ODS)
cli-solve-output = Escribir el plan en este archivo, o en la salida estándar si es -
cli-solve-pdf = Escribir los esquemas de corte en este PDF; «cutmap export» tiene ajustes para ellos
cli-solve-sheet = Cortar de tableros de esta medida, en lugar del material del pedido; se puede repetir
cli-solve-roll = Cortar de un rollo de este ancho, en lugar del material del pedido; se puede repetir
cli-solve-kerf = El ancho de corte
cli-solve-trim = El refilado en cada borde del material
cli-solve-free = Corte libre (fresadora, láser, cuchilla), no de borde a borde
cli-solve-goal = El objetivo, en lugar del del trabajo: { $goals }
cli-solve-keep = Conservar esquemas de este plan anterior tal como están y planificar el resto. Los confirmados como cortados se conservan siempre
cli-solve-maps = Los esquemas que conservar, contados desde 1; si no, todos aquellos para los que el trabajo aún tiene piezas y material
cli-solve-no-such-map = no hay esquema { $map }; el plan tiene { $count }
cli-solve-time = El tiempo para toda la ejecución; sin él, la búsqueda termina cuando deja de mejorar. Un primer plan y su PDF siempre se terminan, aunque lleve más tiempo: el PDF necesita alrededor de un segundo por cada 500 páginas
cli-solve-iterations = Terminar tras este número de iteraciones; con un hilo, el plan es entonces siempre el mismo
cli-solve-threads = Cuántos núcleos usar (por defecto: todos)
cli-solve-seed = La semilla aleatoria (por defecto: 1)
cli-solve-method = El método; «cutmap methods» los enumera (por defecto: auto)
cli-solve-set = Fijar una opción del método; se puede repetir
cli-solve-bad-setting = debe tener la forma OPCIÓN=VALOR
cli-solve-bad-time = debe ser un número de segundos de 0 a { $most }
cli-solve-no-stock = no hay material del que cortar; añada --sheet 2800x2070, --roll 1500 o --bar 6000
cli-solve-stock-in-inches = la lista está en pulgadas, así que la medida del material también se lee en pulgadas; para milímetros escriba 2800x2070mm
cli-solve-stopped = Detenido. Este es el mejor plan hasta ahora.
cli-progress = Ctrl+C detiene y conserva el mejor plan

## The summary of a plan

cli-summary-sheets = { $count ->
        [one] { $count } tablero
       *[other] { $count } tableros
    } de { $size }
cli-summary-offcuts-used = { $count ->
        [one] { $count } retal
       *[other] { $count } retales
    } de { $size }
cli-summary-roll = { $length } de un rollo de { $width } de ancho
cli-summary-parts = Piezas colocadas: { $placed } de { $ordered }. Aprovechamiento: { $share }. Desperdicio: { $waste }
cli-summary-cuts = Esquemas: { $maps }. Cortes: { $cuts }, { $length } en total
cli-summary-outlines = Esquemas: { $maps }. Longitud de corte: { $length }
cli-summary-offcuts = Retales que guardar: { $count }, { $area } en total
cli-summary-band = Canto «{ $name }»: { $length }
cli-summary-cost = Coste del material: { $cost }
cli-summary-time = Tiempo de corte: unos { $time }
cli-summary-total = Coste total, con cantos y mano de obra y menos el valor de los retales: { $total }

## check and methods

cli-check-about = Comprobar que un plan se puede cortar y cumple su pedido
cli-check-job = El archivo de pedido
cli-check-plan = El archivo del plan
cli-check-passed = El plan es válido.
cli-check-drawn-stock = El plan usa el almacén. Esas piezas se toman como las indica el plan, no como están ahora en el almacén
cli-check-other-terms = { $cause }. El plan se hizo con otro material u otros ajustes de corte que los de este trabajo, por ejemplo con --sheet o --kerf. Para comprobarlo con los suyos, indique dos veces el archivo del plan
cli-methods-about = Enumerar los métodos y sus opciones
cli-methods-default = { $name } (por defecto)
cli-methods-advice = Elija uno con «cutmap solve ARCHIVO --method ID». Las opciones se muestran con sus valores por defecto.

## import

cli-import-about = Mostrar una lista de piezas como archivo de pedido
cli-import-examples =
    Las filas omitidas, y todo lo que hubo que suponer, se indican en la salida de errores.

    Valores para --columns: { $roles }

    Ejemplos:
      cutmap import parts.xlsx --output kitchen.json
      cutmap import list.txt --unit cm --columns label,quantity,length,width
cli-import-file = Una lista de piezas (CSV, texto, XLSX, XLS, ODS, PTX)
cli-import-output = Escribir el pedido en este archivo, no en la salida estándar
cli-list-unit = La unidad de los números sin unidad de una lista: mm, cm, m, in o ft
cli-list-decimal-mark = El separador decimal de una lista: point (punto) o comma (coma)
cli-list-columns = Qué contienen las columnas de una lista, como label,length,width,quantity
cli-list-worksheet = La hoja que leer, por nombre o número
cli-list-encoding = La codificación de una lista, como windows-1252
