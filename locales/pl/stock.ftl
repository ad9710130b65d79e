## Pieces, in lists and tables

stock-kind-sheet = Płyta
stock-kind-roll = Rolka
stock-kind-non-standard = Płyta nietypowa
stock-kind-offcut = Resztka
stock-extent = { $size }
stock-extent-endless = szerokość { $width }, bez końca
stock-number = nr { $number }
stock-piece = { $number } ({ $kind }, { $size }, { $material })
stock-needed = { $number } ({ $size }, { $material })
stock-column-number = Nr
stock-column-kind = Rodzaj
stock-column-material = Materiał
stock-column-size = Wymiar
stock-column-quantity = Ilość
stock-column-state = Stan
stock-column-price = Cena
stock-column-place = Miejsce
stock-column-origin = Ze zlecenia
stock-column-date = Data
stock-column-whole = Płyty i rolki
stock-column-offcuts = Resztki
stock-column-area = Powierzchnia
stock-column-value = Wartość
stock-column-grain = Usłojenie
stock-column-area-price = Cena za m²
stock-column-least-offcut = Najmniejsza resztka
stock-column-movement = Ruch
stock-column-change = Zmiana
stock-column-note = Zlecenie lub uwaga
stock-unlimited = bez limitu
stock-per-metre = { $price } za m
stock-yes = tak
stock-no = nie
stock-state-reserved = w rezerwacji
stock-state-some-reserved = { $count } w rezerwacji
stock-state-low = mało
stock-state-out = brak
stock-reason-added = Przyjęcie
stock-reason-edited = Zmiana danych
stock-reason-counted = Spis
stock-reason-written-off = Odpis
stock-reason-cut = Rozkrój
stock-reason-left-over = Pozostałość
stock-reason-undone = Cofnięcie
stock-change-none = –
stock-change-in = +{ $amount }
stock-change-out = −{ $amount }
stock-empty = Magazyn jest pusty
stock-none-found = W magazynie nic nie pasuje
stock-no-movements = Nie było jeszcze ruchów
stock-search-hint = Numer, materiał, miejsce lub zlecenie
stock-saved = Resztki użyte zamiast nowego materiału: { $count } ({ $area })
stock-saved-money = Resztki użyte zamiast nowego materiału: { $count } ({ $area }), o wartości { $value }

## An order that draws on the store

stock-none-left = Skończył się { $piece }; dokup, aby użyć tego formatu
stock-all-reserved = Cały { $piece } jest zarezerwowany dla innych zleceń
stock-no-least-offcut = Ani zlecenie, ani „{ $material }” nie ma najmniejszej resztki, więc resztki nie są zachowywane
stock-no-numbers = Resztki są drukowane bez numerów magazynowych. { $cause }
stock-name-offcuts = Magazyn nie zna materiału lub grubości: { $numbers }. Edytuj każdą resztkę i podaj je; do tego czasu służy tylko zleceniom, które ich nie podają
stock-some-sheets = { $count } { $count ->
        [one] płyta
        [few] płyty
       *[other] płyt
    } { $size }
stock-an-offcut = resztka { $size }
stock-some-roll = { $length } rolki o szerokości { $width }
stock-fetch = Pobierz { $number }: { $what } ({ $material })
stock-fetch-from = Pobierz { $number } z miejsca { $place }: { $what } ({ $material })
stock-buy = Kup lub dostarcz: { $what } ({ $material })
stock-reserved = Zarezerwowano { $count } { $count ->
        [one] sztukę
        [few] sztuki
       *[other] sztuk
    }
stock-reservation-not-renewed = Nie udało się dopasować rezerwacji do zmienionego rozkroju. { $cause }
stock-reserved-for = Dla „{ $order }” zarezerwowano { $count } { $count ->
        [one] sztukę
        [few] sztuki
       *[other] sztuk
    }
stock-released = Rezerwacja została zwolniona
stock-not-reserved = ten plan nie ma rezerwacji

## Confirming

stock-offcut-place = Miejsce na nowe resztki
stock-booked = Potwierdzono rozkrój { $count } { $count ->
        [one] płyty
        [few] płyt
       *[other] płyt
    }
