## The laboratory

lab-menu = Лаборатория
lab-statistics = Статистика
lab-choice = Автоматический выбор
lab-open-order = Открытый заказ
lab-generator = Случайные задачи
lab-experiments = Эксперименты
lab-name = { $name }
lab-list = { $first }, { $next }

## Statistics

lab-material = Материал
lab-method = Метод
lab-jobs = Задачи
lab-use = Расход, м²
lab-yield = Выход, %
lab-by-material = По материалам
lab-by-method = По методам
lab-with-experiments = С экспериментами и обучением
lab-no-statistics = Записей пока нет. Здесь появится каждый заказ, который вы раскроите.
lab-statistics-note = Итоги по дням: по рассчитанным планам, а не по распиленным листам. Задача, пересчитанная в тот же день, учитывается один раз.
lab-export = Экспорт в CSV…
lab-exported = Сохранено в { $file }
lab-clear = Очистить…
lab-clear-question = Удалить всю статистику и всё, чему научился автоматический выбор? Склад не изменится.
lab-delete = Удалить
lab-cleared = Удалено записей: { $count }

## Automatic choice

lab-auto-learn = Учиться по статистике
lab-auto-neighbours = Сколько похожих задач учитывать
lab-auto-evidence = Наименьшее число задач для вывода
lab-auto-weight-pieces = Вес числа деталей
lab-auto-weight-copies = Вес числа копий
lab-auto-weight-size = Вес размеров
lab-auto-weight-spread = Вес разброса размеров
lab-auto-weight-turning = Вес поворота
lab-auto-weight-terms = Вес стадий, разных листов и цели
lab-auto-weight-time = Вес отведённого времени
lab-auto-use = Разрешить «{ $method }»
lab-rules = встроенные правила
lab-share = { $method } { $percent } %
lab-chose-rules = Методы выбраны по встроенным правилам, так как { $reason }.
lab-chose-learned = Время разделено по победам на похожих задачах (их { $jobs }): { $shares }.
lab-reason-little-data = методы сравнивались на слишком малом числе похожих задач
lab-reason-unbeaten = ни один метод явно не превзошёл их на похожих задачах (их { $jobs })
lab-reason-not-learning = обучение выключено
lab-reason-repeatable = заданное число итераций должно всегда давать один и тот же план
lab-choice-about = Автоматический метод следует встроенным правилам, пока другой метод явно не превзойдёт их на похожих задачах за то же время. Обучение собирает такие данные на случайных задачах, похожих на ваши последние заказы.
lab-choice-settings = Настройки находятся в меню метода у заказа, в параметрах метода «Автоматически».
lab-choice-known = Записей: { $solves }. Задач, на которых сравнивались методы: { $compared }.
lab-choice-untrained = Программа пока ничему не научилась. Нажмите «Обучить» и тем временем продолжайте работу.
lab-train = Обучить
lab-resume = Продолжить
lab-background = Если закрыть лабораторию, работа продолжится в фоне.
lab-trained = Обучение завершено

## Random jobs

lab-kind = Вид задачи
lab-generator-about = Придумывает заказы для проверки методов. Откройте один из них как заказ или выберите эти задачи в эксперименте.
lab-kind-sheets-guillotine = Листы, гильотинный раскрой
lab-kind-sheets-free = Листы, свободный раскрой
lab-kind-roll-guillotine = Рулон, гильотинный раскрой
lab-kind-roll-free = Рулон, свободный раскрой
lab-kind-and-pieces = { $kind }, { $pieces } шт.
lab-count = Число задач
lab-pieces = Деталей в задаче
lab-seed = Затравка
lab-seed-about = Одно и то же число всегда даёт одни и те же задачи.
lab-stock = Лист или рулон, мм
lab-length = Длина, % длины листа или ширины рулона
lab-width = Ширина, % ширины листа или рулона
lab-copies = Копий каждого размера
lab-turning = Детали можно поворачивать
lab-sizes = Размеры
lab-sizes-random = Случайные
lab-sizes-sawn = Без отходов: лист, разрезанный гильотинно
lab-sizes-pinwheel = Без отходов: лист, разрезанный свободно
lab-bad-range = нужно число или диапазон, например 10-50
lab-bad-percent = нужно больше 0 и не больше { $most }
lab-pinwheels-need-free = Из свободно разрезанного листа получается задача только для свободного раскроя
lab-optimum-sheet = Лучший план занимает один лист.
lab-optimum-roll = Лучший план занимает { $length } рулона.
lab-generated = Записано задач в { $folder }: { $count }
lab-open-job = Открыть как заказ
lab-save-jobs = Сохранить в папку…

## Experiments

