## The stock screen

rack-title = Lager
rack-open = Lager öffnen
rack-back = Aufträge
rack-page-pieces = Bestand
rack-page-materials = Materialien und Summen
rack-page-history = Verlauf
rack-empty-about = Fügen Sie Ihre Platten, Rollen und Reste hinzu oder importieren Sie eine Liste.
rack-all-materials = Alle Materialien
rack-all-thicknesses = Alle Stärken
rack-all-kinds = Alle Arten
rack-fits = Reicht für ein Teil
rack-some-shown = Die ersten { $shown } von { $found } werden gezeigt; grenzen Sie die Suche ein.
rack-choose-piece = Klicken Sie auf eine Zeile, um ihren Verlauf zu sehen oder sie zu ändern.
rack-in-all = Insgesamt: { $area } im Wert von { $value }
rack-reservations = Reservierungen
rack-undo = Buchung stornieren
rack-undo-about = Das am { $time } als geschnitten gebuchte Material kommt zurück, und seine Reste verlassen das Lager.

## Its forms

rack-add = Einlagern…
rack-added = Eingelagert: { $numbers }
rack-edit = Ändern…
rack-count = Anzahl berichtigen…
rack-write-off = Ausbuchen…
rack-write-off-all = Alles, und aus der Liste nehmen
rack-changed = Das Lager ist aktualisiert
rack-note = Notiz
rack-length = Länge, in Maserrichtung
rack-turn = Seiten tauschen
rack-endless = leer für endlos
rack-per-piece = je Stück
rack-per-metre = je Meter
rack-least-length = Kleinster Rest, Länge
rack-least-width = Kleinster Rest, Breite
rack-least-about = Kleinere Stücke sind Verschnitt. Sind beide Felder leer, gilt die Einstellung des Auftrags.
rack-has-grain = Es hat eine Maserung, der die Teile folgen müssen

## Lists and backups

rack-files = Listen und Sicherungen
rack-lists = Lagerlisten
rack-import = Lagerliste importieren…
rack-import-kind = Zeilen einlagern als
rack-import-rows = Einzulagernde Zeilen: { $rows }
rack-import-row = { $kind }, { $size }, { $material }: { $quantity }
rack-export = Als { $format } exportieren…
rack-backups = Sicherungen des Lagers
rack-back-up = Lager sichern…
rack-restore = Sicherung wiederherstellen…
rack-restore-about = Das ganze Lager wird durch { $file } ersetzt. Der jetzige Stand bleibt im Sicherungsordner.

## An order and the store

rack-switch = Lagerbestand verwenden
rack-switch-about = Reste werden zuerst verwendet. Die Liste unten darf leer sein oder nennen, was sich kaufen lässt.
rack-fetch-title = Zu holen und zu kaufen
rack-reserve = Material reservieren…
rack-reserve-about = Andere Aufträge rechnen nicht mit diesem Material, bis es geschnitten oder freigegeben ist.
rack-release = Freigeben
rack-release-about = Das Material dieses Plans ist reserviert. Nach der Freigabe dürfen andere Aufträge es verwenden.
rack-confirm = Als geschnitten buchen…
rack-confirm-about = Haken Sie die geschnittenen Platten an. Entfernen Sie den Haken bei einem Rest, den Sie nicht aufbewahren, oder berichtigen Sie sein Maß. Schreiben Sie auf jeden Rest seine Nummer.
rack-all-sheets = Alle Platten
rack-sheet = Platte { $sheet } (Schnittplan { $map })
rack-out = Aus dem Lager: { $number }, { $what } ({ $material })
rack-own = Nicht aus dem Lager: { $what } ({ $material })
rack-in = Ins Lager: Rest { $number }
rack-booked-on = Bestätigt am { $time }
rack-is-cut = Geschnitten am { $time }
rack-partly-cut = Geschnitten: { $cut } von { $all }
rack-book = { $count } { $count ->
        [one] Platte
       *[other] Platten
    } bestätigen
rack-undo-latest = Letzte Buchung stornieren
