## The print manager

print-command = Imprimir…
print-command-labels = Etiquetas…
print-back = Volver
print-tab-maps = Esquemas de corte
print-tab-labels = Etiquetas
print-page = Página { $page }
print-page-count = { $count ->
        [one] { $count } página
       *[other] { $count } páginas
    }
print-whole-page = Página entera
print-zoom-in = Acercar
print-zoom-out = Alejar

## Settings

print-saved-settings = Ajustes guardados
print-settings-name = Nombre para estos ajustes
print-save-settings = Guardar
print-paper = Papel
print-orientation = Orientación
print-portrait = Vertical
print-landscape = Horizontal
print-maps-per-page = Esquemas por página
print-ink = Tinta
print-colour = Color
print-black-and-white = Blanco y negro
print-margins = Márgenes
print-margins-widened = Ampliados para la impresora: { $sides } mm a los lados, { $ends } mm arriba y abajo
print-text-size = Tamaño del texto
print-points = pt
print-shop = Taller
print-language = Idioma
print-language-of-window = El de la ventana
print-pages = Páginas
print-pages-hint = Todas, o 1-3, 7
print-sections = Secciones
print-section-summary = Resumen y costes
print-section-stock = Material que traer
print-section-parts = Piezas que marcar
print-section-cuts = Secuencia de corte
print-label-stock = Hoja de etiquetas
print-label-custom = Cuadrícula propia
print-label-roll = Sueltas, en rollo
print-label-size = Ancho, alto
print-label-grid = Columnas, filas
print-label-offset = Izquierda, arriba
print-label-gap = Separación
print-label-start = Pulse la primera etiqueta libre
print-label-place = Etiqueta { $number }
print-label-fields = En la etiqueta

## Printers and files

print-printer = Impresora
print-copies = Copias
print-print = Imprimir
print-looking = Buscando impresoras…
print-no-printer = No se ha encontrado ninguna impresora. Guarde un PDF e imprímalo en otro lugar.
print-look-again = Buscar de nuevo
print-sent = Enviado a { $printer }
print-save-pdf = Guardar como PDF…
print-export = Exportar
print-saved = Se ha guardado { $file }
print-labels-file = { $order } etiquetas
print-format-pdf = Esquemas de corte (PDF)
print-format-labels = Etiquetas (PDF)
print-format-svg = Dibujo a tamaño real (SVG)
print-format-dxf = Dibujo para CAD y CNC (DXF)
print-format-csv = Tabla (CSV)
print-format-xlsx = Libro (XLSX)

## At the saw

saw-command = En la sierra
saw-sheet-of = Tablero { $sheet } de { $sheets }
saw-sheets-of = Tableros { $first }–{ $last } de { $sheets }
saw-roll-of = Rollo { $roll } de { $rolls }
saw-previous-sheet = Tablero anterior
saw-next-sheet = Tablero siguiente
saw-close = Salir de la vista de sierra
saw-lay = { $count ->
        [1] Poner en la mesa
       *[other] Apilar { $count } tableros
    }
saw-already-cut = Ya cortado
saw-step-of = Paso { $step } de { $steps }
saw-count = Cuente lo cortado
step-count = Piezas: { $parts }. Retales: { $offcuts }.
step-take = Tome { $mark }: { $size }
step-take-each = Tome, uno tras otro: { $marks }
step-clean = Refile este borde, unos { $trim }
step-turn-round = { $way }: gire la pieza, tope a
step-times = { $count } veces
step-times-each = { $count ->
        [1] una vez en cada uno
       *[other] { $count } veces en cada uno
    }
step-clean-left = refilar el borde izquierdo
step-clean-top = refilar el borde superior
step-clean-right = refilar el borde derecho
step-clean-bottom = refilar el borde inferior
step-off-roll = del rollo
step-from-far-edge = desde el borde opuesto
step-left = { $count ->
        [1] Lo que queda es { $piece }. Compruebe { $size }.
       *[other] Quedan { $piece }. Compruebe { $size } en cada una.
    }
step-mark = Marque y aparte: { $marks }
step-next = Siguiente medida: { $setting }
step-offcut = retal
saw-part-of = Pieza { $part } de { $parts }
saw-tap-parts = O toque cualquier pieza para marcarla.
saw-rip = A lo largo
saw-cross-cut = A lo ancho
saw-cut-off-roll = Del rollo
saw-set-size = { $way }: tope a
saw-same-size = { $way }: misma medida
saw-piece = En la mesa: { $size }
saw-locator = De dónde sale
saw-keep-offcut = Guardar el retal { $mark }
saw-back = Atrás
saw-start = Empezar (espacio)
saw-done = Hecho (espacio)
saw-finished = Todas las piezas están cortadas
saw-incomplete = El pedido no está completo
saw-to-recut = Piezas dañadas por volver a cortar: { $count }
saw-recut-waits = Falta volver a cortar las piezas dañadas en «{ $order }»
saw-confirm = Confirmar como cortado
saw-spoiled = { $count ->
        [0] Pieza dañada
       *[other] Dañadas: { $count }
    }
saw-spoiled-question = ¿Qué piezas están dañadas?
saw-spoiled-about = Pulse + por cada pieza dañada. Después podrá cortarlas de nuevo en otro pedido.
saw-one-more = { $part }: una dañada más
saw-one-less = { $part }: una dañada menos
saw-go-on = Seguir
saw-recut = Dañadas a otro pedido
saw-recut-name = { $order } – repetición
saw-recut-made = Las piezas dañadas están en el pedido nuevo «{ $order }»
