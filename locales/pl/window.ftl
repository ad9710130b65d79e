## Starting

win-no-display = Okno wymaga ekranu, a żadnego nie znaleziono. Uruchom Cutmap z pulpitu albo zobacz w cutmap --help polecenia, które go nie wymagają
win-no-graphics = Okno wymaga OpenGL 2.0 lub nowszego; zainstaluj lub zaktualizuj sterownik grafiki ({ $cause }). Polecenia z cutmap --help działają bez niego
win-no-file-dialog = Ten system nie ma okna wyboru plików. Zainstaluj xdg-desktop-portal lub zenity
win-tagline = Mapy rozkroju płyt i rolek
win-drop-hint = Możesz też upuścić na to okno zlecenie lub listę formatek.
win-task-failed = Działanie przerwał błąd wewnętrzny. Zlecenia pozostały bez zmian

## Menus and commands

win-menu-file = Plik
win-menu-edit = Edycja
win-menu-order = Zlecenie
win-menu-view = Widok
win-menu-help = Pomoc
win-new = Nowe zlecenie
win-open = Otwórz…
win-open-sample = Wypróbuj przykładową kuchnię
win-paste-list = Wklej listę z arkusza
win-import-list = Importuj listę z pliku…
win-clipboard-empty = Niczego nie skopiowano. Zaznacz wiersze w arkuszu, skopiuj je i spróbuj ponownie
win-recent = Ostatnie zlecenia
win-save = Zapisz
win-save-as = Zapisz jako…
win-save-pdf = Zapisz PDF…
win-close-order = Zamknij zlecenie
win-quit = Zakończ
win-undo = Cofnij
win-redo = Ponów
win-cut = Wytnij
win-copy = Kopiuj
win-paste = Wklej
win-insert-row = Wstaw wiersz
win-duplicate-rows = Powiel wiersze
win-delete-rows = Usuń wiersze
win-leave-out = Pomiń lub przywróć
win-fill-down = Wypełnij w dół
win-sort = Sortuj według tej kolumny
win-optimise = Optymalizuj
win-stop = Zatrzymaj
win-merge = Połącz zlecenia…
win-fit = Dopasuj
win-zoom-in = Powiększ
win-zoom-out = Pomniejsz
win-next-order = Następne zlecenie
win-side-by-side = Pokaż obok siebie
win-float = Przenieś do osobnego okna
win-back-to-main = Wróć do głównego okna
win-whole-map = Mapa na całe okno
win-larger-text = Większy tekst
win-smaller-text = Mniejszy tekst
win-normal-text = Zwykły rozmiar tekstu
win-theme-light = Jasny motyw
win-theme-dark = Ciemny motyw
win-theme-system = Motyw systemu
win-help = Klawisze i mysz
win-cancel = Anuluj
win-close = Zamknij
win-dismiss = Ukryj
win-remove = Usuń

## Documents

win-untitled = Zlecenie { $number }
win-files-orders = Zlecenia
win-files-all = Wszystkie pliki
win-saved = Zapisano: { $file }
win-unsaved-title = Zapisać zmiany?
win-unsaved-question = „{ $name }” ma niezapisane zmiany.
win-discard = Nie zapisuj
win-recovery-title = Znaleziono niezapisaną pracę
win-recovery-about = Cutmap zakończył pracę przed zapisaniem tych zleceń:
win-recover = Przywróć
win-recovery-discard = Odrzuć
win-merge-title = Łączenie zleceń
win-merge-about = Formatki trafią do jednego nowego zlecenia, na wspólne płyty. Każda pamięta swoje zlecenie. Ustawienia cięcia pochodzą z pierwszego.
win-merge-cut = Cięcie potwierdzono { $time }. Po zaznaczeniu wszystkie elementy zostaną wycięte ponownie.
win-merge-do = Połącz
document-plan-dropped = Zapisanego rozkroju nie da się użyć; zoptymalizuj ponownie ({ $cause })
document-has-unfinished-rows = Wiersze z błędną lub pustą komórką nie należą do tego zadania; otwórz je w oknie, aby je uzupełnić
document-changed-elsewhere = Inny program zmienił plik { $file } po jego otwarciu, więc nie został on zastąpiony. Użyj „Zapisz jako”
document-mend-cell = Najpierw popraw zaznaczoną komórkę: { $cause }

