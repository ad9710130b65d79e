import-no-widths = die Liste hat keine Breiten, daher werden ihre Zeilen als Stangenteile gelesen
import-sections-are-bars = Zeilen ohne Breite, deren Material einen Querschnitt nennt, werden als Stangenteile gelesen
import-timber-is-bars = Zeilen mit Massivholz werden als Stangenteile gelesen, mit dem Querschnitt im Materialnamen
cli-solve-bar = Teile ohne Breite aus Stangen dieser Länge schneiden, statt aus dem Bestand des Auftrags; wiederholbar
stock-cli-bar = Eine Stange dieser Länge
stock-cli-bars = Nur Stangen und ihre Reste
stock-some-bars = { $count ->
        [one] { $count } Stange
       *[other] { $count } Stangen
    } zu { $size }
stock-material-is-bar = „{ $material }“ wird als Stangen geführt und kann keine Platten oder Rollen haben. Geben Sie diesen einen anderen Namen
stock-material-is-sheet = „{ $material }“ wird als Platten geführt und kann keine Stangen haben. Benennen Sie eine Stange mit ihrem Querschnitt, etwa „Eiche 40 × 20“
stock-offcut-of-bar = er stammt von einer Stange; geben Sie nur die Länge an
stock-offcut-of-sheet = geben Sie Länge und Breite an, etwa 800x400
rack-bar = Stange { $bar } (Schnittplan { $map })
rack-bar-offcut = Stangenrest
catalogue-bar-about = Nennen Sie den Querschnitt im Materialnamen, etwa „Eiche 40 × 20“.
catalogue-bar-length = Stangenlänge
catalogue-bar-price = Preis je Stange
