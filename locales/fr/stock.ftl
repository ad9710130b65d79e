## Pieces, in lists and tables

stock-kind-sheet = Panneau
stock-kind-roll = Rouleau
stock-kind-non-standard = Panneau hors format
stock-kind-offcut = Chute
stock-extent = { $size }
stock-extent-endless = laize { $width }, sans fin
stock-number = n° { $number }
stock-piece = { $number } ({ $kind }, { $size }, { $material })
stock-needed = { $number } ({ $size }, { $material })
stock-column-number = N°
stock-column-kind = Type
stock-column-material = Matériau
stock-column-size = Format
stock-column-quantity = Quantité
stock-column-state = État
stock-column-price = Prix
stock-column-place = Emplacement
stock-column-origin = De la commande
stock-column-date = Date
stock-column-whole = Panneaux et rouleaux
stock-column-offcuts = Chutes
stock-column-area = Surface
stock-column-value = Valeur
stock-column-grain = Fil
stock-column-area-price = Prix au m²
stock-column-least-offcut = Chute minimale
stock-column-movement = Mouvement
stock-column-change = Variation
stock-column-note = Commande ou note
stock-unlimited = illimité
stock-per-metre = { $price } le m
stock-yes = oui
stock-no = non
stock-state-reserved = réservé
stock-state-some-reserved = { $count } en réserve
stock-state-low = faible
stock-state-out = épuisé
stock-reason-added = Entrée
stock-reason-edited = Modification
stock-reason-counted = Inventaire
stock-reason-written-off = Mise au rebut
stock-reason-cut = Découpe
stock-reason-left-over = Reste de découpe
stock-reason-undone = Annulation
stock-change-none = –
stock-change-in = +{ $amount }
stock-change-out = −{ $amount }
stock-empty = Le magasin est vide
stock-none-found = Rien ne correspond en magasin
stock-no-movements = Aucun mouvement pour l’instant
stock-search-hint = N°, matériau, emplacement, commande
stock-saved = Chutes utilisées à la place de stock neuf : { $count } ({ $area })
stock-saved-money = Chutes utilisées à la place de stock neuf : { $count } ({ $area }), d’une valeur de { $value }

## An order that draws on the store

stock-none-left = Il ne reste rien du { $piece } ; rachetez-en pour utiliser ce format
stock-all-reserved = Tout le { $piece } est réservé pour d’autres commandes
stock-no-least-offcut = Ni la commande ni « { $material } » n’ont de chute minimale : aucune chute n’est gardée
stock-no-numbers = Les chutes sont imprimées sans leur numéro de magasin. { $cause }
stock-name-offcuts = Le magasin ne connaît pas le matériau ou l’épaisseur de { $numbers }. Modifiez chaque chute pour les indiquer ; d’ici là, elle ne sert qu’aux commandes qui n’en indiquent pas
stock-some-sheets = { $count } { $count ->
        [one] panneau
       *[other] panneaux
    } de { $size }
stock-an-offcut = la chute de { $size }
stock-some-roll = { $length } de rouleau, laize { $width }
stock-fetch = Prendre le { $number } : { $what } ({ $material })
stock-fetch-from = Prendre le { $number } en { $place } : { $what } ({ $material })
stock-buy = Acheter ou fournir : { $what } ({ $material })
stock-reserved = { $count } { $count ->
        [one] article est réservé
       *[other] articles sont réservés
    }
stock-reservation-not-renewed = La réservation n’a pas pu suivre le plan modifié. { $cause }
stock-reserved-for = { $count } { $count ->
        [one] article est réservé
       *[other] articles sont réservés
    } pour « { $order } »
stock-released = La réservation est levée
stock-not-reserved = ce plan n’a rien de réservé

## Confirming

stock-offcut-place = Emplacement des nouvelles chutes
stock-booked = { $count } { $count ->
        [one] panneau confirmé comme découpé
       *[other] panneaux confirmés comme découpés
    }
