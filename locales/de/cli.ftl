## Help

cli-about = Cutmap plant den Zuschnitt rechteckiger Teile aus Platten und Rollen. Ohne Befehl öffnet es sein Fenster.
cli-examples =
    Beispiele:
      cutmap kitchen.json
      cutmap solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --pdf maps.pdf
      cutmap solve --help

    Rückgabewert: 0 fertig, 3 nicht alle Teile platziert, 2 fehlerhafte Eingabe, 1 sonstiger Fehler.
cli-heading-usage = Aufruf
cli-heading-commands = Befehle
cli-heading-arguments = Argumente
cli-heading-options = Optionen
cli-help = Diese Hilfe anzeigen
cli-version = Die Version anzeigen
cli-lang = Die Sprache: { $codes }
cli-window-files = Aufträge, Pläne oder Stücklisten, die im Fenster geöffnet werden

## Faults

cli-error = Fehler: { $cause }
cli-warning = Warnung: { $cause }
cli-see-help = { $cause }. Siehe --help
cli-did-you-mean = { $cause }. Meinten Sie „{ $nearest }“?
cli-unknown-language = die Sprache „{ $code }“ gibt es nicht. Die Sprachen sind: { $codes }
cli-unknown-command = den Befehl „{ $command }“ gibt es nicht
cli-unknown-argument = „{ $argument }“ ist keine Option und kein Argument dieses Befehls
cli-missing-command = einer dieser Befehle ist nötig: { $commands }
cli-missing-argument = { $argument } fehlt
cli-conflict = { $argument } ist nicht zusammen mit { $other } möglich
cli-bad-value = { $argument } kann nicht „{ $value }“ sein
cli-not-unicode = ein Argument ist kein gültiges Unicode
cli-output-is-input = { $file } ist die Datei, die gelesen wird; schreiben Sie in eine andere
cli-standard-output = Standardausgabe
cli-no-window = diese Fassung von Cutmap hat kein Fenster; die Befehle zeigt --help

## solve

cli-solve-about = Eine Auftragsdatei oder Stückliste optimieren
cli-solve-examples =
    Maße gelten in der Einheit der Datei, wenn sie keine eigene nennen: 4mm, 1/8in.

    Beispiele:
      cutmap solve kitchen.json --time 10 --output plan.json --pdf maps.pdf
      cutmap solve parts.xlsx --sheet 2800x2070 --kerf 4 --trim 10 --output plan.json
      cutmap solve banners.csv --roll 1500 --free --output plan.json
cli-solve-file = Eine Auftragsdatei oder eine Stückliste (CSV, Text, XLSX, XLS, ODS)
cli-solve-output = Den Plan in diese Datei schreiben, bei - auf die Standardausgabe
cli-solve-pdf = Die Schnittpläne in dieses PDF schreiben; Einstellungen dafür hat „cutmap export“
cli-solve-sheet = Aus Platten dieses Maßes schneiden statt aus dem Rohmaterial des Auftrags; wiederholbar
cli-solve-roll = Von einer Rolle dieser Breite schneiden statt aus dem Rohmaterial des Auftrags; wiederholbar
cli-solve-kerf = Die Breite der Schnittfuge
cli-solve-trim = Die Besäumung an jedem Rand des Rohmaterials
cli-solve-free = Frei zuschneiden (Fräse, Laser, Messer), nicht von Rand zu Rand
cli-solve-goal = Das Ziel, anstelle dessen des Auftrags: { $goals }
cli-solve-keep = Schnittpläne dieses früheren Plans unverändert behalten und den Rest neu planen. Als geschnitten bestätigte bleiben immer
cli-solve-maps = Die zu behaltenden Schnittpläne, ab 1 gezählt; sonst alle, für die der Auftrag noch Teile und Material hat
cli-solve-no-such-map = es gibt keinen Schnittplan { $map }; der Plan hat { $count }
cli-solve-time = Die Zeit für den ganzen Lauf; ohne sie endet die Suche, sobald sie nichts mehr verbessert. Ein erster Plan und sein PDF werden immer fertiggestellt, auch wenn das länger dauert: Das PDF braucht etwa eine Sekunde je 500 Seiten
cli-solve-iterations = Nach so vielen Runden aufhören; mit einem Thread ist der Plan dann immer derselbe
cli-solve-threads = Wie viele Kerne genutzt werden (Standard: alle)
cli-solve-seed = Der Startwert des Zufalls (Standard: 1)
cli-solve-method = Das Verfahren; „cutmap methods“ listet sie auf (Standard: auto)
cli-solve-set = Eine Option des Verfahrens setzen; wiederholbar
cli-solve-bad-setting = muss die Form OPTION=WERT haben
cli-solve-bad-time = muss eine Zahl von 0 bis { $most } Sekunden sein
cli-solve-no-stock = es gibt kein Rohmaterial; ergänzen Sie --sheet 2800x2070, --roll 1500 oder --bar 6000
cli-solve-stock-in-inches = die Liste ist in Zoll, daher wird auch das Maß des Rohmaterials in Zoll gelesen; für Millimeter schreiben Sie 2800x2070mm
cli-solve-stopped = Angehalten. Dies ist der bisher beste Plan.
cli-progress = Strg+C hält an und behält den besten Plan

