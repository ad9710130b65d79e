## The print manager

print-command = Печать…
print-command-labels = Бирки…
print-back = Назад
print-tab-maps = Карты раскроя
print-tab-labels = Бирки
print-page = Страница { $page }
print-page-count = { $count ->
        [one] { $count } страница
        [few] { $count } страницы
       *[many] { $count } страниц
    }
print-whole-page = Вся страница
print-zoom-in = Крупнее
print-zoom-out = Мельче

## Settings

print-saved-settings = Сохранённые
print-settings-name = Имя для этих настроек
print-save-settings = Сохранить
print-paper = Бумага
print-orientation = Ориентация
print-portrait = Книжная
print-landscape = Альбомная
print-maps-per-page = Карт на странице
print-ink = Печать
print-colour = Цветная
print-black-and-white = Чёрно-белая
print-margins = Поля
print-margins-widened = Увеличены для принтера: { $sides } мм по бокам, { $ends } мм сверху и снизу
print-text-size = Размер текста
print-points = пт
print-shop = Название цеха
print-language = Язык
print-language-of-window = Как в окне
print-pages = Страницы
print-pages-hint = Все или 1-3, 7
print-sections = Разделы
print-section-summary = Итоги и стоимость
print-section-stock = Что взять со склада
print-section-parts = Список деталей
print-section-cuts = Порядок резов
print-label-stock = Лист бирок
print-label-custom = Своя сетка
print-label-roll = По одной, на рулоне
print-label-size = Ширина, высота
print-label-grid = Столбцы, строки
print-label-offset = Слева, сверху
print-label-gap = Промежутки
print-label-start = Щёлкните первую свободную бирку
print-label-place = Бирка { $number }
print-label-fields = На бирке

## Printers and files

print-printer = Принтер
print-copies = Копий
print-print = Печатать
print-looking = Поиск принтеров…
print-no-printer = Принтер не найден. Сохраните PDF и напечатайте его в другом месте.
print-look-again = Искать снова
print-sent = Отправлено на { $printer }
print-save-pdf = Сохранить в PDF…
print-export = Экспорт
print-saved = Сохранено: { $file }
print-labels-file = { $order } бирки
print-format-pdf = Карты раскроя (PDF)
print-format-labels = Бирки (PDF)
print-format-svg = Чертёж в натуральную величину (SVG)
print-format-dxf = Чертёж для САПР и ЧПУ (DXF)
print-format-csv = Таблица (CSV)
print-format-xlsx = Книга Excel (XLSX)

## At the saw

saw-command = У станка
saw-sheet-of = Лист { $sheet } из { $sheets }
saw-sheets-of = Листы { $first }–{ $last } из { $sheets }
saw-roll-of = Рулон { $roll } из { $rolls }
saw-previous-sheet = Предыдущий лист
saw-next-sheet = Следующий лист
saw-close = Выйти из режима станка
saw-lay = { $count ->
        [1] Положите на стол
       *[other] Сложите пакет: { $count } шт.
    }
saw-already-cut = Уже раскроен
saw-step-of = Шаг { $step } из { $steps }
saw-count = Пересчитайте готовое
step-count = Деталей: { $parts }. Остатков: { $offcuts }.
step-take = Возьмите { $mark }: { $size }
step-take-each = Берите по очереди: { $marks }
step-clean = Опилите этот край, около { $trim }
step-turn-round = { $way }: разверните кусок, упор на
step-times = { $count ->
        [few] { $count } раза
       *[other] { $count } раз
    }
step-times-each = { $count ->
        [few] по { $count } реза на каждом
        [one] по { $count } резу на каждом
       *[other] по { $count } резов на каждом
    }
step-clean-left = опилить левый край
step-clean-top = опилить верхний край
step-clean-right = опилить правый край
step-clean-bottom = опилить нижний край
step-off-roll = от рулона
step-from-far-edge = от дальнего края
step-left = { $count ->
        [1] Остаётся { $piece }. Проверьте: { $size }.
       *[other] Остаются куски { $piece }. Проверьте каждый: { $size }.
    }
step-mark = Подпишите и отложите: { $marks }
step-next = Следующий размер: { $setting }
step-offcut = остаток
saw-part-of = Деталь { $part } из { $parts }
saw-tap-parts = Или коснитесь любой детали, чтобы отметить её.
saw-rip = Вдоль
saw-cross-cut = Поперёк
saw-cut-off-roll = От рулона
saw-set-size = { $way }: упор на
saw-same-size = { $way }: упор тот же
saw-piece = На столе: { $size }
saw-locator = Откуда этот кусок
saw-keep-offcut = Остаток { $mark } на склад
saw-back = Назад
saw-start = Начать (пробел)
saw-done = Готово (пробел)
saw-finished = Все детали вырезаны
saw-incomplete = Заказ выполнен не полностью
saw-to-recut = Брак, который нужно вырезать заново: { $count }
saw-recut-waits = Брак нужно вырезать заново по заказу «{ $order }»
saw-confirm = Подтвердить раскрой
saw-spoiled = { $count ->
        [0] Брак
       *[other] Брак: { $count }
    }
saw-spoiled-question = Какие детали испорчены?
saw-spoiled-about = Нажмите + за каждую испорченную деталь. Потом их можно вырезать заново по новому заказу.
saw-one-more = { $part }: ещё одна в брак
saw-one-less = { $part }: на одну меньше в браке
saw-go-on = Продолжить
saw-recut = Брак — в новый заказ
saw-recut-name = { $order } – переделка
saw-recut-made = Испорченные детали перенесены в новый заказ «{ $order }»
