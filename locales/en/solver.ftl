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
