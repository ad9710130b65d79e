method-bars = Barres et profilés
method-bars-about = Combine les meilleures façons de débiter une barre et prouve souvent qu’il est impossible d’utiliser moins de matière ; pour les barres seulement
declined-not-bars = elle ne débite que des barres, et cette commande comporte des panneaux ou des rouleaux
