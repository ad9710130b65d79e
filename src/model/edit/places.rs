//! Where a part, or a strip of parts, can go on a sheet, and why not elsewhere.

use super::layout::Layout;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::plan::Placement;
use crate::model::tree::{clear_of, free_rooms};

/// Rooms times parts. Beyond that only the largest rooms of a crowded sheet are tried.
const MOST_WORK: usize = 400_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub rect: Rect,
    /// Against the way that it lay.
    pub is_turned: bool,
    /// The empty rectangle that it is in.
    pub room: Rect,
    /// For a strip that stays on its sheet: its new position among the strips, which make way.
    pub position: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Places {
    /// The tightest first.
    pub open: Vec<Place>,
    /// Rooms that are large enough, each with the rule that forbids it.
    pub forbidden: Vec<(Rect, Message)>,
    /// A rule that forbids the whole sheet.
    pub refusal: Option<Message>,
}

impl Places {
    /// Where something goes that is held as `held`, with the pointer at `point`.
    pub fn at(&self, point: Rect, held: Rect) -> Result<Place, Message> {
        let is_under = |room: Rect| room.contains(point);
        let under = self.open.iter().filter(|place| is_under(place.room));
        let rank = |place: &Place| (place.rect.size != held.size, place.rect.distance(held) as u64);
        under.min_by_key(|place| rank(place)).copied().ok_or_else(|| {
            let forbidden = self.forbidden.iter().find(|(room, _)| is_under(*room)).map(|(_, rule)| rule);
            self.refusal.as_ref().or(forbidden).cloned().unwrap_or(msg!("edit-no-room-here"))
        })
    }

    /// The best place anywhere on the sheet.
    pub fn best(&self) -> Result<Place, Message> {
        self.open.first().copied().ok_or_else(|| {
            let forbidden = self.forbidden.first().map(|(_, rule)| rule);
            self.refusal.as_ref().or(forbidden).cloned().unwrap_or(msg!("edit-no-room"))
        })
    }
}

impl Layout<'_> {
    pub fn bounds(&self, pieces: &[Placement]) -> Rect {
        pieces.iter().map(|placed| placed.rect(self.job)).reduce(Rect::union).unwrap_or_default()
    }

    /// `pieces` as they lie at `place`. Only a single one is ever turned.
    pub fn moved_to(&self, pieces: &[Placement], place: &Place) -> Vec<Placement> {
        let from = self.bounds(pieces);
        let moved = |placed: &Placement| Placement {
            x: placed.x - from.x + place.rect.x,
            y: placed.y - from.y + place.rect.y,
            rotated: placed.rotated != place.is_turned,
            ..*placed
        };
        pieces.iter().map(moved).collect()
    }

    /// The empty rectangles that hold `size` either way. A roll goes on for as long as that needs.
    pub fn rooms(&self, size: Size) -> Vec<Rect> {
        let parts = self.rects();
        let kerf = self.job.cutting.kerf;
        let mut area = self.job.usable_area(self.stock);
        if self.stock.is_roll() {
            let taken = self.stock.defects.iter().map(|defect| defect.end(Axis::X));
            let end =
                taken.fold(self.area(&parts).end(Axis::X), Length::max) + kerf + size.length.max(size.width);
            area = area.with_span(Axis::X, area.x, end.min(area.end(Axis::X)));
        }
        // The ends of strips need not lie in a corner of any largest rectangle.
        let tree = self.plain_tree();
        let defects = || clear_of(&self.stock.defects, kerf);
        let sound = |room: Rect| free_rooms(room, defects().collect(), kerf, size);
        let mut rooms: Vec<Rect> =
            tree.iter().flat_map(|tree| tree.free_rectangles()).flat_map(sound).collect();
        rooms.extend(free_rooms(area, parts.into_iter().chain(defects()).collect(), kerf, size));
        rooms.retain(|room| size.fits_either_way_in(room.size));
        rooms.sort_unstable_by_key(|room| (std::cmp::Reverse(room.size.area()), *room));
        rooms.dedup();
        rooms.truncate((MOST_WORK / self.parts.len().max(1)).max(8));
        rooms
    }

    /// The corners of `rooms` that are large enough for `pieces`, the tightest first.
    pub fn corners(&self, pieces: &[Placement], rooms: &[Rect]) -> Vec<Place> {
        let size = self.bounds(pieces).size;
        let roll_end = self.stock.is_roll().then(|| self.area(&self.rects()).end(Axis::X));
        let turns = if pieces.len() == 1 && size != size.turned() { &[false, true][..] } else { &[false] };
        let mut places = Vec::new();
        for (&room, &is_turned) in rooms.iter().flat_map(|room| turns.iter().map(move |turn| (room, turn))) {
            let size = if is_turned { size.turned() } else { size };
            let is_open_ended = roll_end.is_some_and(|end| room.end(Axis::X) > end);
            let last_x = if is_open_ended { room.x } else { room.end(Axis::X) - size.length };
            for x in [room.x, last_x].into_iter().filter(|_| size.fits_in(room.size)) {
                for y in [room.y, room.end(Axis::Y) - size.width] {
                    places.push(Place { rect: Rect::new(x, y, size), is_turned, room, position: None });
                }
            }
        }
        let added_length = |place: &Place| roll_end.map(|end| place.rect.end(Axis::X).max(end));
        let far_sides = |place: &Place| (place.rect.x > place.room.x, place.rect.y > place.room.y);
        places.sort_by_key(|place| {
            (added_length(place), far_sides(place), place.room.size.area(), place.is_turned)
        });
        places.dedup();
        places
    }

    /// The rule that `pieces` would break at `place`.
    pub fn check(&self, pieces: &[Placement], place: &Place) -> Result<(), Message> {
        let moved = self.moved_to(pieces, place);
        let breaks_grain =
            |placed: &&Placement| placed.rotated && !self.job.parts[placed.part].may_turn_on(self.stock);
        if let Some(placed) = moved.iter().find(breaks_grain) {
            return Err(msg!("edit-grain", part = self.job.part_name(placed.part)));
        }
        let parts = self.rects();
        let gap: Length = self.job.cutting.kerf;
        let is_clear = !parts.iter().any(|part| part.is_near(place.rect, gap));
        if !is_clear || !self.job.usable_area(self.stock).contains(place.rect) {
            return Err(msg!("edit-no-room-here"));
        }
        Layout { parts: [&self.parts[..], &moved].concat(), ..*self }.obstacle().map_or(Ok(()), Err)
    }

    pub fn places(&self, pieces: &[Placement]) -> Places {
        let mut places = Places::default();
        for place in self.corners(pieces, &self.rooms(self.bounds(pieces).size)) {
            match self.check(pieces, &place) {
                Ok(()) => places.open.push(place),
                Err(rule) => places.forbidden.push((place.room, rule)),
            }
        }
        let on_defect = msg!("edit-on-defect", part = self.job.part_name(pieces[0].part));
        if !places.open.is_empty() {
            places.forbidden.extend(self.stock.defects.iter().map(|&defect| (defect, on_defect.clone())));
        }
        // Where it fits as it lies, the grain is not what forbids the room.
        places.forbidden.sort_by_key(|(_, rule)| rule.id == "edit-grain");
        places
    }
}
