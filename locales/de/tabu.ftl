tabu-method = Tabu-Suche (CETAMI-CUT)
tabu-about = Ordnet und dreht die Teile Schritt für Schritt um, ohne die letzten Änderungen zurückzunehmen; passt zu jedem Auftrag
tabu-decoder-is-free = der Dekoder „{ $decoder }“ legt die Teile frei, eine Säge könnte sie nicht schneiden. Wählen Sie „recursive“ oder „empty-bin“ oder den freien Zuschnitt
tabu-no-moves = die Wahrscheinlichkeiten für Tauschen, Verschieben und Drehen sind alle null

## Options

tabu-decoder = Dekoder
tabu-decoder-auto = Passend zum Auftrag
tabu-decoder-bottom-left = Unten links
tabu-decoder-block = Blöcke
tabu-decoder-sequential = Schrittweiser Aufbau
tabu-decoder-recursive = Rekursiv
tabu-decoder-empty-bin = Suche nach freien Feldern
tabu-best-fit = Eine Lücke erhält das am besten passende Teil statt des ersten
tabu-swap = Wahrscheinlichkeit, zwei Teile zu tauschen
tabu-shift = Wahrscheinlichkeit, ein Teil zu verschieben
tabu-turn = Wahrscheinlichkeit, ein Teil zu drehen
tabu-sample-from = Stichprobe der Nachbarn ab so vielen Teilen
tabu-sample-size = Nachbarn je Stichprobe
tabu-secondary = Zweitbewertung
tabu-secondary-alternate = Beide im Wechsel
tabu-secondary-overhang = Überstehende Fläche
tabu-secondary-moment = Flächenmoment
tabu-secondary-none = Keine
tabu-secondary-period = Schritte bis zum Wechsel der Zweitbewertung
tabu-local-list = Lokale Tabuliste, Züge je Teil
tabu-global-list = Globale Tabuliste, Züge je Teil
tabu-aspiration = Verbotenen Zug erlauben, wenn er einen Bestwert bringt
tabu-intensify-after = Schritte ohne Gewinn je Platte bis zur Rückkehr zum Besten
tabu-diversify-after = Rückkehrversuche vor dem Verlassen einer Region
tabu-shake = Zufallszüge beim Verlassen, je Teil
tabu-stop-without-waste = Anhalten, wenn kein Verschnitt bleibt
tabu-stop-after = Anhalten nach Sekunden (0: die erlaubte Zeit)
