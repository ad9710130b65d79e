kind-bar = Хлыст
width-bar = хлыст
width-forgotten = не указана ширина. Укажите её или добавьте хлысты этого материала
bar-has-no-width = у хлыста нет ширины: укажите сечение в названии материала
paper-bars = Хлысты
bar-count = { $count ->
        [one] { $count } хлыст
        [few] { $count } хлыста
       *[other] { $count } хлыстов
    }
cli-summary-bars = { $count ->
        [one] { $count } хлыст
        [few] { $count } хлыста
       *[other] { $count } хлыстов
    } по { $size }
cli-summary-bar-cuts = Карт: { $maps }. Резов: { $cuts }
shortage-of-bars = Чтобы закончить заказ, нужно ещё { $quantity ->
        [one] { $quantity } хлыст
        [few] { $quantity } хлыста
       *[other] { $quantity } хлыстов
    } по { $size } ({ $material })
paper-blank-bar = Хлыст { $size }
paper-cut-bars = { $count ->
        [one] Раскроить { $count } хлыст
        [few] Раскроить так { $count } хлыста
       *[other] Раскроить так { $count } хлыстов
    }
paper-bar-parts = Из каждого: { $parts }
paper-bar-cuts = Ставьте упор на: { $cuts }
labels-bar = Хлыст { $number }
quote-bars = { $material }, хлысты по { $size }
saw-bar-of = Хлыст { $bars } из { $all }
saw-lay-bars = { $count ->
        [1] Приложите хлыст к направляющей
       *[other] Сложите хлысты вместе, торцы вровень: { $count }
    }
edit-fill-bar = Заполнить этот хлыст
edit-bars-and-sheets = Материал: детали с шириной режутся из листов, остальные — из хлыстов.
flaws-about-bar = Пометьте мелом левый конец хлыста. Затем обведите мышью каждый негодный участок.
flaws-bar-at-saw = На хлысте дефект
edit-add-stock = Добавить лист или хлыст
edit-bars-title = Один хлыст или все?
edit-bars-about = Хлыстов по этой карте: { $count }. Если изменить только один, он получит свою карту, после остальных.
edit-bars-one = Один хлыст
edit-bars-all = Все хлысты ({ $count })
cell-width-missing = укажите ширину или введите «хлыст», если деталь режется из хлыстов
machine-no-bars = хлысты пропущены: этот файл только для листов. Режьте их по распечатанным картам