stock-own-sheets = Panneaux de la liste propre à la commande, que le magasin ne compte pas : { $count }
stock-open-sheets = Panneaux restant à confirmer : { $count }
stock-rehearsed = C’était un essai ; rien n’est confirmé
stock-undone = La confirmation est annulée
stock-already-booked = Ce plan a déjà été confirmé le { $time }. Pour découper la commande une nouvelle fois, optimisez-la à nouveau
stock-sheets-already-booked = Ces panneaux ont déjà été confirmés le { $time }
stock-no-sheets-chosen = Aucun panneau du plan n’est choisi
stock-plan-empty = Le plan ne découpe rien
stock-plan-altered = Le magasin connaît un autre plan sous le code { $plan } ; optimisez à nouveau la commande
stock-not-an-offcut-of-plan = { $number } n’est pas une chute des panneaux à confirmer
stock-missing = Rien n’a été modifié, car il manque du stock : { $list }. Optimisez à nouveau la commande
stock-and = { $first } ; { $second }
stock-missing-gone = le { $piece } n’est plus en magasin
stock-missing-changed = le { $piece } est devenu le { $now }
stock-missing-count = { $piece } : il en faut { $needed }, il y en a { $held }
stock-missing-reserved = le { $piece } est réservé pour « { $order } »
stock-missing-more = et { $count } de plus
stock-nothing-to-undo = Il n’y a pas de telle confirmation à annuler
stock-undo-used = La confirmation ne peut pas être annulée : le { $piece } a été utilisé ou modifié depuis
stock-undo-reserved = La confirmation ne peut pas être annulée : le { $piece } est réservé pour une autre commande
stock-bad-sheets = indiquez les panneaux dans l’ordre de découpe, par exemple 1-3,5
stock-no-such-sheet = il n’y a pas de panneau { $sheet } : le plan s’arrête au panneau { $count }
stock-bad-resize = indiquez le numéro de la chute et son format, par exemple 12=800x400

## Changes by hand

stock-unknown-number = Le magasin n’a pas de n° { $number }
stock-number-taken = Le numéro { $number } est déjà attribué à un autre article
stock-offcut-too-large = La chute { $number } ne peut pas mesurer { $size }, car elle est coupée dans { $whole }
stock-too-few = { $piece } : le magasin en a { $held }
stock-offcut-is-single = Une chute est une pièce unique ; ajoutez chacune à part
stock-cannot-be-unlimited = Seuls les panneaux standard et les rouleaux peuvent être illimités
stock-too-many-offcuts = On peut ajouter au plus { $most } chutes à la fois
stock-material-exists = Le magasin a déjà le matériau « { $material } »
stock-not-a-price = doit être un prix, par exemple 62,50

## The store's file

stock-store-damaged = le fichier du magasin est endommagé ou ne vient pas de Cutmap. Il est laissé intact
stock-store-emptied = le fichier du magasin est vide, son contenu est perdu
stock-store-gone = il y avait un magasin ici, et son fichier a disparu
stock-offer-backup = { $cause }. La dernière sauvegarde est { $file } ; restaurez une sauvegarde dans le Magasin ou avec « cutmap stock restore FICHIER ». Les commandes ayant leur propre stock peuvent toujours être optimisées et imprimées
stock-offer-no-backup = { $cause }. Aucune sauvegarde ne l’accompagne ; restaurez-en une autre ou repartez de zéro, dans le Magasin ou avec « cutmap stock restore ». Les commandes ayant leur propre stock peuvent toujours être optimisées et imprimées
stock-store-newer = le fichier du magasin vient d’une version plus récente de Cutmap et est laissé intact. Mettez le programme à jour. Les commandes ayant leur propre stock peuvent toujours être optimisées et imprimées
stock-store-unavailable = le magasin est inutilisable : { $cause }
stock-store-busy = une autre fenêtre ou commande l’occupe depuis trop longtemps ; réessayez
stock-backup-is-store = c’est le magasin lui-même ; choisissez un autre fichier
stock-backup-not-a-file = une sauvegarde doit aller dans un fichier ordinaire
stock-backup-unsound = ce n’est pas une sauvegarde valide du magasin ; rien n’a été modifié
stock-backed-up = Le magasin est sauvegardé dans { $file }
stock-restored = Le magasin est restauré
stock-restored-and-kept = Le magasin est restauré. Le précédent est gardé sous { $file }

