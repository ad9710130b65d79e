## Numbers and units

language-name = Deutsch
decimal-mark = ,
percent = { $value } %
in-millimetres = { $value } mm
in-inches = { $value }″
in-metres = { $value } m
in-feet = { $value } ft
in-square-metres = { $value } m²
in-square-feet = { $value } ft²
rectangle = { $size } bei x { $x }; y { $y }
material-unnamed = Material ohne Namen
material-with-thickness = { $name }, { $thickness }
material-alone = { $material }
minutes = { $minutes } min
material-used-for = { $known }, zu verwenden für { $wanted }

## Places in a job

at-place = { $place }: { $cause }
part-numbered = Teil { $number }
part-labelled = Teil { $number } „{ $label }“
stock-numbered = Rohmaterial { $number }
stock-in-store = Nr. { $number } im Lager
total-needs-price = hat keinen Preis, und das Ziel der geringsten Gesamtkosten braucht einen für alles neue Material
map-numbered = Schnittplan { $number }
field-label = Bezeichnung
field-length = Länge
field-width = Breite
field-quantity = Anzahl
field-material = Material
field-speed = Schnittgeschwindigkeit
field-thickness = Stärke
field-cost = Preis
field-kerf = Schnittfuge
field-trim = Besäumung
field-least-offcut = kleinstes Reststück

## What is wrong with a value

value-missing = ein Wert ist nötig
must-be-positive = muss größer als 0 sein
must-be-between = muss eine Zahl von 0 bis { $most } sein
must-not-be-negative = darf nicht negativ sein
must-be-whole = muss eine ganze Zahl von { $least } bis { $most } sein
length-too-large = darf höchstens { $most } betragen
price-too-large = darf höchstens { $most } betragen
text-too-long = darf höchstens { $most } Zeichen haben
unknown-band = seine Kante steht nicht in der Kantenliste
too-few-stages = Es müssen mindestens 2 Schnittebenen erlaubt sein
too-many-parts = Ein Auftrag darf höchstens { $most } Zeilen mit Teilen haben
too-much-stock = Ein Auftrag darf höchstens { $most } Zeilen mit Rohmaterial haben
too-many-pieces = Ein Auftrag darf höchstens { $most } Teile haben
material-ambiguous = als Rohmaterial gibt es „{ $first }“ und „{ $second }“; geben Sie Material und Stärke des Teils an

## Parts that are not placed

unplaced-part = { $part }, { $size } ({ $material }), { $quantity } Stück nicht platziert: { $cause }
unplaced-plain-part = { $part }, { $size }, { $quantity } Stück nicht platziert: { $cause }
unplaced-too-large = zu groß für das Rohmaterial
unplaced-trim = nach dem Besäumen zu groß; ohne Besäumung würde es passen
unplaced-grain = passt nur gedreht, und das verbietet die Maserung
unplaced-no-material = kein Rohmaterial dieser Art
unplaced-out-of-stock = das Rohmaterial reicht nicht
unplaced-put-aside = von Hand beiseitegelegt

## What the search found out

fewest-sheets-possible = Mit weniger Platten geht es nicht
least-material-possible = Mit weniger Material geht es nicht
shortage-of-sheets = Für den ganzen Auftrag { $quantity ->
        [one] fehlt noch { $quantity } Platte
       *[other] fehlen noch { $quantity } Platten
    } { $size } ({ $material })
shortage-of-rolls = Für den ganzen Auftrag { $quantity ->
        [one] fehlt noch { $quantity } Rolle
       *[other] fehlen noch { $quantity } Rollen
    } mit { $width } Breite ({ $material })

## Faults that the verifier finds

fault-unknown-stock = der Auftrag hat kein Rohmaterial { $stock }
fault-unknown-part = der Auftrag hat kein Teil { $part }
fault-empty-map = er hat keine Teile oder die Anzahl 0
fault-material = Teil { $part } liegt auf dem falschen Material oder der falschen Stärke
fault-roll-length = seine Länge fehlt oder ist größer als die der Rolle
fault-grain = Teil { $part } ist gegen die Maserung gedreht
fault-small-offcut = das Reststück { $piece } ist zum Aufheben zu klein
fault-bounds = das Stück { $piece } ragt aus der nutzbaren Fläche
fault-overlap = die Stücke { $first } und { $second } überlappen sich
fault-kerf = die Stücke { $first } und { $second } liegen enger als die Schnittfuge
fault-cuts-without-saw = er hat Sägeschnitte, aber der Auftrag wird frei zugeschnitten
fault-trim = Besäumschnitt { $cut } reicht in die nutzbare Fläche oder verfehlt die Platte
fault-not-edge-to-edge = Schnitt { $cut } geht nicht von Rand zu Rand durch ein Stück
fault-stage = Schnitt { $cut } gehört zur Schnittebene { $stage }, nicht zur angegebenen
fault-first-cut = Schnitt { $cut } missachtet die Richtung des ersten Schnitts
fault-stage-limit = Schnitt { $cut } überschreitet die Zahl der Schnittebenen
fault-through-part = Schnitt { $cut } geht durch ein Teil oder ein Reststück
fault-not-freed = die Schnitte trennen das Stück { $piece } nicht heraus
fault-stock-count = Rohmaterial { $stock }: { $used } verbraucht, aber nur { $held } vorhanden
fault-unplaced-entry = Teil { $part } ist doppelt oder ohne Anzahl als nicht platziert aufgeführt
fault-part-count = Teil { $part }: { $ordered } bestellt, aber { $told } platziert oder als nicht platziert aufgeführt
proof-ran-out = Die Zeit lief ab, bevor dieser Plan als bester bewiesen war
too-many-stock-choices = Der Bestand bietet diesen Materialien insgesamt mehr als { $most } Möglichkeiten; nennen Sie in jeder Bestandszeile das Material
