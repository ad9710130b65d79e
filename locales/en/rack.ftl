## The stock screen

rack-title = Store
rack-open = Open the store
rack-back = Orders
rack-page-pieces = In the rack
rack-page-materials = Materials and totals
rack-page-history = History
rack-search-history = Order, material, movement, number or date
rack-empty-about = Press “Add stock” to enter your sheets, rolls and offcuts, or import a list under “Lists and backups”. Offcuts also come in when you confirm a plan as cut.
rack-none-found-about = Try other words, or fewer filters.
rack-show-all = Show everything
rack-no-materials = There are no materials yet
rack-no-materials-about = Press “Add a material” to say what you work with and what can be bought. It needs no stock.
rack-no-movements-about = Press “Add stock”, or confirm a plan as cut. All that comes in or goes out is listed here.
rack-all-materials = All materials
rack-all-thicknesses = All thicknesses
rack-all-kinds = All kinds
rack-fits = Fits a part of
rack-some-shown = The first { $shown } of { $found } are shown; narrow the search.
rack-choose-piece = Click a row to see its history, or to change it.
rack-in-all = In all: { $area }, worth { $value }
rack-in-all-unpriced = In all: { $area }
rack-reservations = Reservations
rack-undo = Undo confirmation
rack-undo-about = The stock that was confirmed as cut on { $time } comes back, and its offcuts leave the store.

## Its forms

rack-add = Add stock…
rack-added = Added: { $numbers }
rack-edit = Edit…
rack-count = Correct the count…
rack-write-off = Write off…
rack-write-off-all = All of it, and take it off the list
rack-changed = The store is updated
rack-note = Note
rack-length = Length, along the grain
rack-turn = Swap sides
rack-endless = empty for an endless roll
rack-per-piece = each
rack-per-metre = per metre
rack-least-length = Least offcut, length
rack-least-width = Least offcut, width

## Lists and backups

rack-files = Lists and backups
rack-lists = Stock lists
rack-import = Import a stock list…
rack-import-kind = Add the rows as
rack-import-rows = Rows to add: { $rows }
rack-import-row = { $kind }, { $size }, { $material }: { $quantity }
rack-export = Export as { $format }…
rack-backups = Backups of the store
rack-back-up = Back up the store…
rack-restore = Restore a backup…
rack-restore-about = The whole store is replaced by { $file }. The present one is kept in the folder of backups.
rack-restore-latest = Restore the latest backup…
rack-no-backup = There is no backup beside the store
rack-start-empty = Start with an empty store…
rack-start-empty-about = The store will hold nothing. Its present file and its backups are kept, and no offcut number is given again.

## An order and the store

rack-switch = Use what the store holds
rack-switch-about = Offcuts are used first. The list below may be empty, or name what can be bought.
rack-offer = Offcuts in the store that suit this order: { $count }
rack-offer-take = Optimise with the offcuts
rack-offer-materials = The store has offcuts of: { $materials }. To use them, enter the parts’ material and thickness, and optimise again.
rack-fetch-title = To fetch and to buy
rack-reserve = Reserve the stock…
rack-reserve-about = Other orders will not count on this stock until it is cut or released.
rack-release = Release
rack-release-about = This plan’s stock is reserved. Once it is released, other orders may use it.
rack-confirm = Confirm as cut…
rack-confirm-about = Tick the sheets that are cut. Untick an offcut that you did not keep, or correct its size. Write each offcut’s number on it.
rack-cut-before = This order was confirmed as cut on { $time }. The new plan cuts all its parts again.
rack-confirm-again = This order, or another of its name, was already confirmed on { $time }. Go on only if these sheets were really cut as well.
rack-all-sheets = All sheets
rack-sheet = Sheet { $sheet } (map { $map })
rack-roll = Roll { $roll } (map { $map })
rack-roll-booked = The cut is confirmed
rack-out = From the store: { $number }, { $what } ({ $material })
rack-own = Not from the store: { $what } ({ $material })
rack-in = Into the store: offcut { $number }
rack-booked-on = Confirmed on { $time }
rack-is-cut = Cut on { $time }
rack-partly-cut = Cut: { $cut } of { $all }
rack-book = { $count ->
        [one] Confirm { $count } sheet
       *[other] Confirm { $count } sheets
    }
rack-confirmed = { $sheets }. Offcuts now in the store: { $numbers }
rack-undo-latest = Undo the latest confirmation
