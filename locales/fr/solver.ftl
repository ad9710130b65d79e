## Running a method

order-has-no-parts = La commande n’a aucune pièce
method-unknown = La méthode « { $method } » n’existe pas. Les méthodes sont : { $known }
method-declined = « { $method } » ne peut pas traiter cette commande : { $cause }
method-failed = « { $method } » s’est arrêtée sur une erreur interne ({ $cause }). La commande est intacte ; essayez une autre méthode
plan-rejected = Le plan a échoué à la vérification et a été écarté ; essayez une autre méthode. { $fault }

## Options

option-unknown = La méthode n’a pas d’option « { $option } ». Ses options sont : { $known }
option-none-known = La méthode n’a pas d’options ; impossible de régler « { $option } »
option-bad-value = Option « { $option } » : « { $value } » n’est pas { $range }
option-range-integer = un nombre entier de { $least } à { $most }
option-range-number = un nombre de { $least } à { $most }
option-range-choice = l’une de ces valeurs : { $values }

## Methods

method-auto = Automatique
method-auto-about = Répartit le temps entre les méthodes adaptées à la commande
method-greedy = Bandes rapides
method-greedy-about = Une seule passe, les pièces les plus larges d’abord ; immédiat, mais avec plus de perte
method-ruin = Défaire et refaire
method-ruin-about = Retire quelques pièces et les replace mieux, encore et encore ; convient à la plupart des commandes
ruin-heat = Tolérance envers une disposition moins bonne
ruin-sawable = Garder des dispositions sciables même en découpe libre
method-patterns = Schémas répétés
method-patterns-about = Cherche de bons schémas et calcule combien de fois couper chacun ; convient aux grandes séries
patterns-moves = Mouvements par nouveau schéma
declined-too-many-sizes = elle accepte au plus { $most } formats différents de pièces et de stock
declined-roll-slices = elle débite le rouleau en tronçons ; le rouleau doit donc être sans fin et la première coupe ne doit pas être en long
method-skyline = Front en escalier
method-skyline-about = Remplit un rouleau depuis son début, en essayant de nombreuses pièces à chaque pas ; pour la découpe libre
skyline-growth = Élargissement de la recherche après chaque échec
declined-saw = elle ne fait que de la découpe libre, et cette commande est pour une scie
declined-not-one-roll = il lui faut un seul format de rouleau pour tout stock
declined-crowded = elle accepte au plus { $most } pièces sur un panneau ou un rouleau
method-exact = Recherche exacte
method-exact-about = Écarte toute autre possibilité et prouve ainsi la consommation minimale ; pour une douzaine de pièces
declined-too-large = elle accepte au plus { $pieces } pièces d’un même matériau et { $stock } sortes de panneaux
