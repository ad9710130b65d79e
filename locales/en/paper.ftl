## The header

paper-unnamed-order = Cutting plan
paper-field = { $name }: { $value }
paper-date = { $year }-{ $month }-{ $day }
paper-page-of = page { $page } of { $pages }
paper-bad-page-range = “{ $text }” is not a range of pages; write it like 1-3, 7

## The summary

paper-unplaced-title = { $count ->
        [one] { $count } part is not in this plan
       *[other] { $count } parts are not in this plan
    }
paper-sheets = Sheets
paper-roll-length = Length of roll
paper-parts = Parts
paper-yield = Yield
paper-waste = Waste
paper-cuts = Cuts
paper-sawing-time = Cutting time
paper-cut-length = Length of cuts
paper-stock-cost = Cost of stock
paper-total = Total cost
paper-book = stack { $count } at a time
paper-materials-title = Materials
paper-maps-title = Maps
paper-stock-title = Stock to fetch or buy
paper-offcuts-title = Offcuts to keep
paper-banding-title = Edge banding
paper-sheet = Sheet
paper-offcut = Offcut
paper-roll = Roll
paper-to-buy = To buy
paper-roll-width = { $width } wide
paper-length-from-rolls = { $length } from { $count } rolls
paper-edges-of = { $count ->
        [one] { $count } edge
       *[other] { $count } edges
    } of { $length }

## A map

paper-map-of = Map { $map } of { $maps }
paper-map-continued = Map { $map }, continued
paper-cut-sheets = { $count ->
        [one] Cut { $count } sheet
       *[other] Cut { $count } sheets like this
    }
paper-cut-offcuts = { $count ->
        [one] Cut { $count } offcut
       *[other] Cut { $count } offcuts like this
    }
paper-cut-rolls = { $count ->
        [one] Cut from { $count } roll
       *[other] Cut { $count } rolls like this
    }
paper-blank-sheet = Sheet { $size }
paper-blank-offcut = Offcut { $size }
paper-blank-numbered = Offcut { $mark }, { $size }
paper-blank-at = { $blank }, from { $place }
paper-blank-roll = Roll { $width } wide, { $length } long
paper-yield-of = yield { $share }
paper-keep = Keep
paper-part-mark = #{ $number }
paper-join = Join { $number } at { $at }
paper-see-details = The smallest parts follow, enlarged.
paper-detail = Map { $map }, enlarged detail { $number }
paper-key-grain = Grain
paper-key-turned = Turned part
paper-key-offcut = Offcut to keep
paper-key-trim = Trim { $trim }
paper-key-kerf = Kerf { $kerf }
paper-key-band = Band { $number }: { $name }
paper-key-cut-sizes = All sizes are cut sizes
paper-key-marks = A1, A2: the pieces of strip A, as they come off
paper-parts-title = Parts of map { $map }
paper-legend-title = Legend of map { $map }
paper-cuts-title = Steps for map { $map }
paper-count = Count for each sheet

## Columns

paper-column-number = #
paper-column-label = Label
paper-column-order = Order
paper-column-cut-size = Cut size
paper-column-finished-size = Finished size
paper-column-quantity = Qty
paper-column-per-sheet = Each
paper-column-in-all = Total
paper-column-piece = Piece
paper-column-step = Step
paper-column-set = Set
paper-column-gives = Gives
paper-column-material = Material
paper-column-size = Size
paper-column-cost = Cost
paper-column-map = Map
paper-column-stock = Stock
paper-column-for-maps = For maps
paper-column-place = Where
paper-column-mark = Mark
paper-column-edges = Edges to band

## Labels

labels-finished = finished; cut { $cut }
labels-offcut = Offcut { $mark }
labels-sheet = Sheet { $number }
labels-field-sheet = Sheet’s number
labels-field-edges = Edges and grain
labels-field-code = QR code
labels-one-again = Only one label, again
labels-print-one = Label…
labels-bad-size = A label must be from { $least } to { $most } mm
labels-grid-too-large = This grid of labels does not fit on { $paper } paper
labels-bad-start = The first label must be one of the { $most } on the sheet
labels-out-of-reach = The printer’s margins leave too little of these labels. Choose larger labels or another printer

## Printing

paper-no-pages = These settings leave no pages to print
paper-printer-failed = Cannot print on { $printer }: { $cause }
