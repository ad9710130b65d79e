## Starting

win-no-display = Das Fenster braucht einen Bildschirm, und es wurde keiner gefunden. Starten Sie Cutmap vom Desktop; cutmap --help nennt die Befehle, die keinen brauchen
win-no-graphics = Das Fenster braucht OpenGL 2.0 oder neuer; installieren oder aktualisieren Sie den Grafiktreiber ({ $cause }). Die Befehle aus cutmap --help laufen auch ohne
win-no-file-dialog = Dieses System bietet keinen Dateidialog. Installieren Sie xdg-desktop-portal oder zenity
win-tagline = Schnittpläne für Platten und Rollen
win-drop-hint = Sie können auch einen Auftrag oder eine Stückliste in dieses Fenster ziehen.
win-task-failed = Der Vorgang endete mit einem internen Fehler. Ihre Aufträge sind unverändert

## Menus and commands

win-menu-file = Datei
win-menu-edit = Bearbeiten
win-menu-order = Auftrag
win-menu-view = Ansicht
win-menu-help = Hilfe
win-new = Neuer Auftrag
win-open = Öffnen…
win-open-sample = Beispielküche ausprobieren
win-paste-list = Liste aus einer Tabelle einfügen
win-import-list = Liste aus einer Datei importieren…
win-clipboard-empty = Es wurde nichts kopiert. Markieren Sie die Zeilen in Ihrer Tabelle, kopieren Sie sie und versuchen Sie es erneut
win-recent = Letzte Aufträge
win-save = Speichern
win-save-as = Speichern unter…
win-save-pdf = PDF speichern…
win-close-order = Auftrag schließen
win-quit = Beenden
win-undo = Rückgängig
win-redo = Wiederholen
win-cut = Ausschneiden
win-copy = Kopieren
win-paste = Einfügen
win-insert-row = Zeile einfügen
win-duplicate-rows = Zeilen duplizieren
win-delete-rows = Zeilen löschen
win-leave-out = Auslassen oder wieder aufnehmen
win-fill-down = Nach unten ausfüllen
win-sort = Nach dieser Spalte sortieren
win-optimise = Optimieren
win-stop = Anhalten
win-merge = Aufträge zusammenführen…
win-fit = Einpassen
win-zoom-in = Vergrößern
win-zoom-out = Verkleinern
win-next-order = Nächster Auftrag
win-side-by-side = Nebeneinander zeigen
win-float = In ein eigenes Fenster
win-back-to-main = Zurück ins Hauptfenster
win-whole-map = Schnittplan im ganzen Fenster
win-larger-text = Größere Schrift
win-smaller-text = Kleinere Schrift
win-normal-text = Normale Schriftgröße
win-theme-light = Helles Design
win-theme-dark = Dunkles Design
win-theme-system = Design des Systems
win-help = Tasten und Maus
win-cancel = Abbrechen
win-close = Schließen
win-dismiss = Ausblenden
win-remove = Entfernen

## Documents

win-untitled = Auftrag { $number }
win-files-orders = Aufträge
win-files-all = Alle Dateien
win-saved = Gespeichert: { $file }
win-unsaved-title = Änderungen speichern?
win-unsaved-question = „{ $name }“ enthält ungespeicherte Änderungen.
win-discard = Nicht speichern
win-recovery-title = Ungespeicherte Arbeit gefunden
win-recovery-about = Cutmap wurde beendet, bevor diese Aufträge gespeichert waren:
win-recover = Wiederherstellen
win-recovery-discard = Verwerfen
win-merge-title = Aufträge zusammenführen
win-merge-about = Die Teile kommen in einen neuen Auftrag und teilen sich dessen Platten. Jedes Teil behält seinen Auftrag. Es gelten die Schnitteinstellungen des ersten.
win-merge-cut = Am { $time } als geschnitten bestätigt. Mit Haken werden alle Teile erneut geschnitten.
win-merge-do = Zusammenführen
document-plan-dropped = Der gespeicherte Plan ist unbrauchbar; optimieren Sie erneut ({ $cause })
document-has-unfinished-rows = Zeilen mit falscher oder leerer Zelle gehören nicht zu diesem Auftrag; öffnen Sie ihn im Fenster, um sie zu ergänzen
document-changed-elsewhere = Ein anderes Programm hat { $file } seit dem Öffnen geändert; die Datei wurde nicht ersetzt. Wählen Sie „Speichern unter“
document-mend-cell = Korrigieren Sie zuerst die markierte Zelle: { $cause }

