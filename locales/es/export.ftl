## Faults

export-unknown-ending = el nombre debe terminar en .pdf, .svg, .dxf, .ptx, .nc, .csv o .xlsx
export-labels-need-pdf = las etiquetas solo se pueden guardar como PDF
export-flag-needs = esto es solo para un archivo que termine en .{ $ending }
export-older-file = queda de una exportación anterior y no es un esquema de este plan
export-give-depth = { $cause }. Indíquelo con --depth
export-no-maps = El plan no tiene esquemas que dibujar
export-failed = La exportación ha fallado: { $cause }
export-no-choices = no hay nada que elegir
export-bad-number = debe ser un número de { $least } a { $most }
export-bad-pair = deben ser dos números, como 70x37

## In the files

export-map-title = Esquema { $map }: { $count } × { $blank }, { $material }
export-table-parts = Piezas
export-table-cuts = Cortes
export-table-stock = Material
export-table-offcuts = Retales
export-table-unplaced = Sin colocar
export-column-number = Número
export-column-quantity = Cantidad
export-column-thickness = Grosor
export-column-length = Largo
export-column-width = Ancho
export-column-rotated = Girada
export-column-finished-length = Largo final
export-column-finished-width = Ancho final
export-column-axis = Eje
export-column-at = Posición
export-column-from = Desde
export-column-to = Hasta
export-column-stage = Fase
export-column-reason = Motivo
export-column-unit = Unidad
export-column-coordinate = { $axis }

## The command

export-cli-about = Guardar un plan como PDF, etiquetas, SVG, DXF, PTX, código G, CSV o XLSX
export-cli-examples =
    Ejemplos:
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output cam.dxf --each-map --material Oak
      cutmap export plan.json --output saw.ptx
      cutmap export plan.json --output router.nc --map 1 --tool 6 --depth 18 --holding tabs
export-cli-plan = El archivo del plan
export-cli-output = El archivo de salida; su extensión da el formato: pdf, svg, dxf, ptx, nc, csv, xlsx
export-cli-material = Solo este material; se puede repetir
export-cli-map = Solo este esquema, contando desde 1
export-cli-each-map = Guardar un DXF por esquema, como NOMBRE-01.dxf, etc. El código G sin --map hace lo mismo
export-cli-settings = Partir de los ajustes de impresión guardados con este nombre
export-cli-paper = a4, a3, letter o legal (por defecto: a4)
export-cli-orientation = portrait (vertical, por defecto) o landscape (horizontal)
export-cli-margin = Los márgenes, en milímetros (por defecto: 10); los 6,35 que necesitan las impresoras quedan siempre en blanco
export-cli-maps-per-page = 1, 2 o 4 (por defecto: 1)
export-cli-pages = Solo estas páginas, como 1-3,7
export-cli-black-and-white = Sin color
export-cli-text-size = De 7 a 14 puntos (por defecto: 9)
export-cli-sections = Solo estas, separadas por comas: summary, stock, maps, parts, cuts, banding, offcuts
export-cli-shop = El nombre del taller, para el encabezado
export-cli-labels = Guardar etiquetas en lugar de los esquemas
export-cli-label-sheet = a4-3x8, a4-2x7, letter-3x10, custom o roll (por defecto: a4-3x8)
export-cli-label-size = Medida de una etiqueta en milímetros; sin cuadrícula, una por página
export-cli-label-grid = Columnas y filas de una hoja propia
export-cli-label-offset = De la esquina del papel a la primera etiqueta, en milímetros
export-cli-label-gap = Entre etiquetas, en milímetros
export-cli-label-start = La primera etiqueta libre de una hoja empezada, contando por filas
export-cli-label-fields = Los campos adicionales, separados por comas (por defecto: todos)
export-cli-short-names = PTX: nombres cortos, para CADmatic 3
export-cli-machine = Código G: partir de los ajustes de esta máquina guardada
export-cli-tool = Código G: el diámetro de la fresa (por defecto: el de la máquina o el ancho de corte)
export-cli-depth = Código G: el espesor del tablero (por defecto: el del material)
export-cli-holding = Código G: qué sujeta las piezas: skin, tabs o vacuum
export-cli-origin = Código G: el cero de la máquina: front-left, front-right, back-left o back-right
export-cli-pass-depth = Código G: la profundidad máxima de una pasada
export-cli-feed = Código G: el avance, como longitud por minuto
export-cli-plunge-feed = Código G: el avance en rampa
export-cli-spindle = Código G: las revoluciones por minuto del husillo
export-cli-safe-height = Código G: la altura de desplazamiento sobre el tablero
export-cli-routing = Con una fresa de { $tool }: unos { $time }
export-cli-machine-used = Máquina: { $machine }
