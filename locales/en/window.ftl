## Starting

win-no-display = The window needs a display, and none was found. Start Cutmap from a desktop, or see cutmap --help for the commands that need none
win-no-graphics = The window needs OpenGL 2.0 or later; install or update the graphics driver ({ $cause }). The commands in cutmap --help work without it
win-no-file-dialog = This system offers no file dialog. Install xdg-desktop-portal or zenity
win-tagline = Cut maps for sheets and rolls
win-drop-hint = You can also drop an order or a parts list on this window.
win-task-failed = That stopped with an internal error. Your orders are unchanged

## Menus and commands

win-menu-file = File
win-menu-edit = Edit
win-menu-order = Order
win-menu-view = View
win-menu-help = Help
win-new = New order
win-open = Open…
win-open-sample = Try a sample kitchen
win-paste-list = Paste a list from a spreadsheet
win-import-list = Import a list from a file…
win-clipboard-empty = Nothing has been copied. Select the rows in your spreadsheet, copy them, and try again
win-recent = Recent orders
win-save = Save
win-save-as = Save as…
win-save-pdf = Save PDF…
win-close-order = Close order
win-quit = Quit
win-undo = Undo
win-redo = Redo
win-cut = Cut
win-copy = Copy
win-paste = Paste
win-insert-row = Insert a row
win-duplicate-rows = Duplicate rows
win-delete-rows = Delete rows
win-leave-out = Leave out or take back
win-fill-down = Fill down
win-sort = Sort by this column
win-optimise = Optimise
win-stop = Stop
win-merge = Merge orders…
win-fit = Fit to view
win-zoom-in = Zoom in
win-zoom-out = Zoom out
win-next-order = Next order
win-side-by-side = Show side by side
win-float = Move to its own window
win-back-to-main = Back to the main window
win-whole-map = Map in the whole window
win-larger-text = Larger text
win-smaller-text = Smaller text
win-normal-text = Normal text size
win-theme-light = Light theme
win-theme-dark = Dark theme
win-theme-system = The system’s theme
win-help = Keys and mouse
win-cancel = Cancel
win-close = Close
win-dismiss = Dismiss
win-remove = Remove

## Documents

win-untitled = Order { $number }
win-files-orders = Orders
win-files-all = All files
win-saved = Saved { $file }
win-unsaved-title = Save the changes?
win-unsaved-question = “{ $name }” has changes that are not saved.
win-discard = Don’t save
win-recovery-title = Unsaved work was found
win-recovery-about = Cutmap ended before these orders were saved:
win-recover = Restore
win-recovery-discard = Discard
win-merge-title = Merge orders
win-merge-about = The parts go into one new order and share its sheets. Each part remembers its own order. The cutting settings are those of the first.
win-merge-cut = Confirmed as cut on { $time }. If ticked, all its parts are cut again.
win-merge-do = Merge
document-plan-dropped = The saved plan cannot be used, so optimise again ({ $cause })
document-has-unfinished-rows = Rows with a wrong or empty cell are not part of this job; open it in the window to finish them
document-changed-elsewhere = Another program has changed { $file } since it was opened, so it was not replaced. Use “Save as”
document-mend-cell = Correct the marked cell first: { $cause }

## The pages of an order

win-parts = Parts
win-page-stock = Stock
win-page-cutting = Cutting
win-page-banding = Banding
win-page-details = Details
win-page-plan = Plan
win-unit = Unit on screen
win-unit-mm = mm
win-unit-in = in
win-step-parts = Enter the parts
win-step-parts-about = Type a label, length, width and quantity. Tab goes to the next cell, and Enter to the next row.
win-step-stock = Check the sheets or rolls
win-step-no-stock = None is listed yet.
win-step-cutting = Check the cutting settings
win-step-cutting-now = The blade takes { $kerf } (kerf), and each edge of the stock loses { $trim } (trim).
win-step-optimise = Press Optimise
win-step-optimise-about = The cut maps will appear here.

## Tables