stock-own-sheets = Płyty z własnej listy zlecenia, których magazyn nie liczy: { $count }
stock-open-sheets = Płyty do potwierdzenia: { $count }
stock-rehearsed = To była próba; nic nie potwierdzono
stock-undone = Potwierdzenie zostało cofnięte
stock-already-booked = Ten plan potwierdzono już { $time }. Aby pociąć zlecenie jeszcze raz, zoptymalizuj je ponownie
stock-sheets-already-booked = Te płyty potwierdzono już { $time }
stock-no-sheets-chosen = Nie wybrano żadnej płyty planu
stock-plan-empty = W planie nie ma nic do cięcia
stock-plan-altered = Magazyn zna inny plan o kodzie { $plan }; zoptymalizuj zlecenie ponownie
stock-not-an-offcut-of-plan = { $number } nie jest resztką potwierdzanych płyt
stock-missing = Nic nie zmieniono, bo brakuje materiału: { $list }. Zoptymalizuj zlecenie ponownie
stock-and = { $first }; { $second }
stock-missing-gone = { $piece } nie ma już w magazynie
stock-missing-changed = { $piece } to teraz { $now }
stock-missing-count = { $piece }: potrzeba { $needed }, w magazynie { $held }
stock-missing-reserved = { $piece } jest zarezerwowany dla „{ $order }”
stock-missing-more = i jeszcze { $count }
stock-nothing-to-undo = Nie ma takiego potwierdzenia do cofnięcia
stock-undo-used = Nie można cofnąć potwierdzenia: { $piece } został od tego czasu użyty lub zmieniony
stock-undo-reserved = Nie można cofnąć potwierdzenia: { $piece } jest zarezerwowany dla innego zlecenia
stock-bad-sheets = podaj płyty w kolejności cięcia, np. 1-3,5
stock-no-such-sheet = nie ma płyty { $sheet }: plan kończy się na płycie { $count }
stock-bad-resize = podaj numer resztki i jej wymiar, np. 12=800x400

## Changes by hand

stock-unknown-number = W magazynie nie ma nr { $number }
stock-number-taken = Numer { $number } nadano już innej sztuce
stock-offcut-too-large = Resztka { $number } nie może mieć wymiaru { $size }, bo jest wycinana z { $whole }
stock-too-few = { $piece }: w magazynie jest { $held }
stock-offcut-is-single = Resztka to jedna sztuka; dodaj każdą osobno
stock-cannot-be-unlimited = Bez limitu mogą być tylko płyty standardowe i rolki
stock-too-many-offcuts = Naraz można dodać najwyżej { $most } resztek
stock-material-exists = Materiał „{ $material }” już jest w magazynie
stock-not-a-price = musi być ceną, np. 62,50

## The store's file

stock-store-damaged = plik magazynu jest uszkodzony lub nie pochodzi z Cutmap. Pozostaje nienaruszony
stock-store-emptied = plik magazynu jest pusty, a jego zawartość przepadła
stock-store-gone = był tu magazyn, ale jego plik zniknął
stock-offer-backup = { $cause }. Najnowsza kopia to { $file }; przywróć kopię w Magazynie lub poleceniem „cutmap stock restore PLIK”. Zlecenia z własnym materiałem nadal można optymalizować i drukować
stock-offer-no-backup = { $cause }. Obok nie ma żadnej kopii; przywróć inną lub zacznij od zera, w Magazynie lub poleceniem „cutmap stock restore”. Zlecenia z własnym materiałem nadal można optymalizować i drukować
stock-store-newer = plik magazynu pochodzi z nowszej wersji Cutmap i pozostaje nienaruszony. Zaktualizuj program. Zlecenia z własnym materiałem nadal można optymalizować i drukować
stock-store-unavailable = nie można użyć magazynu: { $cause }
stock-store-busy = zbyt długo zajmuje go inne okno lub polecenie; spróbuj ponownie
stock-backup-is-store = to sam plik magazynu; wybierz inny
stock-backup-not-a-file = kopię można zapisać tylko w zwykłym pliku
stock-backup-unsound = to nie jest poprawna kopia magazynu; nic nie zmieniono
stock-backed-up = Kopię magazynu zapisano w { $file }
stock-restored = Magazyn został przywrócony
stock-restored-and-kept = Magazyn został przywrócony. Poprzedni zachowano jako { $file }

