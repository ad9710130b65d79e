## The header

paper-unnamed-order = Plan de découpe
paper-field = { $name } : { $value }
paper-date = { $day }/{ $month }/{ $year }
paper-page-of = page { $page } sur { $pages }
paper-bad-page-range = « { $text } » n’est pas une plage de pages ; exemple : 1-3, 7

## The summary

paper-unplaced-title = { $count ->
        [one] { $count } pièce manque dans ce plan
       *[other] { $count } pièces manquent dans ce plan
    }
paper-sheets = Panneaux
paper-roll-length = Longueur de rouleau
paper-parts = Pièces
paper-yield = Rendement
paper-waste = Perte
paper-cuts = Coupes
paper-sawing-time = Temps de découpe
paper-cut-length = Longueur de coupe
paper-stock-cost = Coût matière
paper-total = Coût total
paper-book = par piles de { $count }
paper-materials-title = Matériaux
paper-maps-title = Schémas de coupe
paper-stock-title = À sortir du stock ou à acheter
paper-offcuts-title = Chutes à garder
paper-banding-title = Placage des chants
paper-sheet = Panneau
paper-offcut = Chute
paper-roll = Rouleau
paper-to-buy = À acheter
paper-roll-width = laize { $width }
paper-length-from-rolls = { $length } sur { $count } rouleaux
paper-edges-of = { $count ->
        [one] { $count } chant de { $length }
       *[other] { $count } chants de { $length }
    }

## A map

paper-map-of = Schéma { $map } sur { $maps }
paper-map-continued = Schéma { $map }, suite
paper-cut-sheets = { $count ->
        [one] Couper { $count } panneau
       *[other] Couper { $count } panneaux ainsi
    }
paper-cut-offcuts = { $count ->
        [one] Couper { $count } chute
       *[other] Couper { $count } chutes ainsi
    }
paper-cut-rolls = { $count ->
        [one] Couper sur { $count } rouleau
       *[other] Couper { $count } rouleaux ainsi
    }
paper-blank-sheet = Panneau { $size }
paper-blank-offcut = Chute { $size }
paper-blank-numbered = Chute { $mark }, { $size }
paper-blank-at = { $blank }, emplacement { $place }
paper-blank-roll = Rouleau, laize { $width }, longueur { $length }
paper-yield-of = rendement { $share }
paper-keep = À garder
paper-part-mark = n°{ $number }
paper-join = Raccord { $number } à { $at }
paper-see-details = Les plus petites pièces suivent, agrandies.
paper-detail = Schéma { $map }, détail agrandi { $number }
paper-key-grain = Fil
paper-key-turned = Pièce tournée
paper-key-offcut = Chute à garder
paper-key-trim = Délignage { $trim }
paper-key-kerf = Trait de scie { $kerf }
paper-key-band = Chant { $number } : { $name }
paper-key-cut-sizes = Toutes les cotes sont des cotes de débit
paper-key-marks = A1, A2 : les morceaux de la bande A, dans l’ordre
paper-parts-title = Pièces du schéma { $map }
paper-legend-title = Légende du schéma { $map }
paper-cuts-title = Étapes du schéma { $map }
paper-count = À compter par panneau

## Columns

paper-column-number = N°
paper-column-label = Désignation
paper-column-order = Commande
paper-column-cut-size = Cote de débit
paper-column-finished-size = Cote finie
paper-column-quantity = Qté
paper-column-per-sheet = Chacun
paper-column-in-all = Total
paper-column-piece = Morceau
paper-column-step = Étape
paper-column-set = Butée
paper-column-gives = Donne
paper-column-material = Matériau
paper-column-size = Dimensions
paper-column-cost = Coût
paper-column-map = Schéma
paper-column-stock = Type
paper-column-for-maps = Pour les schémas
paper-column-place = Où
paper-column-mark = Repère
paper-column-edges = Chants à plaquer

## Labels

labels-finished = fini ; débit { $cut }
labels-offcut = Chute { $mark }
labels-sheet = Panneau { $number }
labels-field-sheet = N° du panneau
labels-field-edges = Chants et fil
labels-field-code = Code QR
labels-one-again = Refaire une seule étiquette
labels-print-one = Étiquette…
labels-bad-size = Une étiquette doit mesurer de { $least } à { $most } mm
labels-grid-too-large = Cette grille d’étiquettes ne tient pas sur du papier { $paper }
labels-bad-start = La première étiquette doit être l’une des { $most } de la planche
labels-out-of-reach = Les marges de l’imprimante laissent trop peu de place sur ces étiquettes. Choisissez des étiquettes plus grandes ou une autre imprimante

## Printing

paper-no-pages = Avec ces réglages, il ne reste aucune page à imprimer
paper-printer-failed = Impossible d’imprimer sur { $printer } : { $cause }
