kind-bar = Sztanga
width-bar = sztanga
width-forgotten = brak szerokości. Podaj szerokość albo dodaj sztangi z tego materiału
bar-has-no-width = sztanga nie ma szerokości: podaj przekrój w nazwie materiału
