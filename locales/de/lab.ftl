## The laboratory

lab-menu = Labor
lab-statistics = Statistik
lab-choice = Automatische Auswahl
lab-open-order = Der offene Auftrag
lab-generator = Zufallsaufträge
lab-experiments = Experimente
lab-name = { $name }
lab-list = { $first }, { $next }

## Statistics

lab-material = Material
lab-method = Verfahren
lab-jobs = Aufträge
lab-use = Verbrauch, m²
lab-yield = Ausbeute, %
lab-by-material = Nach Material
lab-by-method = Nach Verfahren
lab-with-experiments = Mit Experimenten und Training
lab-no-statistics = Noch ist nichts erfasst. Jeder optimierte Auftrag erscheint hier.
lab-statistics-note = Tagessummen der berechneten Pläne, nicht der geschnittenen Platten. Ein am selben Tag erneut optimierter Auftrag zählt einmal.
lab-export = Als CSV exportieren…
lab-exported = Gespeichert als { $file }
lab-clear = Leeren…
lab-clear-question = Die ganze Statistik und alles löschen, was die automatische Auswahl gelernt hat? Das Lager bleibt unberührt.
lab-delete = Löschen
lab-cleared = Gelöschte Einträge: { $count }

## Automatic choice

lab-auto-learn = Aus der Statistik lernen
lab-auto-neighbours = Betrachtete ähnliche Aufträge
lab-auto-evidence = Mindestzahl an Aufträgen als Beleg
lab-auto-weight-pieces = Gewicht der Teilezahl
lab-auto-weight-copies = Gewicht der Stückzahlen
lab-auto-weight-size = Gewicht der Maße
lab-auto-weight-spread = Gewicht der Streuung der Maße
lab-auto-weight-turning = Gewicht des Drehens
lab-auto-weight-terms = Gewicht von Stufen, gemischten Formaten und Ziel
lab-auto-weight-time = Gewicht der Rechenzeit
lab-auto-use = „{ $method }“ zulassen
lab-rules = die eingebauten Regeln
lab-share = { $method } { $percent } %
lab-chose-rules = Die eingebauten Regeln haben die Verfahren gewählt, da { $reason }.
lab-chose-learned = Die Zeit wurde nach den Siegen bei { $jobs } ähnlichen Aufträgen verteilt: { $shares }.
lab-reason-little-data = Verfahren an zu wenigen ähnlichen Aufträgen verglichen wurden
lab-reason-unbeaten = kein Verfahren sie bei { $jobs } ähnlichen Aufträgen klar übertraf
lab-reason-not-learning = das Lernen ausgeschaltet ist
lab-reason-repeatable = eine feste Zahl von Iterationen immer denselben Plan ergeben muss
lab-choice-about = Das automatische Verfahren folgt eingebauten Regeln, bis ein anderes sie bei ähnlichen Aufträgen in gleicher Zeit klar übertroffen hat. Das Training sammelt solche Belege an Zufallsaufträgen, die Ihren letzten Aufträgen ähneln.
lab-choice-settings = Die Einstellungen stehen im Verfahrensmenü eines Auftrags, bei den Optionen von „Automatisch“.
lab-choice-known = Einträge: { $solves }. Aufträge mit Verfahrensvergleich: { $compared }.
lab-choice-untrained = Noch ist nichts gelernt. Drücken Sie „Trainieren“, und arbeiten Sie währenddessen weiter.
lab-train = Trainieren
lab-resume = Fortsetzen
lab-background = Es läuft im Hintergrund weiter, wenn Sie das Labor schließen.
lab-trained = Das Training ist beendet

## Random jobs

lab-kind = Art der Aufgabe
lab-generator-about = Erfindet Aufträge, um die Verfahren zu erproben. Öffnen Sie einen als Auftrag, oder wählen Sie sie in einem Experiment.
lab-kind-sheets-guillotine = Platten, Guillotineschnitt
lab-kind-sheets-free = Platten, freier Zuschnitt
lab-kind-roll-guillotine = Rolle, Guillotineschnitt
lab-kind-roll-free = Rolle, freier Zuschnitt
lab-kind-and-pieces = { $kind }, { $pieces } Stk.
lab-count = Zahl der Aufträge
lab-pieces = Teile je Auftrag
lab-seed = Startwert
lab-seed-about = Dieselbe Zahl ergibt immer dieselben Aufträge.
lab-stock = Platte oder Rolle, mm
lab-length = Länge, % der Plattenlänge oder Rollenbreite
lab-width = Breite, % der Materialbreite
lab-copies = Stückzahl je Maß
lab-turning = Teile dürfen gedreht werden
lab-sizes = Maße
lab-sizes-random = Zufällig
lab-sizes-sawn = Ohne Verschnitt: Platte mit Guillotineschnitten zerlegt
lab-sizes-pinwheel = Ohne Verschnitt: Platte frei zerlegt
lab-bad-range = muss eine Zahl oder ein Bereich wie 10-50 sein
lab-bad-percent = muss über 0 und höchstens { $most } sein
lab-pinwheels-need-free = Eine frei zerlegte Platte ergibt nur einen Auftrag für freien Zuschnitt
lab-optimum-sheet = Der beste Plan braucht eine Platte.
lab-optimum-roll = Der beste Plan braucht { $length } der Rolle.
lab-generated = Nach { $folder } geschriebene Aufträge: { $count }
lab-open-job = Als Auftrag öffnen
lab-save-jobs = In Ordner speichern…

## Experiments

