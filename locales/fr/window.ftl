## Starting

win-no-display = La fenêtre a besoin d’un écran, et aucun n’a été trouvé. Lancez Cutmap depuis un bureau, ou voyez dans cutmap --help les commandes qui s’en passent
win-no-graphics = La fenêtre a besoin d’OpenGL 2.0 ou plus ; installez ou mettez à jour le pilote graphique ({ $cause }). Les commandes de cutmap --help s’en passent
win-no-file-dialog = Ce système n’offre pas de sélecteur de fichiers. Installez xdg-desktop-portal ou zenity
win-tagline = Schémas de coupe pour panneaux et rouleaux
win-drop-hint = Vous pouvez aussi déposer une commande ou une liste de débit sur cette fenêtre.
win-task-failed = L’opération s’est arrêtée sur une erreur interne. Vos commandes sont intactes

## Menus and commands

win-menu-file = Fichier
win-menu-edit = Édition
win-menu-order = Commande
win-menu-view = Affichage
win-menu-help = Aide
win-new = Nouvelle commande
win-open = Ouvrir…
win-open-sample = Essayer une cuisine d’exemple
win-paste-list = Coller une liste depuis un tableur
win-import-list = Importer une liste d’un fichier…
win-clipboard-empty = Rien n’a été copié. Sélectionnez les lignes dans votre tableur, copiez-les et réessayez
win-recent = Commandes récentes
win-save = Enregistrer
win-save-as = Enregistrer sous…
win-save-pdf = Créer le PDF…
win-close-order = Fermer la commande
win-quit = Quitter
win-undo = Annuler
win-redo = Rétablir
win-cut = Couper
win-copy = Copier
win-paste = Coller
win-insert-row = Insérer une ligne
win-duplicate-rows = Dupliquer les lignes
win-delete-rows = Supprimer les lignes
win-leave-out = Exclure ou reprendre
win-fill-down = Recopier vers le bas
win-sort = Trier selon cette colonne
win-optimise = Optimiser
win-stop = Arrêter
win-merge = Regrouper des commandes…
win-fit = Ajuster
win-zoom-in = Agrandir
win-zoom-out = Réduire
win-next-order = Commande suivante
win-side-by-side = Afficher côte à côte
win-float = Déplacer dans sa propre fenêtre
win-back-to-main = Revenir à la fenêtre principale
win-whole-map = Schéma dans toute la fenêtre
win-larger-text = Texte plus grand
win-smaller-text = Texte plus petit
win-normal-text = Texte de taille normale
win-theme-light = Thème clair
win-theme-dark = Thème sombre
win-theme-system = Thème du système
win-help = Touches et souris
win-cancel = Annuler
win-close = Fermer
win-dismiss = Masquer
win-remove = Retirer

## Documents

win-untitled = Commande { $number }
win-files-orders = Commandes
win-files-all = Tous les fichiers
win-saved = Enregistré : { $file }
win-unsaved-title = Enregistrer les modifications ?
win-unsaved-question = « { $name } » contient des modifications non enregistrées.
win-discard = Ne pas enregistrer
win-recovery-title = Du travail non enregistré a été retrouvé
win-recovery-about = Cutmap s’est arrêté avant l’enregistrement de ces commandes :
win-recover = Restaurer
win-recovery-discard = Abandonner
win-merge-title = Regrouper des commandes
win-merge-about = Les pièces vont dans une nouvelle commande et en partagent les panneaux. Chaque pièce garde sa commande d’origine. Les réglages de coupe sont ceux de la première.
win-merge-cut = Confirmée comme découpée le { $time }. Si elle est cochée, toutes ses pièces sont recoupées.
win-merge-do = Regrouper
document-plan-dropped = Le plan enregistré est inutilisable ; optimisez de nouveau ({ $cause })
document-has-unfinished-rows = Les lignes dont une cellule est fausse ou vide ne font pas partie de ce travail ; ouvrez-le dans la fenêtre pour les compléter
document-changed-elsewhere = Un autre programme a modifié { $file } depuis son ouverture ; il n’a pas été remplacé. Utilisez « Enregistrer sous »
document-mend-cell = Corrigez d’abord la cellule marquée : { $cause }

