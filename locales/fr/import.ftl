## The file

import-not-a-list = ce n’est pas une liste de débit ; enregistrez-la en CSV, texte, XLSX, XLS ou ODS
import-damaged-text = ligne { $line } : le texte n’est pas du { $encoding } valide ; réenregistrez le fichier ou choisissez son encodage
import-damaged-workbook = le classeur est endommagé, protégé par un mot de passe, ou n’est pas un XLSX, XLS ou ODS
import-unpacks-too-large = une fois décompressé, le classeur dépasse { $megabytes } Mo
import-too-many-cells = une liste peut avoir au plus { $rows } lignes, { $columns } colonnes et { $cells } cellules
import-open-quote = ligne { $row } : un guillemet est ouvert et jamais refermé
import-no-worksheet = la feuille « { $name } » n’existe pas. Les feuilles sont : { $known }
import-worksheet-passed-over = seule la feuille « { $read } » est lue, pas « { $name } »
import-encoding-guessed = l’encodage supposé est { $encoding } ; vérifiez les noms

## Columns

import-column = colonne { $letter }
import-column-named = colonne { $letter } « { $heading } »
import-column-as = { $letter } : { $role }
import-and = { $first } ; { $next }
import-columns-guessed = les colonnes n’ont pas de noms connus et sont lues comme { $guesses }
import-column-guessed = { $column } est lue comme { $role }, d’après son contenu
import-columns-unused = non utilisées : { $columns }
import-header-incomplete = ligne { $row } : l’en-tête « { $text } » ne nomme pas à la fois une longueur et une largeur ; attribuez les colonnes
import-no-sizes = aucune colonne de longueur et de largeur n’a été trouvée
import-rival-columns = ligne { $row } : la { $first } comme la { $second } pourrait être la cote de débit ; attribuez les colonnes
import-rival-passed-over = la cote de débit est prise dans la { $chosen }, et non dans la { $other }
import-no-quantity-column = il n’y a pas de colonne de quantité, chaque ligne est donc coupée une fois
import-unit-inches = les nombres sans unité sont lus en pouces, comme les fractions et les signes de pouce voisins
import-unit-millimetres = les nombres sans unité sont lus en millimètres
import-unit-small = les cotes sont petites et sans unité ; elles sont lues en millimètres, choisissez l’unité si c’est faux

## Roles of columns

import-role-ignored = Ignorer
import-role-label = Désignation
import-role-length = Longueur
import-role-width = Largeur
import-role-size = Longueur × largeur
import-role-section = Largeur × épaisseur
import-role-quantity = Quantité
import-role-material = Matériau
import-role-thickness = Épaisseur
import-role-rotate = Rotation permise
import-role-grain = Fil
import-role-finished-length = Longueur finie
import-role-finished-width = Largeur finie
import-role-finished-size = Cote finie
import-role-length-edge = Chant, longueur { $number }
import-role-width-edge = Chant, largeur { $number }
import-role-length-edges = Chants, longueurs
import-role-width-edges = Chants, largeurs
import-role-edges = Tous les chants
import-role-enabled = Active
import-role-disabled = Désactivée
import-role-kind = Type de ligne
import-role-unit = Unité
import-role-order = Commande
import-role-price = Prix
import-role-field = Champ libre

## Rows that are left out

import-left-out = la ligne { $row } « { $text } » est écartée : { $reason }
import-table-passed-over = les lignes { $first } à { $last }, « { $name } », sont ignorées : { $reason }
import-table-without-sizes = un autre tableau, qui ne liste pas de pièces
import-table-repeats = un autre tableau, qui répète les mêmes pièces
import-is-hidden = elle est masquée ou filtrée dans le classeur
import-is-assembly = sa taille est 0 × 0, comme celle d’un assemblage
import-is-title = un titre au-dessus de la liste
import-is-heading = un intertitre ou une note, sans cotes
import-is-counted-heading = elle n’a pas de cotes ; si elle ouvre un groupe, les pièces qui suivent ne sont pas multipliées par sa quantité de { $quantity }
import-is-material = un intertitre ; les pièces qui suivent reçoivent le matériau « { $material } »
import-is-total = un total
import-is-banding = du chant, pas une pièce
import-is-hardware = de la quincaillerie, pas une pièce
import-is-lumber = du bois massif ou du placage, non découpé dans un panneau
import-is-stock = du stock, pas une pièce
import-is-disabled = elle est désactivée dans la liste
import-is-zero = sa quantité est 0

## Rows that are wrong

import-row = ligne { $row }
import-lines =
    { $first }
    { $next }
import-more-faults = Autres lignes incorrectes : { $count }
import-no-parts = la liste n’a aucune pièce
import-bad-value = { $cause }, mais vaut « { $text } »
import-not-yes-or-no = doit être oui ou non
import-not-a-grain = doit être oui, non, longueur ou largeur
import-error-cell = la cellule affiche l’erreur « { $text } » ; corrigez-la dans le tableur
import-formula-without-value = la cellule a une formule sans valeur enregistrée ; ouvrez le fichier dans un tableur et enregistrez-le
import-cut-short = le fichier s’arrête au milieu de la ligne « { $text } »
import-too-many-commas = « { $text } » a { $cells } cellules pour { $columns } colonnes ; mettez entre guillemets les nombres et les noms qui ont une virgule
import-line-unclear = « { $text } » n’est pas une pièce comme 720 x 560 x 2
import-line-two-ways = « { $text } » peut se lire de deux façons ; écrivez 1196 x 560 x 2, sans autre nombre avant la longueur

