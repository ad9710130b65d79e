//! The order of the parts: the small ones while the sheet is stiff, with little travel between them.

use super::outline::{Outline, Point, corners, distance};
use crate::model::geometry::Rect;
use crate::model::length::Length;
use std::collections::VecDeque;

/// Keeps the work in step with the parts on a map of very many.
const MOST_COMPARED: usize = 500;

/// Each is the nearest of those that have at most twice the area of the smallest that is left.
pub fn small_first(mut outlines: Vec<Outline>) -> Vec<Outline> {
    outlines.sort_by_key(|outline| (outline.path.size.area(), outline.path));
    let mut left: VecDeque<Outline> = outlines.into();
    let mut ordered: Vec<Outline> = Vec::with_capacity(left.len());
    let mut cutter: Point = [Length::ZERO; 2];
    while let Some(smallest) = left.front() {
        let largest = smallest.path.size.area() * 2;
        let small = left.iter().take(MOST_COMPARED).take_while(|outline| outline.path.size.area() <= largest);
        let travels = small.map(|outline| nearest_corner(outline.path, cutter).0);
        let next = travels.zip(0..).min().map_or(0, |(_, position)| position);
        let mut outline = left.remove(next).expect("it was just seen");
        outline.first_corner = nearest_corner(outline.path, cutter).1;
        cutter = outline.start();
        ordered.push(outline);
    }
    ordered
}

/// Its distance and its position.
fn nearest_corner(path: Rect, cutter: Point) -> (Length, usize) {
    let distances = corners(path).map(|corner| Length(distance(cutter, corner) as i64));
    distances.into_iter().zip(0..).min().unwrap_or_default()
}