## The pages of an order

win-parts = Pièces
win-page-stock = Stock
win-page-cutting = Coupe
win-page-banding = Chants
win-page-details = Détails
win-page-plan = Plan
win-unit = Unité affichée
win-unit-mm = mm
win-unit-in = po
win-step-parts = Saisissez les pièces
win-step-parts-about = Tapez un nom, une longueur, une largeur et une quantité. Tab passe à la cellule suivante, Entrée à la ligne suivante.
win-step-stock = Vérifiez les panneaux ou rouleaux
win-step-no-stock = Aucun pour l’instant.
win-step-cutting = Vérifiez les réglages de coupe
win-step-cutting-now = La lame enlève { $kerf } (trait de scie) et chaque bord perd { $trim } (délignage).
win-step-optimise = Cliquez sur Optimiser
win-step-optimise-about = Les schémas de coupe s’afficheront ici.

## Tables

win-column-kind = Type
win-column-length = Longueur
win-column-width = Largeur
win-column-finished-length = Longueur finie
win-column-finished-width = Largeur finie
win-column-cut-length = Longueur de débit
win-column-cut-width = Largeur de débit
win-column-quantity = Quantité
win-column-thickness = Épais.
win-column-price = Prix
win-edge-length = L{ $number }
win-edge-width = l{ $number }
win-about-size = La longueur suit le fil. Tapez une cote de l’une de ces façons : 563,5 ; 56 cm ; 600-2*18 ; 22 7/16" ; 4' 1 1/8".
win-about-cut-size = Ce que coupe la scie : la cote finie moins les chants, plus la surcote. Tapez une cote pour l’imposer, ou effacez-la pour qu’elle soit calculée.
win-about-turn = Cochez si la longueur de la pièce doit suivre le fil. Sinon elle peut être tournée.
win-about-band = L est un bord dans la longueur, et l un bord dans la largeur. Tapez le numéro du chant ou ses premières lettres.
win-about-price-metre = D’un panneau, ou d’un mètre de rouleau.
win-about-price-foot = D’un panneau, ou d’un pied de rouleau.
win-about-own-trim = Seulement s’il diffère des réglages de coupe. Par côté : gauche ; droite ; haut ; bas.
win-about-grain = Sur un panneau à fil, les pièces dont le fil est coché le suivent. Sans fil, toute pièce peut être tournée.
win-about-sort = Cliquez pour trier.
win-row-tick-about = Décochez pour exclure cette ligne sans la supprimer
win-new-part = Nouvelle pièce
win-new-stock = Ajouter
win-any = tout
win-stock-about = Les panneaux, chutes, rouleaux et barres à débiter. Une quantité vide est illimitée, et un matériau vide convient à toute pièce.
win-sets = Séries
win-sets-about = Chaque quantité est multipliée par ce nombre.
win-totals = { $pieces ->
        [one] { $pieces } pièce
       *[other] { $pieces } pièces
    }, { $area }
cell-yes = oui
cell-no = non
cell-sheet = Panneau
cell-offcut = Chute
cell-roll = Rouleau
cell-not-a-number = « { $text } » n’est pas un nombre
cell-not-a-date = écrivez une date comme 31.03.2027 ou 2027-03-31
cell-not-a-choice = doit être parmi : { $choices }
cell-bad-cut-size = la cote de débit serait { $size } : { $cause }
cell-finished-size-first = saisissez d’abord la cote finie
misfit-size = { $cause } ; le plus grand offre { $size }
misfit-width = { $cause } ; le rouleau offre une largeur de { $width }
win-meant-unit = Vérifiez l’unité. Les cotes comme { $size } sont en :
doubt-tiny = seulement { $size } ; vérifiez l’unité. Elle peut suivre le nombre, comme 72 cm ou 2 m
doubt-inches = { $size } est en pouces ; vérifiez l’unité. Pour des millimètres, tapez mm après le nombre
doubt-short-roll = ce rouleau ne fait que { $length } de long ; vérifiez l’unité. Tapez par exemple 50 m, ou laissez vide pour un rouleau sans fin

