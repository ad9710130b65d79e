## Starting

win-no-display = La ventana necesita una pantalla y no se encontró ninguna. Inicie Cutmap desde un escritorio, o vea en cutmap --help los comandos que no la necesitan
win-no-graphics = La ventana necesita OpenGL 2.0 o posterior; instale o actualice el controlador gráfico ({ $cause }). Los comandos de cutmap --help funcionan sin él
win-no-file-dialog = Este sistema no ofrece un diálogo de archivos. Instale xdg-desktop-portal o zenity
win-tagline = Esquemas de corte para tableros y rollos
win-drop-hint = También puede soltar un pedido o un despiece en esta ventana.
win-task-failed = La operación terminó con un error interno. Sus pedidos no han cambiado

## Menus and commands

win-menu-file = Archivo
win-menu-edit = Edición
win-menu-order = Pedido
win-menu-view = Ver
win-menu-help = Ayuda
win-new = Nuevo pedido
win-open = Abrir…
win-open-sample = Probar una cocina de ejemplo
win-paste-list = Pegar lista de una hoja de cálculo
win-import-list = Importar lista de un archivo…
win-clipboard-empty = No se ha copiado nada. Seleccione las filas en su hoja de cálculo, cópielas y vuelva a intentarlo
win-recent = Pedidos recientes
win-save = Guardar
win-save-as = Guardar como…
win-save-pdf = Guardar PDF…
win-close-order = Cerrar el pedido
win-quit = Salir
win-undo = Deshacer
win-redo = Rehacer
win-cut = Cortar
win-copy = Copiar
win-paste = Pegar
win-insert-row = Insertar una fila
win-duplicate-rows = Duplicar filas
win-delete-rows = Eliminar filas
win-leave-out = Excluir o volver a incluir
win-fill-down = Rellenar hacia abajo
win-sort = Ordenar por esta columna
win-optimise = Optimizar
win-stop = Detener
win-merge = Unir pedidos…
win-fit = Ajustar
win-zoom-in = Acercar
win-zoom-out = Alejar
win-next-order = Pedido siguiente
win-side-by-side = Mostrar en paralelo
win-float = Mover a su propia ventana
win-back-to-main = Volver a la ventana principal
win-whole-map = Esquema en toda la ventana
win-larger-text = Texto más grande
win-smaller-text = Texto más pequeño
win-normal-text = Texto de tamaño normal
win-theme-light = Tema claro
win-theme-dark = Tema oscuro
win-theme-system = Tema del sistema
win-help = Teclas y ratón
win-cancel = Cancelar
win-close = Cerrar
win-dismiss = Ocultar
win-remove = Quitar

## Documents

win-untitled = Pedido { $number }
win-files-orders = Pedidos
win-files-all = Todos los archivos
win-saved = Guardado: { $file }
win-unsaved-title = ¿Guardar los cambios?
win-unsaved-question = «{ $name }» tiene cambios sin guardar.
win-discard = No guardar
win-recovery-title = Se encontró trabajo sin guardar
win-recovery-about = Cutmap se cerró antes de guardar estos pedidos:
win-recover = Restaurar
win-recovery-discard = Descartar
win-merge-title = Unir pedidos
win-merge-about = Las piezas pasan a un pedido nuevo y comparten sus tableros. Cada pieza recuerda su pedido. Se usan los ajustes de corte del primero.
win-merge-cut = Confirmado como cortado el { $time }. Si se marca, todas sus piezas se cortan de nuevo.
win-merge-do = Unir
document-plan-dropped = El plan guardado no sirve; optimice de nuevo ({ $cause })
document-has-unfinished-rows = Las filas con una celda errónea o vacía no forman parte de este trabajo; ábralo en la ventana para completarlas
document-changed-elsewhere = Otro programa cambió { $file } después de abrirlo, así que no se reemplazó. Use «Guardar como»
document-mend-cell = Corrija primero la celda marcada: { $cause }

