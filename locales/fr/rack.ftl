## The stock screen

rack-title = Magasin
rack-open = Ouvrir le magasin
rack-back = Commandes
rack-page-pieces = En stock
rack-page-materials = Matériaux et totaux
rack-page-history = Historique
rack-search-history = Commande, matériau, mouvement, numéro ou date
rack-empty-about = Cliquez sur « Ajouter du stock » pour saisir panneaux, rouleaux et chutes, ou importez une liste. Les chutes entrent aussi quand vous confirmez une découpe.
rack-none-found-about = Essayez d’autres mots, ou moins de filtres.
rack-show-all = Tout afficher
rack-no-materials = Il n’y a pas encore de matériaux
rack-no-materials-about = Appuyez sur « Ajouter un matériau » pour dire ce que vous travaillez et ce qui s’achète. Aucun stock n’est nécessaire.
rack-no-movements-about = Cliquez sur « Ajouter du stock », ou confirmez une découpe. Toutes les entrées et sorties figurent ici.
rack-all-materials = Tous les matériaux
rack-all-thicknesses = Toutes épaisseurs
rack-all-kinds = Tous les types
rack-fits = Pour une pièce de
rack-some-shown = Les { $shown } premiers sur { $found } sont affichés ; affinez la recherche.
rack-choose-piece = Cliquez sur une ligne pour voir son historique ou la modifier.
rack-in-all = Au total : { $area }, d’une valeur de { $value }
rack-in-all-unpriced = Au total : { $area }
rack-reservations = Réservations
rack-undo = Annuler la confirmation
rack-undo-about = Le stock dont la découpe a été confirmée le { $time } revient, et ses chutes quittent le magasin.

## Its forms

rack-add = Ajouter du stock…
rack-added = Ajouté : { $numbers }
rack-edit = Modifier…
rack-count = Corriger le compte…
rack-write-off = Sortir du stock…
rack-write-off-all = Tout, et le retirer de la liste
rack-changed = Le magasin est à jour
rack-note = Note
rack-length = Longueur, dans le fil
rack-turn = Inverser
rack-endless = vide si sans fin
rack-per-piece = l’unité
rack-per-metre = le mètre
rack-least-length = Chute minimale, longueur
rack-least-width = Chute minimale, largeur

## Lists and backups

rack-files = Listes et sauvegardes
rack-lists = Listes de stock
rack-import = Importer une liste de stock…
rack-import-kind = Ajouter les lignes comme
rack-import-rows = Lignes à ajouter : { $rows }
rack-import-row = { $kind }, { $size }, { $material } : { $quantity }
rack-export = Exporter en { $format }…
rack-backups = Sauvegardes du magasin
rack-back-up = Sauvegarder le magasin…
rack-restore = Restaurer une sauvegarde…
rack-restore-about = Tout le magasin est remplacé par { $file }. L’actuel est gardé dans le dossier des sauvegardes.
rack-restore-latest = Restaurer la dernière sauvegarde…
rack-no-backup = Aucune sauvegarde n’accompagne le magasin
rack-start-empty = Repartir d’un magasin vide…
rack-start-empty-about = Le magasin sera vide. Son fichier actuel et ses sauvegardes sont gardés, et aucun numéro de chute ne sera redonné.

## An order and the store

rack-switch = Utiliser le contenu du magasin
rack-switch-about = Les chutes servent d’abord. La liste ci-dessous peut être vide ou indiquer ce qui peut être acheté.
rack-offer = Chutes du magasin qui conviennent à cette commande : { $count }
rack-offer-take = Optimiser avec les chutes
rack-offer-materials = Le magasin a des chutes de : { $materials }. Pour les utiliser, indiquez le matériau et l’épaisseur des pièces, puis optimisez à nouveau.
rack-fetch-title = À prendre et à acheter
rack-reserve = Réserver le stock…
rack-reserve-about = Les autres commandes ne compteront pas sur ce stock tant qu’il n’est pas découpé ou libéré.
rack-release = Libérer
rack-release-about = Le stock de ce plan est réservé. Une fois libéré, d’autres commandes pourront l’utiliser.
rack-confirm = Confirmer la découpe…
rack-confirm-about = Cochez les panneaux découpés. Décochez une chute non gardée ou corrigez son format. Écrivez son numéro sur chaque chute.
rack-cut-before = La découpe de cette commande a été confirmée le { $time }. Le nouveau plan redécoupe toutes ses pièces.
rack-confirm-again = Cette commande, ou une autre du même nom, a déjà été confirmée le { $time }. Ne continuez que si ces panneaux ont vraiment été découpés eux aussi.
rack-all-sheets = Tous les panneaux
rack-sheet = Panneau { $sheet } (schéma { $map })
rack-roll = Rouleau { $roll } (schéma { $map })
rack-roll-booked = La coupe est confirmée
rack-out = Du magasin : { $number }, { $what } ({ $material })
rack-own = Hors magasin : { $what } ({ $material })
rack-in = Au magasin : chute { $number }
rack-booked-on = Confirmé le { $time }
rack-is-cut = Découpé le { $time }
rack-partly-cut = Découpé : { $cut } sur { $all }
rack-book = Confirmer { $count } { $count ->
        [one] panneau
       *[other] panneaux
    }
rack-confirmed = { $sheets }. Nouvelles chutes en magasin : { $numbers }
rack-undo-latest = Annuler la dernière confirmation
