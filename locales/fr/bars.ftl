kind-bar = Barre
width-bar = barre
width-forgotten = la largeur manque. Indiquez une largeur ou ajoutez des barres de ce matériau
bar-has-no-width = une barre n’a pas de largeur : mettez sa section dans le nom du matériau
