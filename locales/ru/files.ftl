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
plan-edits-differ = запись о правках не соответствует картам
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
order-outgrew-plan = заказ изменён после раскроя; откройте его, раскроите и сохраните снова
json-too-deep = строка { $line }: глубина вложения скобок — не больше { $most }
json-too-many-members = число полей в объекте — не больше { $most }
json-too-many-texts = число названий и других текстов в файле — не больше { $most }
document-saved-without-plan = Заказ сохранён без плана: файл больше { $megabytes } МБ нельзя было бы открыть
plan-too-large-to-read = план больше { $megabytes } МБ, поэтому Cutmap не сможет его прочитать; разделите заказ
copies-not-kept = { $cause }. При сбое несохранённые изменения пропадут, поэтому сохраните заказ
settings-not-saved = { $cause }. Изменённые настройки действуют только до закрытия Cutmap
settings-unreadable = Файл настроек был повреждён ({ $cause }). Используется то, что удалось прочитать; старый файл сохранён как { $file }
settings-passed-over = Вместо настроек, которые не удалось прочитать, действуют обычные ({ $cause })
settings-wrong-values = неверные значения в { $names }
statistics-not-kept = Этот поиск не попал в статистику: { $cause }
import-too-many-notes = строка { $row }: строк без размеров в списке может быть не больше { $rows }, а текста в них — не больше { $megabytes } МБ
stock-store-unopenable = не удаётся открыть или создать его файл; проверьте право записи в папку и место на диске
too-many-maps = Число карт в одном файле — не больше { $most }; выберите меньше материалов или разделите заказ
too-many-to-export = Число деталей в файле этого вида — не больше { $most }; выберите меньше материалов или разделите заказ
too-many-labels = Число этикеток за один раз — не больше { $most }; выберите диапазон страниц
