## Running a method

order-has-no-parts = The order has no parts
method-unknown = There is no method “{ $method }”. The methods are: { $known }
method-declined = “{ $method }” cannot plan this order: { $cause }
method-failed = “{ $method }” stopped with an internal error ({ $cause }). The order is unchanged; try another method
plan-rejected = The plan failed its check and was discarded; try another method. { $fault }

## Options

option-unknown = The method has no option “{ $option }”. Its options are: { $known }
option-none-known = The method has no options, so “{ $option }” cannot be set
option-bad-value = Option “{ $option }”: “{ $value }” is not { $range }
option-range-integer = a whole number from { $least } to { $most }
option-range-number = a number from { $least } to { $most }
option-range-choice = one of: { $values }

## Methods

method-auto = Automatic
method-auto-about = Shares the time among the methods that suit the order
method-greedy = Quick strips
method-greedy-about = One pass, widest parts first; instant but wasteful
method-ruin = Ruin and recreate
method-ruin-about = Takes a few parts out and puts them back better, again and again; suits most orders
ruin-heat = Readiness to accept a worse layout
ruin-sawable = Keep layouts sawable in free cutting too
method-patterns = Repeated maps
method-patterns-about = Finds good maps and works out how often to cut each; suits orders with many copies
patterns-moves = Moves spent on each new map
declined-too-many-sizes = it takes at most { $most } different sizes of parts and stock
declined-roll-slices = it cuts a roll across into slices, so the roll must be endless and the first cut must not be a rip
method-skyline = Stepped front
method-skyline-about = Fills a roll from its start, trying many parts at each step; for free cutting
skyline-growth = Widening of the search after each failure
declined-saw = it only cuts freely, and this order is for a saw
declined-not-one-roll = it needs one size of roll as the only stock
declined-crowded = it takes at most { $most } parts on one sheet or roll
method-exact = Exact search
method-exact-about = Rules out every other way, and so proves the least material; for a dozen parts or so
declined-too-large = it takes at most { $pieces } pieces of one material and { $stock } kinds of stock
