## The file

import-not-a-list = to nie jest lista formatek; zapisz ją jako CSV, tekst, XLSX, XLS lub ODS
import-damaged-text = wiersz { $line }: tekst nie jest poprawny w kodowaniu { $encoding }; zapisz plik ponownie lub wybierz kodowanie
import-damaged-workbook = skoroszyt jest uszkodzony, ma hasło albo nie jest plikiem XLSX, XLS ani ODS
import-unpacks-too-large = skoroszyt po rozpakowaniu jest większy niż { $megabytes } MB
import-too-many-cells = lista może mieć najwyżej { $rows } wierszy, { $columns } kolumn i { $cells } komórek
import-open-quote = wiersz { $row }: cudzysłów został otwarty i nie zamknięty
import-no-worksheet = nie ma arkusza „{ $name }”. Dostępne arkusze: { $known }
import-worksheet-passed-over = odczytano tylko arkusz „{ $read }”, a „{ $name }” nie
import-encoding-guessed = przyjęto kodowanie { $encoding }; sprawdź nazwy

## Columns

import-column = kolumna { $letter }
import-column-named = kolumna { $letter } „{ $heading }”
import-column-as = { $letter }: { $role }
import-and = { $first }; { $next }
import-columns-guessed = kolumny nie mają znanych nazw i odczytano je jako { $guesses }
import-column-guessed = { $column } jest czytana jako { $role }, sądząc po zawartości
import-columns-unused = nieużyte: { $columns }
import-header-incomplete = wiersz { $row }: nagłówek „{ $text }” nie zawiera zarówno długości, jak i szerokości; przypisz kolumny
import-no-sizes = nie znaleziono kolumn z długością i szerokością
import-rival-columns = wiersz { $row }: wymiarem cięcia może być zarówno { $first }, jak i { $second }; przypisz kolumny
import-rival-passed-over = wymiarem cięcia jest { $chosen }, a nie { $other }
import-no-quantity-column = nie ma kolumny z ilością, więc każdy wiersz jest cięty raz
import-unit-inches = liczby bez jednostki odczytano jako cale, tak jak sąsiednie ułamki i znaki cala
import-unit-millimetres = liczby bez jednostki odczytano jako milimetry
import-unit-small = wymiary są małe i nie mają jednostki; odczytano je jako milimetry, a jeśli to błąd, wybierz jednostkę

## Roles of columns

import-role-ignored = Pomiń
import-role-label = Nazwa
import-role-length = Długość
import-role-width = Szerokość
import-role-size = Długość × szerokość
import-role-section = Szerokość × grubość
import-role-quantity = Ilość
import-role-material = Materiał
import-role-thickness = Grubość
import-role-rotate = Można obracać
import-role-grain = Usłojenie
import-role-finished-length = Długość gotowa
import-role-finished-width = Szerokość gotowa
import-role-finished-size = Wymiar gotowy
import-role-length-edge = Obrzeże, długość { $number }
import-role-width-edge = Obrzeże, szerokość { $number }
import-role-length-edges = Obrzeża na długości
import-role-width-edges = Obrzeża na szerokości
import-role-edges = Wszystkie obrzeża
import-role-enabled = Włączona
import-role-disabled = Wyłączona
import-role-kind = Rodzaj wiersza
import-role-unit = Jednostka
import-role-order = Zlecenie
import-role-price = Cena
import-role-field = Pole dodatkowe

## Rows that are left out

import-left-out = pominięto wiersz { $row } „{ $text }”: { $reason }
import-table-passed-over = pominięto wiersze od { $first } do { $last }, „{ $name }”: { $reason }
import-table-without-sizes = inna tabela, w której nie ma formatek
import-table-repeats = inna tabela, która powtarza te same formatki
import-is-hidden = jest ukryty lub odfiltrowany w skoroszycie
import-is-assembly = ma wymiar 0 × 0, jak złożenie
import-is-title = tytuł nad listą
import-is-heading = nagłówek lub uwaga, bez wymiarów
import-is-counted-heading = nie ma wymiarów; jeśli otwiera grupę, formatek poniżej nie pomnożono przez jego ilość ({ $quantity })
import-is-material = nagłówek; formatki poniżej dostają materiał „{ $material }”
import-is-total = suma
import-is-banding = obrzeże, a nie formatka
import-is-hardware = okucie, a nie formatka
import-is-lumber = lite drewno lub fornir, nie tnie się go z płyty
import-is-stock = materiał, a nie formatka
import-is-disabled = jest wyłączony na liście
import-is-zero = ilość wynosi 0

## Rows that are wrong

import-row = wiersz { $row }
import-lines =
    { $first }
    { $next }
import-more-faults = Dalsze błędne wiersze: { $count }
import-no-parts = lista nie ma formatek
import-bad-value = { $cause }, a jest „{ $text }”
import-not-yes-or-no = musi być tak lub nie
import-not-a-grain = musi być tak, nie, wzdłuż lub w poprzek
import-error-cell = komórka pokazuje błąd „{ $text }”; popraw go w arkuszu
import-formula-without-value = komórka ma formułę bez zapisanej wartości; otwórz plik w arkuszu kalkulacyjnym i zapisz go
import-cut-short = plik kończy się w środku wiersza „{ $text }”
import-too-many-commas = w „{ $text }” liczba komórek to { $cells }, a kolumn { $columns }; liczby i nazwy z przecinkiem ujmij w cudzysłów
import-line-unclear = „{ $text }” to nie formatka w postaci 720 x 560 x 2
import-line-two-ways = „{ $text }” można odczytać na dwa sposoby; zapisz jako 1196 x 560 x 2, bez innej liczby przed długością

