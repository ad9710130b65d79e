## Pieces, in lists and tables

stock-kind-sheet = Sheet
stock-kind-roll = Roll
stock-kind-non-standard = Non-standard sheet
stock-kind-offcut = Offcut
stock-extent = { $size }
stock-extent-endless = { $width } wide, endless
stock-number = No. { $number }
stock-piece = { $number } ({ $kind }, { $size }, { $material })
stock-needed = { $number } ({ $size }, { $material })
stock-column-number = No.
stock-column-kind = Kind
stock-column-material = Material
stock-column-size = Size
stock-column-quantity = Quantity
stock-column-state = State
stock-column-price = Price
stock-column-place = Place
stock-column-origin = From order
stock-column-date = Date
stock-column-whole = Sheets and rolls
stock-column-offcuts = Offcuts
stock-column-area = Area
stock-column-value = Value
stock-column-grain = Grain
stock-column-area-price = Price per m²
stock-column-least-offcut = Least offcut
stock-column-movement = Movement
stock-column-change = Change
stock-column-note = Order or note
stock-unlimited = unlimited
stock-per-metre = { $price } per m
stock-yes = yes
stock-no = no
stock-state-reserved = reserved
stock-state-some-reserved = { $count } reserved
stock-state-low = low
stock-state-out = none left
stock-reason-added = Added
stock-reason-edited = Edited
stock-reason-counted = Counted
stock-reason-written-off = Written off
stock-reason-cut = Cut
stock-reason-left-over = Left over
stock-reason-undone = Undone
stock-change-none = –
stock-change-in = +{ $amount }
stock-change-out = −{ $amount }
stock-empty = The store is empty
stock-none-found = Nothing in the store matches
stock-no-movements = Nothing has moved yet
stock-search-hint = Number, material, place or order
stock-saved = Offcuts used in place of new stock: { $count } ({ $area })
stock-saved-money = Offcuts used in place of new stock: { $count } ({ $area }), worth { $value }

## An order that draws on the store

stock-none-left = None is left of { $piece }; buy more to use that size
stock-all-reserved = All of { $piece } is reserved for other orders
stock-no-least-offcut = Neither the order nor “{ $material }” has a least offcut, so no leftovers are kept
stock-no-numbers = The offcuts are printed without their numbers in the store. { $cause }
stock-name-offcuts = The store does not know the material or thickness of { $numbers }. Edit each offcut and name it; until then it serves only orders that name none
stock-some-sheets = { $count ->
        [one] { $count } sheet
       *[other] { $count } sheets
    } of { $size }
stock-an-offcut = the offcut of { $size }
stock-some-roll = { $length } of roll, { $width } wide
stock-fetch = Fetch { $number }: { $what } ({ $material })
stock-fetch-from = Fetch { $number } from { $place }: { $what } ({ $material })
stock-buy = Buy or supply: { $what } ({ $material })
stock-reserved = { $count ->
        [one] { $count } piece of stock is reserved
       *[other] { $count } pieces of stock are reserved
    }
stock-reservation-not-renewed = The reservation could not follow the changed plan. { $cause }
stock-reserved-for = { $count ->
        [one] { $count } piece of stock is reserved for “{ $order }”
       *[other] { $count } pieces of stock are reserved for “{ $order }”
    }
stock-released = The reservation is released
stock-not-reserved = this plan has nothing reserved

## Confirming

stock-offcut-place = Place in the rack for the new offcuts
stock-booked = { $count ->
        [one] { $count } sheet is confirmed as cut
       *[other] { $count } sheets are confirmed as cut
    }
stock-own-sheets = Sheets from the order’s own stock list, which the store does not count: { $count }
stock-open-sheets = Sheets still to be confirmed: { $count }
stock-rehearsed = This was a trial; nothing is confirmed
stock-undone = The confirmation is undone
stock-already-booked = This plan was already confirmed on { $time }. To cut the order once more, optimise it again
stock-sheets-already-booked = These sheets were already confirmed on { $time }
stock-no-sheets-chosen = No sheet of the plan is chosen
stock-plan-empty = The plan cuts nothing
stock-plan-altered = The store knows another plan with the id { $plan }; optimise the order again
stock-not-an-offcut-of-plan = { $number } is not an offcut of the sheets that are being confirmed
stock-missing = Nothing was changed, because stock is missing: { $list }. Optimise the order again
stock-and = { $first }; { $second }
stock-missing-gone = { $piece } is no longer in the store
stock-missing-changed = { $piece } is now { $now }
stock-missing-count = { $piece }: { $needed } needed, { $held } in the store
stock-missing-reserved = { $piece } is reserved for “{ $order }”
stock-missing-more = and { $count } more
stock-nothing-to-undo = There is no such confirmation to undo
stock-undo-used = The confirmation cannot be undone: { $piece } has been used or changed since
stock-undo-reserved = The confirmation cannot be undone: { $piece } is reserved for another order
stock-bad-sheets = give the sheets in the order of cutting, such as 1-3,5
stock-no-such-sheet = there is no sheet { $sheet }: the plan ends with sheet { $count }
stock-bad-resize = give the offcut’s number and its size, such as 12=800x400

