//! How waste, trim, offcuts and bands look. Each differs in pattern, so none needs colour.

use super::draw::Point;
use super::draw::{Colour, Frame, Page, Pen};
use crate::model::details::Edge;
use crate::model::job::Part;
use std::collections::{BTreeMap, BTreeSet, HashMap};

pub const GRAIN_SIGN: &str = "↔";
pub const TURNED_SIGN: &str = "↻";
pub const TRIM: Colour = Colour::grey(110);
/// From a part's outline to the inner side of its band.
pub const BAND_DEPTH: f32 = 3.2;
const HATCH_PITCH: f32 = 5.0;
const DOT_PITCH: f32 = 5.0;

/// No greens or greys, which mean offcuts and waste.
const TINTS: [[u8; 3]; 12] = [
    [169, 205, 242],
    [247, 207, 155],
    [211, 191, 240],
    [246, 230, 154],
    [244, 182, 189],
    [159, 221, 226],
    [227, 197, 168],
    [188, 195, 247],
    [249, 185, 153],
    [240, 196, 230],
    [210, 230, 247],
    [251, 232, 205],
];

/// A tint for each part. Parts of one size share it.
pub fn tints(parts: &[Part]) -> Vec<Colour> {
    let mut tint_of = HashMap::new();
    let tint = |part: &Part| {
        let next = Colour(TINTS[tint_of.len() % TINTS.len()]);
        *tint_of.entry(part.size.max(part.size.turned())).or_insert(next)
    };
    parts.iter().map(tint).collect()
}

/// The orders of a merged run by name, each with its colour.
pub fn order_tints(parts: &[Part]) -> BTreeMap<&str, Colour> {
    let orders: BTreeSet<&str> = parts.iter().map(|part| part.details.order.as_str()).collect();
    orders.into_iter().zip(TINTS.into_iter().map(Colour).cycle()).collect()
}

pub fn waste(page: &mut Page, frame: Frame) {
    let pen = Pen { colour: Colour::grey(120), ..Pen::HAIRLINE };
    for step in 1..((frame.width + frame.height) / HATCH_PITCH).ceil() as usize {
        let reach = step as f32 * HATCH_PITCH;
        let right = reach.min(frame.width);
        let down = reach.min(frame.height);
        page.line([frame.x + reach - down, frame.y + down], [frame.x + right, frame.y + reach - right], pen);
    }
}

/// Returns the colour between the dots.
pub fn offcut(page: &mut Page, frame: Frame, colour: bool) -> Colour {
    let ground = if colour { Colour([216, 242, 208]) } else { Colour::WHITE };
    page.fill(frame, ground);
    let pen = Pen { colour: Colour::grey(90), ..Pen::black(0.7) }.dashed(0.7, DOT_PITCH - 0.7);
    for row in 0..(frame.height / DOT_PITCH).round() as usize {
        let y = frame.y + (row as f32 + 0.4) * DOT_PITCH;
        let indent = 1.0 + (row % 2) as f32 * DOT_PITCH / 2.0;
        if indent < frame.width {
            page.line([frame.x + indent, y], [frame.right(), y], pen);
        }
    }
    page.outline(frame, Pen::black(0.6));
    ground
}

pub fn band_pen(band: usize) -> Pen {
    const DASHES: [Option<[f32; 2]>; 5] =
        [None, Some([6.0, 2.5]), Some([1.8, 1.8]), Some([14.0, 3.0]), Some([2.0, 5.0])];
    Pen { dash: DASHES[band % DASHES.len()], ..Pen::black(1.8) }
}

/// The bands on the top, bottom, left and right of a part as it lies. A turned part is turned clockwise.
pub fn bands_as_placed(edges: [Option<usize>; 4], rotated: bool) -> [Option<usize>; 4] {
    use Edge::*;
    if rotated { [Width1, Width2, Length2, Length1].map(|edge| edges[edge as usize]) } else { edges }
}

/// Draws each band just inside its edge, so that it cannot be taken for the neighbour's.
pub fn bands(page: &mut Page, frame: Frame, bands: [Option<usize>; 4]) {
    let depth = (BAND_DEPTH - 1.0).min(frame.width.min(frame.height) / 4.0);
    let inner = frame.inset(depth, depth);
    let left = inner.x;
    let top = inner.y;
    let right = inner.right();
    let bottom = inner.bottom();
    let edges = [
        ([left, top], [right, top]),
        ([left, bottom], [right, bottom]),
        ([left, top], [left, bottom]),
        ([right, top], [right, bottom]),
    ];
    for ((from, to), band) in edges.into_iter().zip(bands) {
        if let Some(pen) = band.map(band_pen) {
            page.line(from, to, Pen { width: pen.width.min(depth), ..pen });
        }
    }
}

/// Inside the edges of a matched set, where it cannot be taken for a cut.
pub fn set_outline(page: &mut Page, frame: Frame, colour: bool) {
    let pen =
        Pen { colour: if colour { Colour([20, 70, 200]) } else { Colour::grey(90) }, ..Pen::black(2.0) };
    page.outline(frame.inset(1.5, 1.5), pen.dashed(7.0, 2.0));
}

fn warning_ink(colour: bool) -> Colour {
    if colour { Colour([200, 20, 20]) } else { Colour::BLACK }
}

/// Crossed out, and never too small to be seen.
pub fn defect(page: &mut Page, frame: Frame, colour: bool) {
    let frame = frame.centred(frame.width.max(6.0), frame.height.max(6.0));
    let pen = Pen { colour: warning_ink(colour), ..Pen::black(1.1) };
    page.fill(frame, Colour::WHITE);
    page.outline(frame, pen);
    page.line([frame.x, frame.y], [frame.right(), frame.bottom()], pen);
    page.line([frame.x, frame.bottom()], [frame.right(), frame.y], pen);
}

/// A bracket round the corner that a sheet's defects are measured from, with arms of `length`.
pub fn marked_corner(page: &mut Page, [x, y]: Point, length: f32, colour: bool) {
    let thick = length / 3.5;
    page.fill(Frame::new(x - thick / 2.0, y - thick / 2.0, length, thick), warning_ink(colour));
    page.fill(Frame::new(x - thick / 2.0, y - thick / 2.0, thick, length), warning_ink(colour));
}
