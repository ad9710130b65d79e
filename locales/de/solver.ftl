## Running a method

order-has-no-parts = Der Auftrag hat keine Teile
method-unknown = Es gibt kein Verfahren „{ $method }“. Die Verfahren sind: { $known }
method-declined = „{ $method }“ kann diesen Auftrag nicht planen: { $cause }
method-failed = „{ $method }“ wurde mit einem internen Fehler beendet ({ $cause }). Der Auftrag ist unverändert; versuchen Sie ein anderes Verfahren
plan-rejected = Der Plan hat die Prüfung nicht bestanden und wurde verworfen; versuchen Sie ein anderes Verfahren. { $fault }

## Options

option-unknown = Das Verfahren hat keine Option „{ $option }“. Seine Optionen sind: { $known }
option-none-known = Das Verfahren hat keine Optionen, daher lässt sich „{ $option }“ nicht setzen
option-bad-value = Option „{ $option }“: „{ $value }“ ist ungültig; erwartet wird { $range }
option-range-integer = eine ganze Zahl von { $least } bis { $most }
option-range-number = eine Zahl von { $least } bis { $most }
option-range-choice = einer der Werte: { $values }

## Methods

method-auto = Automatisch
method-auto-about = Verteilt die Zeit auf die Verfahren, die zum Auftrag passen
method-greedy = Schnelle Streifen
method-greedy-about = Ein Durchgang, die breitesten Teile zuerst; sofort fertig, aber mit viel Verschnitt
method-ruin = Zerlegen und neu legen
method-ruin-about = Nimmt immer wieder einige Teile heraus und legt sie besser zurück; passt zu den meisten Aufträgen
ruin-heat = Bereitschaft, eine schlechtere Anordnung anzunehmen
ruin-sawable = Auch bei freiem Zuschnitt sägbar anordnen
method-patterns = Wiederholte Schnittpläne
method-patterns-about = Sucht gute Schnittpläne und berechnet, wie oft jeder geschnitten wird; passt zu Aufträgen mit vielen gleichen Teilen
patterns-moves = Züge je neuem Schnittplan
declined-too-many-sizes = es verarbeitet höchstens { $most } verschiedene Maße von Teilen und Rohmaterial
declined-roll-slices = es schneidet eine Rolle quer in Abschnitte, daher muss sie endlos sein und der erste Schnitt darf kein Längsschnitt sein
method-skyline = Gestufte Front
method-skyline-about = Füllt eine Rolle vom Anfang her und probiert bei jedem Schritt viele Teile; für freien Zuschnitt
skyline-growth = Verbreiterung der Suche nach jedem Fehlschlag
declined-saw = es schneidet nur frei, und dieser Auftrag ist für eine Säge
declined-not-one-roll = es braucht genau eine Rollengröße als einziges Rohmaterial
declined-crowded = es verarbeitet höchstens { $most } Teile auf einer Platte oder Rolle
method-exact = Exakte Suche
method-exact-about = Schließt jede andere Möglichkeit aus und beweist so den geringsten Verbrauch; für etwa ein Dutzend Teile
declined-too-large = es nimmt höchstens { $pieces } Teile eines Materials und { $stock } Arten von Platten
