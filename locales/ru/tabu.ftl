tabu-method = Поиск с запретами (CETAMI-CUT)
tabu-about = Шаг за шагом переставляет и поворачивает детали, не отменяя недавних изменений; подходит для любого заказа
tabu-decoder-is-free = декодер «{ $decoder }» укладывает детали свободно, и пилой их не вырезать. Выберите «recursive» или «empty-bin» либо включите свободный раскрой
tabu-no-moves = вероятности обмена, переноса и поворота все равны нулю

## Options

tabu-decoder = Декодер
tabu-decoder-auto = По заказу
tabu-decoder-bottom-left = Нижний левый
tabu-decoder-block = Блочный
tabu-decoder-sequential = Последовательное конструирование
tabu-decoder-recursive = Рекурсивный
tabu-decoder-empty-bin = Поиск пустых корзин
tabu-best-fit = Промежуток занимает самая подходящая деталь, а не первая
tabu-swap = Вероятность обмена двух деталей
tabu-shift = Вероятность переноса детали
tabu-turn = Вероятность поворота детали
tabu-sample-from = Выборка соседей, начиная с числа деталей
tabu-sample-size = Соседей в выборке
tabu-secondary = Вторичная оценка
tabu-secondary-alternate = Обе по очереди
tabu-secondary-overhang = Выступающая площадь
tabu-secondary-moment = Момент площади
tabu-secondary-none = Нет
tabu-secondary-period = Шагов между сменами вторичной оценки
tabu-local-list = Локальный список запретов, ходов на деталь
tabu-global-list = Глобальный список запретов, ходов на деталь
tabu-aspiration = Разрешать запрещённый ход, если он даёт рекорд
tabu-intensify-after = Шагов без улучшения на лист до возврата к лучшему
tabu-diversify-after = Возвратов до ухода из области
tabu-shake = Случайных ходов при уходе, на деталь
tabu-stop-without-waste = Остановиться, когда нет отходов
tabu-stop-after = Остановиться через, с (0 — всё отведённое время)