lab-preset = Что сравнить
lab-preset-none = Отмеченные методы
lab-experiment-about = В эксперименте каждый метод раскраивает одни и те же задачи, и видно, у кого меньше отходов. Отметьте методы и нажмите «Начать».
lab-preset-secondary = Шаги между сменами вторичной оценки
lab-preset-sizes = Случайные задачи из 40 и 400 деталей
lab-preset-decoders = Последовательное конструирование и блочный декодер
lab-preset-waste-free = Безотходные задачи
lab-jobs-preset = Готовые
lab-jobs-recipe = Как задано в «Случайных задачах»
lab-jobs-folder = Из папки
lab-choose-folder = Выбрать папку…
lab-count-per-class = Задач в каждом классе
lab-methods = Методы
lab-methods-typed = Методы с параметрами
lab-no-methods = Отметьте методы для сравнения.
lab-methods-about = Методы через запятую, при желании с параметрами: ruin,tabu:decoder=block
lab-vary = Изменяемый параметр
lab-vary-about = Значения для каждого метода с этим параметром: secondary-period=5,20,100
lab-seeds = Затравок на задачу
lab-seconds = Секунд на запуск
lab-iterations = Итераций на запуск вместо времени
lab-threads = Потоков на запуск
lab-parallel = Запусков одновременно
lab-start = Начать
lab-duration = Запусков: { $runs }, всего до { $time }
lab-new-experiment = Новый эксперимент
lab-delete-question = Удалить этот эксперимент вместе с планами?
lab-option-of-none = Ни у одного из методов нет параметра «{ $option }»
lab-bad-variant-count = Эксперимент сравнивает от 1 до { $most } методов или значений параметра
lab-no-jobs = в папке нет файлов задач (.json)
lab-already-running = Этот эксперимент уже идёт
lab-journal-lost = Эксперимент нельзя будет продолжить или открыть позже. { $cause }
lab-progress = Выполнено запусков: { $done } из { $planned }
lab-progress-left = { $progress }, осталось около { $time }
lab-verdict = Меньше всего отходов у метода «{ $best }»: в среднем { $waste } % против { $more } % у метода «{ $next }».
lab-verdict-level = Методы «{ $best }» и «{ $next }» идут вровень: в среднем { $waste } % отходов.
lab-verdict-partial = Методы, справившиеся не со всеми задачами, не учтены.
lab-verdict-only = Со всеми задачами справился только метод «{ $best }». Что помешало остальным, видно на вкладке «Запуски».
lab-verdict-none = Ни один метод не справился со всеми задачами. Что им помешало, видно на вкладке «Запуски».
lab-summary = Сводка
lab-summary-about = Класс — группа похожих задач. Разброс — насколько отходы меняются от запуска к запуску. Победы — запуски, в которых никто не справился лучше. От границы — расход сверх теоретического минимума.
lab-convergence = Сходимость
lab-convergence-about = Как снижались средние отходы по ходу поиска. Чем ниже, тем лучше.
lab-boxes = Диаграмма размаха
lab-boxes-about = Прямоугольник охватывает среднюю половину запусков метода, а линии доходят до лучшего и худшего. Чем ниже, тем лучше.
lab-against-option = По параметру
lab-against-option-about = Средние отходы при каждом значении параметра. Чем ниже, тем лучше.
lab-job = Задача
lab-class = Класс
lab-all-classes = Все
lab-runs = Запуски
lab-runs-about = Запуск — это один метод на одной задаче; затравка задаёт его случайный выбор. «Карта» открывает его план.
lab-without-plan = Без плана
lab-waste = Отходы, %
lab-spread = Разброс
lab-wins = Победы
lab-gap = От границы, %
lab-time = Секунды
lab-open-map = Карта

## Command line

lab-cli-default = { $name } (по умолчанию { $value })
lab-cli-one-of = нужно одно из: { $values }
lab-cli-generate = Создать случайные задачи
lab-cli-generate-output = Папка для файлов задач
lab-cli-no-turning = Детали нельзя поворачивать
lab-cli-waste-free = Разрезать один лист, чтобы лучший план был известен: guillotine (по умолчанию) или free
lab-cli-experiment = Сравнить методы или значения параметров на многих задачах
lab-cli-folder = Папка с файлами задач; без неё шаблон создаёт свои
lab-cli-preset = Готовый эксперимент: { $presets }
lab-cli-output = Записать в этот файл CSV по строке на запуск
lab-cli-first-seed = Первая затравка
lab-cli-restart = Начать заново, а не продолжать прерванное
lab-cli-resuming = Продолжается прерванная работа; --restart начнёт заново
lab-cli-interrupted = Остановлено. { $progress }. Та же команда продолжит работу
lab-cli-train = Сравнить методы на задачах, похожих на ваши, для автоматического выбора
lab-cli-statistics = Показать, выгрузить или очистить статистику расчётов
lab-cli-clear = Удалить всю статистику (после выгрузки, если она задана)
