## The print manager

print-command = Print…
print-command-labels = Labels…
print-back = Back
print-tab-maps = Cut maps
print-tab-labels = Labels
print-page = Page { $page }
print-page-count = { $count ->
        [one] { $count } page
       *[other] { $count } pages
    }
print-whole-page = Whole page
print-zoom-in = Zoom in
print-zoom-out = Zoom out

## Settings

print-saved-settings = Saved settings
print-settings-name = A name for these settings
print-save-settings = Save
print-paper = Paper
print-orientation = Orientation
print-portrait = Portrait
print-landscape = Landscape
print-maps-per-page = Maps on a page
print-ink = Ink
print-colour = Colour
print-black-and-white = Black and white
print-margins = Margins
print-margins-widened = Widened for the printer: { $sides } mm at the sides, { $ends } mm at the top and bottom
print-text-size = Text size
print-points = pt
print-shop = Shop name
print-language = Language
print-language-of-window = As the window
print-pages = Pages
print-pages-hint = All, or 1-3, 7
print-sections = Sections
print-section-summary = Summary and costs
print-section-stock = Stock to fetch
print-section-parts = Parts to tick
print-section-cuts = Cut sequence
print-label-stock = Label sheet
print-label-custom = Custom grid
print-label-roll = Single labels on a roll
print-label-size = Width, height
print-label-grid = Columns, rows
print-label-offset = From left, top
print-label-gap = Gaps
print-label-start = Click the first free label
print-label-place = Label { $number }
print-label-fields = On the label

## Printers and files

print-printer = Printer
print-copies = Copies
print-print = Print
print-looking = Looking for printers…
print-no-printer = No printer was found. Save a PDF and print it elsewhere.
print-look-again = Look again
print-sent = Sent to { $printer }
print-save-pdf = Save as PDF…
print-export = Export
print-saved = Saved { $file }
print-labels-file = { $order } labels
print-format-pdf = Cut maps (PDF)
print-format-labels = Labels (PDF)
print-format-svg = Drawing at true size (SVG)
print-format-dxf = Drawing for CAD and CNC (DXF)
print-format-csv = Table (CSV)
print-format-xlsx = Workbook (XLSX)

## At the saw

saw-command = At the saw
saw-sheet-of = Sheet { $sheet } of { $sheets }
saw-sheets-of = Sheets { $first }–{ $last } of { $sheets }
saw-roll-of = Roll { $roll } of { $rolls }
saw-previous-sheet = Previous sheet
saw-next-sheet = Next sheet
saw-close = Leave the saw view
saw-lay = { $count ->
        [1] Lay on the table
       *[other] Lay { $count } sheets, one on another
    }
saw-already-cut = Already cut
saw-step-of = Step { $step } of { $steps }
saw-count = Count what you have cut
step-count = Parts: { $parts }. Offcuts: { $offcuts }.
step-take = Take { $mark }: { $size }
step-take-each = Take { $marks }, one after another
step-clean = Clean this edge, about { $trim }
step-turn-round = { $way }: turn the piece round, set the fence to
step-times = { $count ->
        [2] twice
       *[other] { $count } times
    }
step-times-each = { $count ->
        [1] once on each
        [2] twice on each
       *[other] { $count } times on each
    }
step-clean-left = clean the left edge
step-clean-top = clean the top edge
step-clean-right = clean the right edge
step-clean-bottom = clean the bottom edge
step-off-roll = off the roll
step-from-far-edge = from the far edge
step-left = { $count ->
        [1] What is left is { $piece }. Check { $size }.
       *[other] The pieces left are { $piece }. Check { $size } on each.
    }
step-mark = Mark and put aside: { $marks }
step-next = Next setting: { $setting }
step-offcut = offcut
saw-part-of = Part { $part } of { $parts }
saw-tap-parts = Or tap any part to tick it off.
saw-rip = Rip
saw-cross-cut = Cross cut
saw-cut-off-roll = Off the roll
saw-set-size = { $way }: set the fence to
saw-same-size = { $way }: the fence stays at
saw-piece = On the table: { $size }
saw-locator = Where it was cut from
saw-keep-offcut = Keep offcut { $mark }
saw-back = Back
saw-start = Start (Space)
saw-done = Done (Space)
saw-finished = Every part is cut
saw-incomplete = The order is not complete
saw-to-recut = Spoiled parts still to be recut: { $count }
saw-recut-waits = The spoiled parts wait to be recut in “{ $order }”
saw-confirm = Confirm as cut
saw-spoiled = { $count ->
        [0] Spoiled part
       *[other] Spoiled: { $count }
    }
saw-spoiled-question = Which parts are spoiled?
saw-spoiled-about = Press + for each spoiled piece. You can then recut them in a new order.
saw-one-more = { $part }: one more spoiled
saw-one-less = { $part }: one less spoiled
saw-go-on = Go on
saw-recut = Recut in a new order
saw-recut-name = { $order } – recut
saw-recut-made = The spoiled parts are in the new order “{ $order }”
