## Faults

export-unknown-ending = der Name muss auf .pdf, .svg, .dxf, .ptx, .nc, .csv oder .xlsx enden
export-labels-need-pdf = Etiketten lassen sich nur als PDF schreiben
export-flag-needs = das gilt nur für eine Datei mit der Endung .{ $ending }
export-older-file = sie stammt von einem früheren Export und gehört nicht zu diesem Plan
export-give-depth = { $cause }. Geben Sie sie mit --depth an
export-no-maps = Es gibt keine Schnittpläne zu zeichnen
export-failed = Der Export ist fehlgeschlagen: { $cause }
export-no-choices = es gibt nichts zur Auswahl
export-bad-number = muss eine Zahl von { $least } bis { $most } sein
export-bad-pair = muss aus zwei Zahlen bestehen, etwa 70x37

## In the files

export-map-title = Plan { $map }: { $count } × { $blank }, { $material }
export-table-parts = Teile
export-table-cuts = Schnitte
export-table-stock = Material
export-table-offcuts = Reste
export-table-unplaced = Nicht platziert
export-column-number = Nummer
export-column-quantity = Anzahl
export-column-thickness = Stärke
export-column-length = Länge
export-column-width = Breite
export-column-rotated = Gedreht
export-column-finished-length = Fertiglänge
export-column-finished-width = Fertigbreite
export-column-axis = Achse
export-column-at = Position
export-column-from = Von
export-column-to = Bis
export-column-stage = Stufe
export-column-reason = Grund
export-column-unit = Einheit
export-column-coordinate = { $axis }

## The command

export-cli-about = Einen Plan als PDF, Etiketten, SVG, DXF, PTX, G-Code, CSV oder XLSX schreiben
export-cli-examples =
    Beispiele:
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output cam.dxf --each-map --material Oak
      cutmap export plan.json --output saw.ptx
      cutmap export plan.json --output router.nc --map 1 --tool 6 --depth 18 --holding tabs
export-cli-plan = Die Plandatei
export-cli-output = Die Zieldatei; ihre Endung bestimmt das Format: pdf, svg, dxf, ptx, nc, csv, xlsx
export-cli-material = Nur dieses Material; mehrfach möglich
export-cli-map = Nur dieser Schnittplan, ab 1 gezählt
export-cli-each-map = Ein DXF je Schnittplan schreiben, als NAME-01.dxf und so weiter. G-Code ohne --map tut dasselbe
export-cli-settings = Von den unter diesem Namen gespeicherten Druckeinstellungen ausgehen
export-cli-paper = a4, a3, letter oder legal (Vorgabe: a4)
export-cli-orientation = portrait (hoch, Vorgabe) oder landscape (quer)
export-cli-margin = Die Ränder in Millimetern (Vorgabe: 10); die 6,35, die Drucker brauchen, bleiben immer frei
export-cli-maps-per-page = 1, 2 oder 4 (Vorgabe: 1)
export-cli-pages = Nur diese Seiten, etwa 1-3,7
export-cli-black-and-white = Ohne Farbe
export-cli-text-size = Von 7 bis 14 Punkt (Vorgabe: 9)
export-cli-sections = Nur diese, durch Kommas getrennt: summary, stock, maps, parts, cuts, banding, offcuts
export-cli-shop = Der Name des Betriebs für die Kopfzeile
export-cli-labels = Etiketten statt der Schnittpläne schreiben
export-cli-label-sheet = a4-3x8, a4-2x7, letter-3x10, custom oder roll (Vorgabe: a4-3x8)
export-cli-label-size = Etikettengröße in Millimetern; ohne Raster ein Etikett je Seite
export-cli-label-grid = Spalten und Zeilen eines eigenen Bogens
export-cli-label-offset = Von der Papierecke zum ersten Etikett, in Millimetern
export-cli-label-gap = Zwischen den Etiketten, in Millimetern
export-cli-label-start = Das erste freie Etikett eines angefangenen Bogens, zeilenweise gezählt
export-cli-label-fields = Die Zusatzfelder, durch Kommas getrennt (Vorgabe: alle)
export-cli-short-names = PTX: kurze Namen, für CADmatic 3
export-cli-machine = G-Code: von den Einstellungen dieser gespeicherten Maschine ausgehen
export-cli-tool = G-Code: der Fräserdurchmesser (Vorgabe: der der Maschine oder die Schnittfuge)
export-cli-depth = G-Code: die Stärke der Platte (Vorgabe: die des Materials)
export-cli-holding = G-Code: was die Teile hält: skin, tabs oder vacuum
export-cli-origin = G-Code: der Nullpunkt: front-left, front-right, back-left oder back-right
export-cli-pass-depth = G-Code: die größte Zustellung eines Durchgangs
export-cli-feed = G-Code: der Vorschub, als Weg je Minute
export-cli-plunge-feed = G-Code: der Eintauchvorschub
export-cli-spindle = G-Code: die Umdrehungen der Spindel je Minute
export-cli-safe-height = G-Code: die Höhe der Leerfahrten über der Platte
export-cli-routing = Mit einem Fräser von { $tool }: etwa { $time }
export-cli-machine-used = Maschine: { $machine }
