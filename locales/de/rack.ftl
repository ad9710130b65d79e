## The stock screen

rack-title = Lager
rack-open = Lager öffnen
rack-back = Aufträge
rack-page-pieces = Bestand
rack-page-materials = Materialien und Summen
rack-page-history = Verlauf
rack-search-history = Auftrag, Material, Bewegung, Nummer oder Datum
rack-empty-about = Erfassen Sie Platten, Rollen und Reste mit „Einlagern“, oder importieren Sie eine Liste. Reste kommen auch hinzu, wenn Sie einen Plan als geschnitten bestätigen.
rack-none-found-about = Versuchen Sie andere Wörter oder weniger Filter.
rack-show-all = Alles zeigen
rack-no-materials = Es gibt noch keine Materialien
rack-no-materials-about = Drücken Sie „Material anlegen“ und nennen Sie, womit Sie arbeiten und was sich kaufen lässt. Bestand ist dafür nicht nötig.
rack-no-movements-about = Drücken Sie „Einlagern“, oder bestätigen Sie einen Plan als geschnitten. Hier steht jeder Zugang und Abgang.
rack-all-materials = Alle Materialien
rack-all-thicknesses = Alle Stärken
rack-all-kinds = Alle Arten
rack-fits = Reicht für ein Teil
rack-some-shown = Die ersten { $shown } von { $found } werden gezeigt; grenzen Sie die Suche ein.
rack-choose-piece = Klicken Sie auf eine Zeile, um ihren Verlauf zu sehen oder sie zu ändern.
rack-in-all = Insgesamt: { $area } im Wert von { $value }
rack-in-all-unpriced = Insgesamt: { $area }
rack-reservations = Reservierungen
rack-undo = Bestätigung stornieren
rack-undo-about = Das am { $time } als geschnitten bestätigte Material kommt zurück, und seine Reste verlassen das Lager.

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
rack-restore-latest = Letzte Sicherung wiederherstellen…
rack-no-backup = Neben dem Lager liegt keine Sicherung
rack-start-empty = Mit leerem Lager beginnen…
rack-start-empty-about = Das Lager wird leer sein. Die jetzige Datei und die Sicherungen bleiben erhalten, und keine Restnummer wird erneut vergeben.

## An order and the store

rack-switch = Lagerbestand verwenden
rack-switch-about = Reste werden zuerst verwendet. Die Liste unten darf leer sein oder nennen, was sich kaufen lässt.
rack-offer = Reste im Lager, die zu diesem Auftrag passen: { $count }
rack-offer-take = Mit den Resten optimieren
rack-offer-materials = Im Lager liegen Reste von: { $materials }. Um sie zu nutzen, geben Sie Material und Stärke der Teile an und optimieren Sie erneut.
rack-fetch-title = Zu holen und zu kaufen
rack-reserve = Material reservieren…
rack-reserve-about = Andere Aufträge rechnen nicht mit diesem Material, bis es geschnitten oder freigegeben ist.
rack-release = Freigeben
rack-release-about = Das Material dieses Plans ist reserviert. Nach der Freigabe dürfen andere Aufträge es verwenden.
rack-confirm = Als geschnitten bestätigen…
rack-confirm-about = Haken Sie die geschnittenen Platten an. Entfernen Sie den Haken bei einem Rest, den Sie nicht aufbewahren, oder berichtigen Sie sein Maß. Schreiben Sie auf jeden Rest seine Nummer.
rack-cut-before = Dieser Auftrag wurde am { $time } als geschnitten bestätigt. Der neue Plan schneidet alle Teile noch einmal.
rack-confirm-again = Dieser Auftrag oder ein gleichnamiger wurde bereits am { $time } bestätigt. Fahren Sie nur fort, wenn auch diese Platten wirklich geschnitten sind.
rack-all-sheets = Alle Platten
rack-sheet = Platte { $sheet } (Schnittplan { $map })
rack-roll = Rolle { $roll } (Schnittplan { $map })
rack-roll-booked = Der Zuschnitt ist bestätigt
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
rack-confirmed = { $sheets }. Neue Reste im Lager: { $numbers }
rack-undo-latest = Letzte Bestätigung stornieren
