kind-bar = Barra
width-bar = barra
width-forgotten = falta el ancho. Indique el ancho o añada barras de su material
bar-has-no-width = una barra no tiene ancho: ponga su sección en el nombre del material
paper-bars = Barras
bar-count = { $count ->
        [one] { $count } barra
       *[other] { $count } barras
    }
cli-summary-bars = { $count ->
        [one] { $count } barra
       *[other] { $count } barras
    } de { $size }
cli-summary-bar-cuts = Esquemas: { $maps }. Cortes: { $cuts }
shortage-of-bars = Con { $quantity ->
        [one] { $quantity } barra más
       *[other] { $quantity } barras más
    } de { $size } ({ $material }) se completaría el pedido
paper-blank-bar = Barra { $size }
paper-cut-bars = { $count ->
        [one] Cortar { $count } barra
       *[other] Cortar { $count } barras así
    }
paper-bar-parts = De cada una: { $parts }
paper-bar-cuts = Ponga el tope a: { $cuts }
labels-bar = Barra { $number }
quote-bars = { $material }, barras de { $size }
saw-bar-of = Barra { $bars } de { $all }
saw-lay-bars = { $count ->
        [1] Apoye la barra en la guía
       *[other] Junte { $count } barras, con los extremos a ras
    }
edit-fill-bar = Llenar esta barra
edit-bars-and-sheets = Material: las piezas con ancho salen de tableros, y las demás de barras.
flaws-about-bar = Marque con tiza el extremo izquierdo de la barra. Luego arrastre sobre cada tramo inservible.
flaws-bar-at-saw = Esta barra tiene un defecto
edit-add-stock = Añadir tablero o barra
edit-bars-title = ¿Una barra o todas?
edit-bars-about = Este esquema se corta de { $count } barras. Si cambia solo una, tendrá su propio esquema, después de los demás.
edit-bars-one = Una barra
edit-bars-all = Las { $count } barras
cell-width-missing = indique el ancho, o escriba «barra» si la pieza se corta de barras
machine-no-bars = las barras se omiten, pues este archivo es para tableros. Córtelas con los esquemas impresos
