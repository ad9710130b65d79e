## Reading and writing

file-unreadable = { $file } lässt sich nicht lesen: { $cause }
file-unwritable = { $file } lässt sich nicht schreiben: { $cause }
file-too-large = die Datei ist größer als { $megabytes } MB
file-empty = die Datei ist leer
io-not-found = Datei oder Ordner nicht gefunden
io-not-permitted = Zugriff verweigert
io-disk-full = der Datenträger ist voll
io-is-folder = das ist ein Ordner
io-other = { $cause }

## Job and plan files

format-too-new = die Datei hat das Format { $format }, und diese Version liest Formate bis { $newest }; aktualisieren Sie Cutmap
plan-without-job = der Plan enthält keine Kopie seines Auftrags
plan-edits-differ = die Angaben zu den Änderungen passen nicht zu den Schnittplänen
json-not-unicode = Zeile { $line }: der Text ist kein Unicode; speichern Sie die Datei als UTF-8
json-truncated = Zeile { $line }: das JSON endet zu früh; die Datei ist abgeschnitten
json-malformed = Zeile { $line }, Spalte { $column }: das ist kein gültiges JSON
json-place = Zeile { $line }, { $path }
json-bad-value = { $cause }, ist aber { $value }
json-missing = das Feld „{ $name }“ fehlt
json-given-twice = das Feld ist doppelt angegeben
json-unknown-field = unbekanntes Feld, wird ignoriert; das ähnlichste bekannte ist „{ $nearest }“
json-list-too-long = die Liste darf höchstens { $most } Einträge haben
json-expected-object = muss ein Objekt in geschweiften Klammern sein
json-expected-list = muss eine Liste in eckigen Klammern sein
json-expected-text = muss Text in Anführungszeichen sein
json-expected-number = muss eine Zahl ohne Anführungszeichen sein
json-expected-switch = muss true oder false sein
json-expected-one-of = muss einer der Werte { $values } sein

## Lengths as people write them

length-unreadable = „{ $text }“ ist kein Maß
length-two-ways = „{ $text }“ kann als Tausender oder als Dezimalzahl gelesen werden, und keine andere Zelle klärt das; wählen Sie das Dezimalzeichen oder schreiben Sie die Zahl ohne Tausenderzeichen
length-absurd = „{ $text }“ ist viel zu groß
length-division-by-zero = „{ $text }“ teilt durch null
size-unreadable = „{ $text }“ ist keine Länge und Breite wie 2800x2070

## Added languages

language-file-damaged = Zeile { $line }: das ist kein gültiges Fluent und wird ignoriert
order-is-no-plan = das ist ein Auftrag, kein Plan; „cutmap solve“ mit --output schreibt seinen Plan
order-outgrew-plan = der Auftrag wurde nach seinem Plan geändert; öffnen, optimieren und speichern Sie ihn erneut
json-too-deep = Zeile { $line }: Klammern dürfen höchstens { $most } Ebenen tief verschachtelt sein
json-too-many-members = ein Objekt darf höchstens { $most } Felder haben
json-too-many-texts = eine Datei darf höchstens { $most } Bezeichnungen, Namen und andere Texte enthalten
document-saved-without-plan = Der Auftrag wurde ohne Plan gespeichert, weil sich eine Datei über { $megabytes } MB nicht mehr öffnen ließe
plan-too-large-to-read = der Plan ist größer als { $megabytes } MB, daher kann Cutmap ihn nicht wieder lesen; teilen Sie den Auftrag
copies-not-kept = { $cause }. Ungespeicherte Änderungen gingen bei einem Absturz verloren; speichern Sie den Auftrag bald
settings-not-saved = { $cause }. Geänderte Einstellungen gelten nur, bis Sie Cutmap schließen
settings-unreadable = Die Einstellungsdatei war beschädigt ({ $cause }). Was lesbar war, gilt weiter; die alte Datei liegt unter { $file }
settings-passed-over = Statt der nicht lesbaren Einstellungen gelten die üblichen ({ $cause })
settings-wrong-values = falsche Werte in { $names }
statistics-not-kept = Diese Suche fehlt in der Statistik: { $cause }
import-too-many-notes = Zeile { $row }: eine Liste darf höchstens { $rows } Zeilen ohne Maße haben, mit insgesamt { $megabytes } MB Text
stock-store-unopenable = die Datei lässt sich weder öffnen noch anlegen; prüfen Sie das Schreibrecht am Ordner und den freien Platz
too-many-maps = Eine Datei darf höchstens { $most } Schnittpläne enthalten; wählen Sie weniger Materialien oder teilen Sie den Auftrag
too-many-to-export = Eine Datei dieser Art darf höchstens { $most } Stücke enthalten; wählen Sie weniger Materialien oder teilen Sie den Auftrag
too-many-labels = Höchstens { $most } Etiketten sind auf einmal möglich; wählen Sie einen Seitenbereich