## The pages of an order

win-parts = Piezas
win-page-stock = Material
win-page-cutting = Corte
win-page-banding = Cantos
win-page-details = Datos
win-page-plan = Plan
win-unit = Unidad en pantalla
win-unit-mm = mm
win-unit-in = pulg.
win-step-parts = Introduzca las piezas
win-step-parts-about = Escriba nombre, largo, ancho y cantidad. Tab pasa a la celda siguiente e Intro a la fila siguiente.
win-step-stock = Revise los tableros o rollos
win-step-no-stock = Aún no hay ninguno.
win-step-cutting = Revise los ajustes de corte
win-step-cutting-now = La hoja se lleva { $kerf } (ancho de corte) y cada borde pierde { $trim } (refilado).
win-step-optimise = Pulse Optimizar
win-step-optimise-about = Aquí aparecerán los esquemas de corte.

## Tables

win-column-kind = Tipo
win-column-length = Largo
win-column-width = Ancho
win-column-finished-length = Largo final
win-column-finished-width = Ancho final
win-column-cut-length = Largo a cortar
win-column-cut-width = Ancho a cortar
win-column-quantity = Cantidad
win-column-thickness = Grosor
win-column-price = Precio
win-edge-length = L{ $number }
win-edge-width = A{ $number }
win-about-size = El largo sigue la veta. Escriba una medida de cualquiera de estas formas: 563,5; 56 cm; 600-2*18; 22 7/16"; 4' 1 1/8".
win-about-cut-size = Lo que corta la sierra: la medida final menos los cantos, más la sobremedida. Escriba una medida para fijarla, o bórrela para que se calcule.
win-about-turn = Márquela si el largo de la pieza debe seguir la veta. Si no, la pieza puede girarse.
win-about-band = L es un borde a lo largo y A uno a lo ancho. Escriba el número del canto o sus primeras letras.
win-about-price-metre = De un tablero, o de un metro de rollo.
win-about-price-foot = De un tablero, o de un pie de rollo.
win-about-own-trim = Solo si difiere de los ajustes de corte. Por lados: izquierda; derecha; arriba; abajo.
win-about-grain = En material con veta la siguen las piezas que tienen marcada la veta. Sin veta, toda pieza puede girarse.
win-about-sort = Haga clic para ordenar.
win-row-tick-about = Quite la marca para excluir esta fila sin eliminarla
win-new-part = Nueva pieza
win-new-stock = Añadir
win-any = todo
win-stock-about = Los tableros, retales, rollos y barras de los que cortar. Una cantidad vacía es ilimitada, y un material vacío sirve para cualquier pieza.
win-sets = Juegos
win-sets-about = Cada cantidad se multiplica por este número.
win-totals = { $pieces ->
        [one] { $pieces } pieza
       *[other] { $pieces } piezas
    }, { $area }
cell-yes = sí
cell-no = no
cell-sheet = Tablero
cell-offcut = Retal
cell-roll = Rollo
cell-not-a-number = «{ $text }» no es un número
cell-not-a-date = escriba la fecha como 31.03.2027 o 2027-03-31
cell-not-a-choice = debe ser uno de: { $choices }
cell-bad-cut-size = la medida de corte sería { $size }: { $cause }
cell-finished-size-first = introduzca primero la medida final
misfit-size = { $cause }; en el mayor caben { $size }
misfit-width = { $cause }; en el rollo cabe un ancho de { $width }
win-meant-unit = Revise la unidad. Las medidas como { $size } están en:
doubt-tiny = solo { $size }; compruebe la unidad. Puede escribirla tras el número, como 72 cm o 2 m
doubt-inches = { $size } está en pulgadas; compruebe la unidad. Para milímetros, escriba mm tras el número
doubt-short-roll = este rollo solo mide { $length } de largo; compruebe la unidad. Escriba, por ejemplo, 50 m, o deje el largo vacío para un rollo sin fin