lab-preset = Vergleichen
lab-preset-none = Die angekreuzten Verfahren
lab-experiment-about = Im Experiment plant jedes Verfahren dieselben Aufträge, und Sie sehen, welches am wenigsten Verschnitt hat. Kreuzen Sie die Verfahren an und drücken Sie „Starten“.
lab-preset-secondary = Schritte zwischen Wechseln der Zweitbewertung
lab-preset-sizes = Zufallsaufträge mit 40 und 400 Teilen
lab-preset-decoders = Sequenzieller Aufbau und Blockdecoder
lab-preset-waste-free = Aufträge ohne Verschnitt
lab-jobs-preset = Vorgefertigte
lab-jobs-recipe = Wie unter „Zufallsaufträge“ eingestellt
lab-jobs-folder = Aus einem Ordner
lab-choose-folder = Ordner wählen…
lab-count-per-class = Aufträge je Klasse
lab-methods = Verfahren
lab-methods-typed = Verfahren mit Optionen
lab-no-methods = Kreuzen Sie die zu vergleichenden Verfahren an.
lab-methods-about = Verfahren, durch Kommas getrennt, auch mit Optionen: ruin,tabu:decoder=block
lab-vary = Zu variierende Option
lab-vary-about = Werte für jedes Verfahren mit dieser Option: secondary-period=5,20,100
lab-seeds = Startwerte je Auftrag
lab-seconds = Sekunden je Lauf
lab-iterations = Iterationen je Lauf, statt einer Zeit
lab-threads = Threads je Lauf
lab-parallel = Gleichzeitige Läufe
lab-start = Starten
lab-duration = Läufe: { $runs }, insgesamt bis zu { $time }
lab-new-experiment = Neues Experiment
lab-delete-question = Dieses Experiment mit seinen Plänen löschen?
lab-option-of-none = Keines der Verfahren hat eine Option „{ $option }“
lab-bad-variant-count = Ein Experiment vergleicht 1 bis { $most } Verfahren oder Optionswerte
lab-no-jobs = der Ordner enthält keine Auftragsdateien (.json)
lab-already-running = Dieses Experiment läuft bereits
lab-journal-lost = Das Experiment lässt sich später weder fortsetzen noch öffnen. { $cause }
lab-progress = Läufe: { $done } von { $planned }
lab-progress-left = { $progress }, noch etwa { $time }
lab-verdict = „{ $best }“ hatte den geringsten Verschnitt: im Mittel { $waste } % gegenüber { $more } % bei „{ $next }“.
lab-verdict-level = „{ $best }“ und „{ $next }“ liegen gleichauf, mit im Mittel { $waste } % Verschnitt.
lab-verdict-partial = Verfahren, die nicht jeden Auftrag geplant haben, zählen nicht mit.
lab-verdict-only = Nur „{ $best }“ hat jeden Auftrag geplant. Unter „Läufe“ steht, woran die anderen scheiterten.
lab-verdict-none = Kein Verfahren hat jeden Auftrag geplant. Unter „Läufe“ steht, woran sie scheiterten.
lab-summary = Übersicht
lab-summary-about = Eine Klasse ist eine Gruppe ähnlicher Aufträge. Streuung: wie stark der Verschnitt zwischen Läufen schwankt. Siege: Läufe, die kein anderes Verfahren übertraf. Abstand: Verbrauch über dem theoretischen Minimum.
lab-convergence = Konvergenz
lab-convergence-about = Wie der mittlere Verschnitt im Lauf der Suche sank. Tiefer ist besser.
lab-boxes = Boxplot
lab-boxes-about = Jeder Kasten umfasst die mittlere Hälfte der Läufe, seine Linien reichen bis zum besten und schlechtesten. Tiefer ist besser.
lab-against-option = Nach Option
lab-against-option-about = Der mittlere Verschnitt bei jedem Wert der Option. Tiefer ist besser.
lab-job = Auftrag
lab-class = Klasse
lab-all-classes = Alle
lab-runs = Läufe
lab-runs-about = Ein Lauf ist ein Verfahren auf einem Auftrag; der Startwert legt seine Zufallswahl fest. Der Link öffnet seinen Plan.
lab-without-plan = Ohne Plan
lab-waste = Verschnitt, %
lab-spread = Streuung
lab-wins = Siege
lab-gap = Abstand, %
lab-time = Sekunden
lab-open-map = Schnittplan

## Command line

lab-cli-default = { $name } (Standard: { $value })
lab-cli-one-of = muss einer dieser Werte sein: { $values }
lab-cli-generate = Zufallsaufträge schreiben
lab-cli-generate-output = Der Ordner für die Auftragsdateien
lab-cli-no-turning = Teile dürfen nicht gedreht werden
lab-cli-waste-free = Eine Platte zerlegen, sodass der beste Plan bekannt ist: guillotine (Standard) oder free
lab-cli-experiment = Verfahren oder Optionswerte an vielen Aufträgen vergleichen
lab-cli-folder = Ein Ordner mit Auftragsdateien; ohne ihn erzeugt eine Vorlage eigene
lab-cli-preset = Ein fertiges Experiment: { $presets }
lab-cli-output = Je Lauf eine Zeile in diese CSV-Datei schreiben
lab-cli-first-seed = Der erste Startwert
lab-cli-restart = Neu beginnen, statt Unterbrochenes fortzusetzen
lab-cli-resuming = Unterbrochenes wird fortgesetzt; --restart beginnt neu
lab-cli-interrupted = Angehalten. { $progress }. Derselbe Befehl setzt fort
lab-cli-train = Die Verfahren für die automatische Auswahl an Aufträgen wie Ihren vergleichen
lab-cli-statistics = Die Statistik der Berechnungen zeigen, exportieren oder leeren
lab-cli-clear = Die ganze Statistik löschen, nach einem etwaigen Export
