## The laboratory

lab-menu = Laboratorium
lab-statistics = Statystyki
lab-choice = Wybór automatyczny
lab-open-order = Otwarte zlecenie
lab-generator = Zadania losowe
lab-experiments = Eksperymenty
lab-name = { $name }
lab-list = { $first }, { $next }

## Statistics

lab-material = Materiał
lab-method = Metoda
lab-jobs = Zadania
lab-use = Zużycie, m²
lab-yield = Uzysk, %
lab-by-material = Według materiału
lab-by-method = Według metody
lab-with-experiments = Z eksperymentami i uczeniem
lab-no-statistics = Nie ma jeszcze zapisów. Pojawi się tu każde zoptymalizowane zlecenie.
lab-statistics-note = Dzienne sumy obliczonych planów, a nie pociętych płyt. Zadanie przeliczone tego samego dnia liczy się raz.
lab-export = Eksportuj do CSV…
lab-exported = Zapisano jako { $file }
lab-clear = Wyczyść…
lab-clear-question = Usunąć wszystkie statystyki i wszystko, czego nauczył się wybór automatyczny? Magazyn się nie zmieni.
lab-delete = Usuń
lab-cleared = Usunięte zapisy: { $count }

## Automatic choice

lab-auto-learn = Ucz się ze statystyk
lab-auto-neighbours = Liczba rozpatrywanych podobnych zadań
lab-auto-evidence = Najmniejsza liczba zadań uznawana za dowód
lab-auto-weight-pieces = Waga liczby formatek
lab-auto-weight-copies = Waga liczby sztuk
lab-auto-weight-size = Waga wymiarów
lab-auto-weight-spread = Waga rozrzutu wymiarów
lab-auto-weight-turning = Waga obracania
lab-auto-weight-terms = Waga etapów, różnych formatów i celu
lab-auto-weight-time = Waga przyznanego czasu
lab-auto-use = Zezwól na „{ $method }”
lab-rules = reguły wbudowane
lab-share = { $method } { $percent }%
lab-chose-rules = Metody wybrano według reguł wbudowanych, ponieważ { $reason }.
lab-chose-learned = Czas podzielono według zwycięstw w { $jobs } podobnych zadaniach: { $shares }.
lab-reason-little-data = metody porównano na zbyt małej liczbie podobnych zadań
lab-reason-unbeaten = żadna metoda wyraźnie ich nie pokonała w { $jobs } podobnych zadaniach
lab-reason-not-learning = uczenie jest wyłączone
lab-reason-repeatable = zadana liczba iteracji musi zawsze dawać ten sam plan
lab-choice-about = Metoda automatyczna stosuje reguły wbudowane, dopóki inna metoda wyraźnie ich nie pokona w podobnych zadaniach przy równym czasie. Uczenie zbiera takie dowody na losowych zadaniach podobnych do ostatnich zleceń.
lab-choice-settings = Ustawienia są w menu metody zlecenia, w opcjach metody „Automatyczna”.
lab-choice-known = Zapisy: { $solves }. Zadania, na których porównano metody: { $compared }.
lab-choice-untrained = Program jeszcze niczego się nie nauczył. Naciśnij „Ucz” i pracuj dalej w tym czasie.
lab-train = Ucz
lab-resume = Wznów
lab-background = Po zamknięciu laboratorium praca trwa w tle.
lab-trained = Uczenie zakończone

## Random jobs

lab-kind = Rodzaj zadania
lab-generator-about = Wymyśla zlecenia do sprawdzania metod. Otwórz jedno jako zlecenie albo wybierz te zadania w eksperymencie.
lab-kind-sheets-guillotine = Płyty, cięcie gilotynowe
lab-kind-sheets-free = Płyty, cięcie swobodne
lab-kind-roll-guillotine = Rolka, cięcie gilotynowe
lab-kind-roll-free = Rolka, cięcie swobodne
lab-kind-and-pieces = { $kind }, { $pieces } szt.
lab-count = Liczba zadań
lab-pieces = Formatek w zadaniu
lab-seed = Ziarno
lab-seed-about = Ta sama liczba zawsze daje te same zadania.
lab-stock = Płyta lub rolka, mm
lab-length = Długość, % długości płyty lub szerokości rolki
lab-width = Szerokość, % szerokości materiału
lab-copies = Sztuk każdego wymiaru
lab-turning = Formatki można obracać
lab-sizes = Wymiary
lab-sizes-random = Losowe
lab-sizes-sawn = Bez odpadu: płyta pocięta gilotynowo
lab-sizes-pinwheel = Bez odpadu: płyta pocięta swobodnie
lab-bad-range = musi być liczbą lub zakresem, np. 10-50
lab-bad-percent = musi być większe od 0 i nie większe niż { $most }
lab-pinwheels-need-free = Płyta pocięta swobodnie daje zadanie tylko do cięcia swobodnego
lab-optimum-sheet = Najlepszy plan zużywa jedną płytę.
lab-optimum-roll = Najlepszy plan zużywa { $length } rolki.
lab-generated = Zadania zapisane w { $folder }: { $count }
lab-open-job = Otwórz jako zlecenie
lab-save-jobs = Zapisz w folderze…

## Experiments

