## The laboratory

lab-menu = Laboratorio
lab-statistics = Estadísticas
lab-choice = Elección automática
lab-open-order = El pedido abierto
lab-generator = Trabajos aleatorios
lab-experiments = Experimentos
lab-name = { $name }
lab-list = { $first }, { $next }

## Statistics

lab-material = Material
lab-method = Método
lab-jobs = Trabajos
lab-use = Consumo, m²
lab-yield = Rendimiento, %
lab-by-material = Por material
lab-by-method = Por método
lab-with-experiments = Con experimentos y entrenamiento
lab-no-statistics = Aún no hay registros. Aquí aparecerá cada pedido que optimice.
lab-statistics-note = Totales diarios de los planes calculados, no de los tableros cortados. Un trabajo optimizado de nuevo el mismo día cuenta una vez.
lab-export = Exportar como CSV…
lab-exported = Guardado como { $file }
lab-clear = Vaciar…
lab-clear-question = ¿Eliminar todas las estadísticas y todo lo aprendido por la elección automática? El almacén no cambia.
lab-delete = Eliminar
lab-cleared = Registros eliminados: { $count }

## Automatic choice

lab-auto-learn = Aprender de las estadísticas
lab-auto-neighbours = Trabajos parecidos que se consultan
lab-auto-evidence = Mínimo de trabajos que sirven de prueba
lab-auto-weight-pieces = Peso del número de piezas
lab-auto-weight-copies = Peso de las copias
lab-auto-weight-size = Peso de las medidas
lab-auto-weight-spread = Peso de la dispersión de las medidas
lab-auto-weight-turning = Peso del giro
lab-auto-weight-terms = Peso de etapas, formatos mixtos y objetivo
lab-auto-weight-time = Peso del tiempo concedido
lab-auto-use = Permitir «{ $method }»
lab-rules = las reglas integradas
lab-share = { $method } { $percent } %
lab-chose-rules = Las reglas integradas eligieron los métodos, porque { $reason }.
lab-chose-learned = El tiempo se repartió según las victorias en { $jobs } trabajos parecidos: { $shares }.
lab-reason-little-data = los métodos se han comparado en muy pocos trabajos parecidos
lab-reason-unbeaten = ningún método las superó claramente en { $jobs } trabajos parecidos
lab-reason-not-learning = el aprendizaje está desactivado
lab-reason-repeatable = un número de iteraciones debe dar siempre el mismo plan
lab-choice-about = El método automático sigue reglas integradas hasta que otro método las supere claramente en trabajos parecidos con el mismo tiempo. El entrenamiento reúne esas pruebas con trabajos aleatorios parecidos a sus últimos pedidos.
lab-choice-settings = Sus ajustes están en el menú de método de un pedido, en las opciones de «Automático».
lab-choice-known = Registros: { $solves }. Trabajos con métodos comparados: { $compared }.
lab-choice-untrained = Aún no se ha aprendido nada. Pulse «Entrenar» y siga trabajando mientras tanto.
lab-train = Entrenar
lab-resume = Reanudar
lab-background = Continúa en segundo plano si cierra el laboratorio.
lab-trained = El entrenamiento ha terminado

## Random jobs

lab-kind = Tipo de problema
lab-generator-about = Inventa pedidos para probar los métodos. Abra uno como pedido, o elija estos trabajos en un experimento.
lab-kind-sheets-guillotine = Tableros, guillotina
lab-kind-sheets-free = Tableros, corte libre
lab-kind-roll-guillotine = Rollo, guillotina
lab-kind-roll-free = Rollo, corte libre
lab-kind-and-pieces = { $kind }, { $pieces } uds.
lab-count = Número de trabajos
lab-pieces = Piezas por trabajo
lab-seed = Semilla
lab-seed-about = El mismo número da siempre los mismos trabajos.
lab-stock = Tablero o rollo, mm
lab-length = Largo, % del largo del tablero o del ancho del rollo
lab-width = Ancho, % del ancho del material
lab-copies = Copias de cada medida
lab-turning = Las piezas pueden girar
lab-sizes = Medidas
lab-sizes-random = Aleatorias
lab-sizes-sawn = Sin desperdicio: un tablero troceado a guillotina
lab-sizes-pinwheel = Sin desperdicio: un tablero troceado libremente
lab-bad-range = debe ser un número o un intervalo como 10-50
lab-bad-percent = debe ser mayor que 0 y como mucho { $most }
lab-pinwheels-need-free = Un tablero troceado libremente solo da un trabajo de corte libre
lab-optimum-sheet = El mejor plan usa un tablero.
lab-optimum-roll = El mejor plan usa { $length } del rollo.
lab-generated = Trabajos escritos en { $folder }: { $count }
lab-open-job = Abrir como pedido
lab-save-jobs = Guardar en una carpeta…

## Experiments

