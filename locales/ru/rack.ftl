## The stock screen

rack-title = Склад
rack-open = Открыть склад
rack-back = Заказы
rack-page-pieces = В наличии
rack-page-materials = Материалы и итоги
rack-page-history = История
rack-search-history = Заказ, материал, движение, номер или дата
rack-empty-about = Нажмите «Добавить на склад», чтобы внести листы, рулоны и остатки, или импортируйте список через «Списки и копии». Остатки поступают и сами, когда вы подтверждаете раскрой.
rack-none-found-about = Попробуйте другие слова или уберите часть фильтров.
rack-show-all = Показать всё
rack-no-materials = Материалов пока нет
rack-no-materials-about = Нажмите «Добавить материал» и укажите, с чем вы работаете и что можно купить. Запас для этого не нужен.
rack-no-movements-about = Нажмите «Добавить на склад» или подтвердите раскрой. Здесь будет записан каждый приход и расход.
rack-all-materials = Все материалы
rack-all-thicknesses = Все толщины
rack-all-kinds = Все виды
rack-fits = Вмещает деталь
rack-some-shown = Показаны первые { $shown } из { $found }; уточните поиск.
rack-choose-piece = Щёлкните строку, чтобы увидеть её историю или изменить её.
rack-in-all = Всего: { $area } на сумму { $value }
rack-in-all-unpriced = Всего: { $area }
rack-reservations = Резервы
rack-undo = Отменить подтверждение
rack-undo-about = Материал, раскрой которого подтверждён { $time }, вернётся на склад, а его остатки будут убраны.

## Its forms

rack-add = Добавить на склад…
rack-added = Добавлено: { $numbers }
rack-edit = Изменить…
rack-count = Пересчитать…
rack-write-off = Списать…
rack-write-off-all = Всё, и убрать из списка
rack-changed = Склад обновлён
rack-note = Примечание
rack-length = Длина, вдоль текстуры
rack-turn = Поменять стороны
rack-endless = пусто — без конца
rack-per-piece = за штуку
rack-per-metre = за метр
rack-least-length = Наименьший остаток, длина
rack-least-width = Наименьший остаток, ширина

## Lists and backups

rack-files = Списки и копии
rack-lists = Складские списки
rack-import = Импорт складского списка…
rack-import-kind = Добавить строки как
rack-import-rows = Строк к добавлению: { $rows }
rack-import-row = { $kind }, { $size }, { $material }: { $quantity }
rack-export = Экспорт в { $format }…
rack-backups = Резервные копии склада
rack-back-up = Создать резервную копию…
rack-restore = Восстановить из копии…
rack-restore-about = Весь склад будет заменён копией { $file }. Нынешний сохранится в папке резервных копий.
rack-restore-latest = Восстановить последнюю копию…
rack-no-backup = Рядом со складом нет резервных копий
rack-start-empty = Начать с пустого склада…
rack-start-empty-about = Склад будет пуст. Нынешний файл и резервные копии сохранятся, а номера остатков не повторятся.

## An order and the store

rack-switch = Брать со склада
rack-switch-about = Сначала расходуются остатки. Список ниже может быть пустым или содержать то, что можно купить.
rack-offer = Остатков на складе, подходящих для этого заказа: { $count }
rack-offer-take = Раскроить с остатками
rack-offer-materials = На складе есть остатки: { $materials }. Чтобы их использовать, укажите материал и толщину деталей и раскроите заново.
rack-fetch-title = Что взять и что купить
rack-reserve = Зарезервировать…
rack-reserve-about = Другие заказы не будут рассчитывать на этот материал, пока он не раскроен или резерв не снят.
rack-release = Снять резерв
rack-release-about = Материал этого плана в резерве. Если снять резерв, его смогут взять другие заказы.
rack-confirm = Подтвердить раскрой…
rack-confirm-about = Отметьте раскроенные листы. Снимите отметку с остатка, который не сохранили, или исправьте его размер. Напишите на каждом остатке его номер.
rack-cut-before = Раскрой этого заказа подтверждён { $time }. Новый план вырезает все детали ещё раз.
rack-confirm-again = Этот заказ или другой с тем же названием уже подтверждён { $time }. Продолжайте, только если эти листы действительно тоже раскроены.
rack-all-sheets = Все листы
rack-sheet = Лист { $sheet } (карта { $map })
rack-roll = Рулон { $roll } (карта { $map })
rack-roll-booked = Раскрой подтверждён
rack-out = Со склада: { $number }, { $what } ({ $material })
rack-own = Не со склада: { $what } ({ $material })
rack-in = На склад: остаток { $number }
rack-booked-on = Подтверждён { $time }
rack-is-cut = Раскроен { $time }
rack-partly-cut = Раскроено: { $cut } из { $all }
rack-book = { $count ->
        [one] Подтвердить { $count } лист
        [few] Подтвердить { $count } листа
       *[other] Подтвердить { $count } листов
    }
rack-confirmed = { $sheets }. На склад приняты остатки: { $numbers }
rack-undo-latest = Отменить последнее подтверждение