## Stock lists

stock-title = Magazyn
stock-column-stock-number = Numer magazynowy
stock-column-low-at = Stan minimalny
stock-list-ending = nazwa listy magazynowej musi kończyć się na .csv lub .xlsx
stock-imported = Wiersze dodane do magazynu: { $rows }
stock-exported = Wiersze zapisane w { $file }: { $rows }
stock-cli-import = Dodaj listę magazynową z CSV lub skoroszytu
stock-cli-export = Zapisz magazyn jako CSV lub XLSX
stock-cli-list-file = Lista magazynowa

## Command line

stock-cli-about = Prowadź magazyn płyt, rolek i resztek
stock-cli-examples =
    Przykłady:
      cutmap stock add --size 2800x2070 --quantity 5 --material Dąb --thickness 18
      cutmap stock add --size 900x400 --kind offcut --material Dąb --thickness 18 --place B2
      cutmap stock list --material Dąb --fits 720x380
stock-cli-from-stock = Dodaj do materiału zlecenia to, co jest w magazynie
stock-cli-add = Przyjmij płyty, rolki lub resztki
stock-cli-list = Pokaż zawartość magazynu
stock-cli-edit = Zmień dane pozycji
stock-cli-count = Popraw ilość po spisie
stock-cli-remove = Odpisz pozycje
stock-cli-describe = Ustaw usłojenie, cenę i najmniejszą resztkę materiału
stock-cli-totals = Pokaż powierzchnię i wartość materiałów, oszczędności i rezerwacje
stock-cli-history = Pokaż ruchy jednej pozycji lub wszystkich
stock-cli-reserve = Zarezerwuj materiał planu
stock-cli-release = Zwolnij rezerwację planu
stock-cli-backup = Skopiuj cały magazyn do pliku
stock-cli-restore = Zastąp magazyn kopią zapasową
stock-cli-confirm = Potwierdź rozkrój planu: płyty schodzą, resztki przybywają
stock-cli-number = Numer pozycji z listy
stock-cli-size = Długość wzdłuż słojów i szerokość
stock-cli-roll = Rolka o tej szerokości
stock-cli-length = Ile zostało na rolce; domyślnie bez końca
stock-cli-quantity = Ile; domyślnie 1
stock-cli-unlimited = Bez liczenia: kupowane w miarę potrzeb
stock-cli-material = Nazwa materiału
stock-cli-thickness = Grubość materiału
stock-cli-kind = Jedno z: { $kinds }
stock-cli-price = Cena płyty lub metra rolki
stock-cli-place = Miejsce na regale
stock-cli-order = Zlecenie, z którego pozostało
stock-cli-low-at = Oznacz „mało” przy tej ilości
stock-cli-note = Uwaga do historii
stock-cli-found = Ile naliczono
stock-cli-remove-quantity = Ile z każdej; domyślnie wszystko
stock-cli-grain = Czy ma usłojenie, którego formatki muszą się trzymać
stock-cli-area-price = Cena metra kwadratowego
stock-cli-least-offcut = Najmniejsza resztka warta zachowania
stock-cli-json = Wypisz jako listę stock zlecenia, w milimetrach
stock-cli-fits = Tylko pozycje mieszczące formatkę o tym wymiarze
stock-cli-turn = Tę formatkę wolno obrócić w poprzek słojów
stock-cli-last = Ile ostatnich ruchów; domyślnie { $usual }
stock-cli-plan = Plik planu
stock-cli-plan-or-id = Plik planu lub jego kod
stock-cli-backup-file = Dokąd; domyślnie do folderu kopii
stock-cli-restore-file = Kopia zapasowa
stock-cli-restore-empty = Zamiast tego zacznij od pustego magazynu
stock-cli-sheets = Tylko te płyty, liczone w kolejności cięcia
stock-cli-drop = Resztka, której nie zachowano
stock-cli-resize = Rzeczywisty wymiar resztki
stock-cli-again = Plan pocięto jeszcze raz, na przykład dla drugiego takiego samego zlecenia
stock-cli-dry-run = Pokaż ruchy, niczego nie potwierdzając
stock-cli-undo = Cofnij ostatnie potwierdzenie planu