## Guesses about rows

import-line-thousands = « { $text } » est lu comme un seul nombre
import-read-as-quantity = « { $text } » est lu comme la quantité
import-no-quantity = sans quantité, elle est coupée une fois
import-kind-unknown = son type « { $text } » est inconnu, elle est donc lue comme une pièce
import-finished-size-used = sans cote de débit, c’est la cote finie qui est coupée
import-least-is-thickness = son plus petit côté, { $thickness }, est lu comme l’épaisseur
import-thicker-than-wide = elle est plus épaisse que large ; vérifiez ses dimensions
import-turns-as-material = les pièces dont la rotation est « selon le matériau » ne tournent que sur un stock sans fil
import-grain-along-length = la liste donne le fil comme vertical ou horizontal ; il est placé dans la longueur de ces pièces
import-grain-across = là où le fil suit la largeur, la longueur et la largeur ont été permutées
import-band-name = Chant

## The preview in the window

import-dialog-title = Importer « { $name } »
import-dialog-paste-title = Coller une liste de débit
import-dialog-advice = Vérifiez la lecture de chaque ligne. Si une colonne est mal comprise, choisissez son contenu dans la liste au-dessus.
import-dialog-worksheet = Feuille
import-dialog-unit = Cotes en
import-dialog-millimetres = millimètres
import-dialog-centimetres = centimètres
import-dialog-metres = mètres
import-dialog-inches = pouces
import-dialog-feet = pieds
import-dialog-decimal-mark = Séparateur décimal
import-dialog-encoding = Encodage
import-dialog-detect = Détecter à nouveau
import-dialog-remembered = les colonnes et les unités sont celles choisies la dernière fois pour cet en-tête
import-dialog-guess-question = Les colonnes marquées ? sont une supposition. Vérifiez les dimensions et les quantités à gauche, ou choisissez ce que contient chaque colonne.
import-dialog-guess-right = Oui, c’est juste
import-dialog-take-stock = Prendre le stock de la liste ({ $count }) pour la commande
import-dialog-read-as = Lu comme
import-dialog-header = En-tête
import-dialog-part = { $size }, { $quantity ->
        [one] { $quantity } pièce
       *[other] { $quantity } pièces
    }
import-dialog-locked = sans rotation
import-dialog-left-out = Écartée : { $reason }
import-dialog-next-wrong = Erreur suivante
import-dialog-how-to-correct = Cliquez sur une cellule pour la corriger ici. Votre liste d’origine ne change pas.
import-dialog-wrong-rows = Lignes erronées : { $count }
import-dialog-dropped = Ces lignes de la liste ne sont pas dans la commande : { $rows }
import-dialog-counts = Références : { $rows }. Pièces : { $pieces }. Lignes écartées : { $left_out }
import-dialog-import = Importer
import-dialog-import-rest = Importer sans { $count ->
        [one] la ligne incorrecte
       *[other] les { $count } lignes incorrectes
    }
import-dialog-add = Ajouter à la commande ouverte
import-dialog-done = Références importées : { $rows }
import-dialog-files = Commandes et listes de débit
ptx-line = ligne { $line }, { $record }
ptx-one-header = un fichier PTX doit avoir un seul enregistrement HEADER, qui donne son unité
ptx-index-twice = l’indice { $index } sert deux fois
ptx-no-such-material = aucun enregistrement MATERIALS n’a l’indice { $index }
ptx-comma-too-many = il semble y avoir une virgule de trop, dans le nom ou dans une dimension. Les dimensions prennent un point décimal
ptx-open-quote = un guillemet n’est pas refermé sur cette ligne
ptx-exact-quantity = plus ou moins de pièces sont permises, mais on en prend exactement { $quantity } de { $size }
ptx-none-in-stock = aucun n’est en stock ; ce panneau est donc pris comme à acheter, sans limite
ptx-widest-kerf = le fichier a plusieurs traits de scie ; le plus large fait { $kerf }
ptx-own-kerf = il a un trait de scie de { $kerf }, mais la commande garde le vôtre, de { $own }, et votre délignage
ptx-records-passed-over = seuls les pièces, les panneaux et les matériaux sont repris. Ces enregistrements ne sont pas lus : { $records }
ptx-unknown-record = le PTX n’a pas cet enregistrement ; la ligne est écartée
ptx-ends-abruptly = le fichier finit sans saut de ligne ; vérifiez qu’il est entier
ptx-too-many-lines = le fichier a plus de { $most } lignes
ptx-is-no-table = c’est du PTX, pas un tableau. Ouvrez son fichier comme une commande
ptx-takes-no-choices = un fichier PTX donne son unité et ses colonnes ; --unit, --decimal-mark et --columns ne s’appliquent donc pas
