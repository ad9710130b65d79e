import-no-widths = lista nie ma szerokości, więc jej wiersze odczytano jako elementy ze sztang
import-sections-are-bars = wiersze bez szerokości, których materiał podaje przekrój, odczytano jako elementy ze sztang
import-timber-is-bars = wiersze z litym drewnem odczytano jako elementy ze sztang, z przekrojem w nazwie materiału
cli-solve-bar = Tnij elementy bez szerokości ze sztang tej długości zamiast z materiału zlecenia; można powtarzać
stock-cli-bar = Sztanga tej długości
stock-cli-bars = Tylko sztangi i ich resztki
stock-some-bars = { $count ->
        [one] { $count } sztanga
        [few] { $count } sztangi
       *[other] { $count } sztang
    } o długości { $size }
stock-material-is-bar = „{ $material }” jest przechowywany w sztangach, więc nie może mieć płyt ani rolek. Nadaj im inną nazwę
stock-material-is-sheet = „{ $material }” jest przechowywany w płytach, więc nie może mieć sztang. Podaj w nazwie sztangi przekrój, np. „Dąb 40 × 20”
stock-offcut-of-bar = pochodzi ze sztangi, więc podaj tylko długość
stock-offcut-of-sheet = podaj długość i szerokość, np. 800x400
rack-bar = Sztanga { $bar } (mapa { $map })
rack-bar-offcut = Resztka sztangi
catalogue-bar-about = Podaj przekrój w nazwie materiału, np. „Dąb 40 × 20”.
catalogue-bar-length = Długość sztangi
catalogue-bar-price = Cena sztangi
