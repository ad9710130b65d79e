## The laboratory

lab-menu = Laboratoire
lab-statistics = Statistiques
lab-choice = Choix automatique
lab-open-order = La commande ouverte
lab-generator = Tâches aléatoires
lab-experiments = Expériences
lab-name = { $name }
lab-list = { $first }, { $next }

## Statistics

lab-material = Matériau
lab-method = Méthode
lab-jobs = Tâches
lab-use = Consommation, m²
lab-yield = Rendement, %
lab-by-material = Par matériau
lab-by-method = Par méthode
lab-with-experiments = Avec les expériences et l’entraînement
lab-no-statistics = Rien n’est encore enregistré. Chaque commande optimisée apparaîtra ici.
lab-statistics-note = Totaux par jour des plans calculés, et non des panneaux coupés. Une tâche réoptimisée le même jour compte une fois.
lab-export = Exporter en CSV…
lab-exported = Enregistré sous { $file }
lab-clear = Effacer…
lab-clear-question = Supprimer toutes les statistiques et tout ce que le choix automatique a appris ? Le stock reste intact.
lab-delete = Supprimer
lab-cleared = Enregistrements supprimés : { $count }

## Automatic choice

lab-auto-learn = Apprendre des statistiques
lab-auto-neighbours = Tâches semblables à consulter
lab-auto-evidence = Minimum de tâches valant preuve
lab-auto-weight-pieces = Poids du nombre de pièces
lab-auto-weight-copies = Poids des exemplaires
lab-auto-weight-size = Poids des dimensions
lab-auto-weight-spread = Poids de la dispersion des dimensions
lab-auto-weight-turning = Poids de la rotation
lab-auto-weight-terms = Poids des niveaux, des formats mêlés et de l’objectif
lab-auto-weight-time = Poids du temps accordé
lab-auto-use = Autoriser « { $method } »
lab-rules = les règles intégrées
lab-share = { $method } { $percent } %
lab-chose-rules = Les règles intégrées ont choisi les méthodes, car { $reason }.
lab-chose-learned = Le temps a été réparti selon les victoires sur { $jobs } tâches semblables : { $shares }.
lab-reason-little-data = les méthodes ont été comparées sur trop peu de tâches semblables
lab-reason-unbeaten = aucune méthode ne les a nettement battues sur { $jobs } tâches semblables
lab-reason-not-learning = l’apprentissage est désactivé
lab-reason-repeatable = un nombre d’itérations doit toujours donner le même plan
lab-choice-about = La méthode automatique suit des règles intégrées, jusqu’à ce qu’une autre méthode les batte nettement sur des tâches semblables à temps égal. L’entraînement réunit ces preuves sur des tâches aléatoires proches de vos dernières commandes.
lab-choice-settings = Ses réglages sont dans le menu de méthode d’une commande, sous les options d’« Automatique ».
lab-choice-known = Enregistrements : { $solves }. Tâches où des méthodes ont été comparées : { $compared }.
lab-choice-untrained = Rien n’est encore appris. Cliquez sur « Entraîner », et continuez à travailler pendant ce temps.
lab-train = Entraîner
lab-resume = Reprendre
lab-background = Le travail continue en arrière-plan si vous fermez le laboratoire.
lab-trained = L’entraînement est terminé

## Random jobs

lab-kind = Type de problème
lab-generator-about = Invente des commandes pour essayer les méthodes. Ouvrez-en une comme commande, ou choisissez ces tâches dans une expérience.
lab-kind-sheets-guillotine = Panneaux, guillotine
lab-kind-sheets-free = Panneaux, découpe libre
lab-kind-roll-guillotine = Rouleau, guillotine
lab-kind-roll-free = Rouleau, découpe libre
lab-kind-and-pieces = { $kind }, { $pieces } pcs
lab-count = Nombre de tâches
lab-pieces = Pièces par tâche
lab-seed = Graine
lab-seed-about = Le même nombre donne toujours les mêmes tâches.
lab-stock = Panneau ou rouleau, mm
lab-length = Longueur, % de celle du panneau ou de la laize
lab-width = Largeur, % de celle du matériau
lab-copies = Exemplaires de chaque format
lab-turning = Les pièces peuvent pivoter
lab-sizes = Dimensions
lab-sizes-random = Aléatoires
lab-sizes-sawn = Sans perte : un panneau découpé en guillotine
lab-sizes-pinwheel = Sans perte : un panneau découpé librement
lab-bad-range = doit être un nombre ou un intervalle comme 10-50
lab-bad-percent = doit être supérieur à 0 et au plus { $most }
lab-pinwheels-need-free = Un panneau découpé librement ne donne qu’une tâche de découpe libre
lab-optimum-sheet = Le meilleur plan utilise un panneau.
lab-optimum-roll = Le meilleur plan utilise { $length } du rouleau.
lab-generated = Tâches écrites dans { $folder } : { $count }
lab-open-job = Ouvrir comme commande
lab-save-jobs = Enregistrer dans un dossier…

## Experiments