## Guesses about rows

import-line-thousands = „{ $text }” odczytano jako jedną liczbę
import-read-as-quantity = „{ $text }” odczytano jako ilość
import-no-quantity = brak ilości, więc formatka jest cięta raz
import-kind-unknown = rodzaj „{ $text }” jest nieznany, więc wiersz odczytano jako formatkę
import-finished-size-used = brak wymiaru cięcia, więc użyto wymiaru gotowego
import-least-is-thickness = najmniejszy bok, { $thickness }, odczytano jako grubość
import-thicker-than-wide = jest grubsza niż szersza; sprawdź wymiary
import-turns-as-material = formatki obracane „jak materiał” można obracać tylko na materiale bez usłojenia
import-grain-along-length = lista podaje usłojenie jako pionowe lub poziome; w tych formatkach biegnie ono wzdłuż długości
import-grain-across = tam, gdzie usłojenie biegnie wzdłuż szerokości, zamieniono długość z szerokością
import-band-name = Obrzeże

## The preview in the window

import-dialog-title = Import „{ $name }”
import-dialog-paste-title = Wklejanie listy formatek
import-dialog-advice = Sprawdź, jak odczytano każdy wiersz. Jeśli kolumnę rozpoznano źle, wybierz jej zawartość z listy nad nią.
import-dialog-worksheet = Arkusz
import-dialog-unit = Wymiary w
import-dialog-millimetres = milimetrach
import-dialog-centimetres = centymetrach
import-dialog-metres = metrach
import-dialog-inches = calach
import-dialog-feet = stopach
import-dialog-decimal-mark = Separator dziesiętny
import-dialog-encoding = Kodowanie
import-dialog-detect = Rozpoznaj ponownie
import-dialog-remembered = kolumny i jednostki są takie, jakie wybrano ostatnio dla tego nagłówka
import-dialog-guess-question = Kolumny oznaczone ? są odgadnięte. Sprawdź wymiary i ilości po lewej albo wybierz, co zawiera każda kolumna.
import-dialog-guess-right = Tak, zgadza się
import-dialog-take-stock = Użyj w zleceniu materiału z listy ({ $count })
import-dialog-read-as = Odczytano jako
import-dialog-header = Nagłówek
import-dialog-part = { $size }, { $quantity } szt.
import-dialog-locked = bez obrotu
import-dialog-left-out = Pominięty: { $reason }
import-dialog-next-wrong = Następny błąd
import-dialog-how-to-correct = Kliknij komórkę, aby ją tu poprawić. Twoja lista pozostanie bez zmian.
import-dialog-wrong-rows = Błędne wiersze: { $count }
import-dialog-dropped = Tych wierszy listy nie ma w zleceniu: { $rows }
import-dialog-counts = Formatki: { $rows }. Sztuki: { $pieces }. Pominięte wiersze: { $left_out }
import-dialog-import = Importuj
import-dialog-import-rest = Importuj bez { $count ->
        [one] błędnego wiersza
        [few] { $count } błędnych wierszy
       *[many] { $count } błędnych wierszy
    }
import-dialog-add = Dodaj do otwartego zlecenia
import-dialog-done = Zaimportowane formatki: { $rows }
import-dialog-files = Zlecenia i listy formatek
ptx-line = wiersz { $line }, { $record }
ptx-one-header = plik PTX wymaga jednego rekordu HEADER, który podaje jednostkę
ptx-index-twice = indeks { $index } występuje dwa razy
ptx-no-such-material = żaden rekord MATERIALS nie ma indeksu { $index }
ptx-comma-too-many = w nazwie lub w wymiarze jest chyba o jeden przecinek za dużo. Wymiary wymagają kropki dziesiętnej
ptx-open-quote = cudzysłów w tym wierszu nie jest zamknięty
ptx-exact-quantity = dopuszcza więcej lub mniej sztuk, ale przyjęto dokładnie { $quantity } o wymiarze { $size }
ptx-none-in-stock = brak na stanie, więc płytę przyjęto jako do kupienia, bez ograniczeń
ptx-widest-kerf = plik ma kilka rzazów; najszerszy to { $kerf }
ptx-own-kerf = ma rzaz { $kerf }, ale zlecenie ma Twój rzaz { $own } i Twoje obrzynanie
ptx-records-passed-over = wczytano tylko formatki, płyty i materiały. Pominięte rekordy: { $records }
ptx-unknown-record = PTX nie ma takiego rekordu, więc wiersz pominięto
ptx-ends-abruptly = plik kończy się bez znaku końca wiersza; sprawdź, czy jest cały
ptx-too-many-lines = plik ma ponad { $most } wierszy
ptx-is-no-table = to PTX, a nie tabela. Otwórz jego plik jako zlecenie
ptx-takes-no-choices = plik PTX sam podaje jednostkę i kolumny, więc --unit, --decimal-mark i --columns nie mają zastosowania
