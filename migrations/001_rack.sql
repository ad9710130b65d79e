-- Lengths are nanometres, prices are decimals as text, and times are seconds since 1970.

CREATE TABLE materials (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    -- The name without its spacing and letter case.
    key TEXT NOT NULL,
    -- 0 where none is given.
    thickness INTEGER NOT NULL CHECK (thickness >= 0),
    grain INTEGER NOT NULL DEFAULT 1,
    -- Of a square metre.
    price TEXT,
    least_length INTEGER,
    least_width INTEGER,
    UNIQUE (key, thickness)
) STRICT;

-- The number that the next piece gets. A plan takes a run of numbers before its offcuts exist.
CREATE TABLE numbering (next INTEGER NOT NULL) STRICT;
INSERT INTO numbering VALUES (1);

-- A piece is never deleted, so that its history stays.
CREATE TABLE pieces (
    id INTEGER PRIMARY KEY,
    material INTEGER NOT NULL REFERENCES materials,
    -- 0 standard sheet, 1 roll, 2 non-standard sheet, 3 offcut.
    kind INTEGER NOT NULL,
    -- Along the grain. An endless roll has none.
    length INTEGER CHECK (length > 0),
    width INTEGER NOT NULL CHECK (width > 0),
    -- Changed only by the ledger's trigger.
    quantity INTEGER NOT NULL DEFAULT 0 CHECK (quantity >= 0),
    unlimited INTEGER NOT NULL DEFAULT 0,
    -- Whether it stays in the list when none is left.
    stocked INTEGER NOT NULL DEFAULT 0,
    -- Of a sheet, or of a metre of a roll.
    price TEXT,
    low_at INTEGER,
    place TEXT NOT NULL,
    origin TEXT NOT NULL,
    -- The place and the origin, folded like a material's key.
    words TEXT NOT NULL,
    added_at INTEGER NOT NULL
) STRICT;
CREATE INDEX pieces_listed ON pieces (kind, material) WHERE quantity > 0 OR stocked;

CREATE TABLE plans (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    first_offcut INTEGER NOT NULL,
    offcuts INTEGER NOT NULL
) STRICT;

CREATE TABLE reservations (
    plan TEXT NOT NULL REFERENCES plans,
    piece INTEGER NOT NULL REFERENCES pieces,
    count INTEGER NOT NULL CHECK (count > 0),
    PRIMARY KEY (piece, plan)
) STRICT, WITHOUT ROWID;

CREATE TABLE bookings (
    id INTEGER PRIMARY KEY,
    plan TEXT NOT NULL REFERENCES plans,
    at INTEGER NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0
) STRICT;

-- The key is what books each physical sheet of a plan once.
CREATE TABLE booked_sheets (
    plan TEXT NOT NULL REFERENCES plans,
    map INTEGER NOT NULL,
    copy INTEGER NOT NULL,
    booking INTEGER NOT NULL REFERENCES bookings,
    PRIMARY KEY (plan, map, copy)
) STRICT, WITHOUT ROWID;

CREATE TABLE movements (
    id INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    piece INTEGER NOT NULL REFERENCES pieces,
    -- 0 added, 1 edited, 2 counted, 3 written off, 4 cut, 5 left over, 6 undone.
    reason INTEGER NOT NULL,
    -- Pieces in, or out if negative.
    count INTEGER NOT NULL,
    -- 0 if the piece was unlimited, and so has no quantity to change.
    counted INTEGER NOT NULL,
    -- What a roll gained in length, or lost if negative.
    lengthened INTEGER NOT NULL,
    -- The piece's size afterwards.
    length INTEGER,
    width INTEGER NOT NULL,
    booking INTEGER REFERENCES bookings,
    note TEXT NOT NULL
) STRICT;
CREATE INDEX movements_of_piece ON movements (piece);
CREATE INDEX movements_of_booking ON movements (booking) WHERE booking IS NOT NULL;

CREATE TRIGGER movements_change_quantities AFTER INSERT ON movements WHEN NEW.counted
BEGIN
    UPDATE pieces SET quantity = quantity + NEW.count WHERE id = NEW.piece;
END;
