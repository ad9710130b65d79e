## The header

paper-unnamed-order = Schnittplan
paper-field = { $name }: { $value }
paper-date = { $day }.{ $month }.{ $year }
paper-page-of = Seite { $page } von { $pages }
paper-bad-page-range = „{ $text }“ ist kein Seitenbereich; Beispiel: 1-3, 7

## The summary

paper-unplaced-title = { $count ->
        [one] { $count } Teil fehlt in diesem Plan
       *[other] { $count } Teile fehlen in diesem Plan
    }
paper-sheets = Platten
paper-roll-length = Rollenlänge
paper-parts = Teile
paper-yield = Ausbeute
paper-waste = Verschnitt
paper-cuts = Schnitte
paper-sawing-time = Schnittzeit
paper-cut-length = Schnittlänge
paper-stock-cost = Materialkosten
paper-total = Gesamtkosten
paper-book = je { $count } im Stapel
paper-materials-title = Materialien
paper-maps-title = Schnittpläne
paper-stock-title = Material holen oder kaufen
paper-offcuts-title = Reste fürs Lager
paper-banding-title = Bekantung
paper-sheet = Platte
paper-offcut = Rest
paper-roll = Rolle
paper-to-buy = Kaufen
paper-roll-width = { $width } breit
paper-length-from-rolls = { $length } von { $count } Rollen
paper-edges-of = { $count ->
        [one] { $count } Kante zu { $length }
       *[other] { $count } Kanten zu { $length }
    }

## A map

paper-map-of = Plan { $map } von { $maps }
paper-map-continued = Plan { $map }, Fortsetzung
paper-cut-sheets = { $count ->
        [one] { $count } Platte schneiden
       *[other] { $count } Platten so schneiden
    }
paper-cut-offcuts = { $count ->
        [one] { $count } Rest schneiden
       *[other] { $count } Reste so schneiden
    }
paper-cut-rolls = { $count ->
        [one] Von { $count } Rolle schneiden
       *[other] { $count } Rollen so schneiden
    }
paper-blank-sheet = Platte { $size }
paper-blank-offcut = Rest { $size }
paper-blank-numbered = Rest { $mark }, { $size }
paper-blank-at = { $blank }, Lagerplatz { $place }
paper-blank-roll = Rolle, { $width } breit, { $length } lang
paper-yield-of = Ausbeute { $share }
paper-keep = Ins Lager
paper-part-mark = #{ $number }
paper-join = Anschluss { $number } bei { $at }
paper-see-details = Die kleinsten Teile folgen vergrößert.
paper-detail = Plan { $map }, vergrößerter Ausschnitt { $number }
paper-key-grain = Maserung
paper-key-turned = Teil gedreht
paper-key-offcut = Rest fürs Lager
paper-key-trim = Besäumung { $trim }
paper-key-kerf = Schnittfuge { $kerf }
paper-key-band = Kante { $number }: { $name }
paper-key-cut-sizes = Alle Maße sind Zuschnittmaße
paper-key-marks = A1, A2: die Stücke des Streifens A, der Reihe nach
paper-parts-title = Teile von Plan { $map }
paper-legend-title = Legende zu Plan { $map }
paper-cuts-title = Schritte für Plan { $map }
paper-count = Je Platte nachzählen

## Columns

paper-column-number = Nr.
paper-column-label = Bezeichnung
paper-column-order = Auftrag
paper-column-cut-size = Zuschnitt
paper-column-finished-size = Fertigmaß
paper-column-quantity = Anz.
paper-column-per-sheet = Je Platte
paper-column-in-all = Gesamt
paper-column-piece = Stück
paper-column-step = Schritt
paper-column-set = Maß
paper-column-gives = Ergibt
paper-column-material = Material
paper-column-size = Maße
paper-column-cost = Kosten
paper-column-map = Plan
paper-column-stock = Art
paper-column-for-maps = Für Pläne
paper-column-place = Lagerplatz
paper-column-mark = Nummer
paper-column-edges = Zu bekanten

## Labels

labels-finished = fertig; Zuschnitt { $cut }
labels-offcut = Rest { $mark }
labels-sheet = Platte { $number }
labels-field-sheet = Plattennummer
labels-field-edges = Kanten, Maserung
labels-field-code = QR-Code
labels-one-again = Nur ein Etikett, noch einmal
labels-print-one = Etikett…
labels-bad-size = Ein Etikett muss { $least } bis { $most } mm groß sein
labels-grid-too-large = Dieses Etikettenraster passt nicht auf { $paper }
labels-bad-start = Das erste Etikett muss eines der { $most } auf dem Bogen sein
labels-out-of-reach = Die Ränder des Druckers lassen von diesen Etiketten zu wenig übrig. Wählen Sie größere Etiketten oder einen anderen Drucker

## Printing

paper-no-pages = Mit diesen Einstellungen bleibt keine Seite zu drucken
paper-printer-failed = Drucken auf { $printer } nicht möglich: { $cause }
