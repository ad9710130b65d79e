tabu-method = Tabu search (CETAMI-CUT)
tabu-about = Reorders and turns the parts step by step, and avoids undoing its recent changes; suits any order
tabu-decoder-is-free = the decoder “{ $decoder }” lays parts freely, and a saw could not cut them. Choose “recursive” or “empty-bin”, or switch to free cutting
tabu-no-moves = the probabilities of swapping, shifting and turning are all zero

## Options

tabu-decoder = Decoder
tabu-decoder-auto = To suit the order
tabu-decoder-bottom-left = Bottom-left
tabu-decoder-block = Block
tabu-decoder-sequential = Sequential construction
tabu-decoder-recursive = Recursive
tabu-decoder-empty-bin = Empty-bin search
tabu-best-fit = A gap takes the piece that fits best, not the first
tabu-swap = Probability of swapping two pieces
tabu-shift = Probability of shifting a piece
tabu-turn = Probability of turning a piece
tabu-sample-from = Sample the neighbours from this many pieces
tabu-sample-size = Neighbours in a sample
tabu-secondary = Secondary score
tabu-secondary-alternate = Both in turn
tabu-secondary-overhang = Overhanging area
tabu-secondary-moment = Moment of area
tabu-secondary-none = None
tabu-secondary-period = Steps between changes of secondary score
tabu-local-list = Local tabu list, moves per piece
tabu-global-list = Global tabu list, moves per piece
tabu-aspiration = Allow a banned move that sets a record
tabu-intensify-after = Steps without gain, per sheet, before returning to the best
tabu-diversify-after = Returns before leaving a region
tabu-shake = Random moves on leaving, per piece
tabu-stop-without-waste = Stop when there is no waste
tabu-stop-after = Stop after seconds (0: the time allowed)
