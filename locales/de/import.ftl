## The file

import-not-a-list = das ist keine Stückliste; speichern Sie sie als CSV, Text, XLSX, XLS oder ODS
import-damaged-text = Zeile { $line }: der Text ist kein gültiges { $encoding }; speichern Sie die Datei erneut oder wählen Sie die Kodierung
import-damaged-workbook = die Arbeitsmappe ist beschädigt, hat ein Kennwort oder ist kein XLSX, XLS oder ODS
import-unpacks-too-large = die Arbeitsmappe ist entpackt größer als { $megabytes } MB
import-too-many-cells = eine Liste darf höchstens { $rows } Zeilen, { $columns } Spalten und { $cells } Zellen haben
import-open-quote = Zeile { $row }: ein Anführungszeichen wird geöffnet und nie geschlossen
import-no-worksheet = es gibt kein Tabellenblatt „{ $name }“. Die Blätter sind: { $known }
import-worksheet-passed-over = nur das Tabellenblatt „{ $read }“ wird gelesen, nicht „{ $name }“
import-encoding-guessed = als Kodierung wird { $encoding } angenommen; prüfen Sie die Namen

## Columns

import-column = Spalte { $letter }
import-column-named = Spalte { $letter } „{ $heading }“
import-column-as = { $letter }: { $role }
import-and = { $first }; { $next }
import-columns-guessed = die Spalten haben keine bekannten Namen und werden gelesen als { $guesses }
import-column-guessed = { $column } wird nach ihrem Inhalt als { $role } gelesen
import-columns-unused = nicht verwendet: { $columns }
import-header-incomplete = Zeile { $row }: die Kopfzeile „{ $text }“ nennt nicht sowohl Länge als auch Breite; ordnen Sie die Spalten zu
import-no-sizes = es wurden keine Spalten mit Länge und Breite gefunden
import-rival-columns = Zeile { $row }: sowohl { $first } als auch { $second } könnte das Zuschnittmaß sein; ordnen Sie die Spalten zu
import-rival-passed-over = das Zuschnittmaß stammt aus { $chosen }, nicht aus { $other }
import-no-quantity-column = es gibt keine Spalte mit der Anzahl, daher wird jede Zeile einmal geschnitten
import-unit-inches = Zahlen ohne Einheit werden als Zoll gelesen, wie die Brüche und Zollzeichen daneben
import-unit-millimetres = Zahlen ohne Einheit werden als Millimeter gelesen
import-unit-small = die Maße sind klein und nennen keine Einheit; sie werden als Millimeter gelesen, wählen Sie sonst die Einheit

## Roles of columns

import-role-ignored = Auslassen
import-role-label = Bezeichnung
import-role-length = Länge
import-role-width = Breite
import-role-size = Länge × Breite
import-role-section = Breite × Stärke
import-role-quantity = Anzahl
import-role-material = Material
import-role-thickness = Stärke
import-role-rotate = Drehbar
import-role-grain = Maserung
import-role-finished-length = Fertiglänge
import-role-finished-width = Fertigbreite
import-role-finished-size = Fertigmaß
import-role-length-edge = Kante, Länge { $number }
import-role-width-edge = Kante, Breite { $number }
import-role-length-edges = Längskanten
import-role-width-edges = Querkanten
import-role-edges = Alle Kanten
import-role-enabled = Aktiv
import-role-disabled = Inaktiv
import-role-kind = Art der Zeile
import-role-unit = Einheit
import-role-order = Auftrag
import-role-price = Preis
import-role-field = Zusatzfeld

## Rows that are left out

import-left-out = Zeile { $row } „{ $text }“ wird ausgelassen: { $reason }
import-table-passed-over = die Zeilen { $first } bis { $last }, „{ $name }“, werden übergangen: { $reason }
import-table-without-sizes = eine andere Tabelle, die keine Teile aufführt
import-table-repeats = eine andere Tabelle, die dieselben Teile noch einmal aufführt
import-is-hidden = sie ist in der Arbeitsmappe ausgeblendet oder weggefiltert
import-is-assembly = ihr Maß ist 0 × 0, wie bei einer Baugruppe
import-is-title = ein Titel über der Liste
import-is-heading = eine Überschrift oder Notiz ohne Maße
import-is-counted-heading = sie hat keine Maße; falls sie eine Gruppe einleitet, werden die Teile darunter nicht mit ihrer Anzahl { $quantity } multipliziert
import-is-material = eine Überschrift; die Teile darunter erhalten das Material „{ $material }“
import-is-total = eine Summe
import-is-banding = eine Kante, kein Teil
import-is-hardware = ein Beschlag, kein Teil
import-is-lumber = Massivholz oder Furnier, nicht aus einer Platte geschnitten
import-is-stock = Rohmaterial, kein Teil
import-is-disabled = sie ist in der Liste abgeschaltet
import-is-zero = ihre Anzahl ist 0

## Rows that are wrong

import-row = Zeile { $row }
import-lines =
    { $first }
    { $next }
import-more-faults = Weitere fehlerhafte Zeilen: { $count }
import-no-parts = die Liste hat keine Teile
import-bad-value = { $cause }, ist aber „{ $text }“
import-not-yes-or-no = muss ja oder nein sein
import-not-a-grain = muss ja, nein, längs oder quer sein
import-error-cell = die Zelle zeigt den Fehler „{ $text }“; korrigieren Sie ihn in der Tabelle
import-formula-without-value = die Zelle hat eine Formel ohne gespeicherten Wert; öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie
import-cut-short = die Datei endet mitten in der Zeile „{ $text }“
import-too-many-commas = „{ $text }“ hat { $cells } Zellen für { $columns } Spalten; setzen Sie Zahlen und Namen mit Komma in Anführungszeichen
import-line-unclear = „{ $text }“ ist kein Teil wie 720 x 560 x 2
import-line-two-ways = „{ $text }“ lässt sich auf zwei Arten lesen; schreiben Sie 1196 x 560 x 2, ohne weitere Zahl vor der Länge

