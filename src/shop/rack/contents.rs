//! Looking at what the rack holds.

use super::messages;
use crate::i18n::Translator;
use crate::model::material::fold_name;
use crate::model::message::Message;
use crate::store::{
    Catalogue, Filter, Found, Movement, OffcutUse, Piece, Reservation, Result, Savings, Store, Total,
    bare_number,
};
use std::collections::HashMap;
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

    pub fn catalogue(&self) -> Result<Catalogue> {
        self.0.catalogue()
    }

    pub fn offcut_use(&self) -> Result<Vec<OffcutUse>> {
        self.0.offcut_use()
    }

    /// The `most` latest movements that have every word of `text` in their order or note, material, reason, number or date.
    pub fn search_history(
        &self,
        piece: Option<u64>,
        text: &str,
        most: u32,
        tr: &Translator,
    ) -> Result<Vec<Movement>> {
        let words: Vec<String> = text.split_whitespace().map(fold_name).collect();
        let mut movements = self.0.history(piece, if words.is_empty() { most } else { u32::MAX })?;
        // Thousands of movements share a few days and reasons, which are slow to put into words.
        let mut shared: HashMap<(i64, u8), String> = HashMap::new();
        movements.retain(|movement| {
            let common = shared.entry((movement.at.0 / 900, movement.reason as u8)).or_insert_with(|| {
                let date = movement.at.moment().date();
                format!("{date}\n{}\n{}", tr.date(date), fold_name(&tr.say(&movement.reason.name())))
            });
            let own = [&movement.note, &movement.material.name].map(|text| fold_name(text));
            words.iter().all(|word| match bare_number(word).parse::<u64>() {
                Ok(number) => number == movement.piece || own.iter().any(|text| text.contains(word)),
                Err(_) => common.contains(word) || own.iter().any(|text| text.contains(word)),
            })
        });
        movements.truncate(most as usize);
        Ok(movements)
    }

    /// The `most` latest movements, of one piece or of all, the latest first.
    pub fn history(&self, piece: Option<u64>, most: u32) -> Result<Vec<Movement>> {
        self.0.history(piece, most)
    }
}
