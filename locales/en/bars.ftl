kind-bar = Bar
width-bar = bar
width-forgotten = the width is missing. Give it a width, or add bars of its material to the stock
bar-has-no-width = a bar has no width: put its section in the material's name
paper-bars = Bars
bar-count = { $count ->
        [one] { $count } bar
       *[other] { $count } bars
    }
cli-summary-bars = { $count ->
        [one] { $count } bar
       *[other] { $count } bars
    } of { $size }
cli-summary-bar-cuts = Maps: { $maps }. Cuts: { $cuts }
shortage-of-bars = { $quantity ->
        [one] { $quantity } more bar
       *[other] { $quantity } more bars
    } of { $size } ({ $material }) would finish the order
paper-blank-bar = Bar { $size }
paper-cut-bars = { $count ->
        [one] Cut { $count } bar
       *[other] Cut { $count } bars like this
    }
paper-bar-parts = From each: { $parts }
paper-bar-cuts = Set the stop to: { $cuts }
labels-bar = Bar { $number }
quote-bars = { $material }, bars of { $size }
saw-bar-of = Bar { $bars } of { $all }
saw-lay-bars = { $count ->
        [1] Lay the bar against the fence
       *[other] Lay { $count } bars together, ends flush
    }
edit-fill-bar = Fill this bar
edit-bars-and-sheets = Material: parts with a width come from sheets, and the others from bars.
flaws-about-bar = Mark the bar’s left end with chalk. Then drag over each stretch that cannot be used.
flaws-bar-at-saw = This bar has a flaw
edit-add-stock = Add a sheet or a bar
edit-bars-title = One bar, or all?
edit-bars-about = This map is cut from { $count } bars. If you change only one, it gets a map of its own, after the others.
edit-bars-one = One bar
edit-bars-all = All { $count } bars
cell-width-missing = give the width, or type “bar” if the part is cut from bars
machine-no-bars = bars are left out, as this file is for sheets. Cut them from the printed maps
