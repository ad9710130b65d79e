## Faults

export-unknown-ending = le nom doit se terminer par .pdf, .svg, .dxf, .ptx, .nc, .csv ou .xlsx
export-labels-need-pdf = les étiquettes ne s’écrivent qu’en PDF
export-flag-needs = cela ne vaut que pour un fichier en .{ $ending }
export-older-file = il reste d’un export précédent et n’est pas un schéma de ce plan
export-give-depth = { $cause }. Donnez-la avec --depth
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

export-cli-about = Écrire un plan en PDF, étiquettes, SVG, DXF, PTX, G-code, CSV ou XLSX
export-cli-examples =
    Exemples :
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output cam.dxf --each-map --material Oak
      cutmap export plan.json --output saw.ptx
      cutmap export plan.json --output router.nc --map 1 --tool 6 --depth 18 --holding tabs
export-cli-plan = Le fichier du plan
export-cli-output = Le fichier à écrire ; son extension donne le format : pdf, svg, dxf, ptx, nc, csv, xlsx
export-cli-material = Ce matériau seulement ; peut être répété
export-cli-map = Seulement ce schéma, à partir de 1
export-cli-each-map = Écrire un DXF par schéma, NOM-01.dxf et ainsi de suite. Le G-code sans --map fait de même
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
export-cli-short-names = PTX : noms courts, pour CADmatic 3
export-cli-machine = G-code : partir des réglages de cette machine enregistrée
export-cli-tool = G-code : le diamètre de la fraise (par défaut : celui de la machine ou le trait de scie)
export-cli-depth = G-code : l’épaisseur du panneau (par défaut : celle du matériau)
export-cli-holding = G-code : ce qui tient les pièces : skin, tabs ou vacuum
export-cli-origin = G-code : le zéro de la machine : front-left, front-right, back-left ou back-right
export-cli-pass-depth = G-code : la plus grande profondeur d’une passe
export-cli-feed = G-code : l’avance, en longueur par minute
export-cli-plunge-feed = G-code : l’avance en rampe
export-cli-spindle = G-code : les tours par minute de la broche
export-cli-safe-height = G-code : la hauteur des déplacements au-dessus du panneau
export-cli-routing = Avec une fraise de { $tool } : environ { $time }
export-cli-machine-used = Machine : { $machine }
