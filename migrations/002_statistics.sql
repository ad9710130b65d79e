-- One row for each material of each solve.
CREATE TABLE solves (
    id INTEGER PRIMARY KEY,
    time INTEGER NOT NULL,
    -- 'order', 'experiment' or 'training'.
    source TEXT NOT NULL,
    material TEXT NOT NULL,
    thickness INTEGER,
    -- A digest of the sizes and the terms, the same for the same job.
    job INTEGER NOT NULL,

    -- 'sheets-guillotine', 'sheets-free', 'roll-guillotine' or 'roll-free'.
    kind TEXT NOT NULL,
    pieces INTEGER NOT NULL,
    types INTEGER NOT NULL,
    -- Means and standard deviations, as shares of the largest stock. A roll counts as a square.
    length REAL NOT NULL,
    width REAL NOT NULL,
    length_spread REAL NOT NULL,
    width_spread REAL NOT NULL,
    -- The share of the pieces that may turn.
    turning REAL NOT NULL,
    -- The largest stock's length over its width.
    aspect REAL NOT NULL,
    stock_sizes INTEGER NOT NULL,
    stages INTEGER,
    leftovers INTEGER NOT NULL,

    method TEXT NOT NULL,
    options TEXT NOT NULL,
    version TEXT NOT NULL,
    seconds_allowed REAL,
    iterations INTEGER,
    threads INTEGER NOT NULL,
    seed INTEGER NOT NULL,

    seconds REAL NOT NULL,
    sheets INTEGER NOT NULL,
    roll_length INTEGER NOT NULL,
    unplaced INTEGER NOT NULL,
    -- Square metres.
    part_area REAL NOT NULL,
    stock_area REAL NOT NULL,
    bound_sheets INTEGER NOT NULL,
    bound_roll_length INTEGER NOT NULL,
    -- The whole result as one figure. Less is better.
    outlay REAL NOT NULL,

    -- Solves of one job with equal time and threads share it. Null if the solve compares with none.
    contest INTEGER,
    -- Set on one solve by the built-in rules in each contest that another method has entered.
    heads_contest INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX solves_by_contest ON solves (contest) WHERE contest IS NOT NULL;
CREATE INDEX contests_by_size ON solves (version, kind, pieces) WHERE heads_contest;
