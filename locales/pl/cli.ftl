## Help

cli-about = Cutmap planuje rozkrój płyt i rolek na prostokątne formatki. Bez polecenia otwiera swoje okno.
cli-examples =
    Przykłady:
      cutmap kitchen.json
      cutmap solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --pdf maps.pdf
      cutmap solve --help

    Kod wyjścia: 0 gotowe, 3 nie wszystkie formatki rozmieszczono, 2 błędne dane, 1 inny błąd.
cli-heading-usage = Użycie
cli-heading-commands = Polecenia
cli-heading-arguments = Argumenty
cli-heading-options = Opcje
cli-help = Pokaż tę pomoc
cli-version = Pokaż wersję
cli-lang = Język: { $codes }
cli-window-files = Zlecenia, plany lub listy formatek do otwarcia w oknie

## Faults

cli-error = Błąd: { $cause }
cli-warning = Ostrzeżenie: { $cause }
cli-see-help = { $cause }. Zobacz --help
cli-did-you-mean = { $cause }. Czy chodziło o „{ $nearest }”?
cli-unknown-language = nie ma języka „{ $code }”. Dostępne języki: { $codes }
cli-unknown-command = nie ma polecenia „{ $command }”
cli-unknown-argument = „{ $argument }” nie jest opcją ani argumentem tego polecenia
cli-missing-command = potrzebne jest jedno z poleceń: { $commands }
cli-missing-argument = trzeba podać { $argument }
cli-conflict = { $argument } nie można użyć razem z { $other }
cli-bad-value = { $argument } nie może mieć wartości „{ $value }”
cli-not-unicode = jeden z argumentów nie jest poprawnym tekstem Unicode
cli-output-is-input = { $file } to plik, który jest czytany; zapisz wynik do innego
cli-standard-output = standardowe wyjście
cli-no-window = ta wersja programu Cutmap nie ma okna; polecenia pokazuje --help

## solve

cli-solve-about = Optymalizuj plik zlecenia lub listę formatek
cli-solve-examples =
    Wymiary są w jednostce pliku, chyba że mają własną: 4mm, 1/8in.

    Przykłady:
      cutmap solve kitchen.json --time 10 --output plan.json --pdf maps.pdf
      cutmap solve parts.xlsx --sheet 2800x2070 --kerf 4 --trim 10 --output plan.json
      cutmap solve banners.csv --roll 1500 --free --output plan.json
cli-solve-file = Plik zlecenia lub lista formatek (CSV, tekst, XLSX, XLS, ODS)
cli-solve-output = Zapisz plan do tego pliku, a gdy podano -, na standardowe wyjście
cli-solve-pdf = Zapisz mapy rozkroju do tego pliku PDF; ich ustawienia ma „cutmap export”
cli-solve-sheet = Tnij z płyt o tym wymiarze zamiast z materiału zlecenia; można powtarzać
cli-solve-roll = Tnij z rolki o tej szerokości zamiast z materiału zlecenia; można powtarzać
cli-solve-kerf = Szerokość rzazu
cli-solve-trim = Obrzynanie każdej krawędzi materiału
cli-solve-free = Cięcie swobodne (frezarka, laser, nóż), nie od krawędzi do krawędzi
cli-solve-goal = Cel zamiast podanego w zadaniu: { $goals }
cli-solve-keep = Zachowaj bez zmian mapy tego wcześniejszego rozkroju i zaplanuj resztę od nowa. Mapy potwierdzone jako pocięte zostają zawsze
cli-solve-maps = Mapy do zachowania, liczone od 1; bez tego wszystkie, dla których zadanie ma jeszcze formatki i materiał
cli-solve-no-such-map = nie ma mapy { $map }; liczba map: { $count }
cli-solve-time = Czas na całe działanie; bez niego szukanie kończy się, gdy plan przestaje się poprawiać. Pierwszy plan i jego PDF są zawsze kończone, nawet jeśli potrwa to dłużej: PDF wymaga około sekundy na 500 stron
cli-solve-iterations = Zakończ po tylu iteracjach; w jednym wątku plan jest wtedy zawsze ten sam
cli-solve-threads = Ilu rdzeni użyć (domyślnie wszystkich)
cli-solve-seed = Ziarno losowania (domyślnie 1)
cli-solve-method = Metoda; listę podaje „cutmap methods” (domyślnie auto)
cli-solve-set = Ustaw opcję metody; można powtarzać
cli-solve-bad-setting = musi mieć postać OPCJA=WARTOŚĆ
cli-solve-bad-time = musi być liczbą sekund od 0 do { $most }
cli-solve-no-stock = nie ma z czego ciąć; dodaj --sheet 2800x2070, --roll 1500 lub --bar 6000
cli-solve-stock-in-inches = lista jest w calach, więc wymiar materiału też odczytano w calach; dla milimetrów wpisz 2800x2070mm
cli-solve-stopped = Zatrzymano. To najlepszy dotąd plan.
cli-progress = Ctrl+C zatrzymuje i zachowuje najlepszy plan

