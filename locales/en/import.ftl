## The file

import-not-a-list = this is not a parts list; save it as CSV, text, XLSX, XLS or ODS
import-damaged-text = line { $line }: the text is not valid { $encoding }; save the file again, or choose its encoding
import-damaged-workbook = the workbook is damaged, has a password, or is not XLSX, XLS or ODS
import-unpacks-too-large = the workbook unpacks to more than { $megabytes } MB
import-too-many-cells = a list may have at most { $rows } rows, { $columns } columns and { $cells } cells
import-open-quote = row { $row }: a quotation mark is opened and never closed
import-no-worksheet = there is no worksheet “{ $name }”. The worksheets are: { $known }
import-worksheet-passed-over = only the worksheet “{ $read }” is read, not “{ $name }”
import-encoding-guessed = the encoding is taken to be { $encoding }; check the names

## Columns

import-column = column { $letter }
import-column-named = column { $letter } “{ $heading }”
import-column-as = { $letter }: { $role }
import-and = { $first }; { $next }
import-columns-guessed = the columns have no known names, and are read as { $guesses }
import-column-guessed = { $column } is read as { $role }, going by what it holds
import-columns-unused = not used: { $columns }
import-header-incomplete = row { $row }: the header “{ $text }” does not name both a length and a width; assign the columns
import-no-sizes = no columns with a length and a width were found
import-rival-columns = row { $row }: { $first } and { $second } could each be the size to cut; assign the columns
import-rival-passed-over = the size to cut is taken from { $chosen }, not from { $other }
import-no-quantity-column = there is no column of quantities, so each row is cut once
import-unit-inches = numbers without a unit are read as inches, like the fractions and inch marks beside them
import-unit-millimetres = numbers without a unit are read as millimetres
import-unit-small = the sizes are small and name no unit; they are read as millimetres, so choose the unit if that is wrong

## Roles of columns

import-role-ignored = Skip
import-role-label = Label
import-role-length = Length
import-role-width = Width
import-role-size = Length × width
import-role-section = Width × thickness
import-role-quantity = Quantity
import-role-material = Material
import-role-thickness = Thickness
import-role-rotate = May turn
import-role-grain = Grain
import-role-finished-length = Finished length
import-role-finished-width = Finished width
import-role-finished-size = Finished size
import-role-length-edge = Band, length { $number }
import-role-width-edge = Band, width { $number }
import-role-length-edges = Bands, lengths
import-role-width-edges = Bands, widths
import-role-edges = Bands, all edges
import-role-enabled = Enabled
import-role-disabled = Disabled
import-role-kind = Kind of row
import-role-unit = Unit
import-role-order = Order
import-role-price = Price
import-role-field = Extra field

## Rows that are left out

import-left-out = row { $row } “{ $text }” is left out: { $reason }
import-table-passed-over = rows { $first } to { $last }, “{ $name }”, are passed over: { $reason }
import-table-without-sizes = another table, which lists no parts
import-table-repeats = another table, which lists the same parts again
import-is-hidden = it is hidden or filtered out in the workbook
import-is-assembly = its size is 0 × 0, as that of an assembly is
import-is-title = a title above the list
import-is-heading = a heading or a note, with no sizes
import-is-counted-heading = it has no sizes; if it heads a group, the parts below are not multiplied by its quantity of { $quantity }
import-is-material = a heading; the parts below get the material “{ $material }”
import-is-total = a total
import-is-banding = edge banding, not a part
import-is-hardware = hardware, not a part
import-is-lumber = solid wood or veneer, not cut from a sheet
import-is-stock = stock, not a part
import-is-disabled = it is switched off in the list
import-is-zero = its quantity is 0

## Rows that are wrong

import-row = row { $row }
import-lines =
    { $first }
    { $next }
import-more-faults = Further wrong rows: { $count }
import-no-parts = the list has no parts
import-bad-value = { $cause }, but is “{ $text }”
import-not-yes-or-no = must be yes or no
import-not-a-grain = must be yes, no, length or width
import-error-cell = the cell shows the error “{ $text }”; correct it in the spreadsheet
import-formula-without-value = the cell has a formula with no stored value; open the file in a spreadsheet and save it
import-cut-short = the file ends in the middle of the row “{ $text }”
import-too-many-commas = “{ $text }” has { $cells } cells for { $columns } columns; put any number or name with a comma in quotation marks
import-line-unclear = “{ $text }” is not a part such as 720 x 560 x 2
import-line-two-ways = “{ $text }” can be read in two ways; write it as 1196 x 560 x 2, with no other number before the length

