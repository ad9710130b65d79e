## Reading and writing

file-unreadable = Nie można odczytać { $file }: { $cause }
file-unwritable = Nie można zapisać { $file }: { $cause }
file-too-large = plik jest większy niż { $megabytes } MB
file-empty = plik jest pusty
io-not-found = nie ma takiego pliku ani folderu
io-not-permitted = brak uprawnień
io-disk-full = dysk jest pełny
io-is-folder = to jest folder
io-other = { $cause }

## Job and plan files

format-too-new = plik ma format { $format }, a ta wersja czyta formaty do { $newest }; zaktualizuj Cutmap
plan-without-job = plan nie zawiera kopii swojego zlecenia
plan-edits-differ = zapis zmian nie pasuje do map
json-not-unicode = wiersz { $line }: tekst nie jest w Unicode; zapisz plik jako UTF-8
json-truncated = wiersz { $line }: JSON kończy się za wcześnie; plik jest ucięty
json-malformed = wiersz { $line }, kolumna { $column }: to nie jest poprawny JSON
json-place = wiersz { $line }, { $path }
json-bad-value = { $cause }, a jest { $value }
json-missing = brak pola „{ $name }”
json-given-twice = pole podano dwa razy
json-unknown-field = nieznane pole, pominięto; najbliższe znane to „{ $nearest }”
json-list-too-long = lista może mieć najwyżej { $most } pozycji
json-expected-object = musi być obiektem w nawiasach klamrowych
json-expected-list = musi być listą w nawiasach kwadratowych
json-expected-text = musi być tekstem w cudzysłowie
json-expected-number = musi być liczbą bez cudzysłowu
json-expected-switch = musi mieć wartość true lub false
json-expected-one-of = musi być jedną z wartości: { $values }

## Lengths as people write them

length-unreadable = „{ $text }” nie jest wymiarem
length-two-ways = „{ $text }” można odczytać jako tysiące lub jako ułamek, a inne komórki tego nie rozstrzygają; wybierz separator dziesiętny albo zapisz liczbę bez separatora tysięcy
length-absurd = „{ $text }” to o wiele za dużo
length-division-by-zero = „{ $text }” to dzielenie przez zero
size-unreadable = „{ $text }” to nie długość i szerokość, jak 2800x2070

## Added languages

language-file-damaged = wiersz { $line }: to nie jest poprawny zapis Fluent, pominięto
order-is-no-plan = to jest zlecenie, a nie plan; jego plan zapisuje „cutmap solve” z opcją --output
order-outgrew-plan = zlecenie zmieniono po wykonaniu planu; otwórz je, zoptymalizuj i zapisz ponownie
json-too-deep = wiersz { $line }: głębokość zagnieżdżenia nawiasów to najwyżej { $most }
json-too-many-members = liczba pól w obiekcie to najwyżej { $most }
json-too-many-texts = liczba nazw i innych tekstów w pliku to najwyżej { $most }
document-saved-without-plan = Zlecenie zapisano bez planu, bo pliku większego niż { $megabytes } MB nie dałoby się otworzyć
plan-too-large-to-read = plan jest większy niż { $megabytes } MB, więc Cutmap go nie odczyta; podziel zlecenie
copies-not-kept = { $cause }. Niezapisane zmiany przepadną w razie awarii, więc zapisz zlecenie
settings-not-saved = { $cause }. Zmienione ustawienia obowiązują tylko do zamknięcia programu Cutmap
settings-unreadable = Plik ustawień był uszkodzony ({ $cause }). Używane jest to, co udało się odczytać, a stary plik zachowano jako { $file }
settings-passed-over = Zamiast ustawień, których nie można odczytać, obowiązują domyślne ({ $cause })
settings-wrong-values = błędne wartości w { $names }
statistics-not-kept = Tego wyszukiwania nie ma w statystykach: { $cause }
import-too-many-notes = wiersz { $row }: liczba wierszy bez wymiarów to najwyżej { $rows }, a ich tekst to łącznie najwyżej { $megabytes } MB
stock-store-unopenable = nie można otworzyć ani utworzyć jego pliku; sprawdź prawo zapisu w folderze i miejsce na dysku
too-many-maps = Liczba rozkrojów w jednym pliku to najwyżej { $most }; wybierz mniej materiałów lub podziel zlecenie
too-many-to-export = Liczba sztuk w pliku tego rodzaju to najwyżej { $most }; wybierz mniej materiałów lub podziel zlecenie
too-many-labels = Liczba etykiet naraz to najwyżej { $most }; wybierz zakres stron
