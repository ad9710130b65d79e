## Pieces, in lists and tables

stock-kind-sheet = Platte
stock-kind-roll = Rolle
stock-kind-non-standard = Sonderformat
stock-kind-offcut = Rest
stock-extent = { $size }
stock-extent-endless = { $width } breit, endlos
stock-number = Nr. { $number }
stock-piece = { $number } ({ $kind }, { $size }, { $material })
stock-needed = { $number } ({ $size }, { $material })
stock-column-number = Nr.
stock-column-kind = Art
stock-column-material = Material
stock-column-size = Maß
stock-column-quantity = Anzahl
stock-column-state = Status
stock-column-price = Preis
stock-column-place = Lagerplatz
stock-column-origin = Aus Auftrag
stock-column-date = Datum
stock-column-whole = Platten und Rollen
stock-column-offcuts = Reste
stock-column-area = Fläche
stock-column-value = Wert
stock-column-grain = Maserung
stock-column-area-price = Preis je m²
stock-column-least-offcut = Kleinster Rest
stock-column-movement = Bewegung
stock-column-change = Änderung
stock-column-note = Auftrag oder Notiz
stock-unlimited = unbegrenzt
stock-per-metre = { $price } je m
stock-yes = ja
stock-no = nein
stock-state-reserved = reserviert
stock-state-some-reserved = { $count } reserviert
stock-state-low = knapp
stock-state-out = aufgebraucht
stock-reason-added = Zugang
stock-reason-edited = Geändert
stock-reason-counted = Inventur
stock-reason-written-off = Ausgebucht
stock-reason-cut = Zuschnitt
stock-reason-left-over = Übrig geblieben
stock-reason-undone = Storniert
stock-change-none = –
stock-change-in = +{ $amount }
stock-change-out = −{ $amount }
stock-empty = Das Lager ist leer
stock-none-found = Im Lager passt nichts dazu
stock-no-movements = Es gab noch keine Bewegung
stock-search-hint = Nummer, Material, Platz oder Auftrag
stock-saved = Reste statt neuer Platten verwendet: { $count } ({ $area })
stock-saved-money = Reste statt neuer Platten verwendet: { $count } ({ $area }), im Wert von { $value }

## An order that draws on the store

stock-none-left = { $piece } ist aufgebraucht; kaufen Sie nach, um dieses Format zu nutzen
stock-all-reserved = { $piece } ist ganz für andere Aufträge reserviert
stock-no-least-offcut = Weder der Auftrag noch „{ $material }“ nennt einen kleinsten Rest, daher werden keine Reste aufbewahrt
stock-no-numbers = Die Reste werden ohne ihre Lagernummern gedruckt. { $cause }
stock-name-offcuts = Das Lager kennt Material oder Stärke von { $numbers } nicht. Ändern Sie jeden Rest und tragen Sie beides ein; bis dahin dient er nur Aufträgen ohne diese Angabe
stock-some-sheets = { $count } { $count ->
        [one] Platte
       *[other] Platten
    } { $size }
stock-an-offcut = Rest { $size }
stock-some-roll = { $length } Rolle, { $width } breit
stock-fetch = { $number } holen: { $what } ({ $material })
stock-fetch-from = { $number } von Lagerplatz { $place } holen: { $what } ({ $material })
stock-buy = Kaufen oder bereitstellen: { $what } ({ $material })
stock-reserved = { $count } Stück { $count ->
        [one] ist
       *[other] sind
    } reserviert
stock-reservation-not-renewed = Die Reservierung konnte dem geänderten Plan nicht folgen. { $cause }
stock-reserved-for = { $count } Stück { $count ->
        [one] ist
       *[other] sind
    } für „{ $order }“ reserviert
stock-released = Die Reservierung ist aufgehoben
stock-not-reserved = für diesen Plan ist nichts reserviert

## Confirming

stock-offcut-place = Lagerplatz für die neuen Reste
stock-booked = { $count } { $count ->
        [one] Platte ist
       *[other] Platten sind
    } als geschnitten bestätigt
