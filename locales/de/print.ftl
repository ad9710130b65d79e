## The print manager

print-command = Drucken…
print-command-labels = Etiketten…
print-back = Zurück
print-tab-maps = Schnittpläne
print-tab-labels = Etiketten
print-page = Seite { $page }
print-page-count = { $count ->
        [one] { $count } Seite
       *[other] { $count } Seiten
    }
print-whole-page = Ganze Seite
print-zoom-in = Vergrößern
print-zoom-out = Verkleinern

## Settings

print-saved-settings = Gespeichert
print-settings-name = Name für diese Einstellungen
print-save-settings = Speichern
print-paper = Papier
print-orientation = Ausrichtung
print-portrait = Hoch
print-landscape = Quer
print-maps-per-page = Pläne je Seite
print-ink = Druck
print-colour = Farbe
print-black-and-white = Schwarzweiß
print-margins = Ränder
print-margins-widened = Für den Drucker verbreitert: { $sides } mm seitlich, { $ends } mm oben und unten
print-text-size = Schriftgröße
print-points = pt
print-shop = Betrieb
print-language = Sprache
print-language-of-window = Wie das Fenster
print-pages = Seiten
print-pages-hint = Alle oder 1-3, 7
print-sections = Abschnitte
print-section-summary = Übersicht und Kosten
print-section-stock = Material holen
print-section-parts = Teile zum Abhaken
print-section-cuts = Schnittfolge
print-label-stock = Etikettenbogen
print-label-custom = Eigenes Raster
print-label-roll = Einzeln von der Rolle
print-label-size = Breite, Höhe
print-label-grid = Spalten, Zeilen
print-label-offset = Von links, oben
print-label-gap = Abstände
print-label-start = Erstes freies Etikett anklicken
print-label-place = Etikett { $number }
print-label-fields = Auf dem Etikett

## Printers and files

print-printer = Drucker
print-copies = Exemplare
print-print = Drucken
print-looking = Drucker werden gesucht…
print-no-printer = Kein Drucker gefunden. Speichern Sie ein PDF und drucken Sie es anderswo.
print-look-again = Erneut suchen
print-sent = An { $printer } gesendet
print-save-pdf = Als PDF speichern…
print-export = Exportieren
print-saved = { $file } gespeichert
print-labels-file = { $order } Etiketten
print-format-pdf = Schnittpläne (PDF)
print-format-labels = Etiketten (PDF)
print-format-svg = Zeichnung in Originalgröße (SVG)
print-format-dxf = Zeichnung für CAD und CNC (DXF)
print-format-csv = Tabelle (CSV)
print-format-xlsx = Arbeitsmappe (XLSX)

## At the saw

saw-command = An der Säge
saw-sheet-of = Platte { $sheet } von { $sheets }
saw-sheets-of = Platten { $first }–{ $last } von { $sheets }
saw-roll-of = Rolle { $roll } von { $rolls }
saw-previous-sheet = Vorige Platte
saw-next-sheet = Nächste Platte
saw-close = Sägeansicht verlassen
saw-lay = { $count ->
        [1] Auflegen
       *[other] { $count } übereinander auflegen
    }
saw-already-cut = Schon geschnitten
saw-step-of = Schritt { $step } von { $steps }
saw-count = Nachzählen
step-count = Teile: { $parts }. Reste: { $offcuts }.
step-take = { $mark } nehmen: { $size }
step-take-each = Nacheinander nehmen: { $marks }
step-clean = Diese Kante besäumen, etwa { $trim }
step-turn-round = { $way }: Stück umdrehen, Anschlag auf
step-times = { $count }-mal
step-times-each = je { $count }-mal
step-clean-left = linke Kante besäumen
step-clean-top = obere Kante besäumen
step-clean-right = rechte Kante besäumen
step-clean-bottom = untere Kante besäumen
step-off-roll = von der Rolle
step-from-far-edge = von der anderen Kante
step-left = { $count ->
        [1] Übrig bleibt { $piece }. { $size } nachmessen.
       *[other] Übrig bleiben { $piece }. Je { $size } nachmessen.
    }
step-mark = Beschriften und beiseitelegen: { $marks }
step-next = Nächstes Maß: { $setting }
step-offcut = Rest
saw-part-of = Teil { $part } von { $parts }
saw-tap-parts = Oder ein beliebiges Teil antippen, um es abzuhaken.
saw-rip = Längs
saw-cross-cut = Quer
saw-cut-off-roll = Von der Rolle
saw-set-size = { $way }: Anschlag auf
saw-same-size = { $way }: gleiches Maß
saw-piece = Auf dem Tisch: { $size }
saw-locator = Herkunft des Stücks
saw-keep-offcut = Rest { $mark } ins Lager
saw-back = Zurück
saw-start = Beginnen (Leertaste)
saw-done = Fertig (Leertaste)
saw-finished = Alle Teile sind geschnitten
saw-incomplete = Der Auftrag ist nicht vollständig
saw-to-recut = Ausschuss, noch nachzuschneiden: { $count }
saw-recut-waits = Der Ausschuss ist in „{ $order }“ noch nachzuschneiden
saw-confirm = Als geschnitten bestätigen
saw-spoiled = { $count ->
        [0] Ausschuss
       *[other] Ausschuss: { $count }
    }
saw-spoiled-question = Welche Teile sind Ausschuss?
saw-spoiled-about = Drücken Sie + für jedes misslungene Teil. Sie können sie dann in einem neuen Auftrag nachschneiden.
saw-one-more = { $part }: eines mehr im Ausschuss
saw-one-less = { $part }: eines weniger im Ausschuss
saw-go-on = Weiter
saw-recut = Ausschuss neu anlegen
saw-recut-name = { $order } – Nachschnitt
saw-recut-made = Die Ausschussteile stehen im neuen Auftrag „{ $order }“
