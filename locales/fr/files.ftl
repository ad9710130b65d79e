## Reading and writing

file-unreadable = Impossible de lire { $file } : { $cause }
file-unwritable = Impossible d’écrire { $file } : { $cause }
file-too-large = le fichier dépasse { $megabytes } Mo
file-empty = le fichier est vide
io-not-found = fichier ou dossier introuvable
io-not-permitted = accès refusé
io-disk-full = le disque est plein
io-is-folder = c’est un dossier
io-other = { $cause }

## Job and plan files

format-too-new = le fichier est au format { $format }, et cette version lit les formats jusqu’à { $newest } ; mettez Cutmap à jour
plan-without-job = le plan ne contient pas de copie de sa commande
json-not-unicode = ligne { $line } : le texte n’est pas en Unicode ; enregistrez le fichier en UTF-8
json-truncated = ligne { $line } : le JSON s’arrête trop tôt ; le fichier est tronqué
json-malformed = ligne { $line }, colonne { $column } : ce n’est pas du JSON valide
json-place = ligne { $line }, { $path }
json-bad-value = { $cause }, mais vaut { $value }
json-missing = le champ « { $name } » manque
json-given-twice = le champ est donné deux fois
json-unknown-field = champ inconnu, ignoré ; le plus proche est « { $nearest } »
json-list-too-long = la liste peut avoir au plus { $most } entrées
json-expected-object = doit être un objet entre accolades
json-expected-list = doit être une liste entre crochets
json-expected-text = doit être un texte entre guillemets
json-expected-number = doit être un nombre sans guillemets
json-expected-switch = doit être true ou false
json-expected-one-of = doit être l’une des valeurs { $values }

## Lengths as people write them

length-unreadable = « { $text } » n’est pas une cote
length-two-ways = « { $text } » peut se lire en milliers ou en décimales, et aucune autre cellule ne tranche ; choisissez le séparateur décimal ou écrivez le nombre sans séparateur de milliers
length-absurd = « { $text } » est beaucoup trop grand
length-division-by-zero = « { $text } » divise par zéro
size-unreadable = « { $text } » n’est pas une longueur et une largeur, comme 2800x2070

## Added languages

language-file-damaged = ligne { $line } : ce n’est pas du Fluent valide, la ligne est ignorée
order-is-no-plan = ceci est une commande, pas un plan ; « cutmap solve » avec --output écrit son plan