stock-own-sheets = Platten aus der eigenen Liste des Auftrags, die das Lager nicht zählt: { $count }
stock-open-sheets = Noch zu bestätigende Platten: { $count }
stock-rehearsed = Das war ein Probelauf; nichts ist bestätigt
stock-undone = Die Bestätigung ist storniert
stock-already-booked = Dieser Plan wurde bereits am { $time } bestätigt. Um den Auftrag nochmals zu schneiden, optimieren Sie ihn erneut
stock-sheets-already-booked = Diese Platten wurden bereits am { $time } bestätigt
stock-no-sheets-chosen = Keine Platte des Plans ist gewählt
stock-plan-empty = Der Plan schneidet nichts
stock-plan-altered = Das Lager kennt unter der Kennung { $plan } einen anderen Plan; optimieren Sie den Auftrag erneut
stock-not-an-offcut-of-plan = { $number } ist kein Rest der Platten, die bestätigt werden
stock-missing = Nichts wurde geändert, weil Material fehlt: { $list }. Optimieren Sie den Auftrag erneut
stock-and = { $first }; { $second }
stock-missing-gone = { $piece } ist nicht mehr im Lager
stock-missing-changed = { $piece } ist jetzt { $now }
stock-missing-count = { $piece }: { $needed } benötigt, { $held } im Lager
stock-missing-reserved = { $piece } ist für „{ $order }“ reserviert
stock-missing-more = und { $count } weitere
stock-nothing-to-undo = Es gibt keine solche Bestätigung zum Stornieren
stock-undo-used = Die Bestätigung lässt sich nicht stornieren: { $piece } wurde seither verwendet oder geändert
stock-undo-reserved = Die Bestätigung lässt sich nicht stornieren: { $piece } ist für einen anderen Auftrag reserviert
stock-bad-sheets = nennen Sie die Platten in Schnittreihenfolge, etwa 1-3,5
stock-no-such-sheet = es gibt keine Platte { $sheet }: Der Plan endet mit Platte { $count }
stock-bad-resize = nennen Sie Nummer und Maß des Rests, etwa 12=800x400

## Changes by hand

stock-unknown-number = Im Lager gibt es keine Nr. { $number }
stock-number-taken = Die Nummer { $number } ist schon an ein anderes Stück vergeben
stock-offcut-too-large = Der Rest { $number } kann nicht { $size } messen, da er aus { $whole } geschnitten wird
stock-too-few = { $piece }: Bestand { $held }
stock-offcut-is-single = Ein Rest ist ein Einzelstück; fügen Sie jeden einzeln hinzu
stock-cannot-be-unlimited = Nur Standardplatten und Rollen können unbegrenzt sein
stock-too-many-offcuts = Auf einmal lassen sich höchstens { $most } Reste hinzufügen
stock-material-exists = Das Material „{ $material }“ gibt es im Lager schon
stock-not-a-price = muss ein Preis sein, etwa 62,50

## The store's file

stock-store-damaged = die Lagerdatei ist beschädigt oder stammt nicht von Cutmap. Sie bleibt unberührt
stock-store-emptied = die Lagerdatei ist leer, ihr Inhalt ist verloren
stock-store-gone = hier gab es ein Lager, und seine Datei ist verschwunden
stock-offer-backup = { $cause }. Die letzte Sicherung ist { $file }; stellen Sie eine Sicherung im Lager oder mit „cutmap stock restore DATEI“ wieder her. Aufträge mit eigenen Platten lassen sich weiter optimieren und drucken
stock-offer-no-backup = { $cause }. Daneben liegt keine Sicherung; stellen Sie eine andere wieder her oder beginnen Sie leer, im Lager oder mit „cutmap stock restore“. Aufträge mit eigenen Platten lassen sich weiter optimieren und drucken
stock-store-newer = die Lagerdatei stammt von einer neueren Cutmap-Version und bleibt unberührt. Aktualisieren Sie das Programm. Aufträge mit eigenen Platten lassen sich weiter optimieren und drucken
stock-store-unavailable = das Lager ist nicht nutzbar: { $cause }
stock-store-busy = ein anderes Fenster oder ein Befehl belegt es zu lange; versuchen Sie es erneut
stock-backup-is-store = das ist die Lagerdatei selbst; wählen Sie eine andere Datei
stock-backup-not-a-file = eine Sicherung muss in eine gewöhnliche Datei gehen
stock-backup-unsound = das ist keine intakte Sicherung des Lagers; nichts wurde geändert
stock-backed-up = Das Lager ist in { $file } gesichert
stock-restored = Das Lager ist wiederhergestellt
stock-restored-and-kept = Das Lager ist wiederhergestellt. Der vorige Stand liegt in { $file }

## Stock lists

