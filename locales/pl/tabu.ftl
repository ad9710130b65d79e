tabu-method = Przeszukiwanie tabu (CETAMI-CUT)
tabu-about = Krok po kroku przestawia i obraca formatki, nie cofając ostatnich zmian; pasuje do każdego zlecenia
tabu-decoder-is-free = dekoder „{ $decoder }” układa formatki swobodnie i piła ich nie wytnie. Wybierz „recursive” lub „empty-bin” albo włącz cięcie swobodne
tabu-no-moves = prawdopodobieństwa zamiany, przesunięcia i obrotu są wszystkie zerowe

## Options

tabu-decoder = Dekoder
tabu-decoder-auto = Zależnie od zlecenia
tabu-decoder-bottom-left = Dolny lewy
tabu-decoder-block = Blokowy
tabu-decoder-sequential = Budowa sekwencyjna
tabu-decoder-recursive = Rekurencyjny
tabu-decoder-empty-bin = Szukanie pustych pól
tabu-best-fit = Lukę zajmuje najlepiej pasująca formatka, a nie pierwsza
tabu-swap = Prawdopodobieństwo zamiany dwóch formatek
tabu-shift = Prawdopodobieństwo przesunięcia formatki
tabu-turn = Prawdopodobieństwo obrotu formatki
tabu-sample-from = Losuj sąsiadów od tylu formatek
tabu-sample-size = Sąsiadów w próbce
tabu-secondary = Ocena pomocnicza
tabu-secondary-alternate = Obie na zmianę
tabu-secondary-overhang = Wystająca powierzchnia
tabu-secondary-moment = Moment powierzchni
tabu-secondary-none = Brak
tabu-secondary-period = Kroków między zmianami oceny pomocniczej
tabu-local-list = Lokalna lista tabu, ruchów na formatkę
tabu-global-list = Globalna lista tabu, ruchów na formatkę
tabu-aspiration = Dopuść zakazany ruch, jeśli daje rekord
tabu-intensify-after = Kroki bez poprawy na arkusz przed powrotem do najlepszego
tabu-diversify-after = Powrotów do opuszczenia obszaru
tabu-shake = Losowych ruchów przy opuszczaniu, na formatkę
tabu-stop-without-waste = Zatrzymaj, gdy nie ma odpadu
tabu-stop-after = Zatrzymaj po tylu sekundach (0: cały dany czas)
