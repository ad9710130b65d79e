//! Taking a confirmation back, by movements that reverse its own.

use super::error::{Result, StoreError};
use super::handle::Store;
use super::ledger::{self, LedgerWriter, Movement, Reason};
use super::piece::{self, Kind};
use super::sql::{execute, value};
use crate::model::length::Length;
use crate::model::message::msg;
use rusqlite::{Connection, params};

impl Store {
    /// Undoes the confirmation that a [`Movement`] names, and tells the movements that did it.
    pub fn undo(&mut self, booking: i64) -> Result<Vec<Movement>> {
        self.change(|db| undo(db, Some(booking)))
    }

    /// Undoes the latest confirmation of a plan, or of one of its [repeats](Store::repeat_id).
    pub fn undo_latest(&mut self, plan: &str) -> Result<Vec<Movement>> {
        let sql = "SELECT max(booking) FROM booked_sheets WHERE instr(plan || '+', ? || '+') = 1";
        self.change(|db| undo(db, value(db, sql, [plan])?.flatten()))
    }
}

fn undo(db: &Connection, booking: Option<i64>) -> Result<Vec<Movement>> {
    if execute(db, "UPDATE bookings SET undone = 1 WHERE id = ? AND NOT undone", [booking])? == 0 {
        return Err(StoreError::Refused(msg!("stock-nothing-to-undo")));
    }
    execute(db, "DELETE FROM booked_sheets WHERE booking = ?", [booking])?;
    for movement in ledger::select(db, "WHERE v.booking = ? ORDER BY v.id DESC", [booking])? {
        check_unused(db, &movement)?;
        let entry = LedgerWriter { reason: Reason::Undone, booking, note: &movement.note };
        if movement.count == 0 {
            entry.lengthen(db, movement.piece, Length::ZERO - movement.lengthened)?;
        } else {
            entry.write(db, movement.piece, -movement.count, movement.counted, Length::ZERO)?;
        }
    }
    ledger::select(
        db,
        "WHERE v.booking = ? AND v.reason = ? ORDER BY v.id",
        params![booking, Reason::Undone as u8],
    )
}

/// Refuses if something has happened to the piece that reversing `movement` would falsify.
fn check_unused(db: &Connection, movement: &Movement) -> Result<()> {
    let piece = piece::get(db, movement.piece)?;
    let roll_has_changed = movement.kind == Kind::Roll && piece.item.length != movement.length;
    let is_used = match movement.count {
        // Length goes back onto a roll, however much was cut from it since, while it is still one roll.
        0 => movement.length.is_some() && piece.item.quantity != Some(1),
        1.. => piece.item.quantity == Some(0) || roll_has_changed,
        _ => roll_has_changed || movement.kind == Kind::Offcut && piece.item.quantity != Some(0),
    };
    if is_used {
        Err(StoreError::Refused(msg!("stock-undo-used", piece = piece.name())))
    } else if movement.count > 0 && piece.reserved > 0 {
        Err(StoreError::Refused(msg!("stock-undo-reserved", piece = piece.name())))
    } else {
        Ok(())
    }
}
