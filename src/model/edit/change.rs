//! The edits that an operator can make.

use super::draft::{Draft, Scope};
use super::fill::fill;
use super::layout::Layout;
use super::places::{Place, Places};
use super::strips::{Row, push_together, slide_together};
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::identity::SheetOfPlan;
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::plan::Placement;
use crate::model::tree::{CutTree, clear_of, free_rooms};
use crate::model::verified::VerifiedPlan;
use std::collections::BTreeSet;

/// What is moved.
#[derive(Clone, Debug, PartialEq)]
pub enum Pieces {
    /// One part, a matched set or a whole strip, by rising positions among the map's parts.
    OnMap { map: usize, parts: Vec<usize> },
    /// A piece that is on no map, by its position in the job's list. A matched one brings its set.
    PutAside(usize),
}

/// Where it goes.
#[derive(Clone, Debug, PartialEq)]
pub enum Sheet {
    Map(usize),
    Empty(Box<Stock>),
}

/// A part is a map, and a position among its parts.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Move(Pieces, Sheet, Place),
    PutAside {
        map: usize,
        parts: Vec<usize>,
    },
    Turn((usize, usize)),
    Swap([(usize, usize); 2]),
    Mirror(usize, Axis),
    CloseGaps(usize),
    /// Makes an offcut of this waste, or waste of this offcut.
    ToggleOffcut(usize, Rect),
    Lock(usize, bool),
    Fill(usize),
}

pub struct Edited {
    pub plan: VerifiedPlan,
    /// The map that shows the change.
    pub map: usize,
}

/// A plan, and the sheets of it that can no longer change.
#[derive(Clone, Copy)]
pub struct Editor<'a> {
    pub plan: &'a VerifiedPlan,
    pub cut: &'a BTreeSet<SheetOfPlan>,
}

impl Edit {
    /// The maps of which it changes either one sheet or all.
    pub fn maps(&self) -> Vec<usize> {
        match *self {
            Edit::Move(ref pieces, ref sheet, _) => {
                let from = if let Pieces::OnMap { map, .. } = *pieces { Some(map) } else { None };
                from.into_iter().chain(if let Sheet::Map(map) = *sheet { Some(map) } else { None }).collect()
            }
            Edit::Swap([(first, _), (second, _)]) => vec![first, second],
            Edit::PutAside { map, .. } | Edit::Turn((map, _)) | Edit::Mirror(map, _) => vec![map],
            Edit::CloseGaps(map) | Edit::ToggleOffcut(map, _) => vec![map],
            Edit::Lock(..) | Edit::Fill(_) => Vec::new(),
        }
    }
}

fn without(parts: &[Placement], gone: &[usize]) -> Vec<Placement> {
    parts.iter().enumerate().filter(|(at, _)| !gone.contains(at)).map(|(_, placed)| *placed).collect()
}

/// Puts `piece` at the place that is nearest to `spot` and that `suits`.
fn put_near(
    layout: &mut Layout<'_>,
    piece: Placement,
    spot: Rect,
    suits: impl Fn(&Place) -> bool,
) -> Result<(), Message> {
    let mut places = layout.places(&[piece]);
    let size = layout.bounds(&[piece]).size;
    for (size, is_turned) in [(size, false), (size.turned(), true)] {
        let place = Place { rect: Rect { size, ..spot }, is_turned, room: spot, position: None };
        places.open.extend(layout.check(&[piece], &place).is_ok().then_some(place));
    }
    places.open.retain(suits);
    places.forbidden.retain(|(room, _)| room.is_near(spot, Length::ZERO));
    places.open.sort_by_key(|place| {
        (place.rect.x != spot.x || place.rect.y != spot.y, place.rect.distance(spot) as u64)
    });
    layout.parts.extend(layout.moved_to(&[piece], &places.best()?));
    Ok(())
}

impl<'a> Editor<'a> {
    pub fn placements(&self, pieces: &Pieces) -> Vec<Placement> {
        match *pieces {
            Pieces::OnMap { map, ref parts } => {
                parts.iter().map(|&at| self.plan.plan().maps[map].parts[at]).collect()
            }
            Pieces::PutAside(part) => match self.plan.job().match_of(part) {
                Some(own) => own.laid_at(self.plan.job(), Length::ZERO, Length::ZERO),
                None => vec![Placement { part, x: Length::ZERO, y: Length::ZERO, rotated: false }],
            },
        }
    }

    /// These parts of a map, with the other members of their sets.
    pub fn with_sets(&self, map: usize, parts: &[usize]) -> Vec<usize> {
        let sets = self.plan.sets(map).into_iter().filter(|set| set.iter().any(|at| parts.contains(at)));
        sets.flatten().chain(parts.iter().copied()).collect::<BTreeSet<usize>>().into_iter().collect()
    }

