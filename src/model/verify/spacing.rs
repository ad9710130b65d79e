//! No two pieces overlap or lie closer than the kerf: a sweep along x.

use super::fault::Rule;
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

pub fn check_spacing(pieces: &[Rect], kerf: Length) -> Result<(), Rule> {
    let mut sorted = pieces.to_vec();
    sorted.sort_unstable();
    // The pieces under the sweep line are apart in y, so only the last one
    // that starts below a newcomer's far side can touch it.
    let mut under_line: BTreeMap<Length, Rect> = BTreeMap::new();
    let mut endings: BinaryHeap<Reverse<(Length, Length)>> = BinaryHeap::new();
    for piece in sorted {
        while let Some(&Reverse((end, y))) = endings.peek()
            && end <= piece.x
        {
            under_line.remove(&y);
            endings.pop();
        }
        if let Some((_, &other)) = under_line.range(..piece.end(Axis::Y) + kerf).next_back()
            && other.end(Axis::Y) + kerf > piece.y
        {
            let meet =
                |axis: Axis| other.start(axis) < piece.end(axis) && piece.start(axis) < other.end(axis);
            return Err(if meet(Axis::X) && meet(Axis::Y) {
                Rule::Overlap(other, piece)
            } else {
                Rule::Kerf(other, piece)
            });
        }
        under_line.insert(piece.y, piece);
        endings.push(Reverse((piece.end(Axis::X) + kerf, piece.y)));
    }
    Ok(())
}
