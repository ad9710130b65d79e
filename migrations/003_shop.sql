-- What the catalogue says of a material besides its row in `materials`, which older versions read.
-- The sizes that can be bought are its unlimited sheets in `pieces`.
CREATE TABLE material_terms (
    material INTEGER PRIMARY KEY REFERENCES materials,
    trim INTEGER,
    -- The name of its usual band, or empty.
    band TEXT NOT NULL
) STRICT;

CREATE TABLE bands (
    -- The name without its spacing and letter case.
    key TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    thickness INTEGER NOT NULL,
    -- Of a metre.
    price TEXT
) STRICT;

-- The parts that each confirmation cut, which tell what offcuts are of use.
CREATE TABLE cut_parts (
    booking INTEGER NOT NULL REFERENCES bookings,
    material INTEGER NOT NULL REFERENCES materials,
    length INTEGER NOT NULL,
    width INTEGER NOT NULL,
    count INTEGER NOT NULL
) STRICT;
CREATE INDEX cut_parts_of_material ON cut_parts (material);

-- An index of order files. It can be made again by opening them.
CREATE TABLE orders (
    path TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    customer TEXT NOT NULL,
    -- As 2026-12-31, or empty.
    due TEXT NOT NULL,
    -- The id of its last plan, or empty.
    plan TEXT NOT NULL,
    -- Whether that plan holds for the order as it is.
    is_planned INTEGER NOT NULL,
    sheets INTEGER NOT NULL,
    -- The labels of its parts, one a line, folded like a material's key.
    labels TEXT NOT NULL,
    -- For a merged run, the paths of its orders, one a line.
    members TEXT NOT NULL,
    seen_at INTEGER NOT NULL
) STRICT;
CREATE INDEX orders_by_name ON orders (name);

-- The new sheets that an order's plan takes.
CREATE TABLE order_sheets (
    path TEXT NOT NULL REFERENCES orders ON DELETE CASCADE,
    -- As in `booked_sheets`. None for sheets that the plan lacks.
    map INTEGER,
    count INTEGER NOT NULL,
    material TEXT NOT NULL,
    thickness INTEGER,
    length INTEGER NOT NULL,
    width INTEGER NOT NULL
) STRICT;
CREATE INDEX order_sheets_of_order ON order_sheets (path);