## Cutting settings

win-machine = Machine
win-own-settings = Réglages propres à la commande
win-machine-about = Une machine garde tous les réglages ci-dessus. Toute commande peut la choisir. Un nom existant est remplacé.
win-machine-saw = Scie ou table à verre : chaque coupe va de bord à bord
win-machine-free = Défonceuse, laser ou lame : placement libre des pièces
win-kerf = Trait de scie
win-kerf-about = L’épaisseur de la lame, ou l’écart minimal entre les pièces.
win-trim = Délignage
win-trim-about = Perdu sur chaque bord du panneau, trait de scie compris.
win-keep-offcuts = Marquer les chutes qui valent d’être gardées
win-least-length = Longueur minimale
win-least-width = Largeur minimale
win-more-settings = Autres réglages
win-first-cut = Premières coupes
win-first-cut-any = Dans les deux sens
win-first-cut-rip = En long
win-first-cut-cross = En travers
win-stages = Niveaux au plus
win-stages-about = Chaque changement de sens est un nouveau niveau. Moins de niveaux facilitent la coupe, mais peuvent augmenter la perte.
win-no-limit = Sans limite
win-goal = Objectif
win-goal-offcuts = Moins de matière, plusieurs plans au choix
win-goal-sawing = Moins de matière, puis sciage le plus rapide
win-goal-total = Coût total le plus bas
win-time-and-cost = Temps et coût
win-labour = Prix de l’heure
win-labour-about = Ce que vous coûte une heure de scie. Le plan le moins cher peut alors prendre un panneau de plus pour gagner du temps.
win-offcut-value = Valeur d’une chute
win-offcut-value-about = En part du prix de la matière neuve. Elle est déduite du total.
win-stack = Hauteur du paquet
win-stack-about = Les panneaux identiques sont coupés ensemble, jusqu’à cette hauteur. C’est une cote, pas un nombre de panneaux. 0 : un à la fois.
win-unit-seconds = s
win-pace-load = Charger un panneau
win-pace-cut = Engager une coupe
win-pace-speed = Coupe par seconde
win-pace-setting = Régler le guide
win-pace-handling = Prendre une autre pièce
win-pace-about = Pour mesurer votre scie, chronométrez trois panneaux ordinaires et prenez la valeur du milieu de chaque geste. Le chargement va du rack aux chants affranchis. Comparez ensuite une commande entière aux minutes de son plan.
win-rip-fence = Guide parallèle jusqu’à
win-cross-fence = Butée de coupe jusqu’à
win-fences-about = Si le guide n’atteint pas une cote, les étapes mesurent l’autre côté de la coupe.
win-goal-material = Seulement moins de matière
win-preset-save = Garder comme machine
win-preset-hint = Un nom, puis Entrée
win-make-default = Commencer les nouvelles commandes ainsi
win-make-default-about = Elles en reprendront le stock, les réglages de coupe, les chants, vos champs, l’unité et les pièces de réserve seulement.
win-default-saved = Les nouvelles commandes commenceront ainsi

## Banding and the shop's own fields

win-band = Chant
win-bands-about = Listez ici les chants. Choisissez-en ensuite un pour chaque bord dans le tableau des pièces.
win-add-band = Ajouter un chant
win-band-edges = Plaquer les chants
win-name = Nom
win-thickness = Épaisseur
win-band-price = Prix au mètre
win-deduct-bands = Déduire l’épaisseur du chant de la cote de débit
win-machining = Usinage ultérieur
win-oversize = Surcote
win-oversize-about = Ajoutée une fois à la longueur et une fois à la largeur de chaque pièce.
win-own-fields = Vos propres champs
win-own-fields-about = Ajoutez ce que votre atelier suit, comme le meuble d’une pièce. C’est enregistré avec la commande et peut être imprimé.
win-add-field = Ajouter un champ
win-new-field = Champ { $number }
win-field-name = Nom du champ
win-field-needs-name = il faut un nom qu’aucun autre champ ne porte
win-field-scope = Concerne
win-field-of-part = Chaque pièce
win-field-of-order = La commande
win-field-text = Texte
win-field-number = Nombre
win-field-date = Date
win-field-choice = Liste
win-field-choices = Les choix, séparés par ;