## The pages of an order

win-parts = Teile
win-page-stock = Rohmaterial
win-page-cutting = Zuschnitt
win-page-banding = Kanten
win-page-details = Angaben
win-page-plan = Plan
win-unit = Angezeigte Einheit
win-unit-mm = mm
win-unit-in = Zoll
win-step-parts = Teile eingeben
win-step-parts-about = Geben Sie Bezeichnung, Länge, Breite und Anzahl ein. Tab führt zur nächsten Zelle, Enter zur nächsten Zeile.
win-step-stock = Platten oder Rollen prüfen
win-step-no-stock = Noch nichts eingetragen.
win-step-cutting = Schnitteinstellungen prüfen
win-step-cutting-now = Das Sägeblatt nimmt { $kerf } (Schnittfuge), und jeder Rand verliert { $trim } (Besäumung).
win-step-optimise = „Optimieren“ drücken
win-step-optimise-about = Hier erscheinen die Schnittpläne.

## Tables

win-column-kind = Art
win-column-length = Länge
win-column-width = Breite
win-column-finished-length = Länge fertig
win-column-finished-width = Breite fertig
win-column-cut-length = Länge Zuschnitt
win-column-cut-width = Breite Zuschnitt
win-column-quantity = Anzahl
win-column-thickness = Stärke
win-column-price = Preis
win-edge-length = L{ $number }
win-edge-width = B{ $number }
win-about-size = Die Länge läuft mit der Maserung. Maße können Sie so eingeben: 563,5; 56 cm; 600-2*18; 22 7/16"; 4' 1 1/8".
win-about-cut-size = Was die Säge schneidet: Fertigmaß minus Kanten plus Aufmaß. Geben Sie ein Maß ein, um es festzulegen, oder leeren Sie es, damit es berechnet wird.
win-about-turn = Anhaken, wenn die Länge des Teils der Maserung folgen muss. Sonst darf es gedreht werden.
win-about-band = L ist eine Kante entlang der Länge, B eine entlang der Breite. Geben Sie Nummer oder Anfangsbuchstaben des Kantenbands ein.
win-about-price-metre = Je Platte oder je Meter einer Rolle.
win-about-price-foot = Je Platte oder je Fuß einer Rolle.
win-about-own-trim = Nur wo sie von den Schnitteinstellungen abweicht. Je Seite: links; rechts; oben; unten.
win-about-grain = Auf Material mit Maserung folgen ihr die Teile, bei denen Maserung angehakt ist. Ohne darf jedes Teil gedreht werden.
win-about-sort = Zum Sortieren klicken.
win-row-tick-about = Entfernen Sie den Haken, um die Zeile auszulassen, ohne sie zu löschen
win-new-part = Neues Teil
win-new-stock = Neu
win-any = alle
win-stock-about = Die Platten, Reste, Rollen und Stangen für den Zuschnitt. Eine leere Anzahl ist unbegrenzt, und ein leeres Material passt zu jedem Teil.
win-sets = Sätze
win-sets-about = Jede Anzahl wird damit multipliziert.
win-totals = { $pieces ->
        [one] { $pieces } Teil
       *[other] { $pieces } Teile
    }, { $area }
cell-yes = ja
cell-no = nein
cell-sheet = Platte
cell-offcut = Rest
cell-roll = Rolle
cell-not-a-number = „{ $text }“ ist keine Zahl
cell-not-a-date = schreiben Sie ein Datum als 31.03.2027 oder 2027-03-31
cell-not-a-choice = erlaubt sind: { $choices }
cell-bad-cut-size = das Zuschnittmaß wäre { $size }: { $cause }
cell-finished-size-first = geben Sie zuerst das Fertigmaß ein
misfit-size = { $cause }; das größte bietet Platz für { $size }
misfit-width = { $cause }; die Rolle bietet eine Breite von { $width }
win-meant-unit = Einheit prüfen. Maße wie { $size } sind in:
doubt-tiny = nur { $size }; bitte die Einheit prüfen. Sie kann hinter der Zahl stehen, etwa 72 cm oder 2 m
doubt-inches = { $size } ist in Zoll; bitte die Einheit prüfen. Für Millimeter mm hinter die Zahl schreiben
doubt-short-roll = diese Rolle ist nur { $length } lang; bitte die Einheit prüfen. Die Länge etwa als 50 m eingeben oder für eine Endlosrolle leer lassen

## Cutting settings

