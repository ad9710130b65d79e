## The header

paper-unnamed-order = Plan rozkroju
paper-field = { $name }: { $value }
paper-date = { $day }.{ $month }.{ $year }
paper-page-of = strona { $page } z { $pages }
paper-bad-page-range = „{ $text }” nie jest zakresem stron; przykład: 1-3, 7

## The summary

paper-unplaced-title = { $count ->
        [one] { $count } formatka nie weszła do rozkroju
        [few] { $count } formatki nie weszły do rozkroju
       *[many] { $count } formatek nie weszło do rozkroju
    }
paper-sheets = Płyty
paper-roll-length = Długość z rolki
paper-parts = Formatki
paper-yield = Uzysk
paper-waste = Odpad
paper-cuts = Cięcia
paper-sawing-time = Czas cięcia
paper-cut-length = Długość cięcia
paper-stock-cost = Koszt materiału
paper-total = Koszt łączny
paper-book = w pakietach po { $count }
paper-materials-title = Materiały
paper-maps-title = Mapy rozkroju
paper-stock-title = Do pobrania lub zakupu
paper-offcuts-title = Resztki użytkowe
paper-banding-title = Oklejanie
paper-sheet = Płyta
paper-offcut = Resztka
paper-roll = Rolka
paper-to-buy = Kupić
paper-roll-width = szerokość { $width }
paper-length-from-rolls = { $length } z { $count } rolek
paper-edges-of = { $count ->
        [one] { $count } krawędź { $length }
        [few] { $count } krawędzie po { $length }
       *[many] { $count } krawędzi po { $length }
    }

## A map

paper-map-of = Mapa { $map } z { $maps }
paper-map-continued = Mapa { $map }, ciąg dalszy
paper-cut-sheets = { $count ->
        [one] Potnij { $count } płytę
        [few] Potnij tak { $count } płyty
       *[many] Potnij tak { $count } płyt
    }
paper-cut-offcuts = { $count ->
        [one] Potnij { $count } resztkę
        [few] Potnij tak { $count } resztki
       *[many] Potnij tak { $count } resztek
    }
paper-cut-rolls = { $count ->
        [one] Tnij z { $count } rolki
        [few] Potnij tak { $count } rolki
       *[many] Potnij tak { $count } rolek
    }
paper-blank-sheet = Płyta { $size }
paper-blank-offcut = Resztka { $size }
paper-blank-numbered = Resztka { $mark }, { $size }
paper-blank-at = { $blank }, miejsce: { $place }
paper-blank-roll = Rolka, szerokość { $width }, długość { $length }
paper-yield-of = uzysk { $share }
paper-keep = Na magazyn
paper-part-mark = #{ $number }
paper-join = Styk { $number }: { $at }
paper-see-details = Najmniejsze formatki pokazano dalej w powiększeniu.
paper-detail = Mapa { $map }, powiększony fragment { $number }
paper-key-grain = Usłojenie
paper-key-turned = Formatka obrócona
paper-key-offcut = Resztka użytkowa
paper-key-trim = Obrzynanie { $trim }
paper-key-kerf = Rzaz { $kerf }
paper-key-band = Obrzeże { $number }: { $name }
paper-key-cut-sizes = Wszystkie wymiary są wymiarami cięcia
paper-key-marks = A1, A2: kawałki pasa A, po kolei
paper-parts-title = Formatki z mapy { $map }
paper-legend-title = Legenda mapy { $map }
paper-cuts-title = Kroki dla mapy { $map }
paper-count = Policz z każdej płyty

## Columns

paper-column-number = Nr
paper-column-label = Nazwa
paper-column-order = Zlecenie
paper-column-cut-size = Wymiar cięcia
paper-column-finished-size = Wymiar gotowy
paper-column-quantity = Ilość
paper-column-per-sheet = Z płyty
paper-column-in-all = Razem
paper-column-piece = Kawałek
paper-column-step = Krok
paper-column-set = Nastawa
paper-column-gives = Daje
paper-column-material = Materiał
paper-column-size = Wymiar
paper-column-cost = Koszt
paper-column-map = Mapa
paper-column-stock = Rodzaj
paper-column-for-maps = Do map
paper-column-place = Gdzie
paper-column-mark = Numer
paper-column-edges = Krawędzie do oklejenia

## Labels

labels-finished = gotowy; cięcie { $cut }
labels-offcut = Resztka { $mark }
labels-sheet = Płyta { $number }
labels-field-sheet = Numer płyty
labels-field-edges = Obrzeża i słoje
labels-field-code = Kod QR
labels-one-again = Powtórz jedną etykietę
labels-print-one = Etykieta…
labels-bad-size = Etykieta musi mieć od { $least } do { $most } mm
labels-grid-too-large = Ta siatka etykiet nie mieści się na papierze { $paper }
labels-bad-start = Pierwsza etykieta musi być jedną z { $most } na arkuszu
labels-out-of-reach = Marginesy drukarki zostawiają za mało miejsca na tych etykietach. Wybierz większe etykiety lub inną drukarkę

## Printing

paper-no-pages = Przy tych ustawieniach nie ma stron do wydruku
paper-printer-failed = Nie można drukować na { $printer }: { $cause }
