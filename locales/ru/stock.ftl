## Pieces, in lists and tables

stock-kind-sheet = Лист
stock-kind-roll = Рулон
stock-kind-non-standard = Нестандартный лист
stock-kind-offcut = Остаток
stock-extent = { $size }
stock-extent-endless = ширина { $width }, без конца
stock-number = № { $number }
stock-piece = { $number } ({ $kind }, { $size }, { $material })
stock-needed = { $number } ({ $size }, { $material })
stock-column-number = №
stock-column-kind = Вид
stock-column-material = Материал
stock-column-size = Размер
stock-column-quantity = Количество
stock-column-state = Состояние
stock-column-price = Цена
stock-column-place = Место
stock-column-origin = Из заказа
stock-column-date = Дата
stock-column-whole = Листы и рулоны
stock-column-offcuts = Остатки
stock-column-area = Площадь
stock-column-value = Стоимость
stock-column-grain = Текстура
stock-column-area-price = Цена за м²
stock-column-least-offcut = Наименьший остаток
stock-column-movement = Движение
stock-column-change = Изменение
stock-column-note = Заказ или примечание
stock-unlimited = без учёта
stock-per-metre = { $price } за м
stock-yes = да
stock-no = нет
stock-state-reserved = в резерве
stock-state-some-reserved = { $count } в резерве
stock-state-low = мало
stock-state-out = нет в наличии
stock-reason-added = Приход
stock-reason-edited = Правка
stock-reason-counted = Пересчёт
stock-reason-written-off = Списание
stock-reason-cut = Раскрой
stock-reason-left-over = Остаток с раскроя
stock-reason-undone = Отмена
stock-change-none = –
stock-change-in = +{ $amount }
stock-change-out = −{ $amount }
stock-empty = Склад пуст
stock-none-found = На складе нет ничего подходящего
stock-no-movements = Движений ещё не было
stock-search-hint = Номер, материал, место или заказ
stock-saved = Остатков использовано вместо новых листов: { $count } ({ $area })
stock-saved-money = Остатков использовано вместо новых листов: { $count } ({ $area }), на сумму { $value }

## An order that draws on the store

stock-none-left = { $piece }: нет в наличии; чтобы кроить из этого формата, его нужно купить
stock-all-reserved = { $piece }: всё в резерве других заказов
stock-no-least-offcut = Наименьший остаток не задан ни в заказе, ни для материала «{ $material }», поэтому остатки не сохраняются
stock-no-numbers = Остатки печатаются без складских номеров. { $cause }
stock-name-offcuts = Складу неизвестен материал или толщина: { $numbers }. Измените каждый остаток и укажите их; до тех пор он годится только для заказов, где они не указаны
stock-some-sheets = { $count ->
        [one] { $count } лист
        [few] { $count } листа
       *[other] { $count } листов
    } { $size }
stock-an-offcut = остаток { $size }
stock-some-roll = { $length } рулона шириной { $width }
stock-fetch = Взять { $number }: { $what } ({ $material })
stock-fetch-from = Взять { $number }, место { $place }: { $what } ({ $material })
stock-buy = Купить или подвезти: { $what } ({ $material })
stock-reserved = В резерве { $count ->
        [one] { $count } заготовка
        [few] { $count } заготовки
       *[other] { $count } заготовок
    }
stock-reservation-not-renewed = Не удалось обновить резерв для изменённого раскроя. { $cause }
stock-reserved-for = В резерве заказа «{ $order }» { $count ->
        [one] { $count } заготовка
        [few] { $count } заготовки
       *[other] { $count } заготовок
    }
stock-released = Резерв снят
stock-not-reserved = у этого плана нет резерва

## Confirming

stock-offcut-place = Место на стеллаже для новых остатков
stock-booked = { $count ->
        [one] Подтверждён { $count } лист
        [few] Подтверждено { $count } листа
       *[other] Подтверждено { $count } листов
    }
stock-own-sheets = Листов из собственного списка заказа, которые склад не учитывает: { $count }
stock-open-sheets = Осталось подтвердить листов: { $count }
stock-rehearsed = Это была проба; ничего не подтверждено
stock-undone = Подтверждение отменено
stock-already-booked = Этот план уже подтверждён { $time }. Чтобы выполнить заказ ещё раз, раскроите его заново
stock-sheets-already-booked = Эти листы уже подтверждены { $time }
stock-no-sheets-chosen = Не выбран ни один лист плана
stock-plan-empty = В плане нечего кроить
stock-plan-altered = На складе под кодом { $plan } записан другой план; раскроите заказ заново
stock-not-an-offcut-of-plan = Среди остатков подтверждаемых листов нет { $number }
stock-missing = Ничего не изменено, потому что не хватает материала: { $list }. Раскроите заказ заново
stock-and = { $first }; { $second }
stock-missing-gone = { $piece } больше нет на складе
stock-missing-changed = { $piece } — теперь это { $now }
stock-missing-count = { $piece }: нужно { $needed }, на складе { $held }
stock-missing-reserved = { $piece } в резерве заказа «{ $order }»
stock-missing-more = и ещё { $count }
stock-nothing-to-undo = Нет такого подтверждения, отменять нечего
stock-undo-used = Подтверждение нельзя отменить: { $piece } с тех пор использован или изменён
stock-undo-reserved = Подтверждение нельзя отменить: { $piece } в резерве другого заказа
stock-bad-sheets = укажите листы в порядке раскроя, например 1-3,5
stock-no-such-sheet = листа { $sheet } нет: последний лист плана — { $count }
stock-bad-resize = укажите номер остатка и его размер, например 12=800x400

## Changes by hand