win-column-kind = Kind
win-column-length = Length
win-column-width = Width
win-column-finished-length = Finished length
win-column-finished-width = Finished width
win-column-cut-length = Cut length
win-column-cut-width = Cut width
win-column-quantity = Quantity
win-column-thickness = Thick.
win-column-price = Price
win-edge-length = L{ $number }
win-edge-width = W{ $number }
win-about-size = The length runs along the grain. Type a size in any of these ways: 563.5, 56 cm, 600-2*18, 22 7/16", 4' 1 1/8".
win-about-cut-size = What the saw cuts: the finished size less bands, plus oversize. Type a size to fix it yourself, or clear it to have it worked out.
win-about-turn = Tick it if the part’s length must follow the grain. Otherwise the part may turn.
win-about-band = L is an edge along the length, and W one along the width. Type a band’s number or first letters.
win-about-price-metre = Of one sheet, or of one metre of a roll.
win-about-price-foot = Of one sheet, or of one foot of a roll.
win-about-own-trim = Only where it differs from the cutting settings. For each side: left; right; top; bottom.
win-about-grain = On stock with a grain, the parts that have Grain ticked keep to it. Without one, every part may turn.
win-about-sort = Click to sort.
win-row-tick-about = Clear the tick to leave this row out without deleting it
win-new-part = New part
win-new-stock = Add
win-any = any
win-stock-about = The sheets, offcuts, rolls and bars to cut from. An empty quantity is unlimited, and an empty material serves any part.
win-sets = Sets
win-sets-about = Every quantity is multiplied by this.
win-totals = { $pieces ->
        [one] { $pieces } piece
       *[other] { $pieces } pieces
    }, { $area }
cell-yes = yes
cell-no = no
cell-sheet = Sheet
cell-offcut = Offcut
cell-roll = Roll
cell-not-a-number = “{ $text }” is not a number
cell-not-a-date = write a date as 2027-03-31 or 31.03.2027
cell-not-a-choice = must be one of: { $choices }
cell-bad-cut-size = the cut size would be { $size }, and { $cause }
cell-finished-size-first = enter the finished size first
misfit-size = { $cause }; the largest has room for { $size }
misfit-width = { $cause }; the roll has room for a width of { $width }
win-meant-unit = Check the unit. Sizes such as { $size } are in:
doubt-tiny = only { $size }; check the unit. You can type one after the number, as in 72 cm or 2 m
doubt-inches = { $size } is very large; check the unit. For millimetres, type mm after the number
doubt-short-roll = this roll is only { $length } long; check the unit. Type its length as in 50 m, or leave it empty for an endless roll

## Cutting settings

win-machine = Machine
win-own-settings = This order’s own settings
win-machine-about = A machine holds all the settings above. Any order can then pick it. A name that exists is replaced.
win-machine-saw = Saw or glass table: every cut runs edge to edge
win-machine-free = Router, laser or knife: parts lie freely
win-kerf = Kerf
win-kerf-about = The width of the blade, or the least gap between parts.
win-trim = Trim
win-trim-about = Lost at each edge of a sheet, the kerf included.
win-keep-offcuts = Mark leftovers that are worth keeping
win-least-length = Least length
win-least-width = Least width
win-more-settings = More settings
win-first-cut = First cuts
win-first-cut-any = Either way
win-first-cut-rip = Along the length
win-first-cut-cross = Across the length
win-stages = Stages at most
win-stages-about = Each change of direction is a new stage. Fewer stages are easier to cut, and may waste more.
win-no-limit = No limit
win-goal = Goal
win-goal-offcuts = Least material, with a choice of plans
win-goal-sawing = Least material, then quickest to saw
win-goal-total = Lowest total cost
win-time-and-cost = Time and cost
win-labour = Price of an hour
win-labour-about = What an hour at the saw costs you. With it, the cheapest plan may take a sheet more to save time.
win-offcut-value = Worth of an offcut
win-offcut-value-about = As a share of the price of new material. It comes off the total.
win-stack = Height of a stack
win-stack-about = Equal sheets are cut together, up to this height. It is a size, not a number of sheets. 0 is one at a time.
win-unit-seconds = s
win-pace-load = Loading a sheet
win-pace-cut = Starting a cut
win-pace-speed = Feed in one second
win-pace-setting = Moving the fence
win-pace-handling = Taking another piece
win-pace-about = To time your own saw, use a stopwatch on three ordinary sheets and take the middle figure of each step. Loading runs from the rack to the cleaned edges. Then compare a whole order with the minutes that its plan shows.
win-rip-fence = Longest rip setting
win-cross-fence = Longest cross setting
win-fences-about = Where a size is beyond the fence, the steps measure the other side of the cut.
win-goal-material = Least material only
win-preset-save = Save as a machine
win-preset-hint = Type a name, then Enter
win-make-default = Start new orders like this one
win-make-default-about = They will have its stock, cutting settings, bands, own fields and unit, and any parts that are only spare.
win-default-saved = New orders will start like this one

