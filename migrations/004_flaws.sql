-- A piece that is trimmed otherwise than its material. The sides are those of a map.
CREATE TABLE piece_trims (
    piece INTEGER PRIMARY KEY REFERENCES pieces,
    x_min INTEGER NOT NULL,
    x_max INTEGER NOT NULL,
    y_min INTEGER NOT NULL,
    y_max INTEGER NOT NULL
) STRICT;

-- From the marked corner of the untrimmed piece.
CREATE TABLE defects (
    piece INTEGER NOT NULL REFERENCES pieces,
    x INTEGER NOT NULL CHECK (x >= 0),
    y INTEGER NOT NULL CHECK (y >= 0),
    length INTEGER NOT NULL CHECK (length > 0),
    width INTEGER NOT NULL CHECK (width > 0)
) STRICT;
CREATE INDEX defects_of_piece ON defects (piece);