## The summary of a plan

cli-summary-sheets = { $count ->
        [one] { $count } Platte
       *[other] { $count } Platten
    } { $size }
cli-summary-offcuts-used = { $count ->
        [one] { $count } Reststück
       *[other] { $count } Reststücke
    } { $size }
cli-summary-roll = { $length } von einer Rolle mit { $width } Breite
cli-summary-parts = Teile platziert: { $placed } von { $ordered }. Ausnutzung: { $share }. Verschnitt: { $waste }
cli-summary-cuts = Schnittpläne: { $maps }. Schnitte: { $cuts }, insgesamt { $length }
cli-summary-outlines = Schnittpläne: { $maps }. Schnittlänge: { $length }
cli-summary-offcuts = Reststücke: { $count }, insgesamt { $area }
cli-summary-band = Kante „{ $name }“: { $length }
cli-summary-cost = Materialkosten: { $cost }
cli-summary-time = Schnittzeit: etwa { $time }
cli-summary-total = Gesamtkosten, mit Kanten und Arbeit und abzüglich des Werts der Reste: { $total }

## check and methods

cli-check-about = Prüfen, ob ein Plan schneidbar ist und seinen Auftrag erfüllt
cli-check-job = Die Auftragsdatei
cli-check-plan = Die Plandatei
cli-check-passed = Der Plan ist gültig.
cli-check-drawn-stock = Der Plan greift auf das Lager zu. Diese Stücke gelten so, wie der Plan sie nennt, nicht wie das Lager sie jetzt führt
cli-check-other-terms = { $cause }. Der Plan entstand mit anderen Platten oder Schnittwerten als in diesem Auftrag, etwa durch --sheet oder --kerf. Um ihn an seinen eigenen zu prüfen, geben Sie die Plandatei zweimal an
cli-methods-about = Die Verfahren und ihre Optionen auflisten
cli-methods-default = { $name } (Standard)
cli-methods-advice = Wählen Sie eines mit „cutmap solve DATEI --method ID“. Die Optionen stehen mit ihren Standardwerten da.

## import

cli-import-about = Eine Stückliste als Auftragsdatei ausgeben
cli-import-examples =
    Ausgelassene Zeilen und alles, was geraten werden musste, stehen in der Fehlerausgabe.

    Rollen für --columns: { $roles }

    Beispiele:
      cutmap import parts.xlsx --output kitchen.json
      cutmap import list.txt --unit cm --columns label,quantity,length,width
cli-import-file = Eine Stückliste (CSV, Text, XLSX, XLS, ODS, PTX)
cli-import-output = Den Auftrag in diese Datei schreiben statt auf die Standardausgabe
cli-list-unit = Die Einheit bloßer Zahlen in einer Liste: mm, cm, m, in oder ft
cli-list-decimal-mark = Das Dezimalzeichen einer Liste: point (Punkt) oder comma (Komma)
cli-list-columns = Was die Spalten einer Liste enthalten, etwa label,length,width,quantity
cli-list-worksheet = Das Tabellenblatt, nach Name oder Nummer
cli-list-encoding = Die Kodierung einer Liste, etwa windows-1252
