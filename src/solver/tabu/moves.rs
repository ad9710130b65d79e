//! The three neighbourhoods of a list.

use super::list::{Entry, Orientations};
use super::plan::{Place, Plan};
use crate::solver::random::{Draw, Random};

/// A random member is drawn this often before the neighbourhood counts as empty.
const DRAWS: usize = 32;

/// The chance that a random swap or shift takes a piece that is left out.
const FROM_LEFT_OUT: f64 = 0.2;
/// Failing that, the chance that it stays within one section.
const WITHIN_SECTION: f64 = 0.15;
/// On a single bin, the chance that it goes no further in the list than this.
const NEARBY: (f64, usize) = (0.5, 6);

/// A kind of move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Neighbourhood {
    Swap,
    Shift,
    Turn,
}

/// A change of a list: the piece at `from` goes to `to`, which for a turn is the same place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub kind: Neighbourhood,
    pub from: Place,
    pub to: Place,
    /// Whether the piece's sign for its turn changes, and whether its other sign does.
    pub flips: [bool; 2],
}

/// A move by the pieces that it concerns, which stays true while the list changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Swap(u32, u32),
    /// Between segments, the index does not count.
    Shift {
        piece: u32,
        segment: usize,
        index: Option<usize>,
    },
    Turn(u32, [bool; 2]),
}

impl Neighbourhood {
    /// One by the `weights` of swapping, shifting and turning.
    pub fn draw(weights: [f64; 3], random: &mut Random) -> Neighbourhood {
        match random.unit() * weights.iter().sum::<f64>() {
            lot if lot < weights[0] => Neighbourhood::Swap,
            lot if lot < weights[0] + weights[1] => Neighbourhood::Shift,
            _ => Neighbourhood::Turn,
        }
    }

    /// Puts all its members into `members`, each once.
    pub fn list_members(self, plan: &Plan, signs: &Orientations, members: &mut Vec<Move>) {
        members.clear();
        for (position, from) in plan.places().enumerate() {
            let towards = |to: Place| Move { kind: self, from, to, flips: [false; 2] };
            // A shift to the place before is that piece's shift to this one.
            let is_repeat = |to: &Place| to.segment == from.segment && to.index + 1 == from.index;
            match self {
                Neighbourhood::Swap => members.extend(plan.places().take(position).map(towards)),
                Neighbourhood::Shift => {
                    members.extend(plan.places().filter(|to| !is_repeat(to)).map(towards))
                }
                Neighbourhood::Turn => {
                    members
                        .extend([[true, false], [false, true]].map(|flips| Move { flips, ..towards(from) }));
                }
            }
        }
        members.retain(|member| member.matters(plan, signs));
    }

    /// Favours the pieces that are left out, and the sections with room to spare.
    pub fn random_member(self, plan: &Plan, signs: &Orientations, random: &mut Random) -> Option<Move> {
        let sections = plan.sections.len();
        let section = |random: &mut Random| {
            let [one, other] = [random.below(sections), random.below(sections)];
            let is_emptier = plan.sections[other].free_area() > plan.sections[one].free_area();
            if is_emptier { other } else { one }
        };
        let place = |segment: usize, random: &mut Random| Place {
            segment,
            index: random.below(plan.segment(segment).len()),
        };
        (0..if sections == 0 { 0 } else { DRAWS }).find_map(|_| {
            let to = place(section(random), random);
            let from = match self {
                Neighbourhood::Turn => to,
                _ if random.chance(FROM_LEFT_OUT) => place(sections, random),
                _ if plan.has_one_bin() && random.chance(NEARBY.0) => {
                    Place { index: (to.index + random.below(2 * NEARBY.1 + 1)).checked_sub(NEARBY.1)?, ..to }
                }
                _ if random.chance(WITHIN_SECTION) => place(to.segment, random),
                _ => place(section(random), random),
            };
            let entry = plan.segment(from.segment).get(from.index)?;
            let may_flip = signs.may_flip(entry.item);
            let flips = match self {
                Neighbourhood::Turn if may_flip && random.chance(0.5) => [true, false],
                Neighbourhood::Turn => [false, true],
                _ if from.segment == to.segment => [false; 2],
                // A sign that suited one section says little about another.
                _ => [may_flip && random.chance(0.5), false],
            };
            Some(Move { kind: self, from, to, flips }).filter(|member| member.matters(plan, signs))
        })
    }
}

impl Move {
    /// Whether it is possible, and can change the layout.
    fn matters(&self, plan: &Plan, signs: &Orientations) -> bool {
        let entry = plan.entry(self.from);
        let Some(other) = plan.segment(self.to.segment).get(self.to.index) else {
            return self.kind == Neighbourhood::Shift;
        };
        self.from.segment.min(self.to.segment) < plan.sections.len()
            && match self.kind {
                Neighbourhood::Turn => !self.flips[0] || signs.may_flip(entry.item),
                Neighbourhood::Shift if self.from.segment != self.to.segment => true,
                _ => (entry.item, entry.turned) != (other.item, other.turned),
            }
    }

    /// Replaces `list` with a segment of `plan` as the move leaves it.
    pub fn write(&self, plan: &Plan, segment: usize, list: &mut Vec<Entry>) {
        list.clear();
        list.extend_from_slice(plan.segment(segment));
        let mut moved = plan.entry(self.from);
        moved.turned ^= self.flips[0];
        moved.contrary ^= self.flips[1];
        let is_shift = self.kind == Neighbourhood::Shift;
        if segment == self.from.segment && is_shift {
            list.remove(self.from.index);
        } else if segment == self.from.segment {
            list[self.from.index] = plan.entry(self.to);
        }
        if segment == self.to.segment && is_shift {
            list.insert(self.to.index, moved);
        } else if segment == self.to.segment {
            list[self.to.index] = moved;
        }
    }

    /// Its mark, when it is about to be made in `plan`.
    pub fn mark(&self, plan: &Plan) -> Mark {
        self.mark_towards(self.to, plan)
    }

    /// The mark of the move that would undo it.
    pub fn inverse_mark(&self, plan: &Plan) -> Mark {
        self.mark_towards(self.from, plan)
    }

    fn mark_towards(&self, place: Place, plan: &Plan) -> Mark {
        let piece = plan.entry(self.from).piece;
        match self.kind {
            Neighbourhood::Swap => {
                let other = plan.entry(self.to).piece;
                Mark::Swap(piece.min(other), piece.max(other))
            }
            Neighbourhood::Shift => {
                let index = (self.from.segment == self.to.segment).then_some(place.index);
                Mark::Shift { piece, segment: place.segment, index }
            }
            Neighbourhood::Turn => Mark::Turn(piece, self.flips),
        }
    }
}
