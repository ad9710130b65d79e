## The print manager

print-command = Imprimer…
print-command-labels = Étiquettes…
print-back = Retour
print-tab-maps = Schémas de coupe
print-tab-labels = Étiquettes
print-page = Page { $page }
print-page-count = { $count ->
        [one] { $count } page
       *[other] { $count } pages
    }
print-whole-page = Page entière
print-zoom-in = Agrandir
print-zoom-out = Réduire

## Settings

print-saved-settings = Réglages
print-settings-name = Un nom pour ces réglages
print-save-settings = Enregistrer
print-paper = Papier
print-orientation = Orientation
print-portrait = Portrait
print-landscape = Paysage
print-maps-per-page = Schémas par page
print-ink = Encre
print-colour = Couleur
print-black-and-white = Noir et blanc
print-margins = Marges
print-margins-widened = Élargies pour l’imprimante : { $sides } mm sur les côtés, { $ends } mm en haut et en bas
print-text-size = Taille du texte
print-points = pt
print-shop = Atelier
print-language = Langue
print-language-of-window = Celle de la fenêtre
print-pages = Pages
print-pages-hint = Toutes, ou 1-3, 7
print-sections = Sections
print-section-summary = Résumé et coûts
print-section-stock = Stock à sortir
print-section-parts = Pièces à cocher
print-section-cuts = Ordre des coupes
print-label-stock = Planche
print-label-custom = Grille personnalisée
print-label-roll = À l’unité, en rouleau
print-label-size = Largeur, hauteur
print-label-grid = Colonnes, lignes
print-label-offset = À gauche, en haut
print-label-gap = Espacements
print-label-start = Cliquez sur la première étiquette libre
print-label-place = Étiquette { $number }
print-label-fields = Sur l’étiquette

## Printers and files

print-printer = Imprimante
print-copies = Exemplaires
print-print = Imprimer
print-looking = Recherche d’imprimantes…
print-no-printer = Aucune imprimante trouvée. Enregistrez un PDF et imprimez-le ailleurs.
print-look-again = Chercher encore
print-sent = Envoyé à { $printer }
print-save-pdf = Enregistrer en PDF…
print-export = Exporter
print-saved = { $file } enregistré
print-labels-file = { $order } étiquettes
print-format-pdf = Schémas de coupe (PDF)
print-format-labels = Étiquettes (PDF)
print-format-svg = Dessin grandeur nature (SVG)
print-format-dxf = Dessin pour CAO et CN (DXF)
print-format-csv = Tableau (CSV)
print-format-xlsx = Classeur (XLSX)

## At the saw

saw-command = À la scie
saw-sheet-of = Panneau { $sheet } sur { $sheets }
saw-sheets-of = Panneaux { $first }–{ $last } sur { $sheets }
saw-roll-of = Rouleau { $roll } sur { $rolls }
saw-previous-sheet = Panneau précédent
saw-next-sheet = Panneau suivant
saw-close = Quitter la vue de la scie
saw-lay = { $count ->
        [1] Poser sur la table
       *[other] Empiler { $count } panneaux
    }
saw-already-cut = Déjà coupé
saw-step-of = Étape { $step } sur { $steps }
saw-count = Comptez ce qui est coupé
step-count = Pièces : { $parts }. Chutes : { $offcuts }.
step-take = Prenez { $mark } : { $size }
step-take-each = Prenez l’un après l’autre : { $marks }
step-clean = Délignez ce bord, environ { $trim }
step-turn-round = { $way } : retournez le morceau, butée à
step-times = { $count } fois
step-times-each = { $count } fois sur chacun
step-clean-left = déligner le bord gauche
step-clean-top = déligner le bord du haut
step-clean-right = déligner le bord droit
step-clean-bottom = déligner le bord du bas
step-off-roll = du rouleau
step-from-far-edge = depuis le bord opposé
step-left = { $count ->
        [1] Il reste { $piece }. Vérifiez { $size }.
       *[other] Il reste { $piece }. Vérifiez { $size } sur chacun.
    }
step-mark = Marquez et mettez de côté : { $marks }
step-next = Cote suivante : { $setting }
step-offcut = chute
saw-part-of = Pièce { $part } sur { $parts }
saw-tap-parts = Ou touchez une pièce pour la cocher.
saw-rip = En long
saw-cross-cut = En travers
saw-cut-off-roll = Du rouleau
saw-set-size = { $way } : butée à
saw-same-size = { $way } : même cote
saw-piece = Sur la table : { $size }
saw-locator = D’où vient ce morceau
saw-keep-offcut = Garder la chute { $mark }
saw-back = Retour
saw-start = Commencer (espace)
saw-done = Fait (espace)
saw-finished = Toutes les pièces sont coupées
saw-incomplete = La commande n’est pas complète
saw-to-recut = Pièces ratées à recouper : { $count }
saw-recut-waits = Les pièces ratées restent à recouper dans « { $order } »
saw-confirm = Confirmer la découpe
saw-spoiled = { $count ->
        [0] Pièce ratée
       *[other] Ratées : { $count }
    }
saw-spoiled-question = Quelles pièces sont ratées ?
saw-spoiled-about = Appuyez sur + pour chaque pièce ratée. Vous pourrez les redécouper dans une nouvelle commande.
saw-one-more = { $part } : une ratée de plus
saw-one-less = { $part } : une ratée de moins
saw-go-on = Continuer
saw-recut = Relancer les ratées
saw-recut-name = { $order } – à refaire
saw-recut-made = Les pièces ratées sont dans la nouvelle commande « { $order } »
