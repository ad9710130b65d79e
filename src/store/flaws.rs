//! The defects of pieces, and their own trims.

use std::collections::HashMap;

use rusqlite::{Connection, params};

use super::error::Result;
use super::sql::{execute, rows, value};
use crate::model::flaws::Flaws;
use crate::model::geometry::{Rect, Size};
use crate::model::trim::Trim;

/// Of those of `pieces` that have any. A store that is read without being migrated may have no such tables.
pub fn of(db: &Connection, pieces: impl Iterator<Item = u64>) -> Result<HashMap<u64, Flaws>> {
    let mut flaws: HashMap<u64, Flaws> = HashMap::new();
    if value::<bool>(db, "SELECT 1 FROM sqlite_schema WHERE name = 'defects'", [])?.is_none() {
        return Ok(flaws);
    }
    let pieces = format!("{:?}", pieces.collect::<Vec<u64>>());
    let four = |table: &str| {
        let sql =
            format!("SELECT * FROM {table} WHERE piece IN (SELECT value FROM json_each(?)) ORDER BY rowid");
        rows(db, &sql, [&pieces], |row| {
            Ok((row.get::<_, i64>(0)?.cast_unsigned(), [row.get(1)?, row.get(2)?, row.get(3)?, row.get(4)?]))
        })
    };
    for (piece, sides) in four("piece_trims")? {
        flaws.entry(piece).or_default().trim = Some(Trim::of_sides(sides));
    }
    for (piece, [x, y, length, width]) in four("defects")? {
        flaws.entry(piece).or_default().defects.push(Rect::new(x, y, Size::new(length, width)));
    }
    Ok(flaws)
}

pub fn put(db: &Connection, piece: u64, flaws: &Flaws) -> Result<()> {
    let piece = piece as i64;
    execute(db, "DELETE FROM piece_trims WHERE piece = ?", [piece])?;
    execute(db, "DELETE FROM defects WHERE piece = ?", [piece])?;
    if let Some(Trim { x_min, x_max, y_min, y_max }) = flaws.trim {
        execute(
            db,
            "INSERT INTO piece_trims VALUES (?, ?, ?, ?, ?)",
            params![piece, x_min, x_max, y_min, y_max],
        )?;
    }
    for Rect { x, y, size } in &flaws.defects {
        execute(
            db,
            "INSERT INTO defects VALUES (?, ?, ?, ?, ?)",
            params![piece, x, y, size.length, size.width],
        )?;
    }
    Ok(())
}
