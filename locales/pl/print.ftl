## The print manager

print-command = Drukuj…
print-command-labels = Etykiety…
print-back = Wróć
print-tab-maps = Mapy rozkroju
print-tab-labels = Etykiety
print-page = Strona { $page }
print-page-count = { $count ->
        [one] { $count } strona
        [few] { $count } strony
       *[many] { $count } stron
    }
print-whole-page = Cała strona
print-zoom-in = Powiększ
print-zoom-out = Pomniejsz

## Settings

print-saved-settings = Zapisane
print-settings-name = Nazwa tych ustawień
print-save-settings = Zapisz
print-paper = Papier
print-orientation = Orientacja
print-portrait = Pionowa
print-landscape = Pozioma
print-maps-per-page = Map na stronie
print-ink = Druk
print-colour = Kolorowy
print-black-and-white = Czarno-biały
print-margins = Marginesy
print-margins-widened = Poszerzone dla drukarki: { $sides } mm po bokach, { $ends } mm u góry i u dołu
print-text-size = Rozmiar tekstu
print-points = pkt
print-shop = Nazwa zakładu
print-language = Język
print-language-of-window = Jak w oknie
print-pages = Strony
print-pages-hint = Wszystkie lub 1-3, 7
print-sections = Sekcje
print-section-summary = Zestawienie i koszty
print-section-stock = Materiał do pobrania
print-section-parts = Lista formatek
print-section-cuts = Kolejność cięć
print-label-stock = Arkusz etykiet
print-label-custom = Własna siatka
print-label-roll = Pojedyncze, z rolki
print-label-size = Szer., wys.
print-label-grid = Kolumny, wiersze
print-label-offset = Od lewej, góry
print-label-gap = Odstępy
print-label-start = Kliknij pierwszą wolną etykietę
print-label-place = Etykieta { $number }
print-label-fields = Na etykiecie

## Printers and files

print-printer = Drukarka
print-copies = Kopie
print-print = Drukuj
print-looking = Szukanie drukarek…
print-no-printer = Nie znaleziono drukarki. Zapisz PDF i wydrukuj go gdzie indziej.
print-look-again = Szukaj ponownie
print-sent = Wysłano do { $printer }
print-save-pdf = Zapisz jako PDF…
print-export = Eksportuj
print-saved = Zapisano { $file }
print-labels-file = { $order } etykiety
print-format-pdf = Mapy rozkroju (PDF)
print-format-labels = Etykiety (PDF)
print-format-svg = Rysunek w skali 1:1 (SVG)
print-format-dxf = Rysunek do CAD i CNC (DXF)
print-format-csv = Tabela (CSV)
print-format-xlsx = Skoroszyt (XLSX)

## At the saw

saw-command = Przy pile
saw-sheet-of = Płyta { $sheet } z { $sheets }
saw-sheets-of = Płyty { $first }–{ $last } z { $sheets }
saw-roll-of = Rolka { $roll } z { $rolls }
saw-previous-sheet = Poprzednia płyta
saw-next-sheet = Następna płyta
saw-close = Zamknij widok piły
saw-lay = { $count ->
        [1] Połóż na stole
       *[other] Ułóż pakiet: { $count } szt.
    }
saw-already-cut = Już pocięty
saw-step-of = Krok { $step } z { $steps }
saw-count = Policz wycięte
step-count = Elementy: { $parts }. Resztki: { $offcuts }.
step-take = Weź { $mark }: { $size }
step-take-each = Bierz po kolei: { $marks }
step-clean = Wyrównaj tę krawędź, około { $trim }
step-turn-round = { $way }: obróć kawałek, ogranicznik na
step-times = { $count } razy
step-times-each = { $count ->
        [1] raz na każdym
       *[other] po { $count } razy na każdym
    }
step-clean-left = wyrównaj lewą krawędź
step-clean-top = wyrównaj górną krawędź
step-clean-right = wyrównaj prawą krawędź
step-clean-bottom = wyrównaj dolną krawędź
step-off-roll = z rolki
step-from-far-edge = od przeciwnej krawędzi
step-left = { $count ->
        [1] Zostaje { $piece }. Sprawdź { $size }.
       *[other] Zostają { $piece }. Sprawdź { $size } na każdym.
    }
step-mark = Oznacz i odłóż: { $marks }
step-next = Następna nastawa: { $setting }
step-offcut = resztka
saw-part-of = Formatka { $part } z { $parts }
saw-tap-parts = Albo dotknij dowolnej formatki, aby ją odhaczyć.
saw-rip = Wzdłuż
saw-cross-cut = W poprzek
saw-cut-off-roll = Z rolki
saw-set-size = { $way }: ogranicznik na
saw-same-size = { $way }: ten sam wymiar
saw-piece = Na stole: { $size }
saw-locator = Skąd jest ten kawałek
saw-keep-offcut = Resztka { $mark } na magazyn
saw-back = Wstecz
saw-start = Zacznij (spacja)
saw-done = Gotowe (spacja)
saw-finished = Wszystkie formatki są wycięte
saw-incomplete = Zlecenie nie jest kompletne
saw-to-recut = Braki do ponownego wycięcia: { $count }
saw-recut-waits = Braki czekają na wycięcie w zleceniu „{ $order }”
saw-confirm = Potwierdź rozkrój
saw-spoiled = { $count ->
        [0] Brak
       *[other] Braki: { $count }
    }
saw-spoiled-question = Które formatki są zepsute?
saw-spoiled-about = Naciśnij + za każdą zepsutą formatkę. Potem można je wyciąć w nowym zleceniu.
saw-one-more = { $part }: o jedną zepsutą więcej
saw-one-less = { $part }: o jedną zepsutą mniej
saw-go-on = Dalej
saw-recut = Braki do nowego zlecenia
saw-recut-name = { $order } – dorobienie
saw-recut-made = Zepsute formatki są w nowym zleceniu „{ $order }”