## Optimising

win-time = Durée
win-time-auto = Automatique
win-time-about = « Automatique » cherche tant que le plan s’améliore. Une recherche plus longue peut économiser de la matière. L’arrêt garde le meilleur plan trouvé.
win-seconds = { $seconds } s
win-minutes = { $minutes } min
win-method-is = Méthode : { $method }
win-method-options = Options de cette méthode
win-method-reset = Revenir aux valeurs habituelles
win-searching = Optimisation en cours
win-needs-plan = Optimisez d’abord : il faut un plan terminé qui corresponde à la commande
win-nothing-placed = Aucune pièce n’a pu être placée, il n’y a donc rien à couper. Le cadre rouge au-dessus du plan en donne la raison
win-out-of-date = La commande a changé : ce plan est périmé. Optimisez de nouveau.

## The plan

win-page-maps = Schémas ({ $count })
win-page-summary = Résumé
win-page-results = Résultats ({ $count })
win-map = Schéma de coupe
win-map-times = — à couper { $count } fois
win-part-position = Coin en x { $x } ; y { $y }
win-cut-sequence = Ordre des coupes
win-cut-sequence-about = La cote de butée. Avancez avec les flèches.
win-step-numbered = Étape { $number }
win-trim-short = délignage
win-where-it-goes = Où va la matière
win-figures-about = Le rendement est la part du stock qui devient des pièces. La perte est le reste, hors chutes à garder.
win-kind-quickest = Le plus rapide
win-kind-offcut = Plus grande chute
win-kind-cheapest = Le moins cher
win-kind-other = Autre plan
win-choice-offcuts = Chutes : { $count }, jusqu’à { $largest }
win-choice-about = Cliquez pour utiliser ce plan. Le montant est son coût total : matière, chants et temps de scie, moins la valeur des chutes.
win-sheet-count = { $count ->
        [one] { $count } panneau
       *[other] { $count } panneaux
    }
win-labour-cost = Coût du temps
win-offcut-worth = Valeur des chutes
win-searched = Recherche
win-unplaced-advice = Corrigez la pièce ou ajoutez du stock, puis optimisez de nouveau.
win-area = Surface
win-results-title = Résultats de cette commande
win-results-about = Le plus récent est en tête. En reprendre un ramène aussi la commande d’alors ; cela peut s’annuler.
win-result-shown = Affiché
win-result-unplaced = Non placées : { $count }
win-bring-back = Reprendre

## Keys and mouse

win-help-table =
    Tapez pour remplacer une cellule, ou F2 pour la modifier. Tab parcourt la ligne, Entrée passe à la suivante.
    Espace coche une case, et Alt+↓ ouvre une liste. Échap quitte le tableau.
    Maj avec les flèches sélectionne des cellules. Ce que vous tapez alors va dans chaque ligne sélectionnée.
    Ctrl+C et Ctrl+V échangent des cellules avec un tableur. Le menu Édition contient les actions sur les lignes.
win-help-map =
    La molette zoome, glisser déplace le schéma, et un double clic l’ajuste à la vue.
    Les flèches parcourent les coupes, Page préc. et Page suiv. les schémas.
    Pointez un élément pour ses détails. Cliquez sur une pièce pour trouver sa ligne.
win-help-orders =
    Faites glisser l’onglet d’une commande pour la placer à côté d’une autre, ou la détacher.
    Un point sur l’onglet signale des modifications non enregistrées. Elles sont proposées de nouveau après un plantage.

## The sample kitchen

sample-kitchen = Cuisine d’exemple
sample-white-board = Mélaminé
sample-oak = Chêne
sample-white = Blanc
sample-side = Côté
sample-bottom = Dessous
sample-shelf = Étagère
sample-rail = Traverse
sample-door = Porte
sample-drawer-front = Façade de tiroir
sample-plinth = Plinthe
