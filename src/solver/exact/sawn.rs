//! All the least rectangles from which a set of pieces can be sawn, built from those of its subsets.

use super::pieces::{OutOfTime, Pieces, Set};
use crate::solver::control::Control;
use crate::solver::problem::{Pair, X, Y, fits, pair};
use crate::solver::solution::Placed;
use std::collections::HashMap;
use std::rc::Rc;

/// A set, the axis that its first cuts may divide, and the stages that are left for it.
type Task = (Set, usize, u32);

/// A way of laying out a set.
enum Shape {
    Piece {
        item: u32,
        turned: bool,
    },
    /// Two rectangles side by side along `axis`.
    Pair {
        axis: usize,
        halves: [Arrangement; 2],
    },
}

#[derive(Clone)]
struct Arrangement {
    size: Pair,
    shape: Rc<Shape>,
}

pub struct Shapes<'p> {
    pieces: Pieces<'p>,
    turns_all: bool,
    /// Nothing larger fits any bin.
    largest: Pair,
    /// From the shortest, which is the widest, to the narrowest.
    fronts: HashMap<Task, Rc<[Arrangement]>>,
}

impl<'p> Shapes<'p> {
    pub fn new(pieces: Pieces<'p>, turns_all: bool) -> Shapes<'p> {
        let largest =
            [X, Y].map(|axis| pieces.problem.bins.iter().map(|bin| bin.size[axis]).max().unwrap_or(0));
        Shapes { pieces, turns_all, largest, fronts: HashMap::new() }
    }

    pub fn shortest(
        &mut self,
        set: Set,
        room: Pair,
        control: &mut Control<'_>,
    ) -> Result<Option<Vec<Placed>>, OutOfTime> {
        let problem = self.pieces.problem;
        let mut fitting = Vec::new();
        for &axis in problem.first_axes() {
            let front = self.front((set, axis, problem.max_stages), control)?;
            fitting.extend(front.iter().find(|laid| fits(laid.size, room)).cloned());
        }
        Ok(fitting.iter().min_by_key(|laid| laid.size[X]).map(|laid| {
            let mut pieces = Vec::new();
            laid.write([0, 0], &mut pieces);
            pieces
        }))
    }

    fn front(
        &mut self,
        (set, axis, stages): Task,
        control: &mut Control<'_>,
    ) -> Result<Rc<[Arrangement]>, OutOfTime> {
        // With a stage for every piece, neither the limit nor the axis restricts anything.
        let is_unrestricted = stages >= set.count_ones();
        let task = if is_unrestricted { (set, X, u32::MAX) } else { (set, axis, stages) };
        if let Some(known) = self.fronts.get(&task) {
            return Ok(known.clone());
        } else if !control.proceed() {
            return Err(OutOfTime);
        }
        let mut front: Vec<Arrangement> = Vec::new();
        if set.is_power_of_two() {
            let piece = set.trailing_zeros() as usize;
            let item = self.pieces.item(piece);
            let index = self.pieces.items[piece];
            for turned in [false, item.may_turn || self.turns_all] {
                self.keep(&mut front, item.oriented(turned), || Shape::Piece { item: index, turned });
            }
        } else if stages > 0 {
            if !is_unrestricted {
                front = self.front((set, 1 - axis, stages - 1), control)?.to_vec();
            }
            for half in self.pieces.subsets(set).filter(|&half| half != set) {
                let halves = [
                    self.front((half, axis, stages), control)?,
                    self.front((set ^ half, axis, stages), control)?,
                ];
                for axis in [axis, 1 - axis].into_iter().take(1 + usize::from(is_unrestricted)) {
                    self.join(&mut front, &halves, axis);
                }
            }
        }
        Ok(self.fronts.entry(task).or_insert(front.into()).clone())
    }

    /// Walks both fronts from their widest across `axis`, always narrowing the wider half.
    fn join(&self, front: &mut Vec<Arrangement>, halves: &[Rc<[Arrangement]>; 2], axis: usize) {
        let at = |side: usize, step: usize| {
            halves[side].get(if axis == X { step } else { halves[side].len().checked_sub(step + 1)? })
        };
        let mut steps = [0, 0];
        while let (Some(first), Some(second)) = (at(0, steps[0]), at(1, steps[1])) {
            let spans = [first.size[1 - axis], second.size[1 - axis]];
            let size = pair(axis, first.size[axis] + second.size[axis], spans[0].max(spans[1]));
            self.keep(front, size, || Shape::Pair { axis, halves: [first.clone(), second.clone()] });
            steps[usize::from(spans[1] > spans[0])] += 1;
        }
    }

    fn keep(&self, front: &mut Vec<Arrangement>, size: Pair, shape: impl FnOnce() -> Shape) {
        let place = front.partition_point(|laid| laid.size[X] <= size[X]);
        if fits(size, self.largest) && front[..place].last().is_none_or(|shorter| shorter.size[Y] > size[Y]) {
            front.retain(|laid| !fits(size, laid.size));
            front.insert(
                front.partition_point(|laid| laid.size[X] < size[X]),
                Arrangement { size, shape: Rc::new(shape()) },
            );
        }
    }
}

impl Arrangement {
    fn write(&self, mut at: Pair, pieces: &mut Vec<Placed>) {
        match *self.shape {
            Shape::Piece { item, turned } => pieces.push(Placed { at, item, turned }),
            Shape::Pair { axis, ref halves } => {
                for half in halves {
                    half.write(at, pieces);
                    at[axis] += half.size[axis];
                }
            }
        }
    }
}