## The summary of a plan

cli-summary-sheets = { $count ->
        [one] { $count } płyta
        [few] { $count } płyty
       *[many] { $count } płyt
    } { $size }
cli-summary-offcuts-used = { $count ->
        [one] { $count } resztka
        [few] { $count } resztki
       *[many] { $count } resztek
    } { $size }
cli-summary-roll = { $length } rolki o szerokości { $width }
cli-summary-parts = Rozmieszczone formatki: { $placed } z { $ordered }. Wykorzystanie: { $share }. Odpad: { $waste }
cli-summary-cuts = Mapy: { $maps }. Cięcia: { $cuts }, łącznie { $length }
cli-summary-outlines = Mapy: { $maps }. Długość cięcia: { $length }
cli-summary-offcuts = Resztki do zachowania: { $count }, łącznie { $area }
cli-summary-band = Obrzeże „{ $name }”: { $length }
cli-summary-cost = Koszt materiału: { $cost }
cli-summary-time = Czas cięcia: około { $time }
cli-summary-total = Koszt łączny, z obrzeżami i pracą, minus wartość resztek: { $total }

## check and methods

cli-check-about = Sprawdź, czy plan da się wyciąć i czy realizuje zlecenie
cli-check-job = Plik zlecenia
cli-check-plan = Plik planu
cli-check-passed = Plan jest poprawny.
cli-check-drawn-stock = Plan korzysta z magazynu. Te pozycje przyjęto tak, jak podaje je plan, a nie według obecnego stanu magazynu
cli-check-other-terms = { $cause }. Plan powstał z innym materiałem lub ustawieniami cięcia niż w tym zadaniu, np. przez --sheet lub --kerf. Aby sprawdzić go z jego własnymi, podaj plik planu dwa razy
cli-methods-about = Wypisz metody i ich opcje
cli-methods-default = { $name } (domyślna)
cli-methods-advice = Wybierz metodę przez „cutmap solve PLIK --method ID”. Opcje pokazano z wartościami domyślnymi.

## import

cli-import-about = Wypisz listę formatek jako plik zlecenia
cli-import-examples =
    Pominięte wiersze i wszystko, co trzeba było odgadnąć, trafiają na wyjście błędów.

    Wartości dla --columns: { $roles }

    Przykłady:
      cutmap import parts.xlsx --output kitchen.json
      cutmap import list.txt --unit cm --columns label,quantity,length,width
cli-import-file = Lista formatek (CSV, tekst, XLSX, XLS, ODS, PTX)
cli-import-output = Zapisz zlecenie do tego pliku zamiast na standardowe wyjście
cli-list-unit = Jednostka samych liczb na liście: mm, cm, m, in lub ft
cli-list-decimal-mark = Separator dziesiętny listy: point (kropka) lub comma (przecinek)
cli-list-columns = Zawartość kolumn listy, np. label,length,width,quantity
cli-list-worksheet = Arkusz do odczytania: nazwa lub numer
cli-list-encoding = Kodowanie listy, np. windows-1250
