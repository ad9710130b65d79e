import-no-widths = la lista no tiene anchos, así que sus filas se leen como piezas de barra
import-sections-are-bars = las filas sin ancho cuyo material indica una sección se leen como piezas de barra
import-timber-is-bars = las filas de madera maciza se leen como piezas de barra, con la sección en el nombre del material
cli-solve-bar = Cortar las piezas sin ancho de barras de este largo, en lugar de las existencias del trabajo; se puede repetir
stock-cli-bar = Una barra de este largo
stock-cli-bars = Solo barras y sus retales
stock-some-bars = { $count ->
        [one] { $count } barra
       *[other] { $count } barras
    } de { $size }
stock-material-is-bar = «{ $material }» se guarda en barras, así que no puede tener tableros ni rollos. Deles otro nombre
stock-material-is-sheet = «{ $material }» se guarda en tableros, así que no puede tener barras. Nombre la barra con su sección, como «Roble 40 × 20»
stock-offcut-of-bar = sale de una barra, así que indique solo su largo
stock-offcut-of-sheet = indique su largo y su ancho, como 800x400
rack-bar = Barra { $bar } (esquema { $map })
rack-bar-offcut = Retal de barra
catalogue-bar-about = Ponga la sección en el nombre del material, como «Roble 40 × 20».
catalogue-bar-length = Largo de la barra
catalogue-bar-price = Precio de una barra
