## Help

cli-about = Cutmap calcule la découpe de pièces rectangulaires dans des panneaux et des rouleaux. Sans commande, il ouvre sa fenêtre.
cli-examples =
    Exemples :
      cutmap kitchen.json
      cutmap solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --pdf maps.pdf
      cutmap solve --help

    Code de sortie : 0 terminé, 3 des pièces ne sont pas placées, 2 données incorrectes, 1 toute autre erreur.
cli-heading-usage = Utilisation
cli-heading-commands = Commandes
cli-heading-arguments = Arguments
cli-heading-options = Options
cli-help = Afficher cette aide
cli-version = Afficher la version
cli-lang = La langue : { $codes }
cli-window-files = Commandes, plans ou listes de débit à ouvrir dans la fenêtre

## Faults

cli-error = Erreur : { $cause }
cli-warning = Avertissement : { $cause }
cli-see-help = { $cause }. Voir --help
cli-did-you-mean = { $cause }. Vouliez-vous dire « { $nearest } » ?
cli-unknown-language = la langue « { $code } » n’existe pas. Les langues sont : { $codes }
cli-unknown-command = la commande « { $command } » n’existe pas
cli-unknown-argument = « { $argument } » n’est ni une option ni un argument de cette commande
cli-missing-command = il faut l’une de ces commandes : { $commands }
cli-missing-argument = il manque { $argument }
cli-conflict = { $argument } ne peut pas s’utiliser avec { $other }
cli-bad-value = { $argument } ne peut pas valoir « { $value } »
cli-not-unicode = un argument n’est pas de l’Unicode valide
cli-output-is-input = { $file } est le fichier en cours de lecture ; écrivez dans un autre
cli-standard-output = la sortie standard
cli-no-window = cette version de Cutmap n’a pas de fenêtre ; voir --help pour ses commandes

## solve

cli-solve-about = Optimiser un fichier de commande ou une liste de débit
cli-solve-examples =
    Les cotes sont dans l’unité du fichier, sauf si elles indiquent la leur : 4mm, 1/8in.

    Exemples :
      cutmap solve kitchen.json --time 10 --output plan.json --pdf maps.pdf
      cutmap solve parts.xlsx --sheet 2800x2070 --kerf 4 --trim 10 --output plan.json
      cutmap solve banners.csv --roll 1500 --free --output plan.json
cli-solve-file = Un fichier de commande ou une liste de débit (CSV, texte, XLSX, XLS, ODS)
cli-solve-output = Écrire le plan dans ce fichier, ou sur la sortie standard si c’est -
cli-solve-pdf = Écrire les schémas de coupe dans ce PDF ; « cutmap export » en offre les réglages
cli-solve-sheet = Découper dans des panneaux de ce format, à la place du stock de la commande ; répétable
cli-solve-roll = Découper dans un rouleau de cette largeur, à la place du stock de la commande ; répétable
cli-solve-kerf = La largeur du trait de scie
cli-solve-trim = Le délignage sur chaque bord du stock
cli-solve-free = Découpe libre (fraiseuse, laser, lame), et non de bord à bord
cli-solve-goal = L’objectif, à la place de celui du travail : { $goals }
cli-solve-keep = Garder tels quels des schémas de ce plan antérieur et replanifier le reste. Ceux qui sont confirmés comme découpés sont toujours gardés
cli-solve-maps = Les schémas à garder, comptés à partir de 1 ; sinon, tous ceux dont le travail a encore les pièces et le stock
cli-solve-no-such-map = il n’y a pas de schéma { $map } ; le plan en a { $count }
cli-solve-time = Le temps alloué à toute l’exécution ; sans lui, la recherche s’arrête dès qu’elle ne progresse plus. Un premier plan et son PDF sont toujours achevés, même si cela prend plus longtemps : le PDF demande environ une seconde pour 500 pages
cli-solve-iterations = S’arrêter après ce nombre d’itérations ; sur un seul cœur, le plan est alors toujours le même
cli-solve-threads = Nombre de cœurs à utiliser (par défaut : tous)
cli-solve-seed = La graine aléatoire (par défaut : 1)
cli-solve-method = La méthode ; « cutmap methods » en donne la liste (par défaut : auto)
cli-solve-set = Régler une option de la méthode ; répétable
cli-solve-bad-setting = doit avoir la forme OPTION=VALEUR
cli-solve-bad-time = doit être un nombre de secondes de 0 à { $most }
cli-solve-no-stock = il n’y a pas de stock à découper ; ajoutez --sheet 2800x2070, --roll 1500 ou --bar 6000
cli-solve-stock-in-inches = la liste est en pouces, le format du stock est donc lu en pouces aussi ; pour des millimètres, écrivez 2800x2070mm
cli-solve-stopped = Arrêté. Voici le meilleur plan trouvé.
cli-progress = Ctrl+C arrête et garde le meilleur plan