lab-preset = Porównaj
lab-preset-none = Zaznaczone metody
lab-experiment-about = W eksperymencie każda metoda planuje te same zadania i widać, która daje najmniej odpadu. Zaznacz metody i naciśnij „Rozpocznij”.
lab-preset-secondary = Kroki między zmianami oceny pomocniczej
lab-preset-sizes = Zadania losowe z 40 i 400 formatek
lab-preset-decoders = Konstrukcja sekwencyjna i dekoder blokowy
lab-preset-waste-free = Zadania bez odpadu
lab-jobs-preset = Gotowe
lab-jobs-recipe = Jak w „Zadaniach losowych”
lab-jobs-folder = Z folderu
lab-choose-folder = Wybierz folder…
lab-count-per-class = Zadań w każdej klasie
lab-methods = Metody
lab-methods-typed = Metody z opcjami
lab-no-methods = Zaznacz metody do porównania.
lab-methods-about = Metody rozdzielone przecinkami, także z opcjami: ruin,tabu:decoder=block
lab-vary = Zmieniana opcja
lab-vary-about = Wartości dla każdej metody z tą opcją: secondary-period=5,20,100
lab-seeds = Ziaren na zadanie
lab-seconds = Sekund na przebieg
lab-iterations = Iteracji na przebieg zamiast czasu
lab-threads = Wątków na przebieg
lab-parallel = Przebiegów naraz
lab-start = Rozpocznij
lab-duration = Przebiegi: { $runs }, łącznie do { $time }
lab-new-experiment = Nowy eksperyment
lab-delete-question = Usunąć ten eksperyment wraz z planami?
lab-option-of-none = Żadna z metod nie ma opcji „{ $option }”
lab-bad-variant-count = Eksperyment porównuje od 1 do { $most } metod lub wartości opcji
lab-no-jobs = w folderze nie ma plików zadań (.json)
lab-already-running = Ten eksperyment już trwa
lab-journal-lost = Eksperymentu nie da się później wznowić ani otworzyć. { $cause }
lab-progress = Wykonane przebiegi: { $done } z { $planned }
lab-progress-left = { $progress }, zostało około { $time }
lab-verdict = Najmniej odpadu dała metoda „{ $best }”: średnio { $waste }% wobec { $more }% dla metody „{ $next }”.
lab-verdict-level = Metody „{ $best }” i „{ $next }” wypadły równo: średnio { $waste }% odpadu.
lab-verdict-partial = Pominięto metody, które nie zaplanowały wszystkich zadań.
lab-verdict-only = Tylko metoda „{ $best }” zaplanowała wszystkie zadania. Karta „Przebiegi” mówi, co zatrzymało pozostałe.
lab-verdict-none = Żadna metoda nie zaplanowała wszystkich zadań. Karta „Przebiegi” mówi, co je zatrzymało.
lab-summary = Zestawienie
lab-summary-about = Klasa to grupa podobnych zadań. Rozrzut: jak bardzo odpad zmienia się między przebiegami. Wygrane: przebiegi, których nie pobiła inna metoda. Od granicy: zużycie ponad teoretyczne minimum.
lab-convergence = Zbieżność
lab-convergence-about = Jak malał średni odpad w trakcie szukania. Im niżej, tym lepiej.
lab-boxes = Wykres pudełkowy
lab-boxes-about = Każde pudełko obejmuje środkową połowę przebiegów, a linie sięgają najlepszego i najgorszego. Im niżej, tym lepiej.
lab-against-option = Według opcji
lab-against-option-about = Średni odpad przy każdej wartości opcji. Im niżej, tym lepiej.
lab-job = Zadanie
lab-class = Klasa
lab-all-classes = Wszystkie
lab-runs = Przebiegi
lab-runs-about = Przebieg to jedna metoda na jednym zadaniu; ziarno ustala jej losowe wybory. Odnośnik otwiera jego plan.
lab-without-plan = Bez planu
lab-waste = Odpad, %
lab-spread = Rozrzut
lab-wins = Wygrane
lab-gap = Od granicy, %
lab-time = Sekundy
lab-open-map = Rozkrój

## Command line

lab-cli-default = { $name } (domyślnie { $value })
lab-cli-one-of = musi być jedną z wartości: { $values }
lab-cli-generate = Zapisz zadania losowe
lab-cli-generate-output = Folder na pliki zadań
lab-cli-no-turning = Formatek nie można obracać
lab-cli-waste-free = Potnij jedną płytę, aby najlepszy plan był znany: guillotine (domyślnie) lub free
lab-cli-experiment = Porównaj metody lub wartości opcji na wielu zadaniach
lab-cli-folder = Folder z plikami zadań; bez niego szablon tworzy własne
lab-cli-preset = Gotowy eksperyment: { $presets }
lab-cli-output = Zapisz w tym pliku CSV po wierszu na przebieg
lab-cli-first-seed = Pierwsze ziarno
lab-cli-restart = Zacznij od nowa, zamiast wznawiać przerwaną pracę
lab-cli-resuming = Wznawianie przerwanej pracy; --restart zaczyna od nowa
lab-cli-interrupted = Zatrzymano. { $progress }. To samo polecenie wznawia pracę
lab-cli-train = Porównaj metody na zadaniach podobnych do własnych, dla wyboru automatycznego
lab-cli-statistics = Pokaż, wyeksportuj lub wyczyść statystyki obliczeń
lab-cli-clear = Usuń wszystkie statystyki, po ewentualnym eksporcie
