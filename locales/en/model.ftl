## Numbers and units

language-name = English
decimal-mark = { "." }
percent = { $value }%
in-millimetres = { $value } mm
in-inches = { $value } in
in-metres = { $value } m
in-feet = { $value } ft
in-square-metres = { $value } m²
in-square-feet = { $value } ft²
rectangle = { $size } at x { $x }, y { $y }
material-unnamed = Unnamed material
material-with-thickness = { $name }, { $thickness }
material-alone = { $material }
minutes = { $minutes } min
material-used-for = { $known }, to be used for { $wanted }

## Places in a job

at-place = { $place }: { $cause }
part-numbered = Part { $number }
part-labelled = Part { $number } “{ $label }”
stock-numbered = Stock { $number }
stock-in-store = No. { $number } in the store
total-needs-price = has no price, and the goal of the least total cost needs one for all new stock
map-numbered = Map { $number }
field-label = label
field-length = length
field-width = width
field-quantity = quantity
field-material = material
field-speed = speed of a cut
field-thickness = thickness
field-cost = price
field-kerf = kerf
field-trim = trim
field-least-offcut = least offcut

## What is wrong with a value

value-missing = a value is needed
must-be-positive = must be more than 0
must-be-between = must be a number from 0 to { $most }
must-not-be-negative = must not be negative
must-be-whole = must be a whole number from { $least } to { $most }
length-too-large = must be at most { $most }
price-too-large = must be at most { $most }
text-too-long = must have at most { $most } characters
unknown-band = its edge band is not in the list of bands
too-few-stages = The stage limit must be 2 or more
too-many-parts = An order may have at most { $most } rows of parts
too-much-stock = An order may have at most { $most } rows of stock
too-many-pieces = An order may have at most { $most } pieces
material-ambiguous = the stock has both “{ $first }” and “{ $second }”; give the part its material and thickness

## Parts that are not placed

unplaced-part = { $part }, { $size } ({ $material }), { $quantity ->
        [one] { $quantity } piece
       *[other] { $quantity } pieces
    } not placed: { $cause }
unplaced-plain-part = { $part }, { $size }, { $quantity ->
        [one] { $quantity } piece
       *[other] { $quantity } pieces
    } not placed: { $cause }
unplaced-too-large = too large for the stock
unplaced-trim = too large after trim; it would fit the untrimmed stock
unplaced-grain = only fits turned, and its grain forbids that
unplaced-no-material = no stock of its material
unplaced-out-of-stock = the stock ran out
unplaced-put-aside = put aside by hand

## What the search found out

fewest-sheets-possible = Fewest sheets possible
least-material-possible = Least material possible
shortage-of-sheets = { $quantity ->
        [one] { $quantity } more sheet
       *[other] { $quantity } more sheets
    } of { $size } ({ $material }) would finish the order
shortage-of-rolls = { $quantity ->
        [one] { $quantity } more roll
       *[other] { $quantity } more rolls
    } { $width } wide ({ $material }) would finish the order

## Faults that the verifier finds

fault-unknown-stock = the job has no stock { $stock }
fault-unknown-part = the job has no part { $part }
fault-empty-map = it has no parts, or a count of 0
fault-material = part { $part } is on the wrong material or thickness
fault-roll-length = its length is missing, or more than the roll holds
fault-grain = part { $part } is turned against its grain
fault-small-offcut = the offcut { $piece } is too small to keep
fault-bounds = the piece { $piece } leaves the usable area
fault-overlap = the pieces { $first } and { $second } overlap
fault-kerf = the pieces { $first } and { $second } are closer than the kerf
fault-cuts-without-saw = it has saw cuts, but the job is cut freely
fault-trim = trim cut { $cut } enters the usable area or misses the sheet
fault-not-edge-to-edge = cut { $cut } does not run edge to edge through one piece
fault-stage = cut { $cut } is of stage { $stage }, not of the stage that it states
fault-first-cut = cut { $cut } ignores the direction of the first cut
fault-stage-limit = cut { $cut } exceeds the stage limit
fault-through-part = cut { $cut } runs through a part or a kept offcut
fault-not-freed = the cuts never free the piece { $piece }
fault-stock-count = Stock { $stock }: { $used } used, but only { $held } in stock
fault-unplaced-entry = Part { $part } is listed as unplaced twice, or with no quantity
fault-part-count = Part { $part }: { $ordered } ordered, but { $told } placed or listed as unplaced
proof-ran-out = Time ran out before this plan was proved best
too-many-stock-choices = The stock offers these materials more than { $most } choices in all; name the material of each row of stock
