## Numbers and units

language-name = Français
decimal-mark = ,
percent = { $value } %
in-millimetres = { $value } mm
in-inches = { $value }″
in-metres = { $value } m
in-feet = { $value } pi
in-square-metres = { $value } m²
in-square-feet = { $value } pi²
rectangle = { $size } en x { $x } ; y { $y }
material-unnamed = Matériau sans nom
material-with-thickness = { $name }, { $thickness }
material-alone = { $material }
minutes = { $minutes } min
material-used-for = { $known }, à utiliser pour { $wanted }

## Places in a job

at-place = { $place } : { $cause }
part-numbered = Pièce { $number }
part-labelled = Pièce { $number } « { $label } »
stock-numbered = Stock { $number }
stock-in-store = N° { $number } du magasin
total-needs-price = n’a pas de prix, et l’objectif du moindre coût total en demande un pour tout le stock neuf
map-numbered = Schéma { $number }
field-label = désignation
field-length = longueur
field-width = largeur
field-quantity = quantité
field-material = matériau
field-speed = vitesse de coupe
field-thickness = épaisseur
field-cost = prix
field-kerf = trait de scie
field-trim = délignage
field-least-offcut = chute minimale

## What is wrong with a value

value-missing = une valeur est requise
must-be-positive = doit être supérieur à 0
must-be-between = doit être un nombre de 0 à { $most }
must-not-be-negative = ne doit pas être négatif
must-be-whole = doit être un nombre entier de { $least } à { $most }
length-too-large = ne doit pas dépasser { $most }
price-too-large = ne doit pas dépasser { $most }
text-too-long = ne doit pas dépasser { $most } caractères
unknown-band = son chant ne figure pas dans la liste des chants
too-few-stages = Il faut autoriser au moins 2 niveaux de coupe
too-many-parts = Une commande peut avoir au plus { $most } lignes de pièces
too-much-stock = Une commande peut avoir au plus { $most } lignes de stock
too-many-pieces = Une commande peut avoir au plus { $most } pièces
material-ambiguous = le stock contient à la fois « { $first } » et « { $second } » ; indiquez le matériau et l’épaisseur de la pièce

## Parts that are not placed

unplaced-part = { $part }, { $size } ({ $material }), { $quantity ->
        [one] { $quantity } pièce non placée
       *[other] { $quantity } pièces non placées
    } : { $cause }
unplaced-plain-part = { $part }, { $size }, { $quantity ->
        [one] { $quantity } pièce non placée
       *[other] { $quantity } pièces non placées
    } : { $cause }
unplaced-too-large = trop grande pour le stock
unplaced-trim = trop grande après délignage ; elle tiendrait sans délignage
unplaced-grain = ne tient que tournée, ce que son fil interdit
unplaced-no-material = aucun stock de son matériau
unplaced-out-of-stock = le stock est épuisé
unplaced-put-aside = mise de côté à la main

## What the search found out

fewest-sheets-possible = Nombre minimal de panneaux
least-material-possible = Consommation minimale de matière
shortage-of-sheets = Pour terminer la commande, il manque { $quantity ->
        [one] { $quantity } panneau
       *[other] { $quantity } panneaux
    } de { $size } ({ $material })
shortage-of-rolls = Pour terminer la commande, il manque { $quantity ->
        [one] { $quantity } rouleau
       *[other] { $quantity } rouleaux
    } de { $width } de large ({ $material })

## Faults that the verifier finds

fault-unknown-stock = la commande n’a pas de stock { $stock }
fault-unknown-part = la commande n’a pas de pièce { $part }
fault-empty-map = il n’a aucune pièce, ou sa quantité est 0
fault-material = la pièce { $part } est sur le mauvais matériau ou la mauvaise épaisseur
fault-roll-length = sa longueur manque ou dépasse celle du rouleau
fault-grain = la pièce { $part } est tournée contre son fil
fault-small-offcut = la chute { $piece } est trop petite pour être gardée
fault-bounds = la pièce { $piece } sort de la zone utile
fault-overlap = les pièces { $first } et { $second } se chevauchent
fault-kerf = les pièces { $first } et { $second } sont plus proches que le trait de scie
fault-cuts-without-saw = il a des coupes de scie, mais la commande est en découpe libre
fault-trim = la coupe de délignage { $cut } entame la zone utile ou manque le panneau
fault-not-edge-to-edge = la coupe { $cut } ne traverse pas un morceau de bord à bord
fault-stage = la coupe { $cut } est de niveau { $stage }, et non du niveau indiqué
fault-first-cut = la coupe { $cut } ne respecte pas le sens de la première coupe
fault-stage-limit = la coupe { $cut } dépasse la limite de niveaux
fault-through-part = la coupe { $cut } traverse une pièce ou une chute à garder
fault-not-freed = les coupes ne détachent jamais la pièce { $piece }
fault-stock-count = Stock { $stock } : utilisés { $used }, disponibles { $held } seulement
fault-unplaced-entry = La pièce { $part } figure deux fois comme non placée, ou sans quantité
fault-part-count = Pièce { $part } : { $ordered } en commande, mais { $told } placées ou signalées non placées
proof-ran-out = Le temps s’est écoulé avant que ce plan soit prouvé le meilleur
too-many-stock-choices = Le stock offre à ces matériaux plus de { $most } possibilités en tout ; indiquez le matériau de chaque ligne de stock