## Banding and the shop's own fields

win-band = Band
win-bands-about = List the bands here. Then choose one for each edge in the parts table.
win-add-band = Add a band
win-band-edges = Band the edges
win-name = Name
win-thickness = Thickness
win-band-price = Price of a metre
win-deduct-bands = Take the band’s thickness off the cut size
win-machining = Later machining
win-oversize = Oversize
win-oversize-about = Added once to the length and once to the width of every part.
win-own-fields = Your own fields
win-own-fields-about = Add what your shop keeps track of, such as a part’s cabinet. It is saved with the order and can be printed.
win-add-field = Add a field
win-new-field = Field { $number }
win-field-name = Field name
win-field-needs-name = needs a name that no other field has
win-field-scope = Belongs to
win-field-of-part = Each part
win-field-of-order = The order
win-field-text = Text
win-field-number = Number
win-field-date = Date
win-field-choice = Choice
win-field-choices = The choices, with ; between them

## Optimising

win-time = Time
win-time-auto = Automatic
win-time-about = “Automatic” searches for as long as the plan keeps improving. A longer search may save material. Stop keeps the best plan so far.
win-seconds = { $seconds } s
win-minutes = { $minutes } min
win-method-is = Method: { $method }
win-method-options = Options of this method
win-method-reset = Back to the usual values
win-searching = Optimising
win-needs-plan = Optimise first: this needs a finished plan that matches the order
win-nothing-placed = No part could be placed, so there is nothing to cut. The red box above the plan says why
win-out-of-date = The order has changed, so this plan is out of date. Optimise again.

## The plan

win-page-maps = Maps ({ $count })
win-page-summary = Summary
win-page-results = Results ({ $count })
win-map = Cut map
win-map-times = — cut { $count } like this
win-part-position = Corner at x { $x }, y { $y }
win-cut-sequence = Cuts in order
win-cut-sequence-about = The size to set. Step with the arrow keys.
win-step-numbered = Step { $number }
win-trim-short = clean edge
win-where-it-goes = Where the material goes
win-figures-about = Yield is the share of the stock that becomes parts. Waste is what is left besides the offcuts to keep.
win-kind-quickest = Quickest to saw
win-kind-offcut = Largest offcut
win-kind-cheapest = Cheapest in all
win-kind-other = Another plan
win-choice-offcuts = Offcuts: { $count }, largest { $largest }
win-choice-about = Click to use this plan. The amount is its total cost: stock, banding and time at the saw, less the worth of the offcuts.
win-sheet-count = { $count ->
        [one] { $count } sheet
       *[other] { $count } sheets
    }
win-labour-cost = Cost of the time
win-offcut-worth = Worth of the offcuts
win-searched = Search
win-unplaced-advice = Correct the part or add stock for it, then optimise again.
win-area = Area
win-results-title = Results of this order
win-results-about = The newest is first. Bringing one back also brings back the order as it then was, which Undo reverses.
win-result-shown = Shown
win-result-unplaced = Not placed: { $count }
win-bring-back = Bring back

## Keys and mouse

win-help-table =
    Type to replace a cell, or press F2 to edit it. Tab goes along a row, and Enter to the next row.
    Space ticks a box, and Alt+↓ opens a list. Escape leaves the table.
    Shift with the arrows selects cells. What you then type goes into every selected row.
    Ctrl+C and Ctrl+V exchange cells with a spreadsheet. The Edit menu has the commands for rows.
win-help-map =
    The wheel zooms, dragging moves the map, and a double click fits it to the view.
    The arrows step through the cuts, and Page Up and Page Down through the maps.
    Point at anything for its details. Click a part to find its row.
win-help-orders =
    Drag an order’s tab to lay it beside another, or to float it.
    A dot on the tab marks unsaved changes. They are offered again after a crash.

## The sample kitchen

sample-kitchen = Sample kitchen
sample-white-board = White board
sample-oak = Oak
sample-white = White
sample-side = Side
sample-bottom = Bottom
sample-shelf = Shelf
sample-rail = Rail
sample-door = Door
sample-drawer-front = Drawer front
sample-plinth = Plinth