## Cutting settings

win-machine = Máquina
win-own-settings = Ajustes propios del pedido
win-machine-about = Una máquina guarda todos los ajustes de arriba. Cualquier pedido puede elegirla. Un nombre existente se sustituye.
win-machine-saw = Sierra o mesa de vidrio: cada corte va de borde a borde
win-machine-free = Fresadora, láser o cuchilla: las piezas se colocan libremente
win-kerf = Ancho de corte
win-kerf-about = El grosor del disco, o la separación mínima entre piezas.
win-trim = Refilado
win-trim-about = Se pierde en cada borde del tablero, con el ancho de corte incluido.
win-keep-offcuts = Marcar los sobrantes que vale la pena guardar
win-least-length = Largo mínimo
win-least-width = Ancho mínimo
win-more-settings = Más ajustes
win-first-cut = Primeros cortes
win-first-cut-any = En cualquier sentido
win-first-cut-rip = A lo largo
win-first-cut-cross = A lo ancho
win-stages = Fases como máximo
win-stages-about = Cada cambio de dirección es una fase nueva. Con menos fases se corta más fácil, pero puede haber más desperdicio.
win-no-limit = Sin límite
win-goal = Objetivo
win-goal-offcuts = Menos material, con varios planes a elegir
win-goal-sawing = Menos material, luego corte más rápido
win-goal-total = Menor coste total
win-time-and-cost = Tiempo y coste
win-labour = Precio de la hora
win-labour-about = Lo que le cuesta una hora de sierra. Con él, el plan más barato puede usar un tablero más para ahorrar tiempo.
win-offcut-value = Valor de un retal
win-offcut-value-about = Como parte del precio del material nuevo. Se resta del total.
win-stack = Altura del paquete
win-stack-about = Los tableros iguales se cortan juntos, hasta esta altura. Es una medida, no un número de tableros. 0 es de uno en uno.
win-unit-seconds = s
win-pace-load = Cargar un tablero
win-pace-cut = Empezar un corte
win-pace-speed = Corte por segundo
win-pace-setting = Mover la guía
win-pace-handling = Tomar otra pieza
win-pace-about = Para medir su sierra, cronometre tres tableros corrientes y tome el valor medio de cada paso. Cargar va desde la estantería hasta los cantos saneados. Compare luego un pedido entero con los minutos de su plan.
win-rip-fence = Guía paralela hasta
win-cross-fence = Tope transversal hasta
win-fences-about = Si la guía no alcanza una medida, los pasos miden el otro lado del corte.
win-goal-material = Solo menos material
win-preset-save = Guardar como máquina
win-preset-hint = Un nombre, y luego Intro
win-make-default = Empezar los pedidos nuevos como este
win-make-default-about = Tendrán su material, ajustes de corte, cantos, campos propios y unidad, y las piezas que son solo de reserva.
win-default-saved = Los pedidos nuevos empezarán como este

## Banding and the shop's own fields

win-band = Canto
win-bands-about = Anote aquí los cantos. Luego elija uno para cada borde en la tabla de piezas.
win-add-band = Añadir un canto
win-band-edges = Cantear
win-name = Nombre
win-thickness = Grosor
win-band-price = Precio por metro
win-deduct-bands = Restar el grosor del canto de la medida de corte
win-machining = Mecanizado posterior
win-oversize = Sobremedida
win-oversize-about = Se suma una vez al largo y una vez al ancho de cada pieza.
win-own-fields = Campos propios
win-own-fields-about = Añada lo que su taller registra, como el mueble de una pieza. Se guarda con el pedido y se puede imprimir.
win-add-field = Añadir un campo
win-new-field = Campo { $number }
win-field-name = Nombre del campo
win-field-needs-name = necesita un nombre que no tenga otro campo
win-field-scope = Pertenece a
win-field-of-part = Cada pieza
win-field-of-order = El pedido
win-field-text = Texto
win-field-number = Número
win-field-date = Fecha
win-field-choice = Lista
win-field-choices = Las opciones, separadas por ;

