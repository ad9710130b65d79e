kind-bar = Barre
width-bar = barre
width-forgotten = la largeur manque. Indiquez une largeur ou ajoutez des barres de ce matériau
bar-has-no-width = une barre n’a pas de largeur : mettez sa section dans le nom du matériau
paper-bars = Barres
bar-count = { $count ->
        [one] { $count } barre
       *[other] { $count } barres
    }
cli-summary-bars = { $count ->
        [one] { $count } barre
       *[other] { $count } barres
    } de { $size }
cli-summary-bar-cuts = Plans : { $maps }. Coupes : { $cuts }
shortage-of-bars = Avec { $quantity ->
        [one] { $quantity } barre de plus
       *[other] { $quantity } barres de plus
    } de { $size } ({ $material }), la commande serait complète
paper-blank-bar = Barre { $size }
paper-cut-bars = { $count ->
        [one] Couper { $count } barre
       *[other] Couper { $count } barres ainsi
    }
paper-bar-parts = Dans chacune : { $parts }
paper-bar-cuts = Réglez la butée à : { $cuts }
labels-bar = Barre { $number }
quote-bars = { $material }, barres de { $size }
saw-bar-of = Barre { $bars } sur { $all }
saw-lay-bars = { $count ->
        [1] Posez la barre contre le guide
       *[other] Groupez { $count } barres, bouts alignés
    }
edit-fill-bar = Remplir cette barre
edit-bars-and-sheets = Matériau : les pièces qui ont une largeur viennent de panneaux, les autres de barres.
flaws-about-bar = Marquez à la craie le bout gauche de la barre. Puis glissez sur chaque tronçon inutilisable.
flaws-bar-at-saw = Cette barre a un défaut
edit-add-stock = Ajouter un panneau ou une barre
edit-bars-title = Une barre, ou toutes ?
edit-bars-about = Ce plan est coupé dans { $count } barres. Si vous n’en changez qu’une, elle aura son propre plan, après les autres.
edit-bars-one = Une barre
edit-bars-all = Les { $count } barres
cell-width-missing = indiquez la largeur, ou tapez « barre » si la pièce est coupée dans des barres
machine-no-bars = les barres sont omises, car ce fichier est fait pour les panneaux. Coupez-les d’après les plans imprimés
