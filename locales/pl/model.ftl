## Numbers and units

language-name = Polski
decimal-mark = ,
percent = { $value }%
in-millimetres = { $value } mm
in-inches = { $value }″
in-metres = { $value } m
in-feet = { $value } ft
in-square-metres = { $value } m²
in-square-feet = { $value } ft²
rectangle = { $size } w punkcie x { $x }; y { $y }
material-unnamed = Materiał bez nazwy
material-with-thickness = { $name }, { $thickness }
material-alone = { $material }
minutes = { $minutes } min
material-used-for = { $known }, do użycia jako { $wanted }

## Places in a job

at-place = { $place }: { $cause }
part-numbered = Formatka { $number }
part-labelled = Formatka { $number } „{ $label }”
stock-numbered = Materiał { $number }
stock-in-store = Nr { $number } w magazynie
total-needs-price = nie ma ceny, a cel najniższego kosztu łącznego wymaga jej dla całego nowego materiału
map-numbered = Mapa { $number }
field-label = nazwa
field-length = długość
field-width = szerokość
field-quantity = ilość
field-material = materiał
field-speed = prędkość cięcia
field-thickness = grubość
field-cost = cena
field-kerf = rzaz
field-trim = obrzynanie
field-least-offcut = najmniejsza resztka

## What is wrong with a value

value-missing = potrzebna jest wartość
must-be-positive = wartość musi być większa od 0
must-be-between = musi być liczbą od 0 do { $most }
must-not-be-negative = wartość nie może być ujemna
must-be-whole = wartość musi być liczbą całkowitą od { $least } do { $most }
length-too-large = wartość może wynosić najwyżej { $most }
price-too-large = cena może wynosić najwyżej { $most }
text-too-long = tekst może mieć najwyżej { $most } znaków
unknown-band = jej obrzeża nie ma na liście obrzeży
too-few-stages = Liczba etapów musi wynosić co najmniej 2
too-many-parts = Zlecenie może mieć najwyżej { $most } wierszy formatek
too-much-stock = Zlecenie może mieć najwyżej { $most } wierszy materiału
too-many-pieces = Zlecenie może mieć najwyżej { $most } formatek
material-ambiguous = do rozkroju jest zarówno „{ $first }”, jak i „{ $second }”; podaj materiał i grubość formatki

## Parts that are not placed

unplaced-part = { $part }, { $size } ({ $material }), nie rozmieszczono { $quantity } szt.: { $cause }
unplaced-plain-part = { $part }, { $size }, nie rozmieszczono { $quantity } szt.: { $cause }
unplaced-too-large = za duża na dostępny materiał
unplaced-trim = za duża po obrzynaniu; bez obrzynania by się zmieściła
unplaced-grain = mieści się tylko po obróceniu, a usłojenie na to nie pozwala
unplaced-no-material = brak jej materiału
unplaced-out-of-stock = zabrakło materiału
unplaced-put-aside = odłożona ręcznie

## What the search found out

fewest-sheets-possible = Najmniejsza możliwa liczba płyt
least-material-possible = Najmniejsze możliwe zużycie materiału
shortage-of-sheets = Do ukończenia zlecenia brakuje { $quantity ->
        [one] { $quantity } płyty
        [few] { $quantity } płyt
       *[many] { $quantity } płyt
    } { $size } ({ $material })
shortage-of-rolls = Do ukończenia zlecenia brakuje { $quantity ->
        [one] { $quantity } rolki
        [few] { $quantity } rolek
       *[many] { $quantity } rolek
    } o szerokości { $width } ({ $material })

## Faults that the verifier finds

fault-unknown-stock = zlecenie nie ma materiału { $stock }
fault-unknown-part = zlecenie nie ma formatki { $part }
fault-empty-map = nie ma formatek albo jej liczba wynosi 0
fault-material = formatka { $part } leży na niewłaściwym materiale lub grubości
fault-roll-length = brak jej długości albo jest większa niż długość rolki
fault-grain = formatka { $part } jest obrócona wbrew usłojeniu
fault-small-offcut = resztka { $piece } jest za mała, by ją zachować
fault-bounds = kawałek { $piece } wychodzi poza obszar użytkowy
fault-overlap = kawałki { $first } i { $second } nachodzą na siebie
fault-kerf = kawałki { $first } i { $second } leżą bliżej siebie, niż wynosi rzaz
fault-cuts-without-saw = ma cięcia piłą, a zlecenie jest cięte swobodnie
fault-trim = cięcie obrzynające { $cut } wchodzi w obszar użytkowy lub omija płytę
fault-not-edge-to-edge = cięcie { $cut } nie biegnie od krawędzi do krawędzi jednego kawałka
fault-stage = cięcie { $cut } należy do etapu { $stage }, a nie do podanego
fault-first-cut = cięcie { $cut } nie zachowuje kierunku pierwszego cięcia
fault-stage-limit = cięcie { $cut } przekracza limit etapów
fault-through-part = cięcie { $cut } przechodzi przez formatkę lub zachowywaną resztkę
fault-not-freed = cięcia nie oddzielają kawałka { $piece }
fault-stock-count = Materiał { $stock }: zużyto { $used }, a dostępne jest tylko { $held }
fault-unplaced-entry = Formatka { $part } jest wymieniona jako nierozmieszczona dwukrotnie lub bez ilości
fault-part-count = Formatka { $part }: zamówiono { $ordered }, a rozmieszczono lub wymieniono jako nierozmieszczone { $told }
proof-ran-out = Czas minął, zanim udowodniono, że ten plan jest najlepszy
too-many-stock-choices = Zapas daje tym materiałom łącznie ponad { $most } możliwości; podaj materiał w każdym wierszu zapasu
