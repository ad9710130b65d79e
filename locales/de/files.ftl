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
