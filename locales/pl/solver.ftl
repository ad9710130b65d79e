## Running a method

order-has-no-parts = Zlecenie nie ma formatek
method-unknown = Nie ma metody „{ $method }”. Dostępne metody: { $known }
method-declined = „{ $method }” nie może zaplanować tego zlecenia: { $cause }
method-failed = „{ $method }” zatrzymała się z błędem wewnętrznym ({ $cause }). Zlecenie się nie zmieniło; wypróbuj inną metodę
plan-rejected = Plan nie przeszedł kontroli i został odrzucony; wypróbuj inną metodę. { $fault }

## Options

option-unknown = Metoda nie ma opcji „{ $option }”. Jej opcje to: { $known }
option-none-known = Metoda nie ma opcji, więc nie można ustawić „{ $option }”
option-bad-value = Opcja „{ $option }”: „{ $value }” to nie jest { $range }
option-range-integer = liczba całkowita od { $least } do { $most }
option-range-number = liczba od { $least } do { $most }
option-range-choice = jedna z wartości: { $values }

## Methods

method-auto = Automatyczna
method-auto-about = Dzieli czas między metody pasujące do zlecenia
method-greedy = Szybkie pasy
method-greedy-about = Jedno przejście, od najszerszych formatek; natychmiast, ale z większym odpadem
method-ruin = Rozbierz i ułóż
method-ruin-about = Raz po raz wyjmuje kilka formatek i układa je lepiej; pasuje do większości zleceń
ruin-heat = Gotowość do przyjęcia gorszego układu
ruin-sawable = Zachowuj układ zdatny do piły także przy cięciu swobodnym
method-patterns = Powtarzane mapy
method-patterns-about = Znajduje dobre mapy i oblicza, ile razy ciąć każdą; pasuje do zleceń z wieloma jednakowymi formatkami
patterns-moves = Liczba ruchów na każdą nową mapę
declined-too-many-sizes = przyjmuje najwyżej { $most } różnych wymiarów formatek i materiału
declined-roll-slices = tnie rolkę w poprzek na odcinki, więc rolka musi być nieskończona, a pierwsze cięcie nie może być wzdłużne
method-skyline = Schodkowy front
method-skyline-about = Wypełnia rolkę od początku, próbując w każdym kroku wielu formatek; do cięcia swobodnego
skyline-growth = Poszerzenie wyszukiwania po każdej porażce
declined-saw = tnie tylko swobodnie, a to zlecenie jest na piłę
declined-not-one-roll = wymaga jednego rozmiaru rolki jako jedynego materiału
declined-crowded = przyjmuje najwyżej { $most } formatek na jednej płycie lub rolce
method-exact = Przeszukiwanie dokładne
method-exact-about = Wyklucza wszystkie inne układy i dowodzi najmniejszego zużycia; dla około tuzina formatek
declined-too-large = przyjmuje najwyżej { $pieces } formatek jednego materiału i { $stock } rodzajów płyt