## The pages of an order

win-parts = Formatki
win-page-stock = Materiał
win-page-cutting = Cięcie
win-page-banding = Obrzeża
win-page-details = Dane
win-page-plan = Rozkrój
win-unit = Jednostka na ekranie
win-unit-mm = mm
win-unit-in = cale
win-step-parts = Wpisz formatki
win-step-parts-about = Wpisz nazwę, długość, szerokość i ilość. Tab przechodzi do następnej komórki, a Enter do następnego wiersza.
win-step-stock = Sprawdź płyty lub rolki
win-step-no-stock = Jeszcze nic nie wpisano.
win-step-cutting = Sprawdź ustawienia cięcia
win-step-cutting-now = Piła zabiera { $kerf } (rzaz), a każda krawędź traci { $trim } (obrzynanie).
win-step-optimise = Naciśnij Optymalizuj
win-step-optimise-about = Tu pojawią się mapy rozkroju.

## Tables

win-column-kind = Rodzaj
win-column-length = Długość
win-column-width = Szerokość
win-column-finished-length = Długość gotowa
win-column-finished-width = Szerokość gotowa
win-column-cut-length = Długość cięcia
win-column-cut-width = Szerokość cięcia
win-column-quantity = Ilość
win-column-thickness = Grub.
win-column-price = Cena
win-edge-length = D{ $number }
win-edge-width = S{ $number }
win-about-size = Długość biegnie wzdłuż usłojenia. Wymiar można wpisać tak: 563,5; 56 cm; 600-2*18; 22 7/16"; 4' 1 1/8".
win-about-cut-size = To, co tnie piła: wymiar gotowy minus obrzeża plus naddatek. Wpisz wymiar, aby go ustalić, albo go usuń, aby został obliczony.
win-about-turn = Zaznacz, jeśli długość formatki ma iść wzdłuż słojów. W przeciwnym razie można ją obracać.
win-about-band = D to krawędź wzdłuż długości, a S wzdłuż szerokości. Wpisz numer obrzeża lub jego pierwsze litery.
win-about-price-metre = Za jedną płytę lub za metr rolki.
win-about-price-foot = Za jedną płytę lub za stopę rolki.
win-about-own-trim = Tylko gdy różni się od ustawień cięcia. Dla boków: lewy; prawy; góra; dół.
win-about-grain = Na materiale ze słojami trzymają się ich formatki z zaznaczonymi słojami. Bez słojów każdą można obracać.
win-about-sort = Kliknij, aby posortować.
win-row-tick-about = Odznacz, aby pominąć ten wiersz bez usuwania go
win-new-part = Nowa formatka
win-new-stock = Dodaj
win-any = dow.
win-stock-about = Płyty, resztki, rolki i sztangi do rozkroju. Pusta ilość oznacza brak limitu, a pusty materiał pasuje do każdej formatki.
win-sets = Komplety
win-sets-about = Każda ilość jest mnożona przez tę liczbę.
win-totals = { $pieces ->
        [one] { $pieces } sztuka
        [few] { $pieces } sztuki
       *[many] { $pieces } sztuk
    }, { $area }
cell-yes = tak
cell-no = nie
cell-sheet = Płyta
cell-offcut = Resztka
cell-roll = Rolka
cell-not-a-number = „{ $text }” nie jest liczbą
cell-not-a-date = wpisz datę jako 31.03.2027 lub 2027-03-31
cell-not-a-choice = dozwolone są: { $choices }
cell-bad-cut-size = wymiar cięcia wyniósłby { $size }: { $cause }
cell-finished-size-first = najpierw wpisz wymiar gotowy
misfit-size = { $cause }; największy mieści { $size }
misfit-width = { $cause }; rolka mieści szerokość { $width }
win-meant-unit = Sprawdź jednostkę. Wymiary takie jak { $size } są w:
doubt-tiny = tylko { $size }; sprawdź jednostkę. Można ją wpisać po liczbie, np. 72 cm lub 2 m
doubt-inches = { $size } to cale; sprawdź jednostkę. Dla milimetrów wpisz mm po liczbie
doubt-short-roll = ta rolka ma tylko { $length } długości; sprawdź jednostkę. Wpisz np. 50 m albo zostaw puste pole dla rolki bez końca

## Cutting settings

