import-no-widths = the list has no widths, so its rows are read as bars
import-sections-are-bars = rows with no width whose material names a section are read as bars
import-timber-is-bars = rows of timber are read as bars, with the section in the material’s name
cli-solve-bar = Cut parts without a width from bars of this length, in place of the job's stock; may be repeated
stock-cli-bar = A bar of this length
stock-cli-bars = Only bars and their offcuts
stock-some-bars = { $count ->
        [one] { $count } bar
       *[other] { $count } bars
    } of { $size }
stock-material-is-bar = “{ $material }” is held as bars, so it cannot have sheets or rolls. Give these another name
stock-material-is-sheet = “{ $material }” is held as sheets, so it cannot have bars. Name a bar with its section, as in “Oak 40 × 20”
stock-offcut-of-bar = it is cut from a bar, so give its length alone
stock-offcut-of-sheet = give both its length and its width, such as 800x400
rack-bar = Bar { $bar } (map { $map })
rack-bar-offcut = Offcut of a bar
catalogue-bar-about = Put the section in the material’s name, as in “Oak 40 × 20”.
catalogue-bar-length = Bar length
catalogue-bar-price = Price of a bar
