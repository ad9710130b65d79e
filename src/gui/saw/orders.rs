//! What to do now, in words and figures that can be read from across the saw.

use super::board::Scene;
use crate::gui::theme::{self, Palette};
use crate::i18n::tr;
use crate::model::geometry::Axis;
use crate::report::font::Font;
use crate::report::sequence::{Piece, Sequence, offcut_mark, strip_letter};
use crate::report::source::blank_name;
use crate::shop::sawing::Task;
use egui::{Color32, Label, RichText, Ui};

#[derive(Clone, Copy)]
enum Style {
    Heading,
    Note,
    /// On one line, as large as fits.
    Figure,
    /// A figure in the colour of the cut.
    Setting,
    Item,
    Hint,
}

/// The lines for one task. They are kept, since finding them means going through the map.
pub struct Orders {
    lines: Vec<(Style, String)>,
    /// What is being cut.
    pub piece: Option<String>,
}

impl Orders {
    pub fn of(scene: &Scene<'_>) -> Orders {
        let Scene { plan, tr, sheet, .. } = *scene;
        let (job, map, sequence) = (plan.job(), &plan.plan().maps[sheet.map], Sequence::of(plan, sheet.map));
        let piece_lines = |piece: Piece| match piece {
            Piece::Part(at) => {
                let (number, part) = (map.parts[at].part + 1, &job.parts[map.parts[at].part]);
                [
                    format!("{} {}", tr!(tr, "paper-part-mark", number = number), part.label),
                    tr.size(part.size),
                ]
            }
            Piece::Offcut(at) => {
                let mark = offcut_mark(plan, sheet.map, at, Some(sheet.copy));
                [tr!(tr, "saw-keep-offcut", mark = mark), tr.size(map.offcuts[at].size)]
            }
        };
        let (mut lines, mut piece) = (Vec::new(), None);
        match scene.task {
            Task::Lay => {
                lines.push((Style::Heading, tr!(tr, "saw-lay")));
                lines.push((Style::Figure, tr.size(map.blank(job).size)));
                if *plan.material_of_map(sheet.map) != Default::default() {
                    lines.push((Style::Item, tr.material(plan.material_of_map(sheet.map))));
                }
                lines.push((Style::Note, blank_name(tr, job, map)));
            }
            Task::Take(at) => {
                let [name, size] = piece_lines(Piece::Part(at));
                lines.push((
                    Style::Heading,
                    tr!(tr, "saw-part-of", part = scene.done.len() + 1, parts = map.parts.len()),
                ));
                lines.extend([
                    (Style::Figure, size),
                    (Style::Item, name),
                    (Style::Note, tr!(tr, "saw-tap-parts")),
                ]);
            }
            Task::Cut(index) => {
                let step = &sequence.steps[index];
                let way = match (step.cut.stage, step.cut.axis) {
                    (0, _) if step.cut.at >= map.blank(job).size.length && step.cut.axis == Axis::X => {
                        tr!(tr, "saw-cut-off-roll")
                    }
                    (0, _) => tr!(tr, "saw-trim"),
                    (_, Axis::X) => tr!(tr, "saw-cross-cut"),
                    (_, Axis::Y) => tr!(tr, "saw-rip"),
                };
                lines.push((
                    Style::Heading,
                    tr!(tr, "saw-cut-of", cut = index + 1, cuts = sequence.steps.len()),
                ));
                let unchanged = index > 0 && sequence.steps[index - 1].setting == step.setting;
                let set = if unchanged {
                    tr!(tr, "saw-same-size", way = way)
                } else {
                    tr!(tr, "saw-set-size", way = way)
                };
                lines.extend([(Style::Note, set), (Style::Setting, tr.length(step.setting))]);
                let strips =
                    step.leaves.into_iter().filter_map(|rect| Some((sequence.strip_at(rect?)?, rect?)));
                let makes_strip = strips.clone().next().is_some();
                let strips = strips.map(|(strip, rect)| {
                    [tr!(tr, "paper-strip", letter = strip_letter(strip)), tr.size(rect.size)]
                });
                for [name, size] in sequence.freed_by(step).map(piece_lines).chain(strips) {
                    lines.extend([(Style::Item, format!("→ {name}")), (Style::Note, size)]);
                }
                lines.extend(makes_strip.then(|| (Style::Hint, tr!(tr, "saw-strip-about"))));
                let size = step.piece.size;
                piece = Some(match sequence.strip_of(step.piece).filter(|_| step.cut.stage > 1) {
                    Some(strip) => tr!(tr, "saw-piece-of-strip", size = size, letter = strip_letter(strip)),
                    None => tr!(tr, "saw-piece", size = size),
                });
            }
        }
        Orders { lines, piece }
    }

    pub fn show(&self, ui: &mut Ui, scale: f32) {
        let palette = Palette::of(ui);
        ui.spacing_mut().item_spacing.y = 2.0 * scale;
        for (style, text) in &self.lines {
            let figure =
                (0.98 * 100.0 * ui.available_width() / Font::bold(100.0).width(text)).min(170.0 * scale);
            let (font, ink): (_, Color32) = match style {
                Style::Heading => (theme::bold_font(40.0 * scale), palette.text),
                Style::Note => (theme::font(32.0 * scale), palette.text),
                Style::Hint => (theme::font(22.0 * scale), palette.weak),
                Style::Figure => (theme::bold_font(figure.floor()), palette.text),
                Style::Setting => (theme::bold_font(figure.floor()), palette.bad.ink),
                Style::Item => (theme::bold_font(40.0 * scale), palette.accent.ink),
            };
            // Two lines of a long label are enough to know it by.
            let text = if let Style::Item = style {
                Font::bold(font.size).shorten(text, 1.7 * ui.available_width())
            } else {
                text.clone()
            };
            ui.add(Label::new(RichText::new(text).font(font).color(ink)).wrap());
        }
    }
}