## Stock lists

stock-title = Magasin
stock-column-stock-number = Numéro de magasin
stock-column-low-at = Seuil d’alerte
stock-list-ending = le nom d’une liste de stock doit finir par .csv ou .xlsx
stock-imported = Lignes ajoutées au magasin : { $rows }
stock-exported = Lignes écrites dans { $file } : { $rows }
stock-cli-import = Ajouter une liste de stock depuis un CSV ou un classeur
stock-cli-export = Écrire le magasin en CSV ou XLSX
stock-cli-list-file = La liste de stock

## Command line

stock-cli-about = Tenir le magasin de panneaux, rouleaux et chutes
stock-cli-examples =
    Exemples :
      cutmap stock add --size 2800x2070 --quantity 5 --material Chêne --thickness 18
      cutmap stock add --size 900x400 --kind offcut --material Chêne --thickness 18 --place B2
      cutmap stock list --material Chêne --fits 720x380
stock-cli-from-stock = Ajouter au stock de la commande ce que contient le magasin
stock-cli-add = Entrer des panneaux, rouleaux ou chutes en magasin
stock-cli-list = Lister le contenu du magasin
stock-cli-edit = Modifier les données d’un article
stock-cli-count = Corriger une quantité après comptage
stock-cli-remove = Sortir des articles du stock
stock-cli-describe = Définir le fil, le prix et la chute minimale d’un matériau
stock-cli-totals = Afficher surface et valeur par matériau, économies et réservations
stock-cli-history = Afficher les mouvements d’un article ou de tous
stock-cli-reserve = Réserver le stock d’un plan
stock-cli-release = Lever la réservation d’un plan
stock-cli-backup = Copier tout le magasin dans un fichier
stock-cli-restore = Remplacer le magasin par une sauvegarde
stock-cli-confirm = Confirmer la découpe d’un plan : panneaux sortis, chutes entrées
stock-cli-number = Le numéro de l’article dans la liste
stock-cli-size = Longueur dans le sens du fil et largeur
stock-cli-roll = Un rouleau de cette laize
stock-cli-length = Ce qui reste sur un rouleau ; sans fin par défaut
stock-cli-quantity = Combien ; 1 par défaut
stock-cli-unlimited = Non compté : acheté selon les besoins
stock-cli-material = Le nom du matériau
stock-cli-thickness = L’épaisseur du matériau
stock-cli-kind = Au choix : { $kinds }
stock-cli-price = Prix d’un panneau ou d’un mètre de rouleau
stock-cli-place = Emplacement
stock-cli-order = La commande dont il provient
stock-cli-low-at = Signaler un stock faible à cette quantité
stock-cli-note = Une note pour l’historique
stock-cli-found = Quantité comptée
stock-cli-remove-quantity = Combien de chaque ; tout par défaut
stock-cli-grain = S’il a un fil que les pièces doivent suivre
stock-cli-area-price = Prix d’un mètre carré
stock-cli-least-offcut = La plus petite chute à garder
stock-cli-json = Écrire comme liste stock d’une commande, en millimètres
stock-cli-fits = Seulement les articles où tient une pièce de ce format
stock-cli-turn = Cette pièce peut être tournée à contre-fil
stock-cli-last = Combien des derniers mouvements ; { $usual } par défaut
stock-cli-plan = Le fichier du plan
stock-cli-plan-or-id = Le fichier du plan ou son code
stock-cli-backup-file = Où ; par défaut dans le dossier des sauvegardes
stock-cli-restore-file = La sauvegarde
stock-cli-restore-empty = Repartir plutôt d’un magasin vide
stock-cli-sheets = Seulement ces panneaux, comptés dans l’ordre de découpe
stock-cli-drop = Une chute qui n’a pas été gardée
stock-cli-resize = Le format réel d’une chute
stock-cli-again = Le plan a été découpé une fois de plus, par exemple pour une seconde commande identique
stock-cli-dry-run = Afficher les mouvements sans rien confirmer
stock-cli-undo = Annuler la dernière confirmation du plan
