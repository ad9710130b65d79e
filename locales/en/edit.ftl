edit-command = Change by hand
edit-done = Done
edit-result-name = Changed or partly kept
edit-about = Drag a part to a green place, onto a small map below, or to the parts put aside. Drop it on another part to swap the two. Click a part or a leftover to see what else you can do with it.
edit-hint = The arrow keys choose a part, and Page Up and Page Down a map. A grey handle beside the sheet drags a whole strip.
edit-hint-dragging = It fits on the green places. Rest on a small map to open it. R turns the part, and Escape cancels.
edit-hint-holding = Click a green place, or choose one with the arrow keys and press Enter. Page Up and Page Down open another map. R turns the part, and Escape cancels.
edit-hint-swapping = Click the other part, or choose it with the arrow keys and press Enter. It may be on another map.
edit-hint-swap-here = Let go to swap the two parts.
edit-move = Move
edit-move-strip = Move its strip
edit-turn = Turn
edit-swap = Swap with another
edit-put-aside = Put aside
edit-mark-waste = Mark as waste
edit-mark-offcut = Keep as an offcut
edit-lock = Lock this map
edit-lock-about = “Optimise the rest” keeps the locked maps as they are, and plans all other parts again.
edit-fill = Fill this sheet
edit-filled = Parts added: { $aside } that were put aside, and { $moved } from other maps.
edit-close-gaps = Push the parts together
edit-mirror-length = Mirror left to right
edit-mirror-width = Mirror top to bottom
edit-tray = Put aside ({ $count })
edit-tray-about = Drop a part here to take it off its map. It is not cut until it is on a map again.
edit-put-aside-advice = Place them with “Change by hand”, or choose Order → Optimise the rest.
edit-add-sheet = Add a sheet
edit-sheet-added = The empty sheet is the last of the small maps. Drag a part onto it.
edit-empty-sheet = Empty
edit-no-sheets = No part is on a sheet. Add a sheet, and drag parts onto it.
edit-state-cut = Cut
edit-state-locked = Locked
edit-state-changed = Changed since printing
edit-print-changed = { $count ->
        [one] Only the map that changed since printing
       *[other] Only the { $count } maps that changed since printing
    }
edit-cut-and-quantity = Cut / { $quantity }
edit-scope-title = One sheet, or all?
edit-scope-about = This map is cut from { $count } sheets. If you change only one, it gets a map of its own, after the others.
edit-scope-one = One sheet
edit-scope-all = All { $count } sheets
edit-no-room-here = Size: there is no room for it here.
edit-no-room = Size: this sheet has no room for it.
edit-no-room-turned = Size: turned, the part fits nowhere on this sheet.
edit-no-room-to-swap = Size: the two parts do not fit each other’s places.
edit-no-place-here = Drop it on the sheet, on a small map, or among the parts put aside.
edit-grain = Grain: { $part } must follow the grain, so it may not lie turned.
edit-other-material = Material: the part is of { $own }, and this sheet is of { $other }.
edit-too-many-stages = Stages: with the part there, the sheet would need more than { $most } stages of cuts.
edit-not-sawable = Saw: with the part there, no cut would run from edge to edge.
edit-strip-does-not-turn = A strip cannot be turned.
edit-map-is-cut = Map { $map } is cut or on the saw, so it cannot change.
edit-map-is-locked = Map { $map } is locked. Unlock it first.
edit-too-few-pieces = { $part }: too few pieces are free to put one on every sheet.
edit-no-more-stock = There is no more of that stock.
edit-nothing-fits = No other part fits on this sheet.
edit-no-gaps = The parts already lie together.
edit-offcut-too-small = It is smaller than the least offcut, { $least }, which is set under Cutting.
keep-optimise-rest = Optimise the rest
keep-optimise-all = Plan everything again
keep-and-plan = { $count ->
        [one] Keep { $count } map, plan the rest
       *[other] Keep { $count } maps, plan the rest
    }
keep-title = Replace this plan?
keep-some-are-cut = { $count ->
        [one] A sheet of this plan is already cut. If you plan everything again, its parts are cut a second time.
       *[other] { $count } sheets of this plan are already cut. If you plan everything again, their parts are cut a second time.
    }
keep-is-edited = This plan has maps that you changed, locked or kept. Planning everything again leaves those out.
keep-is-printed = This plan is printed. Planning everything again changes every map.
keep-stays-in-results = Either way, this plan stays under Results.
keep-about = Maps that are cut or locked are kept. After a change to the order, so are all that are still right, and new parts go into their leftovers if they fit.
keep-no-stock = the order no longer has enough of its stock, { $size }
keep-no-part = it has more pieces of { $part }, { $size }, than the order now has
keep-cut-map-differs = A map that is already cut no longer matches the order. Check that none of its parts is cut twice. { $cause }
keep-locked-map-differs = A locked map could not be kept whole. { $cause }
