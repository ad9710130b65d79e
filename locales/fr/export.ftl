## Faults

export-unknown-ending = le nom doit se terminer par .pdf, .svg, .dxf, .csv ou .xlsx
export-labels-need-pdf = les étiquettes ne s’écrivent qu’en PDF
export-no-maps = Il n’y a aucun schéma de coupe à dessiner
export-failed = L’export a échoué : { $cause }
export-no-choices = il n’y a rien à choisir
export-bad-number = doit être un nombre de { $least } à { $most }
export-bad-pair = doit comporter deux nombres, comme 70x37

## In the files

export-map-title = Schéma { $map } : { $count } × { $blank }, { $material }
export-table-parts = Pièces
export-table-cuts = Coupes
export-table-stock = Stock
export-table-offcuts = Chutes
export-table-unplaced = Non placées
export-column-number = Numéro
export-column-quantity = Quantité
export-column-thickness = Épaisseur
export-column-length = Longueur
export-column-width = Largeur
export-column-rotated = Tournée
export-column-finished-length = Longueur finie
export-column-finished-width = Largeur finie
export-column-axis = Axe
export-column-at = Position
export-column-from = De
export-column-to = À
export-column-stage = Niveau
export-column-reason = Cause
export-column-unit = Unité
export-column-coordinate = { $axis }

## The command

export-cli-about = Écrire un plan en PDF, étiquettes, SVG, DXF, CSV ou XLSX
export-cli-examples =
    Exemples :
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output router.dxf --material Oak
export-cli-plan = Le fichier du plan
export-cli-output = Le fichier à écrire ; son extension donne le format : pdf, svg, dxf, csv, xlsx
export-cli-material = Ce matériau seulement ; peut être répété
export-cli-settings = Partir des réglages d’impression enregistrés sous ce nom
export-cli-paper = a4, a3, letter ou legal (par défaut : a4)
export-cli-orientation = portrait (par défaut) ou landscape (paysage)
export-cli-margin = Les marges, en millimètres (par défaut : 10) ; les 6,35 nécessaires aux imprimantes restent toujours vierges
export-cli-maps-per-page = 1, 2 ou 4 (par défaut : 1)
export-cli-pages = Ces pages seulement, comme 1-3,7
export-cli-black-and-white = Sans couleur
export-cli-text-size = De 7 à 14 points (par défaut : 9)
export-cli-sections = Celles-ci seulement, séparées par des virgules : summary, stock, maps, parts, cuts, banding, offcuts
export-cli-shop = Le nom de l’atelier, pour l’en-tête
export-cli-labels = Écrire les étiquettes à la place des schémas
export-cli-label-sheet = a4-3x8, a4-2x7, letter-3x10, custom ou roll (par défaut : a4-3x8)
export-cli-label-size = Taille d’une étiquette en millimètres ; sans grille, une par page
export-cli-label-grid = Colonnes et lignes d’une planche personnalisée
export-cli-label-offset = Du coin du papier à la première étiquette, en millimètres
export-cli-label-gap = Entre les étiquettes, en millimètres
export-cli-label-start = La première étiquette libre d’une planche entamée, en comptant par lignes
export-cli-label-fields = Les champs supplémentaires, séparés par des virgules (par défaut : tous)