## Optimising

win-time = Tiempo
win-time-auto = Automático
win-time-about = «Automático» busca mientras el plan siga mejorando. Una búsqueda más larga puede ahorrar material. Al detenerla se conserva el mejor plan hallado.
win-seconds = { $seconds } s
win-minutes = { $minutes } min
win-method-is = Método: { $method }
win-method-options = Opciones de este método
win-method-reset = Volver a los valores habituales
win-searching = Optimizando
win-needs-plan = Optimice primero: hace falta un plan terminado que coincida con el pedido
win-nothing-placed = No se pudo colocar ninguna pieza, así que no hay nada que cortar. El recuadro rojo sobre el plan explica por qué
win-out-of-date = El pedido ha cambiado y este plan ya no vale. Optimice de nuevo.

## The plan

win-page-maps = Esquemas ({ $count })
win-page-summary = Resumen
win-page-results = Resultados ({ $count })
win-map = Esquema de corte
win-map-times = — cortar { $count } iguales
win-part-position = Esquina en x { $x }; y { $y }
win-cut-sequence = Orden de corte
win-cut-sequence-about = La medida del tope. Avance con las flechas.
win-step-numbered = Paso { $number }
win-trim-short = refilado
win-where-it-goes = Adónde va el material
win-figures-about = El aprovechamiento es la parte del material que se convierte en piezas. El desperdicio es el resto, sin los retales.
win-kind-quickest = El más rápido
win-kind-offcut = Mayor retal
win-kind-cheapest = El más barato
win-kind-other = Otro plan
win-choice-offcuts = Retales: { $count }, hasta { $largest }
win-choice-about = Pulse para usar este plan. El importe es su coste total: material, cantos y tiempo de sierra, menos el valor de los retales.
win-sheet-count = { $count ->
        [one] { $count } tablero
       *[other] { $count } tableros
    }
win-labour-cost = Coste del tiempo
win-offcut-worth = Valor de los retales
win-searched = Búsqueda
win-unplaced-advice = Corrija la pieza o añada material para ella, y optimice de nuevo.
win-area = Superficie
win-results-title = Resultados de este pedido
win-results-about = El más reciente va primero. Al recuperar uno vuelve también el pedido de entonces; se puede deshacer.
win-result-shown = En pantalla
win-result-unplaced = Sin colocar: { $count }
win-bring-back = Recuperar

## Keys and mouse

win-help-table =
    Escriba para reemplazar una celda, o pulse F2 para editarla. Tab recorre la fila e Intro pasa a la siguiente.
    Espacio marca una casilla y Alt+↓ abre una lista. Escape sale de la tabla.
    Mayús con las flechas selecciona celdas. Lo que escriba entonces va a todas las filas seleccionadas.
    Ctrl+C y Ctrl+V intercambian celdas con una hoja de cálculo. El menú Edición tiene los comandos de filas.
win-help-map =
    La rueda acerca y aleja, arrastrar mueve el esquema y un doble clic lo ajusta a la vista.
    Las flechas recorren los cortes, y Re Pág y Av Pág los esquemas.
    Apunte a cualquier cosa para ver sus detalles. Haga clic en una pieza para hallar su fila.
win-help-orders =
    Arrastre la pestaña de un pedido para ponerlo junto a otro o separarlo como ventana.
    Un punto en la pestaña indica cambios sin guardar. Tras un fallo se ofrecen de nuevo.

## The sample kitchen

sample-kitchen = Cocina de ejemplo
sample-white-board = Blanco
sample-oak = Roble
sample-white = Blanco
sample-side = Costado
sample-bottom = Base
sample-shelf = Estante
sample-rail = Travesaño
sample-door = Puerta
sample-drawer-front = Frente de cajón
sample-plinth = Zócalo
