//! A match that is being put together from rows of the parts table.

use super::order::Order;
use crate::model::geometry::Axis;
use crate::model::job::{Job, Part};
use crate::model::limits;
use crate::model::matches::Match;
use crate::model::message::{Message, msg};

/// Its members are rows.
pub struct MatchDraft {
    pub set: Match,
    /// The rows whose matches it replaces.
    pub replaced: Vec<usize>,
    /// Each row's part, with the quantity for one set of the order. An unfinished row has none.
    parts: Vec<Option<Part>>,
    terms: Job,
}

impl MatchDraft {
    /// Of `rows`, and of all that are matched with them already.
    pub fn new(order: &Order, rows: std::ops::Range<usize>) -> Result<MatchDraft, Message> {
        let mut parts = vec![None; order.parts.len()];
        let (job, row_of_part) = order.to_job();
        for (part, &row) in job.parts.iter().zip(&row_of_part).filter(|(part, _)| part.quantity > 0) {
            parts[row] = Some(Part { quantity: order.parts[row].item.part.quantity, ..part.clone() });
        }
        let mut known = order.matches();
        known.retain(|one| one.parts.iter().any(|row| rows.contains(row)));
        let replaced: Vec<usize> = known.iter().flat_map(|one| one.parts.clone()).collect();
        let along = known.first().map_or(Axis::Y, |one| one.along);
        let mut set = Match { along, parts: replaced.clone() };
        set.parts.retain(|&row| parts[row].is_some());
        let mut draft = MatchDraft { set, replaced, parts, terms: order.terms.clone() };
        let new: Vec<usize> =
            rows.filter(|row| draft.part(*row).is_some() && !draft.set.parts.contains(row)).collect();
        if !new.is_empty() || known.len() > 1 {
            draft.add(&new);
        }
        if draft.set.parts.is_empty() { Err(msg!("match-choose-rows")) } else { Ok(draft) }
    }

    pub fn part(&self, row: usize) -> Option<&Part> {
        self.parts.get(row)?.as_ref()
    }

    /// Each once, in the order of the set.
    fn rows(&self) -> Vec<usize> {
        let mut seen = std::collections::HashSet::new();
        self.set.parts.iter().copied().filter(|&row| seen.insert(row)).collect()
    }

    /// The other rows that are of the same material, and in no other match.
    pub fn candidates(&self) -> impl Iterator<Item = (usize, &Part)> {
        let material = self.part(self.set.parts[0]).map(|part| part.material.key());
        let parts = self.parts.iter().enumerate().filter_map(|(row, part)| Some((row, part.as_ref()?)));
        parts.filter(move |(row, part)| {
            let is_free = part.matched.is_none() || self.replaced.contains(row);
            is_free && !self.set.parts.contains(row) && Some(part.material.key()) == material
        })
    }

    fn quantity(&self, row: usize) -> u32 {
        self.part(row).map_or(0, |part| part.quantity)
    }

    /// The numbers of sets that the quantities can be shared among, the largest first.
    pub fn set_counts(&self) -> Vec<u32> {
        let quantities: Vec<u32> = self.rows().into_iter().map(|row| self.quantity(row)).collect();
        let pieces: u32 = quantities.iter().fold(0, |sum, &quantity| sum.saturating_add(quantity));
        let members = 2..=pieces.min(limits::MATCH_MEMBERS as u32);
        let counts =
            members.filter(|&members| pieces.is_multiple_of(members)).map(|members| pieces / members);
        counts.filter(|&sets| quantities.iter().all(|quantity| quantity.is_multiple_of(sets))).collect()
    }

    pub fn set_count(&self) -> u32 {
        self.quantity(self.set.parts[0]) / self.set.pieces_of(self.set.parts[0])
    }

    pub fn share_among(&mut self, sets: u32) {
        let pieces = |row: usize| std::iter::repeat_n(row, (self.quantity(row) / sets) as usize);
        self.set.parts = self.rows().into_iter().flat_map(pieces).collect();
    }

    /// Makes the sets as small as the quantities allow.
    fn share_anew(&mut self) {
        match self.set_counts().first() {
            Some(&sets) => self.share_among(sets),
            None => self.set.parts = self.rows(),
        }
    }

    pub fn add(&mut self, rows: &[usize]) {
        self.set.parts.extend(rows);
        self.share_anew();
    }

    /// The last row stays.
    pub fn remove(&mut self, row: usize) {
        if self.rows().len() > 1 {
            self.set.parts.retain(|&member| member != row);
            self.share_anew();
        }
    }

    /// Why it cannot be taken as it is.
    pub fn fault(&self) -> Option<Message> {
        let material = |&row: &usize| self.part(row).map(|part| part.material.key());
        let first = material(&self.set.parts[0]);
        if self.set.parts.iter().any(|row| material(row) != first) {
            return Some(msg!("match-needs-one-material"));
        } else if self.set_counts().is_empty() {
            return Some(msg!("match-needs-members", most = limits::MATCH_MEMBERS));
        }
        let is_shared = |&row: &usize| self.quantity(row) == self.set_count() * self.set.pieces_of(row);
        (!self.set.parts.iter().all(is_shared)).then(|| msg!("match-quantities-changed"))
    }

    /// The set by itself, as a job whose parts are its members.
    pub fn laid_out(&self) -> (Job, Match) {
        let parts: Vec<Part> = self.set.parts.iter().filter_map(|&row| self.part(row).cloned()).collect();
        let set = Match { along: self.set.along, parts: (0..parts.len()).collect() };
        (Job { parts, ..self.terms.clone() }, set)
    }
}
