tabu-method = Recherche tabou (CETAMI-CUT)
tabu-about = Réordonne et tourne les pièces pas à pas sans défaire ses derniers changements ; convient à toute commande
tabu-decoder-is-free = le décodeur « { $decoder } » place les pièces librement et une scie ne pourrait pas les couper. Choisissez « recursive » ou « empty-bin », ou passez en découpe libre
tabu-no-moves = les probabilités d’échanger, de déplacer et de tourner sont toutes nulles

## Options

tabu-decoder = Décodeur
tabu-decoder-auto = Selon la commande
tabu-decoder-bottom-left = En bas à gauche
tabu-decoder-block = Par blocs
tabu-decoder-sequential = Construction séquentielle
tabu-decoder-recursive = Récursif
tabu-decoder-empty-bin = Recherche de cases vides
tabu-best-fit = Un vide reçoit la pièce la mieux ajustée, et non la première
tabu-swap = Probabilité d’échanger deux pièces
tabu-shift = Probabilité de déplacer une pièce
tabu-turn = Probabilité de tourner une pièce
tabu-sample-from = Échantillonner les voisins dès ce nombre de pièces
tabu-sample-size = Voisins par échantillon
tabu-secondary = Critère secondaire
tabu-secondary-alternate = Les deux tour à tour
tabu-secondary-overhang = Surface qui dépasse
tabu-secondary-moment = Moment de la surface
tabu-secondary-none = Aucun
tabu-secondary-period = Pas entre deux changements de critère secondaire
tabu-local-list = Liste tabou locale, mouvements par pièce
tabu-global-list = Liste tabou globale, mouvements par pièce
tabu-aspiration = Permettre un mouvement interdit qui bat le record
tabu-intensify-after = Pas sans gain, par panneau, avant de revenir à la meilleure
tabu-diversify-after = Retours avant de quitter une région
tabu-shake = Mouvements aléatoires au départ, par pièce
tabu-stop-without-waste = S’arrêter quand il n’y a plus de perte
tabu-stop-after = S’arrêter après ces secondes (0 : le temps accordé)
