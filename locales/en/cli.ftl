## Help

cli-about = Cutmap plans how to cut rectangular parts from sheets and rolls. With no command it opens its window.
cli-examples =
    Examples:
      cutmap kitchen.json
      cutmap solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --pdf maps.pdf
      cutmap solve --help

    Exit status: 0 done, 3 some parts are not placed, 2 bad input, 1 any other fault.
cli-heading-usage = Usage
cli-heading-commands = Commands
cli-heading-arguments = Arguments
cli-heading-options = Options
cli-help = Show this help
cli-version = Show the version
cli-lang = The language: { $codes }
cli-window-files = Orders, plans or parts lists to open in the window

## Faults

cli-error = Error: { $cause }
cli-warning = Warning: { $cause }
cli-see-help = { $cause }. See --help
cli-did-you-mean = { $cause }. Did you mean “{ $nearest }”?
cli-unknown-language = there is no language “{ $code }”. The languages are: { $codes }
cli-unknown-command = there is no command “{ $command }”
cli-unknown-argument = “{ $argument }” is not an option or an argument of this command
cli-missing-command = one of these commands is needed: { $commands }
cli-missing-argument = { $argument } is needed
cli-conflict = { $argument } cannot be used with { $other }
cli-bad-value = { $argument } cannot be “{ $value }”
cli-not-unicode = an argument is not valid Unicode
cli-output-is-input = { $file } is the file that is being read; write to another
cli-standard-output = standard output
cli-no-window = this build of Cutmap has no window; see --help for its commands

## solve

cli-solve-about = Optimise a job file or a parts list
cli-solve-examples =
    Sizes are in the unit of the file, unless they name their own: 4mm, 1/8in.

    Examples:
      cutmap solve kitchen.json --time 10 --output plan.json --pdf maps.pdf
      cutmap solve parts.xlsx --sheet 2800x2070 --kerf 4 --trim 10 --output plan.json
      cutmap solve banners.csv --roll 1500 --free --output plan.json
cli-solve-file = A job file, or a parts list (CSV, text, XLSX, XLS, ODS)
cli-solve-output = Write the plan to this file, or to standard output if it is -
cli-solve-pdf = Write the cut maps to this PDF; “cutmap export” has settings for them
cli-solve-sheet = Cut from sheets of this size, in place of the job's stock; may be repeated
cli-solve-roll = Cut from a roll of this width, in place of the job's stock; may be repeated
cli-solve-kerf = The width of a cut
cli-solve-trim = What is lost on each edge of the stock
cli-solve-free = Cut freely (router, laser, knife), not edge to edge
cli-solve-goal = What to aim for, in place of the job’s goal: { $goals }
cli-solve-keep = Keep maps of this earlier plan as they are, and plan the rest again. Maps that are confirmed as cut are always kept
cli-solve-maps = The maps to keep, counted from 1; without it, all that the job still has the parts and the stock for
cli-solve-no-such-map = there is no map { $map }; the plan has { $count }
cli-solve-time = The time allowed for the whole run; without it, the search ends once it stops improving. A first plan and its PDF are always finished, even if that takes longer: the PDF needs about a second for 500 pages
cli-solve-iterations = End after this many rounds; on one thread the plan is then always the same
cli-solve-threads = How many cores to use (default: all)
cli-solve-seed = The seed of the random choices (default: 1)
cli-solve-method = The method; “cutmap methods” lists them (default: auto)
cli-solve-set = Set an option of the method; may be repeated
cli-solve-bad-setting = must have the form OPTION=VALUE
cli-solve-bad-time = must be a number of seconds from 0 to { $most }
cli-solve-no-stock = there is no stock to cut from; add --sheet 2800x2070, --roll 1500 or --bar 6000
cli-solve-stock-in-inches = the list is in inches, so the size of the stock is read in inches too; for millimetres write 2800x2070mm
cli-solve-stopped = Stopped. This is the best plan so far.
cli-progress = Ctrl-C stops and keeps the best plan

## The summary of a plan

cli-summary-sheets = { $count ->
        [one] { $count } sheet
       *[other] { $count } sheets
    } of { $size }
cli-summary-offcuts-used = { $count ->
        [one] { $count } offcut
       *[other] { $count } offcuts
    } of { $size }
cli-summary-roll = { $length } of a roll { $width } wide
cli-summary-parts = Pieces placed: { $placed } of { $ordered }. Yield: { $share }. Waste: { $waste }
cli-summary-cuts = Maps: { $maps }. Cuts: { $cuts }, { $length } in all
cli-summary-outlines = Maps: { $maps }. Length of cut: { $length }
cli-summary-offcuts = Offcuts to keep: { $count }, { $area } in all
cli-summary-band = Edge band “{ $name }”: { $length }
cli-summary-cost = Cost of material: { $cost }
cli-summary-time = Cutting time: about { $time }
cli-summary-total = Total cost, with banding and labour and less the worth of offcuts: { $total }

## check and methods

cli-check-about = Verify that a plan can be cut and delivers its job
cli-check-job = The job file
cli-check-plan = The plan file
cli-check-passed = The plan is valid.
cli-check-drawn-stock = The plan draws on the store. Those pieces are taken as the plan lists them, not as the store holds them now
cli-check-other-terms = { $cause }. The plan was made with other stock or cutting settings than this job has, as by --sheet or --kerf. To check it against its own, give the plan file twice
cli-methods-about = List the methods and their options
cli-methods-default = { $name } (the default)
cli-methods-advice = Choose one with “cutmap solve FILE --method ID”. Options are shown with their defaults.

## import

cli-import-about = Print a parts list as a job file
cli-import-examples =
    Rows that are left out, and anything that had to be guessed, are reported on standard error.

    Roles for --columns: { $roles }

    Examples:
      cutmap import parts.xlsx --output kitchen.json
      cutmap import list.txt --unit cm --columns label,quantity,length,width
cli-import-file = A parts list (CSV, text, XLSX, XLS, ODS, PTX)
cli-import-output = Write the job to this file, not to standard output
cli-list-unit = The unit of a list's bare numbers: mm, cm, m, in or ft
cli-list-decimal-mark = A list's decimal mark: point or comma
cli-list-columns = What a list's columns hold, such as label,length,width,quantity
cli-list-worksheet = The worksheet to read, by name or number
cli-list-encoding = A list's encoding, such as windows-1250
