## Faults

export-unknown-ending = nazwa musi kończyć się na .pdf, .svg, .dxf, .ptx, .nc, .csv lub .xlsx
export-labels-need-pdf = etykiety można zapisać tylko jako PDF
export-flag-needs = to dotyczy tylko pliku z rozszerzeniem .{ $ending }
export-older-file = został z wcześniejszego eksportu i nie jest mapą tego planu
export-give-depth = { $cause }. Podaj ją w --depth
export-no-maps = Plan nie ma map do narysowania
export-failed = Eksport nie powiódł się: { $cause }
export-no-choices = nie ma z czego wybierać
export-bad-number = musi być liczbą od { $least } do { $most }
export-bad-pair = potrzebne są dwie liczby, np. 70x37

## In the files

export-map-title = Mapa { $map }: { $count } × { $blank }, { $material }
export-table-parts = Formatki
export-table-cuts = Cięcia
export-table-stock = Materiał
export-table-offcuts = Resztki
export-table-unplaced = Nierozmieszczone
export-column-number = Numer
export-column-quantity = Ilość
export-column-thickness = Grubość
export-column-length = Długość
export-column-width = Szerokość
export-column-rotated = Obrócona
export-column-finished-length = Długość gotowa
export-column-finished-width = Szerokość gotowa
export-column-axis = Oś
export-column-at = Położenie
export-column-from = Od
export-column-to = Do
export-column-stage = Etap
export-column-reason = Przyczyna
export-column-unit = Jednostka
export-column-coordinate = { $axis }

## The command

export-cli-about = Zapisz plan jako PDF, etykiety, SVG, DXF, PTX, G-code, CSV lub XLSX
export-cli-examples =
    Przykłady:
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output cam.dxf --each-map --material Oak
      cutmap export plan.json --output saw.ptx
      cutmap export plan.json --output router.nc --map 1 --tool 6 --depth 18 --holding tabs
export-cli-plan = Plik planu
export-cli-output = Plik wynikowy; format wynika z rozszerzenia: pdf, svg, dxf, ptx, nc, csv, xlsx
export-cli-material = Tylko ten materiał; można powtarzać
export-cli-map = Tylko ta mapa, licząc od 1
export-cli-each-map = Zapisz DXF każdej mapy jako NAZWA-01.dxf i tak dalej. G-code bez --map robi to samo
export-cli-settings = Zacznij od ustawień wydruku zapisanych pod tą nazwą
export-cli-paper = a4, a3, letter lub legal (domyślnie a4)
export-cli-orientation = portrait (pionowa, domyślnie) lub landscape (pozioma)
export-cli-margin = Marginesy w milimetrach (domyślnie 10); potrzebne drukarkom 6,35 zawsze zostaje puste
export-cli-maps-per-page = 1, 2 lub 4 (domyślnie 1)
export-cli-pages = Tylko te strony, np. 1-3,7
export-cli-black-and-white = Bez koloru
export-cli-text-size = Od 7 do 14 punktów (domyślnie 9)
export-cli-sections = Tylko te, po przecinku: summary, stock, maps, parts, cuts, banding, offcuts
export-cli-shop = Nazwa zakładu do nagłówka
export-cli-labels = Zapisz etykiety zamiast map
export-cli-label-sheet = a4-3x8, a4-2x7, letter-3x10, custom lub roll (domyślnie a4-3x8)
export-cli-label-size = Rozmiar etykiety w milimetrach; bez siatki jedna na stronę
export-cli-label-grid = Kolumny i wiersze własnego arkusza
export-cli-label-offset = Od rogu papieru do pierwszej etykiety, w milimetrach
export-cli-label-gap = Między etykietami, w milimetrach
export-cli-label-start = Pierwsza wolna etykieta na zaczętym arkuszu, licząc wierszami
export-cli-label-fields = Pola dodatkowe, po przecinku (domyślnie wszystkie)
export-cli-short-names = PTX: krótkie nazwy, dla CADmatic 3
export-cli-machine = G-code: zacznij od ustawień tej zapisanej maszyny
export-cli-tool = G-code: średnica frezu (domyślnie: z maszyny albo równa rzazowi)
export-cli-depth = G-code: grubość płyty (domyślnie: grubość materiału)
export-cli-holding = G-code: co trzyma formatki: skin, tabs lub vacuum
export-cli-origin = G-code: zero maszyny: front-left, front-right, back-left lub back-right
export-cli-pass-depth = G-code: największa głębokość jednego przejścia
export-cli-feed = G-code: posuw, jako droga na minutę
export-cli-plunge-feed = G-code: posuw zagłębiania
export-cli-spindle = G-code: obroty wrzeciona na minutę
export-cli-safe-height = G-code: wysokość przejazdów nad płytą
export-cli-routing = Frezem { $tool }: około { $time }
export-cli-machine-used = Maszyna: { $machine }
