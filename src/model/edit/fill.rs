//! Filling a sheet with what is put aside, and then with the parts of other maps.

use super::draft::{Draft, Scope};
use super::layout::Layout;
use crate::model::geometry::{Rect, Size};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::plan::Placement;
use crate::model::spares::pieces_left;
use std::cmp::Reverse;
use std::collections::HashSet;

/// A sheet that takes parts, and remembers the sizes that it has no place for.
pub struct Filler<'a> {
    pub layout: Layout<'a>,
    /// A roll is filled up to its present length.
    area: Rect,
    refused: HashSet<(Size, bool)>,
}

impl<'a> Filler<'a> {
    pub fn new(layout: Layout<'a>) -> Filler<'a> {
        Filler { area: layout.area(&layout.rects()), layout, refused: HashSet::new() }
    }

    /// A matched part is refused, as it cannot go without its set.
    pub fn add(&mut self, part: usize) -> bool {
        let wanted = &self.layout.job.parts[part];
        let kind = (wanted.size, wanted.rotate);
        if wanted.matched.is_some() || self.refused.contains(&kind) {
            return false;
        }
        let piece = [Placement { part, x: Length::ZERO, y: Length::ZERO, rotated: false }];
        let corners = self.layout.corners(&piece, &self.layout.rooms(wanted.size));
        let mut within = corners.iter().filter(|place| self.area.contains(place.rect));
        match within.find(|place| self.layout.check(&piece, place).is_ok()) {
            Some(place) => self.layout.parts.extend(self.layout.moved_to(&piece, place)),
            None => _ = self.refused.insert(kind),
        }
        !self.refused.contains(&kind)
    }
}

/// Fills one sheet of `map`, whose parts stay where they are, and gives the map that it is then on.
/// The emptiest maps give first, so that a sheet may be saved.
pub fn fill(draft: &mut Draft<'_>, map: usize) -> Result<usize, Message> {
    let before = draft.before;
    let job = before.job();
    let material = before.group_of_part(before.plan().maps[map].parts[0].part);
    let filled = draft.open(map, Scope::OneSheet)?;
    let mut filler = Filler::new(draft.layout(job, filled));
    let largest_first = |&part: &usize| Reverse(job.parts[part].size.area());
    let left = pieces_left(job, &draft.plan.maps);
    let mut put_aside = material.parts.clone();
    put_aside.sort_by_key(largest_first);
    for part in put_aside {
        (0..left[part]).take_while(|_| filler.add(part)).for_each(drop);
    }
    let gives = |&other: &usize| {
        other != filled
            && *before.material_of_map(other) == material.material
            && before.is_bar(other) == material.is_bar
    };
    let mut givers: Vec<usize> = (0..before.plan().maps.len()).filter(gives).collect();
    givers.retain(|&other| {
        Draft::check_sheets(&draft.plan.maps[other], other, draft.cut, Scope::OneSheet).is_ok()
    });
    givers.sort_by_key(|&other| before.part_area_of_map(other));
    for giver in givers {
        let mut parts = draft.plan.maps[giver].parts.clone();
        parts.sort_by_key(|placed| largest_first(&placed.part));
        parts.retain(|placed| !filler.add(placed.part));
        if parts.len() < draft.plan.maps[giver].parts.len() {
            let opened = draft.open(giver, Scope::OneSheet)?;
            draft.plan.maps[opened].parts = parts;
        }
    }
    if filler.layout.parts.len() == draft.plan.maps[filled].parts.len() {
        return Err(msg!("edit-nothing-fits"));
    }
    draft.plan.maps[filled].parts = filler.layout.parts;
    Ok(filled)
}