win-machine = Maszyna
win-own-settings = Własne ustawienia zlecenia
win-machine-about = Maszyna zawiera wszystkie powyższe ustawienia. Każde zlecenie może ją wybrać. Istniejąca nazwa jest zastępowana.
win-machine-saw = Piła lub stół do szkła: każde cięcie od krawędzi do krawędzi
win-machine-free = Frezarka, laser lub nóż: formatki leżą swobodnie
win-kerf = Rzaz
win-kerf-about = Grubość piły lub najmniejszy odstęp między formatkami.
win-trim = Obrzynanie
win-trim-about = Tracone na każdej krawędzi płyty, razem z rzazem.
win-keep-offcuts = Oznaczaj resztki, które warto zachować
win-least-length = Najmniejsza długość
win-least-width = Najmniejsza szerokość
win-more-settings = Więcej ustawień
win-first-cut = Pierwsze cięcia
win-first-cut-any = W dowolną stronę
win-first-cut-rip = Wzdłuż
win-first-cut-cross = W poprzek
win-stages = Najwyżej etapów
win-stages-about = Każda zmiana kierunku to nowy etap. Mniej etapów ułatwia cięcie, ale może zwiększyć odpad.
win-no-limit = Bez limitu
win-goal = Cel
win-goal-offcuts = Najmniej materiału, kilka planów do wyboru
win-goal-sawing = Najmniej materiału, potem najszybsze cięcie
win-goal-total = Najniższy koszt całkowity
win-time-and-cost = Czas i koszt
win-labour = Cena godziny
win-labour-about = Ile kosztuje godzina przy pile. Najtańszy plan może wtedy zużyć płytę więcej, aby oszczędzić czas.
win-offcut-value = Wartość resztki
win-offcut-value-about = Jako część ceny nowego materiału. Odejmuje się ją od sumy.
win-stack = Wysokość pakietu
win-stack-about = Jednakowe arkusze tnie się razem, do tej wysokości. To wymiar, nie liczba arkuszy. 0 oznacza pojedynczo.
win-unit-seconds = s
win-pace-load = Założenie płyty
win-pace-cut = Rozpoczęcie cięcia
win-pace-speed = Cięcie na sekundę
win-pace-setting = Przestawienie zderzaka
win-pace-handling = Wzięcie innego kawałka
win-pace-about = Aby zmierzyć własną piłę, zmierz stoperem trzy zwykłe płyty i weź środkowy wynik każdej czynności. Założenie trwa od regału do obciętych krawędzi. Potem porównaj całe zlecenie z minutami w jego planie.
win-rip-fence = Prowadnica wzdłużna do
win-cross-fence = Zderzak poprzeczny do
win-fences-about = Gdy zderzak nie sięga wymiaru, kroki odmierzają drugą stronę cięcia.
win-goal-material = Tylko mniej materiału
win-preset-save = Zapisz jako maszynę
win-preset-hint = Nazwa, potem Enter
win-make-default = Zaczynaj nowe zlecenia tak jak to
win-make-default-about = Przejmą materiał, ustawienia cięcia, obrzeża, własne pola, jednostkę i formatki tylko na zapas.
win-default-saved = Nowe zlecenia będą się zaczynać tak jak to

## Banding and the shop's own fields

win-band = Obrzeże
win-bands-about = Wpisz tu obrzeża. Potem wybierz je dla każdej krawędzi w tabeli formatek.
win-add-band = Dodaj obrzeże
win-band-edges = Oklej krawędzie
win-name = Nazwa
win-thickness = Grubość
win-band-price = Cena za metr
win-deduct-bands = Odejmuj grubość obrzeża od wymiaru cięcia
win-machining = Dalsza obróbka
win-oversize = Naddatek
win-oversize-about = Dodawany raz do długości i raz do szerokości każdej formatki.
win-own-fields = Własne pola
win-own-fields-about = Dodaj to, co ewidencjonuje twój zakład, np. szafkę formatki. Zapisuje się to ze zleceniem i można to drukować.
win-add-field = Dodaj pole
win-new-field = Pole { $number }
win-field-name = Nazwa pola
win-field-needs-name = potrzebna nazwa, której nie ma inne pole
win-field-scope = Dotyczy
win-field-of-part = Dla formatki
win-field-of-order = Dla zlecenia
win-field-text = Tekst
win-field-number = Liczba
win-field-date = Data
win-field-choice = Wybór
win-field-choices = Wartości rozdzielone znakiem ;

