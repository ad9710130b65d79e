import-no-widths = la liste n’a pas de largeurs ; ses lignes sont donc lues comme des pièces de barre
import-sections-are-bars = les lignes sans largeur dont le matériau indique une section sont lues comme des pièces de barre
import-timber-is-bars = les lignes de bois massif sont lues comme des pièces de barre, avec la section dans le nom du matériau
cli-solve-bar = Débiter les pièces sans largeur dans des barres de cette longueur, à la place du stock du travail ; peut être répété
stock-cli-bar = Une barre de cette longueur
stock-cli-bars = Seulement les barres et leurs chutes
stock-some-bars = { $count ->
        [one] { $count } barre
       *[other] { $count } barres
    } de { $size }
stock-material-is-bar = « { $material } » est stocké en barres et ne peut pas avoir de panneaux ni de rouleaux. Donnez-leur un autre nom
stock-material-is-sheet = « { $material } » est stocké en panneaux et ne peut pas avoir de barres. Nommez une barre avec sa section, comme « Chêne 40 × 20 »
stock-offcut-of-bar = elle vient d’une barre ; n’indiquez que sa longueur
stock-offcut-of-sheet = indiquez sa longueur et sa largeur, comme 800x400
rack-bar = Barre { $bar } (schéma { $map })
rack-bar-offcut = Chute de barre
catalogue-bar-about = Mettez la section dans le nom du matériau, comme « Chêne 40 × 20 ».
catalogue-bar-length = Longueur de la barre
catalogue-bar-price = Prix d’une barre
