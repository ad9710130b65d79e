//! Looking at what the rack holds.

use super::messages;
use crate::model::message::Message;
use crate::store::{Filter, Found, Movement, Piece, Reservation, Result, Savings, Store, Total};
use std::path::Path;

/// The rack as a whole.
pub struct Overview {
    pub totals: Vec<Total>,
    pub savings: Savings,
    pub reservations: Vec<Reservation>,
    /// Asks for the material of offcuts that have none.
    pub reminder: Option<Message>,
}

/// The rack, open for reading. It is worth keeping between searches, because opening checks the whole file.
pub struct Contents(Store);

impl Contents {
    pub fn open(home: &Path) -> Result<Contents> {
        Store::open(home).map(Contents)
    }

    pub fn overview(&self) -> Result<Overview> {
        Ok(Overview {
            totals: self.0.totals()?,
            savings: self.0.savings()?,
            reservations: self.0.reservations()?,
            reminder: self.reminder()?,
        })
    }

    /// Asks for the material of offcuts that have none.
    pub fn reminder(&self) -> Result<Option<Message>> {
        Ok(messages::unnamed_offcuts(&self.0.unnamed_offcuts()?))
    }

    /// The first `most` pieces that pass.
    pub fn search(&self, filter: &Filter, most: u32) -> Result<Found> {
        self.0.search(filter, most)
    }

    /// Fails on a number that no piece has.
    pub fn pieces(&self, numbers: &[u64]) -> Result<Vec<Piece>> {
        numbers.iter().map(|&number| self.0.piece(number)).collect()
    }

    /// The `most` latest movements, of one piece or of all, the latest first.
    pub fn history(&self, piece: Option<u64>, most: u32) -> Result<Vec<Movement>> {
        self.0.history(piece, most)
    }
}