lab-preset = Comparar
lab-preset-none = Los métodos que marque
lab-experiment-about = En un experimento cada método planifica los mismos trabajos, y se ve cuál desperdicia menos. Marque los métodos y pulse «Iniciar».
lab-preset-secondary = Pasos entre cambios de la puntuación secundaria
lab-preset-sizes = Trabajos aleatorios de 40 y 400 piezas
lab-preset-decoders = Construcción secuencial y decodificador por bloques
lab-preset-waste-free = Trabajos sin desperdicio
lab-jobs-preset = Ya preparados
lab-jobs-recipe = Como en «Trabajos aleatorios»
lab-jobs-folder = De una carpeta
lab-choose-folder = Elegir una carpeta…
lab-count-per-class = Trabajos por clase
lab-methods = Métodos
lab-methods-typed = Métodos con opciones
lab-no-methods = Marque los métodos que quiera comparar.
lab-methods-about = Métodos separados por comas, con opciones si se desea: ruin,tabu:decoder=block
lab-vary = Opción que se varía
lab-vary-about = Valores para cada método que tenga la opción: secondary-period=5,20,100
lab-seeds = Semillas por trabajo
lab-seconds = Segundos por ejecución
lab-iterations = Iteraciones por ejecución, en vez de tiempo
lab-threads = Hilos por ejecución
lab-parallel = Ejecuciones simultáneas
lab-start = Iniciar
lab-duration = Ejecuciones: { $runs }, hasta { $time } en total
lab-new-experiment = Nuevo experimento
lab-delete-question = ¿Eliminar este experimento con sus planes?
lab-option-of-none = Ningún método tiene la opción «{ $option }»
lab-bad-variant-count = Un experimento compara de 1 a { $most } métodos o valores de opción
lab-no-jobs = la carpeta no tiene archivos de trabajo (.json)
lab-already-running = Este experimento ya está en marcha
lab-journal-lost = El experimento no podrá reanudarse ni abrirse más tarde. { $cause }
lab-progress = Ejecuciones: { $done } de { $planned }
lab-progress-left = { $progress }, quedan unos { $time }
lab-verdict = «{ $best }» desperdició menos: { $waste } % de media, frente al { $more } % de «{ $next }».
lab-verdict-level = «{ $best }» y «{ $next }» empatan, con un { $waste } % de desperdicio medio.
lab-verdict-partial = No se cuentan los métodos que no planificaron todos los trabajos.
lab-verdict-only = Solo «{ $best }» planificó todos los trabajos. «Ejecuciones» dice qué detuvo a los demás.
lab-verdict-none = Ningún método planificó todos los trabajos. «Ejecuciones» dice qué los detuvo.
lab-summary = Resumen
lab-summary-about = Una clase es un grupo de trabajos parecidos. Dispersión: cuánto varía la merma entre ejecuciones. Victorias: ejecuciones que ningún otro método superó. Sobre cota: material gastado por encima del mínimo teórico.
lab-convergence = Convergencia
lab-convergence-about = Cómo bajó la merma media durante la búsqueda. Más bajo es mejor.
lab-boxes = Diagrama de caja
lab-boxes-about = Cada caja abarca la mitad central de las ejecuciones, y sus líneas llegan a la mejor y a la peor. Más bajo es mejor.
lab-against-option = Por opción
lab-against-option-about = La merma media con cada valor de la opción. Más bajo es mejor.
lab-job = Trabajo
lab-class = Clase
lab-all-classes = Todas
lab-runs = Ejecuciones
lab-runs-about = Una ejecución es un método en un trabajo; la semilla fija sus decisiones al azar. El enlace abre su plan.
lab-without-plan = Sin plan
lab-waste = Merma, %
lab-spread = Dispersión
lab-wins = Victorias
lab-gap = Sobre cota, %
lab-time = Segundos
lab-open-map = Plano

## Command line

lab-cli-default = { $name } (por defecto: { $value })
lab-cli-one-of = debe ser uno de: { $values }
lab-cli-generate = Escribir trabajos aleatorios
lab-cli-generate-output = La carpeta para los archivos de trabajo
lab-cli-no-turning = Las piezas no pueden girar
lab-cli-waste-free = Trocear un tablero, para que se conozca el mejor plan: guillotine (por defecto) o free
lab-cli-experiment = Comparar métodos o valores de opción en muchos trabajos
lab-cli-folder = Una carpeta de archivos de trabajo; sin ella, la plantilla genera los suyos
lab-cli-preset = Un experimento preparado: { $presets }
lab-cli-output = Escribir una fila por ejecución en este archivo CSV
lab-cli-first-seed = La primera semilla
lab-cli-restart = Empezar de nuevo, en vez de reanudar lo interrumpido
lab-cli-resuming = Se reanuda lo interrumpido; --restart empieza de nuevo
lab-cli-interrupted = Detenido. { $progress }. La misma orden lo reanuda
lab-cli-train = Comparar los métodos en trabajos como los suyos, para la elección automática
lab-cli-statistics = Mostrar, exportar o vaciar el registro de cálculos
lab-cli-clear = Eliminar todas las estadísticas, tras la exportación si la hay