    /// The least rectangle around them, as they lie.
    pub fn bounds(&self, pieces: &Pieces) -> Rect {
        let rects = self.placements(pieces).into_iter().map(|placed| placed.rect(self.plan.job()));
        rects.reduce(Rect::union).unwrap_or_default()
    }

    fn layout(&self, map: usize, gone: &[usize]) -> Layout<'a> {
        let job = self.plan.job();
        let map = &self.plan.plan().maps[map];
        Layout { job, stock: &job.stock[map.stock], parts: without(&map.parts, gone) }
    }

    /// Refuses a map of which not even one sheet may change.
    pub fn check_open(&self, map: usize) -> Result<(), Message> {
        Draft::check_sheets(&self.plan.plan().maps[map], map, self.cut, Scope::OneSheet)
    }

    fn check_material(&self, part: usize, sheet: &Sheet) -> Result<(), Message> {
        let is_bar = match sheet {
            Sheet::Map(map) => self.plan.is_bar(*map),
            Sheet::Empty(stock) => stock.is_bar(),
        };
        if is_bar != self.plan.job().parts[part].is_bar() {
            return Err(msg!("edit-bars-and-sheets"));
        }
        let own = self.plan.material_of_part(part);
        let (other, suits) = match sheet {
            Sheet::Map(map) => (self.plan.material_of_map(*map), self.plan.material_of_map(*map) == own),
            Sheet::Empty(stock) if stock.is_rack_offcut() => {
                (&stock.material, stock.material.key() == own.key())
            }
            Sheet::Empty(stock) => (&stock.material, stock.material.key().serves(&own.key())),
        };
        if suits { Ok(()) } else { Err(msg!("edit-other-material", own = own, other = other)) }
    }

    pub fn places(&self, pieces: &Pieces, sheet: &Sheet) -> Places {
        let held = self.placements(pieces);
        let is_open = if let Sheet::Map(map) = *sheet { self.check_open(map) } else { Ok(()) };
        if let Err(refusal) = self.check_material(held[0].part, sheet).and(is_open) {
            return Places { refusal: Some(refusal), ..Places::default() };
        }
        match (pieces, sheet) {
            (Pieces::OnMap { map, parts }, Sheet::Map(to)) if map == to => {
                let layout = self.layout(*map, parts);
                let row = Row::with_strip(self.plan.tree(*map), parts, layout.job.cutting.kerf);
                match row.filter(|_| parts.len() > 1) {
                    Some((row, from)) => self.strip_places(*map, &row, from, self.bounds(pieces)),
                    None => layout.places(&held),
                }
            }
            (_, Sheet::Map(to)) => self.layout(*to, &[]).places(&held),
            (_, Sheet::Empty(stock)) => {
                Layout { job: self.plan.job(), stock, parts: Vec::new() }.places(&held)
            }
        }
    }

    /// The other strips move too, which may put one of them on a defect.
    fn strip_places(&self, map: usize, row: &Row<'_>, from: usize, bounds: Rect) -> Places {
        let layout = self.layout(map, &[]);
        let has_rules = !layout.stock.defects.is_empty()
            || layout.job.cutting.min_strip > Length::ZERO
            || !self.plan.sets(map).is_empty();
        let mut places = Places::default();
        for place in row.places(from, bounds) {
            let reordered = |to: usize| Layout {
                parts: row.reordered(&layout.parts, &row.order_with(from, to)),
                ..layout
            };
            match place.position.filter(|_| has_rules).and_then(|to| reordered(to).obstacle()) {
                None => places.open.push(place),
                Some(rule) => places.forbidden.push((place.room, rule)),
            }
        }
        places
    }

    /// The leftovers of a map that can be kept or thrown away, the offcuts first. In free cutting the waste overlaps.
    pub fn leftovers(&self, index: usize) -> Vec<Rect> {
        let job = self.plan.job();
        let map = &self.plan.plan().maps[index];
        let mut waste: Vec<Rect> = if map.is_sawn(job) {
            self.plan.tree(index).free_rectangles().filter(|rect| !map.offcuts.contains(rect)).collect()
        } else {
            let mut pieces = [self.layout(index, &[]).rects(), map.offcuts.clone()].concat();
            pieces.extend(clear_of(&job.stock[map.stock].defects, job.cutting.kerf));
            free_rooms(map.usable_area(job), pieces, job.cutting.kerf, Size::default())
        };
        waste.retain(|rect| !rect.overlaps_any(&job.stock[map.stock].defects));
        waste.sort_by_key(|rect| std::cmp::Reverse(rect.size.area()));
        [map.offcuts.clone(), waste].concat()
    }

    pub fn apply(&self, edit: &Edit, scope: Scope) -> Result<Edited, Message> {
        let mut draft = Draft::new(self.plan, self.cut);
        let shown = match *edit {
            Edit::Move(ref pieces, ref sheet, ref place) => {
                self.move_pieces(&mut draft, scope, pieces, sheet, place)?
            }
            Edit::PutAside { map, ref parts } => {
                replace(&mut draft, scope, map, self.layout(map, &self.with_sets(map, parts)).parts)?
            }
            Edit::Turn((map, at)) => replace(&mut draft, scope, map, self.turned(map, at)?)?,
            Edit::Swap(parts) => self.swap(&mut draft, scope, parts)?,
            Edit::Mirror(map, axis) => replace(&mut draft, scope, map, self.mirrored(map, axis))?,
            Edit::CloseGaps(map) => replace(&mut draft, scope, map, self.pushed_together(map)?)?,
            Edit::ToggleOffcut(map, leftover) => self.toggle_offcut(&mut draft, scope, map, leftover)?,
            Edit::Lock(map, is_locked) => {
                draft.plan.maps[map].is_locked = is_locked;
                map
            }
            Edit::Fill(map) => fill(&mut draft, map)?,
        };
        draft.finish(shown).map(|(plan, map)| Edited { plan, map })
    }

    fn move_pieces(
        &self,
        draft: &mut Draft<'_>,
        scope: Scope,
        pieces: &Pieces,
        sheet: &Sheet,
        place: &Place,
    ) -> Result<usize, Message> {
        let held = self.placements(pieces);
        self.check_material(held[0].part, sheet)?;
        let mut from = None;
        if let Pieces::OnMap { map, ref parts } = *pieces {
            let row = Row::with_strip(self.plan.tree(map), parts, self.plan.job().cutting.kerf);
            if let Some(((row, own), new)) = row.zip(place.position) {
                return replace(
                    draft,
                    scope,
                    map,
                    row.reordered(&self.layout(map, &[]).parts, &row.order_with(own, new)),
                );
            }
            from = Some((map, replace(draft, scope, map, self.layout(map, parts).parts)?));
        }
        let to = match (sheet, from) {
            (Sheet::Map(map), Some((same, opened))) if *map == same => opened,
            (Sheet::Map(map), _) => draft.open(*map, scope)?,
            (Sheet::Empty(stock), _) => {
                draft.add_sheet(stock, from.map_or(1, |(_, map)| draft.plan.maps[map].count))
            }
        };
        let job = draft.job.clone();
        let layout = draft.layout(&job, to);
        layout.check(&held, place)?;
        draft.plan.maps[to].parts.extend(layout.moved_to(&held, place));
        Ok(to)
    }

    fn check_unmatched(&self, piece: Placement) -> Result<(), Message> {
        let job = self.plan.job();
        match job.parts[piece.part].matched {
            Some(_) => Err(msg!("edit-matched", part = job.part_name(piece.part))),
            None => Ok(()),
        }
    }

    fn turned(&self, map: usize, at: usize) -> Result<Vec<Placement>, Message> {
        let piece = self.plan.plan().maps[map].parts[at];
        let mut layout = self.layout(map, &[at]);
        self.check_unmatched(piece)?;
        if !layout.job.parts[piece.part].may_turn_on(layout.stock) {
            return Err(msg!("edit-grain", part = layout.job.part_name(piece.part)));
        }
        let spot = piece.rect(layout.job);
        put_near(&mut layout, piece, spot, |place| place.is_turned)
            .map_err(|_| msg!("edit-no-room-turned"))?;
        Ok(layout.parts)
    }

    fn swap(
        &self,
        draft: &mut Draft<'_>,
        scope: Scope,
        parts: [(usize, usize); 2],
    ) -> Result<usize, Message> {
        let job = self.plan.job();
        let [(first_map, first), (second_map, second)] = parts;
        let pieces = parts.map(|(map, at)| self.plan.plan().maps[map].parts[at]);
        self.check_material(pieces[0].part, &Sheet::Map(second_map))?;
        pieces.into_iter().try_for_each(|piece| self.check_unmatched(piece))?;
        let exchange = |layout: &mut Layout<'_>, side: usize| {
            let spot = pieces[1 - side].rect(job);
            let put = put_near(layout, pieces[side], spot, |place| place.rect.is_near(spot, Length::ZERO));
            put.map_err(|cause| if cause.id == "edit-no-room" { msg!("edit-no-room-to-swap") } else { cause })
        };
        if first_map != second_map {
            let take = |side: usize| {
                let (map, at) = parts[1 - side];
                let mut layout = self.layout(map, &[at]);
                let exchanged = exchange(&mut layout, side).map(|()| layout.parts);
                exchanged.or_else(|cause| self.slid(map, &[(at, pieces[side])]).ok_or(cause))
            };
            replace(draft, scope, first_map, take(1)?)?;
            return replace(draft, scope, second_map, take(0)?);
        }
        let swapped = match Row::between(self.plan.tree(first_map), [first, second], job.cutting.kerf) {
            Some((row, [one, other])) => {
                let mut order = row.order();
                order.swap(one, other);
                row.reordered(&self.layout(first_map, &[]).parts, &order)
            }
            None => {
                let mut layout = self.layout(first_map, &[first, second]);
                let larger = usize::from(
                    job.parts[pieces[1].part].size.area() > job.parts[pieces[0].part].size.area(),
                );
                match exchange(&mut layout, larger).and_then(|()| exchange(&mut layout, 1 - larger)) {
                    Ok(()) => layout.parts,
                    Err(cause) => {
                        self.slid(first_map, &[(first, pieces[1]), (second, pieces[0])]).ok_or(cause)?
                    }
                }
            }
        };
        replace(draft, scope, first_map, swapped)
    }

    /// The map's parts with others at some positions, and their neighbours slid along. None if that cannot be sawn.
    fn slid(&self, map: usize, others: &[(usize, Placement)]) -> Option<Vec<Placement>> {
        let mut layout = self.layout(map, &[]);
        let job = layout.job;
        let may_lie_so =
            |other: &Placement| !other.rotated || job.parts[other.part].may_turn_on(layout.stock);
        if !layout.is_sawn() || !others.iter().all(|(_, other)| may_lie_so(other)) {
            return None;
        }
        others.iter().for_each(|&(at, other)| layout.parts[at] = other);
        let area = job.usable_area(layout.stock);
        let taken = push_together(self.plan.tree(map), CutTree::ROOT, area, job, &mut layout.parts)?;
        (area.contains(taken) && layout.obstacle().is_none()).then_some(layout.parts)
    }

    fn mirrored(&self, map: usize, axis: Axis) -> Vec<Placement> {
        let layout = self.layout(map, &[]);
        let area = layout.area(&layout.rects());
        let mut blocks = layout.rects();
        // A set changes sides as a whole, and its members keep their order.
        for set in self.plan.sets(map) {
            let bounds = set.iter().map(|&at| blocks[at]).reduce(Rect::union).unwrap_or_default();
            set.into_iter().for_each(|at| blocks[at] = bounds);
        }
        let mirrored = |(placed, block): (&Placement, Rect)| {
            placed.shifted(axis, area.start(axis) + area.end(axis) - block.end(axis) - block.start(axis))
        };
        layout.parts.iter().zip(blocks).map(mirrored).collect()
    }

    fn pushed_together(&self, map: usize) -> Result<Vec<Placement>, Message> {
        let layout = self.layout(map, &[]);
        let kerf = layout.job.cutting.kerf;
        let mut rects = layout.rects();
        let area = layout.area(&rects);
        let mut parts = layout.parts.clone();
        if layout.is_sawn() {
            push_together(self.plan.tree(map), CutTree::ROOT, area, layout.job, &mut parts);
        } else {
            slide_together(&mut rects, area, kerf);
            parts
                .iter_mut()
                .zip(rects)
                .for_each(|(placed, rect)| *placed = Placement { x: rect.x, y: rect.y, ..*placed });
        }
        if parts == layout.parts { Err(msg!("edit-no-gaps")) } else { Ok(parts) }
    }

    fn toggle_offcut(
        &self,
        draft: &mut Draft<'_>,
        scope: Scope,
        map: usize,
        leftover: Rect,
    ) -> Result<usize, Message> {
        let least = self.plan.job().least_offcut_of(self.layout(map, &[]).stock).unwrap_or_default();
        if !least.fits_either_way_in(leftover.size) {
            return Err(msg!("edit-offcut-too-small", least = least));
        }
        let opened = draft.open(map, scope)?;
        draft.keep_cuts(opened);
        let offcuts = &mut draft.plan.maps[opened].offcuts;
        match offcuts.iter().position(|&offcut| offcut == leftover) {
            Some(kept) => _ = offcuts.remove(kept),
            None => offcuts.push(leftover),
        }
        Ok(opened)
    }
}

/// Gives `map` these parts, and tells which map then has them.
fn replace(draft: &mut Draft<'_>, scope: Scope, map: usize, parts: Vec<Placement>) -> Result<usize, Message> {
    let opened = draft.open(map, scope)?;
    draft.plan.maps[opened].parts = parts;
    Ok(opened)
}
