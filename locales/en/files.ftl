## Reading and writing

file-unreadable = Cannot read { $file }: { $cause }
file-unwritable = Cannot write { $file }: { $cause }
file-too-large = the file is larger than { $megabytes } MB
file-empty = the file is empty
io-not-found = there is no such file or folder
io-not-permitted = permission denied
io-disk-full = the disk is full
io-is-folder = it is a folder
io-other = { $cause }

## Job and plan files

format-too-new = the file has format { $format }, and this version reads formats up to { $newest }; update Cutmap
plan-without-job = the plan does not hold a copy of its job
plan-edits-differ = the record of edits does not match the maps
json-not-unicode = line { $line }: the text is not Unicode; save the file as UTF-8
json-truncated = line { $line }: the JSON ends too early; the file is cut short
json-malformed = line { $line }, column { $column }: this is not valid JSON
json-place = line { $line }, { $path }
json-bad-value = { $cause }, but is { $value }
json-missing = the field “{ $name }” is missing
json-given-twice = the field is given twice
json-unknown-field = unknown field, ignored; the nearest known one is “{ $nearest }”
json-list-too-long = the list may have at most { $most } entries
json-expected-object = must be an object in braces
json-expected-list = must be a list in square brackets
json-expected-text = must be text in quotation marks
json-expected-number = must be a number without quotation marks
json-expected-switch = must be true or false
json-expected-one-of = must be one of { $values }

## Lengths as people write them

length-unreadable = “{ $text }” is not a size
length-two-ways = “{ $text }” can be read as a thousand or as a fraction, and no other cell settles it; choose the decimal mark, or write the number without a thousands mark
length-absurd = “{ $text }” is far too large
length-division-by-zero = “{ $text }” divides by zero
size-unreadable = “{ $text }” is not a length and a width, such as 2800x2070

## Added languages

language-file-damaged = line { $line }: this is not valid Fluent, and is ignored
order-is-no-plan = this is an order, not a plan; “cutmap solve” with --output writes its plan
order-outgrew-plan = the order was changed after its plan was made; open it, optimise and save it again
json-too-deep = line { $line }: brackets may be nested at most { $most } deep
json-too-many-members = an object may have at most { $most } fields
json-too-many-texts = a file may hold at most { $most } labels, names and other texts
document-saved-without-plan = The order was saved without its plan, because a file of more than { $megabytes } MB would not open again
plan-too-large-to-read = the plan is larger than { $megabytes } MB, so Cutmap cannot read it again; split the order
copies-not-kept = { $cause }. Unsaved changes would not survive a crash, so save your order soon
settings-not-saved = { $cause }. Changed settings hold only until you close Cutmap
settings-unreadable = The settings file was damaged ({ $cause }). What could be read is in use, and the old file is kept as { $file }
settings-passed-over = The usual settings stand in for those that cannot be read ({ $cause })
settings-wrong-values = wrong values in { $names }
statistics-not-kept = This search is not in the statistics: { $cause }
import-too-many-notes = row { $row }: a list may have at most { $rows } rows without sizes, with { $megabytes } MB of text in all
stock-store-unopenable = its file cannot be opened or made; check that the folder may be written to, and that the disk has room
too-many-maps = One file may hold at most { $most } maps; choose fewer materials, or split the order
too-many-to-export = A file of this kind may hold at most { $most } pieces; choose fewer materials, or split the order
too-many-labels = At most { $most } labels can be made at once; choose a range of pages
