//! Which pieces of a plan are spare. A plan does not say: they are those beyond a part's quantity.

use std::collections::HashMap;

use super::job::Job;
use super::plan::CutMap;

/// For a piece, by its map and its position there: on how many sheets of the map it is spare, from the last back.
pub type Spares = HashMap<(usize, usize), u32>;

/// For each part, the pieces that are on none of `maps`. It is below zero where there are more than ordered.
pub fn pieces_left(job: &Job, maps: &[CutMap]) -> Vec<i64> {
    let mut left: Vec<i64> = job.parts.iter().map(|part| part.quantity.into()).collect();
    for map in maps {
        map.parts.iter().for_each(|placed| left[placed.part] -= i64::from(map.count));
    }
    left
}

/// The last pieces are the spare ones, so that the order is complete first.
pub fn find(job: &Job, maps: &[CutMap]) -> Spares {
    let mut spares = Spares::new();
    if job.parts.iter().all(|part| part.extra == 0) {
        return spares;
    }
    let mut surplus: Vec<u32> =
        pieces_left(job, maps).into_iter().map(|left| (-left).max(0) as u32).collect();
    // Where it can be, a piece is spare on all the sheets of its map, so that the map can say so.
    for on_all_sheets in [true, false] {
        for (index, map) in maps.iter().enumerate().rev() {
            for (at, placed) in map.parts.iter().enumerate().rev() {
                let sheets = surplus[placed.part].min(map.count);
                if sheets > 0 && (sheets == map.count || !on_all_sheets) && !spares.contains_key(&(index, at))
                {
                    spares.insert((index, at), sheets);
                    surplus[placed.part] -= sheets;
                }
            }
        }
    }
    spares
}