win-machine = Maschine
win-own-settings = Eigene Einstellungen des Auftrags
win-machine-about = Eine Maschine enthält alle Einstellungen oben. Jeder Auftrag kann sie wählen. Ein vorhandener Name wird ersetzt.
win-machine-saw = Säge oder Glastisch: jeder Schnitt geht von Kante zu Kante
win-machine-free = Fräse, Laser oder Messer: die Teile liegen frei
win-kerf = Schnittfuge
win-kerf-about = Die Breite des Sägeblatts oder der kleinste Abstand zwischen Teilen.
win-trim = Besäumung
win-trim-about = Geht an jeder Plattenkante verloren, einschließlich Schnittfuge.
win-keep-offcuts = Reste kennzeichnen, die sich aufzuheben lohnen
win-least-length = Mindestlänge
win-least-width = Mindestbreite
win-more-settings = Weitere Einstellungen
win-first-cut = Erste Schnitte
win-first-cut-any = Beliebig
win-first-cut-rip = Längs
win-first-cut-cross = Quer
win-stages = Schnittebenen, höchstens
win-stages-about = Jeder Richtungswechsel ist eine neue Ebene. Weniger Ebenen sind leichter zu schneiden, können aber mehr Verschnitt bringen.
win-no-limit = Unbegrenzt
win-goal = Ziel
win-goal-offcuts = Wenig Material, mehrere Pläne zur Wahl
win-goal-sawing = Wenig Material, dann kurze Sägezeit
win-goal-total = Niedrigste Gesamtkosten
win-time-and-cost = Zeit und Kosten
win-labour = Stundensatz
win-labour-about = Was Sie eine Stunde an der Säge kostet. Der günstigste Plan nimmt dann vielleicht eine Platte mehr, um Zeit zu sparen.
win-offcut-value = Wert eines Rests
win-offcut-value-about = Als Anteil am Preis neuen Materials. Er wird von den Gesamtkosten abgezogen.
win-stack = Pakethöhe
win-stack-about = Gleiche Platten werden bis zu dieser Höhe zusammen geschnitten. Das ist ein Maß, keine Plattenzahl. 0 heißt einzeln.
win-unit-seconds = s
win-pace-load = Platte auflegen
win-pace-cut = Schnitt ansetzen
win-pace-speed = Schnitt je Sekunde
win-pace-setting = Anschlag verstellen
win-pace-handling = Anderes Stück nehmen
win-pace-about = Stoppen Sie an Ihrer Säge drei gewöhnliche Platten und nehmen Sie für jeden Schritt den mittleren Wert. Das Auflegen reicht vom Lager bis zu den besäumten Kanten. Vergleichen Sie dann einen ganzen Auftrag mit den Minuten seines Plans.
win-rip-fence = Parallelanschlag bis
win-cross-fence = Queranschlag bis
win-fences-about = Reicht der Anschlag nicht, messen die Schritte die andere Seite des Schnitts.
win-goal-material = Nur wenig Material
win-preset-save = Als Maschine speichern
win-preset-hint = Name eingeben, dann Enter
win-make-default = Neue Aufträge wie diesen beginnen
win-make-default-about = Sie übernehmen Rohmaterial, Schnitteinstellungen, Kantenbänder, eigene Felder, Einheit und reine Vorratsteile.
win-default-saved = Neue Aufträge beginnen nun wie dieser

## Banding and the shop's own fields

win-band = Kantenband
win-bands-about = Tragen Sie hier die Kantenbänder ein. Wählen Sie dann in der Teiletabelle eines für jede Kante.
win-add-band = Kantenband hinzufügen
win-band-edges = Kanten anleimen
win-name = Name
win-thickness = Stärke
win-band-price = Preis je Meter
win-deduct-bands = Kantenstärke vom Zuschnittmaß abziehen
win-machining = Spätere Bearbeitung
win-oversize = Aufmaß
win-oversize-about = Wird bei jedem Teil einmal zur Länge und einmal zur Breite addiert.
win-own-fields = Eigene Felder
win-own-fields-about = Ergänzen Sie, was Ihr Betrieb festhält, etwa den Schrank eines Teils. Es wird mit dem Auftrag gespeichert und lässt sich drucken.
win-add-field = Feld hinzufügen
win-new-field = Feld { $number }
win-field-name = Feldname
win-field-needs-name = braucht einen Namen, den kein anderes Feld hat
win-field-scope = Gehört zu
win-field-of-part = Je Teil
win-field-of-order = Je Auftrag
win-field-text = Text
win-field-number = Zahl
win-field-date = Datum
win-field-choice = Auswahl
win-field-choices = Die Werte, getrennt durch ;

