//! Text inside pieces. It never shrinks: a smaller piece says less.

use super::MapPainter;
use crate::gui::widgets::theme::{self, map as colours};
use crate::i18n::{Translator, tr};
use crate::model::plan::Placement;
use crate::report::marks::PieceNote;
use crate::report::marks::rack_mark;
use crate::report::patterns::{TURNED_SIGN, bands_as_placed};
use egui::epaint::TextShape;
use egui::text::LayoutJob;
use egui::{Align, Color32, Galley, Painter, Rect as Frame, Vec2, vec2};
use std::collections::HashMap;
use std::sync::Arc;

const MARGIN: Vec2 = vec2(5.0, 0.0);
const BAND_ROOM: f32 = 3.0;

/// The wordings of one piece, fullest first, each laid out when it is first needed.
struct Caption(Vec<(String, Option<Arc<Galley>>)>);

impl Caption {
    fn new(wordings: impl IntoIterator<Item = String>) -> Caption {
        Caption(wordings.into_iter().map(|text| (text, None)).collect())
    }

    /// Paints the fullest wording that fits, lying or standing.
    fn paint(&mut self, painter: &Painter, frame: Frame, size: f32, ink: Color32) {
        let frame = frame.intersect(painter.clip_rect());
        for (text, galley) in &mut self.0 {
            // No letter is narrower than this, so the layout can be spared.
            let longest = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
            if longest as f32 * size * 0.25 > frame.size().max_elem() {
                continue;
            }
            let galley = galley.get_or_insert_with(|| {
                let mut job = LayoutJob::simple(text.clone(), theme::font(size), ink, f32::INFINITY);
                job.halign = Align::Center;
                painter.layout_job(job)
            });
            let needs = galley.size() + MARGIN;
            let half_height = galley.size().y / 2.0;
            let (start, angle) = if needs.x <= frame.width() && needs.y <= frame.height() {
                (vec2(0.0, half_height), 0.0)
            } else if needs.x <= frame.height() && needs.y <= frame.width() && text.parse::<u32>().is_err() {
                // A bare number never stands, as 6 would be read as 9.
                (vec2(half_height, 0.0), -std::f32::consts::FRAC_PI_2)
            } else {
                continue;
            };
            painter
                .add(TextShape::new((frame.center() - start).round(), galley.clone(), ink).with_angle(angle));
            return;
        }
    }
}

/// `text` on at most `lines` lines of `width` letters, broken at spaces where it can be, and cut short.
fn folded(text: &str, width: usize, lines: usize) -> String {
    let mut rest = text;
    let mut folded = Vec::new();
    while !rest.is_empty() && folded.len() < lines {
        let end = rest.char_indices().nth(width).map_or(rest.len(), |(end, _)| end);
        let is_last = end == rest.len() || folded.len() + 1 == lines;
        let (line, after) = rest.split_at(rest[..end].rfind(' ').filter(|_| !is_last).unwrap_or(end));
        folded.push(line);
        rest = after.trim_start();
    }
    folded.join("\n") + if rest.is_empty() { "" } else { "…" }
}

impl MapPainter<'_> {
    pub(super) fn caption_parts(&self, parts: &[(&Placement, Frame)], tr: &Translator, text_size: f32) {
        let mut captions: HashMap<(usize, bool, Option<String>), Caption> = HashMap::new();
        let notes = self.map().parts.iter().zip(PieceNote::all(self.plan, self.index, 0));
        let signs: HashMap<&Placement, String> =
            notes.filter_map(|(placed, note)| Some((placed, note?.sign()))).collect();
        for &(placed, frame) in parts.iter().filter(|(_, frame)| frame.size().min_elem() > text_size) {
            let caption = captions
                .entry((placed.part, placed.rotated, signs.get(placed).cloned()))
                .or_insert_with(|| {
                    let part = &self.plan.job().parts[placed.part];
                    let number = placed.part + 1;
                    let mark = tr!(tr, "paper-part-mark", number = number);
                    let size = tr.size(part.size);
                    // After the number, the sign would read as a zero.
                    let mark = if placed.rotated { format!("{TURNED_SIGN} {mark}") } else { mark };
                    let mark = signs.get(placed).map_or(mark.clone(), |sign| format!("{mark} [{sign}]"));
                    let label = part.label.split_whitespace().collect::<Vec<&str>>().join(" ");
                    let labelled = [
                        format!("{mark} {label}\n{size}"),
                        format!("{mark}\n{}\n{size}", folded(&label, 24, 3)),
                        format!("{mark}\n{}\n{size}", folded(&label, 12, 2)),
                        format!("{mark} {}\n{size}", folded(&label, 12, 1)),
                        format!("{mark} {}  {size}", folded(&label, 24, 1)),
                    ];
                    let bare =
                        [format!("{mark}\n{size}"), format!("{mark}  {size}"), mark, number.to_string()];
                    Caption::new(labelled.into_iter().filter(|_| !label.is_empty()).chain(bare))
                });
            let edges = self.plan.job().parts[placed.part].details.edges;
            let [top, bottom, left, right] = bands_as_placed(edges, placed.rotated)
                .map(|band| if band.is_some() { BAND_ROOM } else { 0.0 });
            let room = Frame::from_min_max(frame.min + vec2(left, top), frame.max - vec2(right, bottom));
            caption.paint(self.painter, room, text_size, colours::INK);
        }
    }

    pub(super) fn caption_offcut(&self, offcut: usize, frame: Frame, tr: &Translator, text_size: f32) {
        let mark = rack_mark(self.plan, self.index, offcut, self.map().copies());
        let size = tr.size(self.map().offcuts[offcut].size);
        let keep = tr!(tr, "paper-keep");
        let wordings = match mark {
            Some(mark) => {
                [format!("{keep} {mark}\n{size}"), format!("{mark}\n{size}"), format!("{mark}  {size}"), mark]
            }
            None => [format!("{keep}\n{size}"), format!("{keep}  {size}"), size, keep],
        };
        Caption::new(wordings).paint(self.painter, frame, text_size, colours::OFFCUT_INK);
    }
}

#[cfg(test)]
mod tests {
    use super::folded;

    #[test]
    fn a_long_label_is_broken_at_spaces_and_cut_short() {
        assert_eq!(folded("Drawer front", 12, 2), "Drawer front");
        assert_eq!(folded("Полка верхнего углового шкафа", 12, 2), "Полка\nверхнего угл…");
    }
}