## Guesses about rows

import-line-thousands = “{ $text }” is read as one number
import-read-as-quantity = “{ $text }” is read as the quantity
import-no-quantity = it has no quantity, so it is cut once
import-kind-unknown = its kind “{ $text }” is not known, so it is read as a part
import-finished-size-used = it has no cut size, so its finished size is cut
import-least-is-thickness = its least side, { $thickness }, is read as its thickness
import-thicker-than-wide = it is thicker than it is wide; check its sizes
import-turns-as-material = parts that turn “same as material” may turn only on stock without a grain
import-grain-along-length = the list gives the grain as vertical or horizontal; it is laid along the length of each such part
import-grain-across = where the grain runs along the width, length and width have changed places
import-band-name = Edge band

## The preview in the window

import-dialog-title = Import “{ $name }”
import-dialog-paste-title = Paste a parts list
import-dialog-advice = Check how each row is read. If a column is misunderstood, choose what it holds in the list above it.
import-dialog-worksheet = Worksheet
import-dialog-unit = Sizes are in
import-dialog-millimetres = millimetres
import-dialog-centimetres = centimetres
import-dialog-metres = metres
import-dialog-inches = inches
import-dialog-feet = feet
import-dialog-decimal-mark = Decimal mark
import-dialog-encoding = Encoding
import-dialog-detect = Detect again
import-dialog-remembered = columns and units are as you chose last time for this header
import-dialog-guess-question = The columns marked ? are a guess. Check the sizes and quantities under “Read as”, or choose what each column holds.
import-dialog-guess-right = Yes, that is right
import-dialog-take-stock = { $count ->
        [one] Use the list’s row of stock as the order’s stock
       *[other] Use the list’s { $count } rows of stock as the order’s stock
    }
import-dialog-read-as = Read as
import-dialog-header = Header
import-dialog-part = { $size }, { $quantity ->
        [one] { $quantity } piece
       *[other] { $quantity } pieces
    }
import-dialog-locked = may not turn
import-dialog-left-out = Left out: { $reason }
import-dialog-next-wrong = Next wrong row
import-dialog-how-to-correct = Click a cell to correct it here. Your own list stays as it is.
import-dialog-wrong-rows = Wrong rows: { $count }
import-dialog-dropped = These rows of the list are not in the order: { $rows }
import-dialog-counts = Parts: { $rows }. Pieces: { $pieces }. Rows left out: { $left_out }
import-dialog-import = Import
import-dialog-import-rest = Import without { $count ->
        [one] the wrong row
       *[other] the { $count } wrong rows
    }
import-dialog-add = Add to the open order
import-dialog-done = Parts imported: { $rows }
import-dialog-files = Orders and parts lists
ptx-line = line { $line }, { $record }
ptx-one-header = a PTX file needs one HEADER record, which gives its unit
ptx-index-twice = the index { $index } is used twice
ptx-no-such-material = no MATERIALS record has the index { $index }
ptx-comma-too-many = it seems to have a comma too many, in its name or in a size. Sizes need a decimal point
ptx-open-quote = a quotation mark is not closed on this line
ptx-exact-quantity = it allows more or fewer pieces, but exactly { $quantity } of { $size } are taken
ptx-none-in-stock = none is in stock, so this board is taken as one to buy, without limit
ptx-widest-kerf = the file has several kerfs; the widest is { $kerf }
ptx-own-kerf = it has a kerf of { $kerf }, but the order has your own of { $own }, and your own trim
ptx-records-passed-over = only parts, boards and materials are taken. These records are not read: { $records }
ptx-unknown-record = PTX has no such record, so the line is left out
ptx-ends-abruptly = the file ends without a line break; check that it is whole
ptx-too-many-lines = the file has more than { $most } lines
ptx-is-no-table = this is PTX, not a table. Open its file as an order
ptx-takes-no-choices = a PTX file gives its own unit and columns, so --unit, --decimal-mark and --columns do not apply
