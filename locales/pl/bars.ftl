kind-bar = Sztanga
width-bar = sztanga
width-forgotten = brak szerokości. Podaj szerokość albo dodaj sztangi z tego materiału
bar-has-no-width = sztanga nie ma szerokości: podaj przekrój w nazwie materiału
paper-bars = Sztangi
bar-count = { $count ->
        [one] { $count } sztanga
        [few] { $count } sztangi
       *[other] { $count } sztang
    }
cli-summary-bars = { $count ->
        [one] { $count } sztanga
        [few] { $count } sztangi
       *[other] { $count } sztang
    } po { $size }
cli-summary-bar-cuts = Schematy: { $maps }. Cięcia: { $cuts }
shortage-of-bars = Do ukończenia zlecenia brakuje { $quantity ->
        [one] { $quantity } sztangi
        [few] { $quantity } sztang
       *[other] { $quantity } sztang
    } po { $size } ({ $material })
paper-blank-bar = Sztanga { $size }
paper-cut-bars = { $count ->
        [one] Potnij { $count } sztangę
        [few] Potnij tak { $count } sztangi
       *[other] Potnij tak { $count } sztang
    }
paper-bar-parts = Z każdej: { $parts }
paper-bar-cuts = Ustaw zderzak na: { $cuts }
labels-bar = Sztanga { $number }
quote-bars = { $material }, sztangi po { $size }
saw-bar-of = Sztanga { $bars } z { $all }
saw-lay-bars = { $count ->
        [1] Przyłóż sztangę do prowadnicy
       *[other] Złóż sztangi razem, końce równo: { $count }
    }
edit-fill-bar = Wypełnij tę sztangę
edit-bars-and-sheets = Materiał: elementy z szerokością tnie się z płyt, a pozostałe ze sztang.
flaws-about-bar = Oznacz kredą lewy koniec sztangi. Potem przeciągnij po każdym odcinku, który się nie nadaje.
flaws-bar-at-saw = Ta sztanga ma wadę
edit-add-stock = Dodaj płytę lub sztangę
edit-bars-title = Jedna sztanga czy wszystkie?
edit-bars-about = Liczba sztang ciętych według tego schematu: { $count }. Jeśli zmienisz tylko jedną, dostanie własny schemat, po pozostałych.
edit-bars-one = Jedna sztanga
edit-bars-all = Wszystkie sztangi ({ $count })
cell-width-missing = podaj szerokość albo wpisz „sztanga”, jeśli element jest cięty ze sztang
machine-no-bars = sztangi pominięto, bo ten plik jest dla płyt. Potnij je według wydrukowanych schematów
