kind-bar = Stange
width-bar = Stange
width-forgotten = die Breite fehlt. Geben Sie eine Breite an oder fügen Sie Stangen dieses Materials hinzu
bar-has-no-width = eine Stange hat keine Breite: Nennen Sie den Querschnitt im Materialnamen
paper-bars = Stangen
bar-count = { $count ->
        [one] { $count } Stange
       *[other] { $count } Stangen
    }
cli-summary-bars = { $count ->
        [one] { $count } Stange
       *[other] { $count } Stangen
    } zu { $size }
cli-summary-bar-cuts = Pläne: { $maps }. Schnitte: { $cuts }
shortage-of-bars = Mit { $quantity ->
        [one] { $quantity } weiteren Stange
       *[other] { $quantity } weiteren Stangen
    } zu { $size } ({ $material }) wäre der Auftrag vollständig
paper-blank-bar = Stange { $size }
paper-cut-bars = { $count ->
        [one] { $count } Stange schneiden
       *[other] { $count } Stangen so schneiden
    }
paper-bar-parts = Aus jeder: { $parts }
paper-bar-cuts = Anschlag stellen auf: { $cuts }
labels-bar = Stange { $number }
quote-bars = { $material }, Stangen zu { $size }
saw-bar-of = Stange { $bars } von { $all }
saw-lay-bars = { $count ->
        [1] Stange an den Anschlag legen
       *[other] { $count } Stangen zusammenlegen, Enden bündig
    }
edit-fill-bar = Diese Stange füllen
edit-bars-and-sheets = Material: Teile mit Breite kommen aus Platten, die anderen aus Stangen.
flaws-about-bar = Markieren Sie das linke Ende der Stange mit Kreide. Ziehen Sie dann über jeden unbrauchbaren Abschnitt.
flaws-bar-at-saw = Diese Stange hat einen Fehler
edit-add-stock = Platte oder Stange hinzufügen
edit-bars-title = Eine Stange oder alle?
edit-bars-about = Dieser Plan wird aus { $count } Stangen geschnitten. Ändern Sie nur eine, bekommt sie einen eigenen Plan, nach den anderen.
edit-bars-one = Eine Stange
edit-bars-all = Alle { $count } Stangen
cell-width-missing = geben Sie die Breite an, oder „Stange“, wenn das Teil aus Stangen geschnitten wird
machine-no-bars = Stangen fehlen, denn diese Datei ist für Platten. Schneiden Sie sie nach den gedruckten Plänen
