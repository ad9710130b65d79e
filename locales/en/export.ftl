## Faults

export-unknown-ending = the name must end in .pdf, .svg, .dxf, .ptx, .nc, .csv or .xlsx
export-labels-need-pdf = labels can only be written as a PDF
export-flag-needs = this is only for a file that ends in .{ $ending }
export-older-file = it is left from an earlier export, and is no map of this plan
export-give-depth = { $cause }. Give it with --depth
export-no-maps = The plan has no maps to draw
export-failed = The export failed: { $cause }
export-no-choices = there are none to choose from
export-bad-number = must be a number from { $least } to { $most }
export-bad-pair = must be two numbers, like 70x37

## In the files

export-map-title = Map { $map }: { $count } × { $blank }, { $material }
export-table-parts = Parts
export-table-cuts = Cuts
export-table-stock = Stock
export-table-offcuts = Offcuts
export-table-unplaced = Not placed
export-column-number = Number
export-column-quantity = Quantity
export-column-thickness = Thickness
export-column-length = Length
export-column-width = Width
export-column-rotated = Turned
export-column-finished-length = Finished length
export-column-finished-width = Finished width
export-column-axis = Axis
export-column-at = At
export-column-from = From
export-column-to = To
export-column-stage = Stage
export-column-reason = Reason
export-column-unit = Unit
export-column-coordinate = { $axis }

## The command

export-cli-about = Write a plan as PDF, labels, SVG, DXF, PTX, G-code, CSV or XLSX
export-cli-examples =
    Examples:
      cutmap export plan.json --output maps.pdf --paper a3 --black-and-white
      cutmap export plan.json --output labels.pdf --labels --label-sheet a4-2x7 --label-start 5
      cutmap export plan.json --output cam.dxf --each-map --material Oak
      cutmap export plan.json --output saw.ptx
      cutmap export plan.json --output router.nc --map 1 --tool 6 --depth 18 --holding tabs
export-cli-plan = The plan file
export-cli-output = The file to write; its ending gives the format: pdf, svg, dxf, ptx, nc, csv, xlsx
export-cli-material = Only this material; may be repeated
export-cli-map = Only this map, counted from 1
export-cli-each-map = Write a DXF for each map, as NAME-01.dxf and so on. G-code without --map does the same
export-cli-settings = Start from the print settings saved under this name
export-cli-paper = a4, a3, letter or legal (default: a4)
export-cli-orientation = portrait or landscape (default: portrait)
export-cli-margin = The margins, in millimetres (default: 10); the 6.35 that printers need stay blank in any case
export-cli-maps-per-page = 1, 2 or 4 (default: 1)
export-cli-pages = Only these pages, such as 1-3,7
export-cli-black-and-white = Use no colour
export-cli-text-size = From 7 to 14 points (default: 9)
export-cli-sections = Only these, separated by commas: summary, stock, maps, parts, cuts, banding, offcuts
export-cli-shop = The shop's name, for the header
export-cli-labels = Write labels in place of the maps
export-cli-label-sheet = a4-3x8, a4-2x7, letter-3x10, custom or roll (default: a4-3x8)
export-cli-label-size = A label's size in millimetres; without a grid, one label a page
export-cli-label-grid = The columns and rows of a custom sheet
export-cli-label-offset = From the paper's corner to the first label, in millimetres
export-cli-label-gap = Between labels, in millimetres
export-cli-label-start = The first free label on a part-used sheet, counted along the rows
export-cli-label-fields = The extra fields to show, separated by commas (default: all)
export-cli-short-names = PTX: short names, for CADmatic 3
export-cli-machine = G-code: start from the settings of this saved machine
export-cli-tool = G-code: the cutter’s diameter (default: the machine’s, or the plan’s kerf)
export-cli-depth = G-code: the thickness of the sheet (default: the material’s)
export-cli-holding = G-code: what holds the parts: skin, tabs or vacuum
export-cli-origin = G-code: the machine’s zero: front-left, front-right, back-left or back-right
export-cli-pass-depth = G-code: the most that one pass goes down
export-cli-feed = G-code: the feed, as the length of a minute’s cutting
export-cli-plunge-feed = G-code: the feed on ramps
export-cli-spindle = G-code: the spindle’s revolutions a minute
export-cli-safe-height = G-code: the height of travel above the sheet
export-cli-routing = With a cutter of { $tool }: about { $time }
export-cli-machine-used = Machine: { $machine }