## Optimising

win-time = Zeit
win-time-auto = Automatisch
win-time-about = „Automatisch“ sucht, solange der Plan besser wird. Eine längere Suche kann Material sparen. Beim Anhalten bleibt der bisher beste Plan.
win-seconds = { $seconds } s
win-minutes = { $minutes } min
win-method-is = Verfahren: { $method }
win-method-options = Optionen dieses Verfahrens
win-method-reset = Zurück zu den üblichen Werten
win-searching = Optimierung läuft
win-needs-plan = Zuerst optimieren: dafür ist ein fertiger Plan nötig, der zum Auftrag passt
win-nothing-placed = Kein Teil ließ sich platzieren, es gibt also nichts zu schneiden. Der rote Kasten über dem Plan nennt den Grund
win-out-of-date = Der Auftrag wurde geändert, dieser Plan ist veraltet. Optimieren Sie erneut.

## The plan

win-page-maps = Schnittpläne ({ $count })
win-page-summary = Übersicht
win-page-results = Ergebnisse ({ $count })
win-map = Schnittplan
win-map-times = — { $count }-mal schneiden
win-part-position = Ecke bei x { $x }; y { $y }
win-cut-sequence = Schnittfolge
win-cut-sequence-about = Das Anschlagmaß. Weiter mit den Pfeiltasten.
win-step-numbered = Schritt { $number }
win-trim-short = besäumen
win-where-it-goes = Wohin das Material geht
win-figures-about = Die Ausnutzung ist der Anteil des Rohmaterials, der zu Teilen wird. Verschnitt ist der Rest ohne die Reststücke.
win-kind-quickest = Am schnellsten
win-kind-offcut = Größter Rest
win-kind-cheapest = Am günstigsten
win-kind-other = Anderer Plan
win-choice-offcuts = Reste: { $count }, bis { $largest }
win-choice-about = Klicken, um diesen Plan zu verwenden. Der Betrag sind seine Gesamtkosten: Material, Kanten und Zeit an der Säge, abzüglich des Werts der Reste.
win-sheet-count = { $count ->
        [one] { $count } Platte
       *[other] { $count } Platten
    }
win-labour-cost = Kosten der Zeit
win-offcut-worth = Wert der Reste
win-searched = Suche
win-unplaced-advice = Korrigieren Sie das Teil oder ergänzen Sie Rohmaterial, und optimieren Sie erneut.
win-area = Fläche
win-results-title = Ergebnisse dieses Auftrags
win-results-about = Das neueste steht oben. Mit einem Ergebnis kommt auch der damalige Auftrag zurück; das lässt sich rückgängig machen.
win-result-shown = Angezeigt
win-result-unplaced = Nicht platziert: { $count }
win-bring-back = Zurückholen

## Keys and mouse

win-help-table =
    Tippen ersetzt eine Zelle, F2 bearbeitet sie. Tab führt durch die Zeile, Enter zur nächsten.
    Die Leertaste setzt einen Haken, Alt+↓ öffnet eine Liste. Escape verlässt die Tabelle.
    Umschalt mit den Pfeiltasten markiert Zellen. Was Sie dann tippen, kommt in jede markierte Zeile.
    Strg+C und Strg+V tauschen Zellen mit einer Tabellenkalkulation. Die Befehle für Zeilen stehen unter „Bearbeiten“.
win-help-map =
    Das Mausrad zoomt, Ziehen verschiebt den Plan, ein Doppelklick passt ihn ein.
    Die Pfeiltasten führen durch die Schnitte, Bild auf und Bild ab durch die Schnittpläne.
    Zeigen Sie auf etwas, um Einzelheiten zu sehen. Ein Klick auf ein Teil findet seine Zeile.
win-help-orders =
    Ziehen Sie den Reiter eines Auftrags, um ihn neben einen anderen zu legen oder als Fenster zu lösen.
    Ein Punkt auf dem Reiter zeigt ungespeicherte Änderungen. Nach einem Absturz werden sie wieder angeboten.

## The sample kitchen

sample-kitchen = Beispielküche
sample-white-board = Dekor weiß
sample-oak = Eiche
sample-white = Weiß
sample-side = Seite
sample-bottom = Boden
sample-shelf = Fachboden
sample-rail = Traverse
sample-door = Tür
sample-drawer-front = Schubladenfront
sample-plinth = Sockel