## Optimising

win-time = Czas
win-time-auto = Automatycznie
win-time-about = „Automatycznie” szuka, dopóki plan się poprawia. Dłuższe szukanie może oszczędzić materiał. Po zatrzymaniu zostaje najlepszy dotąd rozkrój.
win-seconds = { $seconds } s
win-minutes = { $minutes } min
win-method-is = Metoda: { $method }
win-method-options = Opcje tej metody
win-method-reset = Przywróć zwykłe wartości
win-searching = Trwa optymalizacja
win-needs-plan = Najpierw zoptymalizuj: potrzebny jest gotowy rozkrój zgodny ze zleceniem
win-nothing-placed = Nie udało się rozmieścić żadnej formatki, więc nie ma czego ciąć. Przyczynę podaje czerwona ramka nad planem
win-out-of-date = Zlecenie się zmieniło, więc ten rozkrój jest nieaktualny. Zoptymalizuj ponownie.

## The plan

win-page-maps = Mapy ({ $count })
win-page-summary = Podsumowanie
win-page-results = Wyniki ({ $count })
win-map = Mapa rozkroju
win-map-times = — wytnij { $count } razy
win-part-position = Narożnik w x { $x }; y { $y }
win-cut-sequence = Kolejność cięć
win-cut-sequence-about = Wymiar do nastawienia. Przechodź strzałkami.
win-step-numbered = Krok { $number }
win-trim-short = obrzyn
win-where-it-goes = Na co idzie materiał
win-figures-about = Wykorzystanie to część materiału, która staje się formatkami. Odpad to reszta, bez zachowanych resztek.
win-kind-quickest = Najszybszy
win-kind-offcut = Największa resztka
win-kind-cheapest = Najtańszy
win-kind-other = Inny plan
win-choice-offcuts = Resztki: { $count }, do { $largest }
win-choice-about = Kliknij, aby użyć tego planu. Kwota to koszt łączny: materiał, obrzeża i czas cięcia, minus wartość resztek.
win-sheet-count = { $count ->
        [one] { $count } płyta
        [few] { $count } płyty
       *[many] { $count } płyt
    }
win-labour-cost = Koszt czasu
win-offcut-worth = Wartość resztek
win-searched = Szukanie
win-unplaced-advice = Popraw formatkę lub dodaj dla niej materiał i zoptymalizuj ponownie.
win-area = Powierzchnia
win-results-title = Wyniki tego zlecenia
win-results-about = Najnowszy jest pierwszy. Z wynikiem wraca też ówczesne zlecenie; można to cofnąć.
win-result-shown = Pokazany
win-result-unplaced = Nierozmieszczone: { $count }
win-bring-back = Przywróć

## Keys and mouse

win-help-table =
    Pisz, aby zastąpić komórkę, lub naciśnij F2, aby ją edytować. Tab idzie wzdłuż wiersza, a Enter do następnego.
    Spacja zaznacza pole, a Alt+↓ otwiera listę. Escape opuszcza tabelę.
    Shift ze strzałkami zaznacza komórki. To, co wtedy wpiszesz, trafi do każdego zaznaczonego wiersza.
    Ctrl+C i Ctrl+V wymieniają komórki z arkuszem kalkulacyjnym. Polecenia dla wierszy są w menu Edycja.
win-help-map =
    Kółko zmienia powiększenie, przeciąganie przesuwa mapę, a dwuklik dopasowuje ją do okna.
    Strzałki prowadzą przez cięcia, a Page Up i Page Down przez mapy.
    Wskaż cokolwiek, aby zobaczyć szczegóły. Kliknij formatkę, aby znaleźć jej wiersz.
win-help-orders =
    Przeciągnij kartę zlecenia, aby położyć je obok innego lub odłączyć jako okno.
    Kropka na karcie oznacza niezapisane zmiany. Po awarii program zaproponuje ich przywrócenie.

## The sample kitchen

sample-kitchen = Przykładowa kuchnia
sample-white-board = Płyta biała
sample-oak = Dąb
sample-white = Białe
sample-side = Bok
sample-bottom = Wieniec
sample-shelf = Półka
sample-rail = Trawers
sample-door = Drzwi
sample-drawer-front = Front szuflady
sample-plinth = Cokół
