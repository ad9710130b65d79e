//! Every movement of stock. Nothing else changes a quantity.

use super::error::Result;
use super::handle::Store;
use super::materials;
use super::piece::{self, Kind};
use super::sql::{execute, rows};
use super::time::Time;
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ValueRef};
use rusqlite::{Connection, Params, params};

/// The numbers are those in the database.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Added = 0,
    Edited = 1,
    Counted = 2,
    WrittenOff = 3,
    Cut = 4,
    LeftOver = 5,
    Undone = 6,
}

impl Reason {
    pub fn name(self) -> Message {
        match self {
            Reason::Added => msg!("stock-reason-added"),
            Reason::Edited => msg!("stock-reason-edited"),
            Reason::Counted => msg!("stock-reason-counted"),
            Reason::WrittenOff => msg!("stock-reason-written-off"),
            Reason::Cut => msg!("stock-reason-cut"),
            Reason::LeftOver => msg!("stock-reason-left-over"),
            Reason::Undone => msg!("stock-reason-undone"),
        }
    }
}

impl FromSql for Reason {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Reason> {
        use Reason::*;
        let all = [Added, Edited, Counted, WrittenOff, Cut, LeftOver, Undone];
        all.get(usize::from(u8::column_result(value)?)).copied().ok_or(FromSqlError::InvalidType)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Movement {
    pub at: Time,
    pub piece: u64,
    pub material: Material,
    pub kind: Kind,
    /// The piece's size afterwards.
    pub length: Option<Length>,
    pub width: Length,
    pub reason: Reason,
    /// Pieces in, or out if negative.
    pub count: i64,
    /// False if the piece was unlimited.
    pub counted: bool,
    /// What a roll gained in length, or lost if negative.
    pub lengthened: Length,
    /// The confirmation that it is part of, unless that was undone.
    pub booking: Option<i64>,
    /// The order's name, or the user's words.
    pub note: String,
}

impl Movement {
    pub fn extent(&self) -> Message {
        piece::extent(self.length, self.width)
    }

    /// "+2", "−1", or the length that a roll lost.
    pub fn change(&self) -> Message {
        match (self.count, self.lengthened.0) {
            (0, 0) => msg!("stock-change-none"),
            (0, ..0) => msg!("stock-change-out", amount = Length::ZERO - self.lengthened),
            (0, _) => msg!("stock-change-in", amount = self.lengthened),
            (..0, _) => msg!("stock-change-out", amount = -self.count),
            _ => msg!("stock-change-in", amount = self.count),
        }
    }
}

/// Writes movements that have one cause.
#[derive(Clone, Copy)]
pub struct LedgerWriter<'a> {
    pub reason: Reason,
    pub booking: Option<i64>,
    pub note: &'a str,
}

impl<'a> LedgerWriter<'a> {
    pub fn new(reason: Reason, note: &'a str) -> LedgerWriter<'a> {
        LedgerWriter { reason, booking: None, note }
    }

    pub fn count(self, db: &Connection, piece: u64, count: i64) -> Result<()> {
        self.write(db, piece, count, true, Length::ZERO)
    }

    pub fn lengthen(self, db: &Connection, roll: u64, by: Length) -> Result<()> {
        execute(db, "UPDATE pieces SET length = length + ? WHERE id = ?", params![by, roll as i64])?;
        self.write(db, roll, 0, true, by)
    }

    /// The quantity follows if the piece `counts`, and is not unlimited.
    pub fn write(
        self,
        db: &Connection,
        piece: u64,
        count: i64,
        counts: bool,
        lengthened: Length,
    ) -> Result<()> {
        execute(
            db,
            "INSERT INTO movements (at, piece, reason, count, counted, lengthened, length, width, booking, note)
             SELECT ?, id, ?, ?, ? AND NOT unlimited, ?, length, width, ?, ? FROM pieces WHERE id = ?",
            params![Time::now().0, self.reason as u8, count, counts, lengthened, self.booking, self.note, piece as i64],
        )
        .map(drop)
    }
}

/// The movements `v` that `clauses` choose.
pub fn select(db: &Connection, clauses: &str, params: impl Params) -> Result<Vec<Movement>> {
    let sql = format!(
        "SELECT {}, v.at, v.piece, p.kind, v.length, v.width, v.reason, v.count, v.counted, v.lengthened,
             (SELECT id FROM bookings WHERE id = v.booking AND NOT undone), v.note
         FROM movements v JOIN pieces p ON p.id = v.piece JOIN materials m ON m.id = p.material {clauses}",
        materials::COLUMNS
    );
    rows(db, &sql, params, |row| {
        Ok(Movement {
            material: materials::read(row)?.material,
            at: Time(row.get(7)?),
            piece: row.get::<_, i64>(8)? as u64,
            kind: row.get(9)?,
            length: row.get(10)?,
            width: row.get(11)?,
            reason: row.get(12)?,
            count: row.get(13)?,
            counted: row.get(14)?,
            lengthened: row.get(15)?,
            booking: row.get(16)?,
            note: row.get(17)?,
        })
    })
}

impl Store {
    /// The `most` latest movements, of one piece or of all, the latest first.
    pub fn history(&self, piece: Option<u64>, most: u32) -> Result<Vec<Movement>> {
        self.view(|db| match piece {
            Some(id) => {
                piece::get(db, id)?;
                select(db, "WHERE v.piece = ? ORDER BY v.id DESC LIMIT ?", params![id as i64, most])
            }
            None => select(db, "ORDER BY v.id DESC LIMIT ?", [most]),
        })
    }
}
