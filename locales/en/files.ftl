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
