//! The rectangles worth keeping between freely cut parts.

use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::{Area, Length};

/// The empty rectangles that hold `least` and lie in no larger one. They overlap.
pub fn free_rooms(usable: Rect, mut parts: Vec<Rect>, kerf: Length, least: Size) -> Vec<Rect> {
    parts.sort_unstable();
    // Rooms that the sweep along x has passed need no further look.
    let (mut open, mut passed): (Vec<Rect>, Vec<Rect>) = (vec![usable], Vec::new());
    for part in parts {
        passed.extend(open.extract_if(.., |room| room.end(Axis::X) + kerf <= part.x));
        carve(&mut open, part, kerf, least);
    }
    passed.append(&mut open);
    passed
}

/// What keeps rooms off `defects` when it is given with the parts. Unlike a part, a defect needs no kerf around it.
pub fn clear_of(defects: &[Rect], kerf: Length) -> impl Iterator<Item = Rect> {
    defects.iter().map(move |defect| defect.grown(Length::ZERO - kerf))
}

/// Takes the largest empty rectangle, again and again, while it holds `least`.
pub fn rooms_apart(usable: Rect, parts: Vec<Rect>, kerf: Length, least: Size) -> Vec<Rect> {
    let mut rooms = free_rooms(usable, parts, kerf, least);
    let mut offcuts = Vec::new();
    while let Some(&largest) = rooms.iter().max_by_key(|room| room.size.area()) {
        offcuts.push(largest);
        carve(&mut rooms, largest, kerf, least);
    }
    offcuts
}

/// Of the largest empty rectangle that touches the corner opposite the origin.
pub fn far_corner(usable: Rect, mut parts: Vec<Rect>, kerf: Length) -> Area {
    let area = |rect: Rect| if rect.is_empty() { Area(0) } else { rect.size.area() };
    parts.sort_unstable_by_key(|part| std::cmp::Reverse(part.end(Axis::X)));
    let mut clear = usable;
    let mut largest = Area(0);
    for part in parts {
        largest = largest.max(area(clear.with_span(Axis::X, part.end(Axis::X) + kerf, usable.end(Axis::X))));
        clear = clear.with_span(Axis::Y, clear.y.max(part.end(Axis::Y) + kerf), usable.end(Axis::Y));
    }
    largest.max(area(clear))
}

/// Replaces each room that comes within a kerf of `taken` by its maximal remainders.
fn carve(rooms: &mut Vec<Rect>, taken: Rect, kerf: Length, least: Size) {
    let is_near = |room: &mut Rect| room.is_near(taken, kerf);
    let sides = |room: Rect, axis: Axis| {
        [
            room.with_span(axis, room.start(axis), taken.start(axis) - kerf),
            room.with_span(axis, taken.end(axis) + kerf, room.end(axis)),
        ]
    };
    let remainders =
        rooms.extract_if(.., is_near).flat_map(|room| Axis::BOTH.map(|axis| sides(room, axis))).flatten();
    let mut remainders: Vec<Rect> =
        remainders.filter(|rest| !rest.is_empty() && least.fits_either_way_in(rest.size)).collect();
    remainders.sort_by_key(|rest| std::cmp::Reverse(rest.size.area()));
    for rest in remainders {
        if !rooms.iter().any(|room| room.contains(rest)) {
            rooms.push(rest);
        }
    }
}