## Guesses about rows

import-line-thousands = „{ $text }“ wird als eine Zahl gelesen
import-read-as-quantity = „{ $text }“ wird als Anzahl gelesen
import-no-quantity = ohne Anzahl, wird daher einmal geschnitten
import-kind-unknown = die Art „{ $text }“ ist unbekannt, daher wird die Zeile als Teil gelesen
import-finished-size-used = ohne Zuschnittmaß, daher wird das Fertigmaß geschnitten
import-least-is-thickness = die kleinste Seite, { $thickness }, wird als Stärke gelesen
import-thicker-than-wide = es ist dicker als breit; prüfen Sie die Maße
import-turns-as-material = Teile mit Drehung „wie Material“ dürfen nur auf Rohmaterial ohne Maserung gedreht werden
import-grain-along-length = die Liste gibt die Maserung als senkrecht oder waagerecht an; sie wird bei diesen Teilen entlang der Länge gelegt
import-grain-across = wo die Maserung entlang der Breite läuft, wurden Länge und Breite vertauscht
import-band-name = Kante

## The preview in the window

import-dialog-title = „{ $name }“ importieren
import-dialog-paste-title = Stückliste einfügen
import-dialog-advice = Prüfen Sie, wie jede Zeile gelesen wird. Ist eine Spalte falsch erkannt, wählen Sie ihren Inhalt in der Liste darüber.
import-dialog-worksheet = Tabellenblatt
import-dialog-unit = Maße in
import-dialog-millimetres = Millimetern
import-dialog-centimetres = Zentimetern
import-dialog-metres = Metern
import-dialog-inches = Zoll
import-dialog-feet = Fuß
import-dialog-decimal-mark = Dezimalzeichen
import-dialog-encoding = Kodierung
import-dialog-detect = Neu erkennen
import-dialog-remembered = Spalten und Einheiten sind so, wie Sie sie zuletzt für diese Kopfzeile gewählt haben
import-dialog-guess-question = Die mit ? markierten Spalten sind geraten. Prüfen Sie Maße und Anzahlen links, oder wählen Sie, was jede Spalte enthält.
import-dialog-guess-right = Ja, das stimmt
import-dialog-take-stock = Das Rohmaterial der Liste ({ $count }) für den Auftrag übernehmen
import-dialog-read-as = Gelesen als
import-dialog-header = Kopfzeile
import-dialog-part = { $size }, { $quantity } Stück
import-dialog-locked = nicht drehbar
import-dialog-left-out = Ausgelassen: { $reason }
import-dialog-next-wrong = Nächster Fehler
import-dialog-how-to-correct = Klicken Sie auf eine Zelle, um sie hier zu korrigieren. Ihre eigene Liste bleibt unverändert.
import-dialog-wrong-rows = Fehlerhafte Zeilen: { $count }
import-dialog-dropped = Diese Zeilen der Liste fehlen im Auftrag: { $rows }
import-dialog-counts = Teile: { $rows }. Stück: { $pieces }. Ausgelassene Zeilen: { $left_out }
import-dialog-import = Importieren
import-dialog-import-rest = Ohne { $count ->
        [one] die fehlerhafte Zeile
       *[other] die { $count } fehlerhaften Zeilen
    } importieren
import-dialog-add = Zum offenen Auftrag hinzufügen
import-dialog-done = Importierte Teile: { $rows }
import-dialog-files = Aufträge und Stücklisten
ptx-line = Zeile { $line }, { $record }
ptx-one-header = eine PTX-Datei braucht genau einen HEADER-Satz, der ihre Einheit angibt
ptx-index-twice = der Index { $index } kommt zweimal vor
ptx-no-such-material = kein MATERIALS-Satz hat den Index { $index }
ptx-comma-too-many = im Namen oder in einem Maß steht wohl ein Komma zu viel. Maße brauchen einen Dezimalpunkt
ptx-open-quote = ein Anführungszeichen wird in dieser Zeile nicht geschlossen
ptx-exact-quantity = mehr oder weniger Stück sind erlaubt, übernommen werden aber genau { $quantity } zu { $size }
ptx-none-in-stock = keine auf Lager; die Platte gilt daher als unbegrenzt bestellbar
ptx-widest-kerf = die Datei hat mehrere Schnittfugen; die breiteste ist { $kerf }
ptx-own-kerf = sie hat eine Schnittfuge von { $kerf }, der Auftrag aber Ihre eigene von { $own } und Ihre Besäumung
ptx-records-passed-over = nur Teile, Platten und Materialien werden übernommen. Diese Sätze werden nicht gelesen: { $records }
ptx-unknown-record = PTX kennt keinen solchen Satz; die Zeile wird ausgelassen
ptx-ends-abruptly = die Datei endet ohne Zeilenumbruch; prüfen Sie, ob sie vollständig ist
ptx-too-many-lines = die Datei hat mehr als { $most } Zeilen
ptx-is-no-table = das ist PTX, keine Tabelle. Öffnen Sie die Datei als Auftrag
ptx-takes-no-choices = eine PTX-Datei gibt Einheit und Spalten selbst an; --unit, --decimal-mark und --columns gelten daher nicht
