## Running a method

order-has-no-parts = В заказе нет деталей
method-unknown = Метода «{ $method }» нет. Есть методы: { $known }
method-declined = Метод «{ $method }» не подходит для этого заказа: { $cause }
method-failed = Метод «{ $method }» остановился из-за внутренней ошибки ({ $cause }). Заказ не изменился; попробуйте другой метод
plan-rejected = План не прошёл проверку и отброшен; попробуйте другой метод. { $fault }

## Options

option-unknown = У метода нет параметра «{ $option }». Его параметры: { $known }
option-none-known = У метода нет параметров, поэтому задать «{ $option }» нельзя
option-bad-value = Параметр «{ $option }»: задано «{ $value }», а нужно { $range }
option-range-integer = целое число от { $least } до { $most }
option-range-number = число от { $least } до { $most }
option-range-choice = одно из: { $values }

## Methods

method-auto = Автоматически
method-auto-about = Делит время между методами, которые подходят заказу
method-greedy = Быстрые полосы
method-greedy-about = Один проход, сначала самые широкие детали; мгновенно, но с лишним отходом
