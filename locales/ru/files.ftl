## Reading and writing

file-unreadable = Не удаётся прочитать { $file }: { $cause }
file-unwritable = Не удаётся записать { $file }: { $cause }
file-too-large = файл больше { $megabytes } МБ
file-empty = файл пуст
io-not-found = нет такого файла или папки
io-not-permitted = нет прав доступа
io-disk-full = на диске нет места
io-is-folder = это папка
io-other = { $cause }

## Job and plan files

format-too-new = файл записан в формате { $format }, а эта версия читает форматы до { $newest }; обновите Cutmap
plan-without-job = в плане нет копии задания
json-not-unicode = строка { $line }: текст не в Юникоде; сохраните файл в UTF-8
json-truncated = строка { $line }: JSON обрывается; файл неполный
json-malformed = строка { $line }, позиция { $column }: ошибка в записи JSON
json-place = строка { $line }, { $path }
json-bad-value = { $cause }, а указано { $value }
json-missing = нет поля «{ $name }»
json-given-twice = поле указано дважды
json-unknown-field = неизвестное поле пропущено; ближайшее известное — «{ $nearest }»
json-list-too-long = в списке может быть не больше { $most } записей
json-expected-object = нужен объект в фигурных скобках
json-expected-list = нужен список в квадратных скобках
json-expected-text = нужен текст в кавычках
json-expected-number = нужно число без кавычек
json-expected-switch = нужно true или false
json-expected-one-of = нужно одно из значений { $values }

## Lengths as people write them

length-unreadable = «{ $text }» — не размер
length-two-ways = «{ $text }» можно прочесть и как тысячи, и как дробь, а другие ячейки этого не проясняют; выберите десятичный знак или запишите число без разделителя тысяч
length-absurd = «{ $text }» — слишком большое число
length-division-by-zero = в «{ $text }» деление на ноль
size-unreadable = «{ $text }» — не длина и ширина вида 2800x2070

## Added languages

language-file-damaged = строка { $line }: ошибка в записи Fluent, строка пропущена
order-is-no-plan = это заказ, а не план; его план записывает «cutmap solve» с параметром --output
