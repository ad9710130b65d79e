## The stock screen

rack-title = Magazyn
rack-open = Otwórz magazyn
rack-back = Zlecenia
rack-page-pieces = Na stanie
rack-page-materials = Materiały i sumy
rack-page-history = Historia
rack-search-history = Zlecenie, materiał, ruch, numer lub data
rack-empty-about = Naciśnij „Dodaj materiał”, aby wpisać płyty, rolki i resztki, albo zaimportuj listę. Resztki przybywają też po potwierdzeniu rozkroju.
rack-none-found-about = Spróbuj innych słów albo mniejszej liczby filtrów.
rack-show-all = Pokaż wszystko
rack-no-materials = Nie ma jeszcze materiałów
rack-no-materials-about = Naciśnij „Nowy materiał”, aby podać, z czym pracujesz i co można kupić. Zapas nie jest potrzebny.
rack-no-movements-about = Naciśnij „Dodaj materiał” albo potwierdź rozkrój. Tu widać każdy przychód i rozchód.
rack-all-materials = Wszystkie materiały
rack-all-thicknesses = Wszystkie grubości
rack-all-kinds = Wszystkie rodzaje
rack-fits = Mieści formatkę
rack-some-shown = Pokazano pierwsze { $shown } z { $found }; zawęź wyszukiwanie.
rack-choose-piece = Kliknij wiersz, aby zobaczyć jego historię lub go zmienić.
rack-in-all = Razem: { $area } o wartości { $value }
rack-in-all-unpriced = Razem: { $area }
rack-reservations = Rezerwacje
rack-undo = Cofnij potwierdzenie
rack-undo-about = Materiał, którego rozkrój potwierdzono { $time }, wróci, a jego resztki znikną z magazynu.

## Its forms

rack-add = Dodaj materiał…
rack-added = Dodano: { $numbers }
rack-edit = Edytuj…
rack-count = Popraw stan…
rack-write-off = Odpisz…
rack-write-off-all = Wszystko, i usuń z listy
rack-changed = Magazyn został zaktualizowany
rack-note = Uwaga
rack-length = Długość, wzdłuż słojów
rack-turn = Zamień boki
rack-endless = puste: bez końca
rack-per-piece = za sztukę
rack-per-metre = za metr
rack-least-length = Najmniejsza resztka, długość
rack-least-width = Najmniejsza resztka, szerokość

## Lists and backups

rack-files = Listy i kopie
rack-lists = Listy magazynowe
rack-import = Importuj listę magazynową…
rack-import-kind = Dodaj wiersze jako
rack-import-rows = Wiersze do dodania: { $rows }
rack-import-row = { $kind }, { $size }, { $material }: { $quantity }
rack-export = Eksportuj jako { $format }…
rack-backups = Kopie magazynu
rack-back-up = Utwórz kopię magazynu…
rack-restore = Przywróć kopię…
rack-restore-about = Cały magazyn zostanie zastąpiony przez { $file }. Obecny zostanie w folderze kopii.
rack-restore-latest = Przywróć najnowszą kopię…
rack-no-backup = Obok magazynu nie ma żadnej kopii
rack-start-empty = Zacznij od pustego magazynu…
rack-start-empty-about = Magazyn będzie pusty. Obecny plik i kopie zostaną zachowane, a żaden numer resztki się nie powtórzy.

## An order and the store

rack-switch = Bierz z magazynu
rack-switch-about = Najpierw zużywane są resztki. Lista poniżej może być pusta lub podawać, co można kupić.
rack-offer = Resztki w magazynie pasujące do tego zlecenia: { $count }
rack-offer-take = Optymalizuj z resztkami
rack-offer-materials = W magazynie są resztki: { $materials }. Aby ich użyć, podaj materiał i grubość formatek i zoptymalizuj ponownie.
rack-fetch-title = Do pobrania i do kupienia
rack-reserve = Zarezerwuj materiał…
rack-reserve-about = Inne zlecenia nie będą liczyć na ten materiał, dopóki nie zostanie pocięty lub zwolniony.
rack-release = Zwolnij
rack-release-about = Materiał tego planu jest zarezerwowany. Po zwolnieniu mogą go użyć inne zlecenia.
rack-confirm = Potwierdź rozkrój…
rack-confirm-about = Zaznacz pocięte płyty. Odznacz resztkę, której nie zachowano, lub popraw jej wymiar. Na każdej resztce napisz jej numer.
rack-cut-before = Rozkrój tego zlecenia potwierdzono { $time }. Nowy plan tnie wszystkie formatki jeszcze raz.
rack-confirm-again = To zlecenie lub inne o tej nazwie potwierdzono już { $time }. Kontynuuj tylko wtedy, gdy te płyty też naprawdę pocięto.
rack-all-sheets = Wszystkie płyty
rack-sheet = Płyta { $sheet } (mapa { $map })
rack-roll = Rolka { $roll } (mapa { $map })
rack-roll-booked = Rozkrój został potwierdzony
rack-out = Z magazynu: { $number }, { $what } ({ $material })
rack-own = Spoza magazynu: { $what } ({ $material })
rack-in = Na magazyn: resztka { $number }
rack-booked-on = Potwierdzono { $time }
rack-is-cut = Pocięto { $time }
rack-partly-cut = Pocięto: { $cut } z { $all }
rack-book = Potwierdź { $count } { $count ->
        [one] płytę
        [few] płyty
       *[other] płyt
    }
rack-confirmed = { $sheets }. Nowe resztki w magazynie: { $numbers }
rack-undo-latest = Cofnij ostatnie potwierdzenie
