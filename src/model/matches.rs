//! Matched grain: parts that are cut side by side, so that the grain runs on from one to the next.

use std::collections::BTreeMap;

use super::geometry::{Axis, Rect, Size};
use super::job::{Job, Matched};
use super::length::Length;
use super::message::{Message, msg};
use super::plan::Placement;

/// The members of a set in their order, as positions in the job's parts list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Match {
    pub along: Axis,
    pub parts: Vec<usize>,
}

impl Match {
    /// The matches that rows with these shares make, in the order of their keys.
    pub fn gather<'a>(shares: impl Iterator<Item = Option<&'a Matched>>) -> Vec<Match> {
        let mut by_key: BTreeMap<u32, (Axis, Vec<(u32, usize)>)> = BTreeMap::new();
        for (part, share) in shares.enumerate().filter_map(|(part, share)| Some((part, share?))) {
            let (_, members) = by_key.entry(share.key).or_insert((share.along, Vec::new()));
            members.extend(share.places.iter().map(|&place| (place, part)));
        }
        let ordered = |(along, mut members): (Axis, Vec<(u32, usize)>)| {
            members.sort_unstable();
            Match { along, parts: members.into_iter().map(|(_, part)| part).collect() }
        };
        by_key.into_values().map(ordered).collect()
    }

    /// Each of its parts once, with its share.
    pub fn shares(&self, key: u32) -> BTreeMap<usize, Matched> {
        let mut shares: BTreeMap<usize, Matched> = BTreeMap::new();
        for (place, &part) in (0..).zip(&self.parts) {
            shares
                .entry(part)
                .or_insert(Matched { key, along: self.along, places: Vec::new() })
                .places
                .push(place);
        }
        shares
    }

    /// How many pieces of `part` one set has.
    pub fn pieces_of(&self, part: usize) -> u32 {
        self.parts.iter().filter(|&&member| member == part).count() as u32
    }

    pub fn set_count(&self, job: &Job) -> u32 {
        job.parts[self.parts[0]].quantity / self.pieces_of(self.parts[0])
    }

    /// One set, with its first member at `x`, `y`.
    pub fn laid_at(&self, job: &Job, x: Length, y: Length) -> Vec<Placement> {
        let mut next = Placement { part: 0, x, y, rotated: false };
        let lay = |&part: &usize| {
            let placed = Placement { part, ..next };
            next = placed.shifted(self.along, placed.rect(job).extent(self.along) + job.cutting.kerf);
            placed
        };
        self.parts.iter().map(lay).collect()
    }

    /// The members of a set at the origin.
    pub fn rects(&self, job: &Job) -> Vec<Rect> {
        self.laid_at(job, Length::ZERO, Length::ZERO).iter().map(|placed| placed.rect(job)).collect()
    }

    /// What a set takes of a sheet. Members that differ by less than the least strip need such a strip beside them.
    pub fn size(&self, job: &Job) -> Size {
        let across = self.along.other();
        let rects = self.rects(job);
        let bounds = rects.iter().copied().reduce(Rect::union).unwrap_or_default();
        let margin = |rect: &Rect| bounds.end(across) - rect.end(across);
        if rects.iter().any(|rect| job.cutting.leaves_thin_strip(margin(rect))) {
            let end = bounds.end(across) + job.cutting.kerf + job.cutting.min_strip;
            return bounds.with_span(across, Length::ZERO, end).size;
        }
        bounds.size
    }

    /// Whether the members of a set fill a rectangle.
    pub fn is_even(&self, job: &Job) -> bool {
        self.rects(job)
            .windows(2)
            .all(|pair| pair[0].end(self.along.other()) == pair[1].end(self.along.other()))
    }

    /// Refuses two materials, and quantities that make no whole number of sets.
    pub fn check(&self, job: &Job, group_of_part: &[usize]) -> Result<(), Message> {
        let first = self.parts[0];
        let sets = self.set_count(job);
        for (part, share) in self.shares(0) {
            let each = share.places.len() as u32;
            let quantity = job.parts[part].quantity;
            if group_of_part[part] != group_of_part[first] {
                return Err(msg!(
                    "match-two-materials",
                    first = job.part_name(first),
                    second = job.part_name(part)
                ));
            } else if !quantity.is_multiple_of(each) {
                return Err(msg!(
                    "match-not-whole",
                    part = job.part_name(part),
                    quantity = quantity,
                    each = each
                ));
            } else if job.parts[first].quantity.is_multiple_of(self.pieces_of(first))
                && quantity != sets * each
            {
                return Err(msg!(
                    "match-other-sets",
                    first = job.part_name(first),
                    sets = sets,
                    second = job.part_name(part),
                    other = quantity / each
                ));
            }
        }
        Ok(())
    }
}

impl Job {
    pub fn matches(&self) -> Vec<Match> {
        Match::gather(self.parts.iter().map(|part| part.matched.as_ref()))
    }

    pub fn match_of(&self, part: usize) -> Option<Match> {
        let key = self.parts[part].matched.as_ref()?.key;
        Match::gather(self.parts.iter().map(|part| part.matched.as_ref().filter(|share| share.key == key)))
            .pop()
    }

    /// The sets among `placements`, each as the positions of its members in order.
    /// The error is a matched part that is turned, or not beside its neighbour.
    pub fn sets_among(&self, placements: &[Placement]) -> Result<Vec<Vec<usize>>, usize> {
        // Along either axis, the least corner that is left is that of a first member.
        let mut loose: BTreeMap<(Length, Length, usize), usize> = BTreeMap::new();
        for (at, placed) in placements.iter().enumerate() {
            if self.parts[placed.part].matched.is_some() {
                if placed.rotated {
                    return Err(placed.part);
                }
                loose.insert((placed.x, placed.y, placed.part), at);
            }
        }
        let matches = if loose.is_empty() { Vec::new() } else { self.matches() };
        let key_of = |part: usize| self.parts[part].matched.as_ref().map(|share| share.key);
        let mut sets = Vec::new();
        while let Some((&(x, y, part), _)) = loose.first_key_value() {
            let own = matches
                .binary_search_by_key(&key_of(part), |other| key_of(other.parts[0]))
                .map_err(|_| part)?;
            let members = matches[own].laid_at(self, x, y).into_iter();
            let found = members.map(|member| loose.remove(&(member.x, member.y, member.part)).ok_or(part));
            sets.push(found.collect::<Result<Vec<usize>, usize>>()?);
        }
        Ok(sets)
    }
}