stock-title = Lager
stock-column-stock-number = Lagernummer
stock-column-low-at = Meldebestand
stock-list-ending = der Name einer Lagerliste muss auf .csv oder .xlsx enden
stock-imported = Ins Lager übernommene Zeilen: { $rows }
stock-exported = In { $file } geschriebene Zeilen: { $rows }
stock-cli-import = Eine Lagerliste aus CSV oder einer Arbeitsmappe übernehmen
stock-cli-export = Das Lager als CSV oder XLSX schreiben
stock-cli-list-file = Die Lagerliste

## Command line

stock-cli-about = Das Lager der Platten, Rollen und Reste führen
stock-cli-examples =
    Beispiele:
      cutmap stock add --size 2800x2070 --quantity 5 --material Eiche --thickness 18
      cutmap stock add --size 900x400 --kind offcut --material Eiche --thickness 18 --place B2
      cutmap stock list --material Eiche --fits 720x380
stock-cli-from-stock = Den Lagerbestand zu den Platten des Auftrags hinzunehmen
stock-cli-add = Platten, Rollen oder Reste einlagern
stock-cli-list = Den Lagerbestand auflisten
stock-cli-edit = Die Angaben zu einem Stück ändern
stock-cli-count = Eine Anzahl nach dem Zählen berichtigen
stock-cli-remove = Stücke ausbuchen
stock-cli-describe = Maserung, Preis und kleinsten Rest eines Materials festlegen
stock-cli-totals = Fläche und Wert je Material, Ersparnis und Reservierungen zeigen
stock-cli-history = Die Bewegungen eines Stücks oder aller zeigen
stock-cli-reserve = Das Material eines Plans reservieren
stock-cli-release = Die Reservierung eines Plans aufheben
stock-cli-backup = Das ganze Lager in eine Datei kopieren
stock-cli-restore = Das Lager durch eine Sicherung ersetzen
stock-cli-confirm = Einen Plan als geschnitten bestätigen: Platten ab, Reste zu
stock-cli-number = Die Nummer des Stücks laut Liste
stock-cli-size = Länge in Maserrichtung und Breite
stock-cli-roll = Eine Rolle dieser Breite
stock-cli-length = Restlänge einer Rolle; ohne Angabe endlos
stock-cli-quantity = Anzahl; ohne Angabe 1
stock-cli-unlimited = Nicht gezählt: wird nach Bedarf gekauft
stock-cli-material = Der Name des Materials
stock-cli-thickness = Die Stärke des Materials
stock-cli-kind = Eines von: { $kinds }
stock-cli-price = Preis einer Platte oder eines Meters Rolle
stock-cli-place = Lagerplatz
stock-cli-order = Der Auftrag, von dem es übrig blieb
stock-cli-low-at = Bei dieser Anzahl als knapp markieren
stock-cli-note = Eine Notiz für den Verlauf
stock-cli-found = Gezählte Anzahl
stock-cli-remove-quantity = Wie viele von jedem; ohne Angabe alle
stock-cli-grain = Ob es eine Maserung hat, der die Teile folgen müssen
stock-cli-area-price = Preis eines Quadratmeters
stock-cli-least-offcut = Der kleinste Rest, der aufbewahrt wird
stock-cli-json = Als Liste stock eines Auftrags ausgeben, in Millimetern
stock-cli-fits = Nur Stücke, in die ein Teil dieses Maßes passt
stock-cli-turn = Dieses Teil darf quer zur Maserung liegen
stock-cli-last = Wie viele der letzten Bewegungen; ohne Angabe { $usual }
stock-cli-plan = Die Plandatei
stock-cli-plan-or-id = Die Plandatei oder die Kennung des Plans
stock-cli-backup-file = Wohin; ohne Angabe in den Sicherungsordner
stock-cli-restore-file = Die Sicherung
stock-cli-restore-empty = Stattdessen mit einem leeren Lager beginnen
stock-cli-sheets = Nur diese Platten, in Schnittreihenfolge gezählt
stock-cli-drop = Ein Rest, der nicht aufbewahrt wurde
stock-cli-resize = Das tatsächliche Maß eines Rests
stock-cli-again = Der Plan wurde nochmals geschnitten, etwa für einen zweiten, gleichen Auftrag
stock-cli-dry-run = Die Bewegungen zeigen und nichts bestätigen
stock-cli-undo = Die letzte Bestätigung des Plans stornieren
