//! Every free layout of a set of pieces. Any layout can be built by putting
//! each piece into a corner of the staircase that covers those before it
//! (Martello and Vigo, 1998).

use super::pieces::{OutOfTime, Pieces, Set};
use crate::solver::control::Control;
use crate::solver::problem::{Bin, Pair, X, Y, area, fits};
use crate::solver::solution::Placed;
use std::collections::HashSet;

/// Bounds the memory for states that are known to lead nowhere.
const MOST_REMEMBERED: usize = 500_000;

/// On a sheet any layout will do, and on a roll it is the shortest.
pub fn shortest(
    pieces: &Pieces<'_>,
    set: Set,
    bin: &Bin,
    control: &mut Control<'_>,
) -> Result<Option<Vec<Placed>>, OutOfTime> {
    let mut search =
        CornerSearch { pieces, bin, room: bin.size, placed: Vec::new(), dead_ends: HashSet::new() };
    let mut best = None;
    while search.complete(set, &[], control)? {
        search.room[X] =
            search.placed.iter().map(|piece| piece.end(pieces.problem)[X]).max().unwrap_or(0) - 1;
        best = Some(std::mem::take(&mut search.placed));
        if !bin.is_roll {
            break;
        }
    }
    Ok(best)
}

struct CornerSearch<'a> {
    pieces: &'a Pieces<'a>,
    bin: &'a Bin,
    room: Pair,
    placed: Vec<Placed>,
    dead_ends: HashSet<(Set, Vec<Pair>)>,
}

impl CornerSearch<'_> {
    /// `stairs` are the staircase's outer corners, by rising x and so falling y.
    fn complete(&mut self, rest: Set, stairs: &[Pair], control: &mut Control<'_>) -> Result<bool, OutOfTime> {
        if rest == 0 {
            return Ok(true);
        } else if !control.proceed() {
            return Err(OutOfTime);
        }
        let corner = |step: usize| {
            [
                step.checked_sub(1).map_or(0, |before| stairs[before][X]),
                stairs.get(step).map_or(0, |stair| stair[Y]),
            ]
        };
        let covered: f64 =
            (0..stairs.len()).map(|step| area([stairs[step][X] - corner(step)[X], stairs[step][Y]])).sum();
        let state = (rest, stairs.to_vec());
        if covered + self.pieces.area(rest) > area(self.room) * (1.0 + 1e-12)
            || self.dead_ends.contains(&state)
        {
            return Ok(false);
        }
        for piece in Pieces::members(self.pieces.leaders(rest)) {
            for (turned, size) in self.pieces.item(piece).ways_on(self.bin) {
                for at in (0..=stairs.len()).map(corner) {
                    let end = [at[X] + size[X], at[Y] + size[Y]];
                    if !fits(end, self.room) {
                        continue;
                    }
                    let mut raised: Vec<Pair> =
                        stairs.iter().copied().filter(|&stair| !fits(stair, end)).chain([end]).collect();
                    raised.sort_unstable();
                    self.placed.push(Placed { at, item: self.pieces.items[piece], turned });
                    if self.complete(rest ^ 1 << piece, &raised, control)? {
                        return Ok(true);
                    }
                    self.placed.pop();
                }
            }
        }
        if self.dead_ends.len() < MOST_REMEMBERED {
            self.dead_ends.insert(state);
        }
        Ok(false)
    }
}