## The summary of a plan

cli-summary-sheets = { $count ->
        [one] { $count } panneau
       *[other] { $count } panneaux
    } de { $size }
cli-summary-offcuts-used = { $count ->
        [one] { $count } chute
       *[other] { $count } chutes
    } de { $size }
cli-summary-roll = { $length } d’un rouleau de { $width } de large
cli-summary-parts = Pièces placées : { $placed } sur { $ordered }. Rendement : { $share }. Perte : { $waste }
cli-summary-cuts = Schémas : { $maps }. Coupes : { $cuts }, { $length } en tout
cli-summary-outlines = Schémas : { $maps }. Longueur de coupe : { $length }
cli-summary-offcuts = Chutes à garder : { $count }, { $area } en tout
cli-summary-band = Chant « { $name } » : { $length }
cli-summary-cost = Coût de la matière : { $cost }
cli-summary-time = Temps de découpe : environ { $time }
cli-summary-total = Coût total, avec chants et main-d’œuvre, moins la valeur des chutes : { $total }

## check and methods

cli-check-about = Vérifier qu’un plan est réalisable et conforme à sa commande
cli-check-job = Le fichier de commande
cli-check-plan = Le fichier du plan
cli-check-passed = Le plan est valide.
cli-check-drawn-stock = Le plan puise dans le magasin. Ces pièces sont prises telles que le plan les cite, non telles que le magasin les a maintenant
cli-check-other-terms = { $cause }. Le plan a été fait avec un autre stock ou d’autres réglages de coupe que ce travail, par exemple avec --sheet ou --kerf. Pour le vérifier avec les siens, donnez deux fois le fichier du plan
cli-methods-about = Lister les méthodes et leurs options
cli-methods-default = { $name } (par défaut)
cli-methods-advice = Choisissez-en une avec « cutmap solve FICHIER --method ID ». Les options sont données avec leur valeur par défaut.

## import

cli-import-about = Afficher une liste de débit sous forme de fichier de commande
cli-import-examples =
    Les lignes écartées, et tout ce qu’il a fallu deviner, sont signalés sur la sortie d’erreur.

    Rôles pour --columns : { $roles }

    Exemples :
      cutmap import parts.xlsx --output kitchen.json
      cutmap import list.txt --unit cm --columns label,quantity,length,width
cli-import-file = Une liste de débit (CSV, texte, XLSX, XLS, ODS, PTX)
cli-import-output = Écrire la commande dans ce fichier, et non sur la sortie standard
cli-list-unit = L’unité des nombres seuls d’une liste : mm, cm, m, in ou ft
cli-list-decimal-mark = Le séparateur décimal d’une liste : point ou comma (virgule)
cli-list-columns = Le contenu des colonnes d’une liste, par exemple label,length,width,quantity
cli-list-worksheet = La feuille à lire, par son nom ou son numéro
cli-list-encoding = L’encodage d’une liste, par exemple windows-1252
