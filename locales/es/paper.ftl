## The header

paper-unnamed-order = Plan de corte
paper-field = { $name }: { $value }
paper-date = { $day }/{ $month }/{ $year }
paper-page-of = página { $page } de { $pages }
paper-bad-page-range = «{ $text }» no es un intervalo de páginas; escríbalo así: 1-3, 7

## The summary

paper-unplaced-title = { $count ->
        [one] Falta { $count } pieza en este plan
       *[other] Faltan { $count } piezas en este plan
    }
paper-sheets = Tableros
paper-roll-length = Longitud de rollo
paper-parts = Piezas
paper-yield = Rendimiento
paper-waste = Desperdicio
paper-cuts = Cortes
paper-sawing-time = Tiempo de corte
paper-cut-length = Longitud de corte
paper-stock-cost = Coste del material
paper-total = Coste total
paper-book = de { $count } en { $count }, apilados
paper-materials-title = Materiales
paper-maps-title = Esquemas de corte
paper-stock-title = Material que traer o comprar
paper-offcuts-title = Retales que guardar
paper-banding-title = Canteado
paper-sheet = Tablero
paper-offcut = Retal
paper-roll = Rollo
paper-to-buy = Comprar
paper-roll-width = { $width } de ancho
paper-length-from-rolls = { $length } de { $count } rollos
paper-edges-of = { $count ->
        [one] { $count } canto de { $length }
       *[other] { $count } cantos de { $length }
    }

## A map

paper-map-of = Esquema { $map } de { $maps }
paper-map-continued = Esquema { $map }, continuación
paper-cut-sheets = { $count ->
        [one] Cortar { $count } tablero
       *[other] Cortar { $count } tableros así
    }
paper-cut-offcuts = { $count ->
        [one] Cortar { $count } retal
       *[other] Cortar { $count } retales así
    }
paper-cut-rolls = { $count ->
        [one] Cortar de { $count } rollo
       *[other] Cortar { $count } rollos así
    }
paper-blank-sheet = Tablero { $size }
paper-blank-offcut = Retal { $size }
paper-blank-numbered = Retal { $mark }, { $size }
paper-blank-at = { $blank }, ubicación { $place }
paper-blank-roll = Rollo de { $width } de ancho y { $length } de largo
paper-yield-of = rendimiento { $share }
paper-keep = Guardar
paper-part-mark = #{ $number }
paper-join = Unión { $number } en { $at }
paper-see-details = Las piezas más pequeñas siguen, ampliadas.
paper-detail = Esquema { $map }, detalle ampliado { $number }
paper-key-grain = Veta
paper-key-turned = Pieza girada
paper-key-offcut = Retal que guardar
paper-key-trim = Refilado { $trim }
paper-key-kerf = Ancho de corte { $kerf }
paper-key-band = Canto { $number }: { $name }
paper-key-cut-sizes = Todas las medidas son de corte
paper-key-marks = A1, A2: los trozos de la tira A, por orden
paper-parts-title = Piezas del esquema { $map }
paper-legend-title = Leyenda del esquema { $map }
paper-cuts-title = Pasos del esquema { $map }
paper-count = Recuento por tablero

## Columns

paper-column-number = N.º
paper-column-label = Nombre
paper-column-order = Pedido
paper-column-cut-size = Medida de corte
paper-column-finished-size = Medida final
paper-column-quantity = Cant.
paper-column-per-sheet = Cada uno
paper-column-in-all = Total
paper-column-piece = Trozo
paper-column-step = Paso
paper-column-set = Tope
paper-column-gives = Da
paper-column-material = Material
paper-column-size = Medida
paper-column-cost = Coste
paper-column-map = Esquema
paper-column-stock = Tipo
paper-column-for-maps = Para los esquemas
paper-column-place = Dónde
paper-column-mark = Marca
paper-column-edges = Lados que cantear

## Labels

labels-finished = final; corte { $cut }
labels-offcut = Retal { $mark }
labels-sheet = Tablero { $number }
labels-field-sheet = N.º de tablero
labels-field-edges = Cantos y veta
labels-field-code = Código QR
labels-one-again = Repetir una sola etiqueta
labels-print-one = Etiqueta…
labels-bad-size = Una etiqueta debe medir de { $least } a { $most } mm
labels-grid-too-large = Esta cuadrícula de etiquetas no cabe en papel { $paper }
labels-bad-start = La primera etiqueta debe ser una de las { $most } de la hoja
labels-out-of-reach = Los márgenes de la impresora dejan muy poco de estas etiquetas. Elija etiquetas más grandes u otra impresora

## Printing

paper-no-pages = Con estos ajustes no queda ninguna página que imprimir
paper-printer-failed = No se puede imprimir en { $printer }: { $cause }