stock-unknown-number = На складе нет № { $number }
stock-number-taken = Номер { $number } уже присвоен другой заготовке
stock-offcut-too-large = Остаток { $number } не может иметь размер { $size }: он вырезан из заготовки { $whole }
stock-too-few = { $piece }: на складе { $held }
stock-offcut-is-single = Остаток всегда один; добавьте каждый отдельно
stock-cannot-be-unlimited = Без учёта количества могут быть только стандартные листы и рулоны
stock-too-many-offcuts = За один раз можно добавить не больше { $most } остатков
stock-material-exists = Материал «{ $material }» уже есть на складе
stock-not-a-price = нужна цена, например 62,50

## The store's file

stock-store-damaged = база склада повреждена или создана не Cutmap. Она оставлена как есть
stock-store-emptied = файл склада пуст, его содержимое утеряно
stock-store-gone = здесь был склад, но его файл пропал
stock-offer-backup = { $cause }. Последняя резервная копия: { $file }; восстановите копию в окне «Склад» или командой «cutmap stock restore ФАЙЛ». Заказы с собственным списком листов по-прежнему можно раскраивать и печатать
stock-offer-no-backup = { $cause }. Рядом нет резервных копий; восстановите копию из другого места или начните с пустого склада — в окне «Склад» или командой «cutmap stock restore». Заказы с собственным списком листов по-прежнему можно раскраивать и печатать
stock-store-newer = база склада создана более новой версией Cutmap и оставлена как есть. Обновите программу. Заказы с собственным списком листов по-прежнему можно раскраивать и печатать
stock-store-unavailable = склад недоступен: { $cause }
stock-store-busy = его слишком долго занимает другое окно или команда; повторите попытку
stock-backup-is-store = это сама база склада; выберите другой файл
stock-backup-not-a-file = резервную копию можно записать только в обычный файл
stock-backup-unsound = это не исправная резервная копия склада; ничего не изменено
stock-backed-up = Резервная копия склада записана в { $file }
stock-restored = Склад восстановлен
stock-restored-and-kept = Склад восстановлен. Прежняя база сохранена как { $file }

## Stock lists

stock-title = Склад
stock-column-stock-number = Складской номер
stock-column-low-at = Минимальный запас
stock-list-ending = имя складского списка должно оканчиваться на .csv или .xlsx
stock-imported = Строк добавлено на склад: { $rows }
stock-exported = Строк записано в { $file }: { $rows }
stock-cli-import = Принять на склад список из CSV или книги
stock-cli-export = Записать склад в CSV или XLSX
stock-cli-list-file = Складской список

## Command line

stock-cli-about = Вести склад листов, рулонов и остатков
stock-cli-examples =
    Примеры:
      cutmap stock add --size 2800x2070 --quantity 5 --material Дуб --thickness 18
      cutmap stock add --size 900x400 --kind offcut --material Дуб --thickness 18 --place Б2
      cutmap stock list --material Дуб --fits 720x380
stock-cli-from-stock = Добавить к листам заказа то, что есть на складе
stock-cli-add = Принять на склад листы, рулоны или остатки
stock-cli-list = Показать, что есть на складе
stock-cli-edit = Изменить сведения о заготовке
stock-cli-count = Исправить количество после пересчёта
stock-cli-remove = Списать заготовки
stock-cli-describe = Задать текстуру, цену и наименьший остаток материала
stock-cli-totals = Показать площадь и стоимость по материалам, экономию и резервы
stock-cli-history = Показать движения одной заготовки или всех
stock-cli-reserve = Зарезервировать материал плана
stock-cli-release = Снять резерв плана
stock-cli-backup = Скопировать весь склад в файл
stock-cli-restore = Заменить склад резервной копией
stock-cli-confirm = Подтвердить раскрой по плану: листы списать, остатки принять
stock-cli-number = Номер заготовки из списка
stock-cli-size = Длина вдоль текстуры и ширина
stock-cli-roll = Рулон такой ширины
stock-cli-length = Сколько осталось в рулоне; если не задано, он бесконечный
stock-cli-quantity = Количество; по умолчанию 1
stock-cli-unlimited = Без учёта количества: закупается по мере надобности
stock-cli-material = Название материала
stock-cli-thickness = Толщина материала
stock-cli-kind = Одно из: { $kinds }
stock-cli-price = Цена листа или метра рулона
stock-cli-place = Место на стеллаже
stock-cli-order = Заказ, от которого это осталось
stock-cli-low-at = Отмечать «мало» при таком количестве
stock-cli-note = Примечание для истории
stock-cli-found = Сколько насчитали
stock-cli-remove-quantity = Сколько списать; по умолчанию всё
stock-cli-grain = Есть ли текстура, которой должны следовать детали
stock-cli-area-price = Цена квадратного метра
stock-cli-least-offcut = Наименьший остаток, который стоит хранить
stock-cli-json = Вывести как список stock задания, в миллиметрах
stock-cli-fits = Только заготовки, в которые входит деталь такого размера
stock-cli-turn = Эту деталь можно повернуть поперёк текстуры
stock-cli-last = Сколько последних движений показать; по умолчанию { $usual }
stock-cli-plan = Файл плана
stock-cli-plan-or-id = Файл плана или его код
stock-cli-backup-file = Куда; по умолчанию в папку резервных копий
stock-cli-restore-file = Резервная копия
stock-cli-restore-empty = Вместо этого начать с пустого склада
stock-cli-sheets = Только эти листы, по порядку раскроя
stock-cli-drop = Остаток, который не сохранили
stock-cli-resize = Действительный размер остатка
stock-cli-again = По плану резали ещё раз, например для второго такого же заказа
stock-cli-dry-run = Показать движения, ничего не подтверждая
stock-cli-undo = Отменить последнее подтверждение плана
