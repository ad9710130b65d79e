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
plan-edits-differ = le relevé des modifications ne correspond pas aux schémas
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
order-outgrew-plan = la commande a changé depuis son plan ; ouvrez-la, optimisez-la et enregistrez-la de nouveau
json-too-deep = ligne { $line } : les crochets et accolades admettent au plus { $most } niveaux
json-too-many-members = un objet peut avoir au plus { $most } champs
json-too-many-texts = un fichier peut contenir au plus { $most } libellés, noms et autres textes
document-saved-without-plan = La commande a été enregistrée sans son plan, car un fichier de plus de { $megabytes } Mo ne s’ouvrirait plus
plan-too-large-to-read = le plan dépasse { $megabytes } Mo, Cutmap ne pourra donc pas le relire ; scindez la commande
copies-not-kept = { $cause }. Les modifications non enregistrées seraient perdues en cas de panne ; enregistrez vite la commande
settings-not-saved = { $cause }. Les réglages modifiés ne valent que jusqu’à la fermeture de Cutmap
settings-unreadable = Le fichier de réglages était endommagé ({ $cause }). Ce qui était lisible reste en vigueur, et l’ancien fichier est conservé sous { $file }
settings-passed-over = Les réglages habituels remplacent ceux qui sont illisibles ({ $cause })
settings-wrong-values = valeurs incorrectes dans { $names }
statistics-not-kept = Cette recherche ne figure pas dans les statistiques : { $cause }
import-too-many-notes = ligne { $row } : une liste peut avoir au plus { $rows } lignes sans dimensions, avec { $megabytes } Mo de texte en tout
stock-store-unopenable = son fichier ne peut être ni ouvert ni créé ; vérifiez le droit d’écriture du dossier et la place sur le disque
too-many-maps = Un fichier peut contenir au plus { $most } schémas ; choisissez moins de matériaux ou scindez la commande
too-many-to-export = Un fichier de ce type peut contenir au plus { $most } pièces ; choisissez moins de matériaux ou scindez la commande
too-many-labels = On peut faire au plus { $most } étiquettes à la fois ; choisissez une plage de pages