lab-preset = Comparer
lab-preset-none = Les méthodes cochées
lab-experiment-about = Dans une expérience, chaque méthode traite les mêmes tâches, et l’on voit laquelle perd le moins. Cochez les méthodes et cliquez sur « Lancer ».
lab-preset-secondary = Pas entre les changements de score secondaire
lab-preset-sizes = Tâches aléatoires de 40 et 400 pièces
lab-preset-decoders = Construction séquentielle et décodeur par blocs
lab-preset-waste-free = Tâches sans perte
lab-jobs-preset = Toutes prêtes
lab-jobs-recipe = Comme sous « Tâches aléatoires »
lab-jobs-folder = D’un dossier
lab-choose-folder = Choisir un dossier…
lab-count-per-class = Tâches par classe
lab-methods = Méthodes
lab-methods-typed = Méthodes avec options
lab-no-methods = Cochez les méthodes à comparer.
lab-methods-about = Méthodes séparées par des virgules, avec d’éventuelles options : ruin,tabu:decoder=block
lab-vary = Option à faire varier
lab-vary-about = Valeurs pour chaque méthode qui a cette option : secondary-period=5,20,100
lab-seeds = Graines par tâche
lab-seconds = Secondes par essai
lab-iterations = Itérations par essai, au lieu d’un temps
lab-threads = Fils par essai
lab-parallel = Essais simultanés
lab-start = Lancer
lab-duration = Essais : { $runs }, jusqu’à { $time } en tout
lab-new-experiment = Nouvelle expérience
lab-delete-question = Supprimer cette expérience et ses plans ?
lab-option-of-none = Aucune des méthodes n’a d’option « { $option } »
lab-bad-variant-count = Une expérience compare de 1 à { $most } méthodes ou valeurs d’option
lab-no-jobs = le dossier ne contient aucun fichier de tâche (.json)
lab-already-running = Cette expérience est déjà en cours
lab-journal-lost = L’expérience ne pourra être ni reprise ni rouverte. { $cause }
lab-progress = Essais faits : { $done } sur { $planned }
lab-progress-left = { $progress }, encore { $time } environ
lab-verdict = « { $best } » a perdu le moins : { $waste } % en moyenne, contre { $more } % pour « { $next } ».
lab-verdict-level = « { $best } » et « { $next } » sont à égalité, avec { $waste } % de perte en moyenne.
lab-verdict-partial = Les méthodes qui n’ont pas traité toutes les tâches ne comptent pas.
lab-verdict-only = Seule la méthode « { $best } » a traité toutes les tâches. « Essais » indique ce qui a arrêté les autres.
lab-verdict-none = Aucune méthode n’a traité toutes les tâches. « Essais » indique ce qui les a arrêtées.
lab-summary = Synthèse
lab-summary-about = Une classe est un groupe de tâches semblables. Dispersion : variation de la perte entre les essais. Victoires : essais qu’aucune autre méthode n’a battus. Écart : stock utilisé au-delà du minimum théorique.
lab-convergence = Convergence
lab-convergence-about = Comment la perte moyenne a baissé pendant la recherche. Plus bas, c’est mieux.
lab-boxes = Boîtes à moustaches
lab-boxes-about = Chaque boîte contient la moitié centrale des essais, et ses traits vont du meilleur au pire. Plus bas, c’est mieux.
lab-against-option = Par option
lab-against-option-about = La perte moyenne pour chaque valeur de l’option. Plus bas, c’est mieux.
lab-job = Tâche
lab-class = Classe
lab-all-classes = Toutes
lab-runs = Essais
lab-runs-about = Un essai est une méthode sur une tâche ; la graine fixe ses choix aléatoires. Le lien ouvre son plan.
lab-without-plan = Sans plan
lab-waste = Perte, %
lab-spread = Dispersion
lab-wins = Victoires
lab-gap = Écart, %
lab-time = Secondes
lab-open-map = Plan

## Command line

lab-cli-default = { $name } (par défaut : { $value })
lab-cli-one-of = doit être l’une des valeurs : { $values }
lab-cli-generate = Écrire des tâches aléatoires
lab-cli-generate-output = Le dossier des fichiers de tâche
lab-cli-no-turning = Les pièces ne peuvent pas pivoter
lab-cli-waste-free = Découper un panneau, pour que le meilleur plan soit connu : guillotine (par défaut) ou free
lab-cli-experiment = Comparer des méthodes ou des valeurs d’option sur de nombreuses tâches
lab-cli-folder = Un dossier de fichiers de tâche ; sans lui, le modèle génère les siennes
lab-cli-preset = Une expérience toute prête : { $presets }
lab-cli-output = Écrire une ligne par essai dans ce fichier CSV
lab-cli-first-seed = La première graine
lab-cli-restart = Recommencer, au lieu de reprendre le travail interrompu
lab-cli-resuming = Reprise du travail interrompu ; --restart recommence
lab-cli-interrupted = Arrêté. { $progress }. La même commande reprend le travail
lab-cli-train = Comparer les méthodes sur des tâches comme les vôtres, pour le choix automatique
lab-cli-statistics = Afficher, exporter ou effacer l’historique des calculs
lab-cli-clear = Supprimer toutes les statistiques, après l’export éventuel