## Changes by hand

stock-unknown-number = The store has no piece No. { $number }
stock-number-taken = The number { $number } has been given to another piece
stock-offcut-too-large = Offcut { $number } cannot be { $size }, as it is cut from { $whole }
stock-too-few = { $piece }: the store holds { $held }
stock-offcut-is-single = An offcut is a single piece; add each as its own
stock-cannot-be-unlimited = Only standard sheets and rolls can be unlimited
stock-too-many-offcuts = At most { $most } offcuts can be added at once
stock-material-exists = The store already has the material “{ $material }”
stock-not-a-price = must be a price, such as 62.50

## The store's file

stock-store-damaged = the store is damaged, or is not Cutmap’s. It is left untouched
stock-store-emptied = the store’s file is empty, so what it held is lost
stock-store-gone = there was a store here, and its file has gone
stock-offer-backup = { $cause }. The latest backup is { $file }; restore a backup in the Store, or with “cutmap stock restore FILE”. Orders with their own stock can still be optimised and printed
stock-offer-no-backup = { $cause }. There is no backup beside it; restore a backup from elsewhere or start empty, in the Store or with “cutmap stock restore”. Orders with their own stock can still be optimised and printed
stock-store-newer = the store is from a newer version of Cutmap, and is left untouched. Update the program. Orders with their own stock can still be optimised and printed
stock-store-unavailable = the store cannot be used: { $cause }
stock-store-busy = another window or command has held it for too long; try again
stock-backup-is-store = this is the store itself; choose another file
stock-backup-not-a-file = a backup must go into an ordinary file
stock-backup-unsound = this is not a sound backup of the store; nothing was changed
stock-backed-up = The store is backed up to { $file }
stock-restored = The store is restored
stock-restored-and-kept = The store is restored. The one that it replaced is kept as { $file }

## Stock lists

stock-title = Stock
stock-column-stock-number = Stock number
stock-column-low-at = Minimum stock
stock-list-ending = a stock list’s name must end in .csv or .xlsx
stock-imported = Rows added to the store: { $rows }
stock-exported = Rows written to { $file }: { $rows }
stock-cli-import = Add a stock list from CSV or a workbook
stock-cli-export = Write the store as CSV or XLSX
stock-cli-list-file = The stock list

## Command line

stock-cli-about = Keep the store of sheets, rolls and offcuts
stock-cli-examples =
    Examples:
      cutmap stock add --size 2800x2070 --quantity 5 --material Oak --thickness 18
      cutmap stock add --size 900x400 --kind offcut --material Oak --thickness 18 --place B2
      cutmap stock list --material Oak --fits 720x380
stock-cli-from-stock = Add what the store holds to the order’s stock
stock-cli-add = Put sheets, rolls or offcuts into the store
stock-cli-list = List what the store holds
stock-cli-edit = Change what is said about a piece
stock-cli-count = Correct a quantity after counting
stock-cli-remove = Write pieces off
stock-cli-describe = Set a material’s grain, price and least offcut
stock-cli-totals = Show area and value by material, savings and reservations
stock-cli-history = Show the movements of one piece, or of all
stock-cli-reserve = Hold a plan’s stock against other orders
stock-cli-release = End a plan’s reservation
stock-cli-backup = Copy the whole store to a file
stock-cli-restore = Replace the store by a backup
stock-cli-confirm = Confirm a plan as cut: sheets out, offcuts in
stock-cli-number = The piece’s number, as listed
stock-cli-size = Length along the grain, and width
stock-cli-roll = A roll of this width
stock-cli-length = What is left on a roll; endless if not given
stock-cli-quantity = How many; 1 if not given
stock-cli-unlimited = Not counted: bought as needed
stock-cli-material = The material’s name
stock-cli-thickness = The material’s thickness
stock-cli-kind = One of: { $kinds }
stock-cli-price = Price of a sheet, or of a metre of a roll
stock-cli-place = Place in the rack
stock-cli-order = The order that it was left over from
stock-cli-low-at = Mark it as low at this quantity
stock-cli-note = A note for the history
stock-cli-found = How many were found
stock-cli-remove-quantity = How many of each; all if not given
stock-cli-grain = Whether it has a grain that parts must follow
stock-cli-area-price = Price of a square metre
stock-cli-least-offcut = The least leftover worth keeping
stock-cli-json = Print a job’s stock list, in millimetres
stock-cli-fits = Only pieces that hold a part of this size
stock-cli-turn = That part may be turned against the grain
stock-cli-last = How many of the latest movements; { $usual } if not given
stock-cli-plan = The plan file
stock-cli-plan-or-id = The plan file, or the plan’s id
stock-cli-backup-file = Where to; the folder of backups if not given
stock-cli-restore-file = The backup
stock-cli-restore-empty = Start with an empty store instead
stock-cli-sheets = Only these sheets, counted in the order of cutting
stock-cli-drop = An offcut that was not kept
stock-cli-resize = An offcut’s real size
stock-cli-again = The plan was cut once more, as for a second, identical order
stock-cli-dry-run = Show the movements and confirm nothing
stock-cli-undo = Undo the plan’s latest confirmation
