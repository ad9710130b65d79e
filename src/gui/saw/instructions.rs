//! What to do now, in words and figures that can be read from across the saw.

use super::board::Scene;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::tr;
use crate::model::tree::Piece;
use crate::report::font::Font;
use crate::report::source::blank_name;
use crate::report::steps::StepWords;
use crate::shop::sawing::Task;
use egui::{Color32, Label, RichText, Ui};

/// More kinds of part from one step are only counted on paper.
const MOST_ITEMS: usize = 3;

#[derive(Clone, Copy)]
enum Style {
    Heading,
    Note,
    /// On one line, as large as fits.
    Figure,
    /// A figure in the colour of the cut.
    Setting,
    Item,
    /// Words in the colour of the cut.
    Caution,
}

/// The lines for one task. They are kept, since finding them means going through the map.
pub struct Instructions {
    lines: Vec<(Style, String)>,
    /// What is being cut.
    pub piece: Option<String>,
    /// It is not the piece that is on the table.
    pub takes_another: bool,
    /// The setting after this one.
    pub next: Option<String>,
}

fn step_lines(words: &StepWords<'_>, index: usize) -> Vec<(Style, String)> {
    let tr = words.tr;
    let step = &words.steps.all[index];
    let mut lines =
        vec![(Style::Heading, tr!(tr, "saw-step-of", step = index + 1, steps = words.steps.all.len()))];
    match words.instruction(index) {
        (instruction, Some(setting)) => lines.extend([(Style::Note, instruction), (Style::Setting, setting)]),
        (instruction, None) => lines.push((Style::Caution, instruction)),
    }
    lines.extend(words.times(step).map(|times| (Style::Caution, times)));
    let finished = words.finished(step);
    if finished.len() > MOST_ITEMS {
        lines.push((Style::Item, format!("→ {}", words.gives(step))));
    }
    for ((name, size), count) in finished.iter().filter(|_| finished.len() <= MOST_ITEMS) {
        let times = if *count > 1 { format!(" ×{count}") } else { String::new() };
        lines.push((Style::Item, format!("→ {}{times}", name.trim_end())));
        lines.extend((finished.len() == 1).then(|| (Style::Note, tr.size(*size))));
    }
    lines.extend(words.left(step).map(|left| (Style::Note, left)));
    lines.extend(words.to_mark(step).map(|marks| (Style::Note, marks)));
    lines
}

impl Instructions {
    pub fn of(scene: &Scene<'_>) -> Instructions {
        let Scene { plan, tr, book, steps, .. } = *scene;
        let job = plan.job();
        let map = &plan.plan().maps[book.map];
        let words = StepWords { plan, map: book.map, copies: book.copies.clone(), steps, tr };
        let sheets = book.copies.len() as u32;
        let lines = match scene.task {
            Task::Lay => {
                let material =
                    Some(plan.material_of_map(book.map)).filter(|material| **material != Default::default());
                let mut lines = vec![
                    (
                        Style::Heading,
                        if plan.is_bar(book.map) {
                            tr!(tr, "saw-lay-bars", count = sheets)
                        } else {
                            tr!(tr, "saw-lay", count = sheets)
                        },
                    ),
                    (Style::Figure, tr.size(map.blank(job).size)),
                ];
                lines.extend(material.map(|material| (Style::Item, tr.material(material))));
                lines.push((Style::Note, blank_name(tr, job, map)));
                let is_flawed = !job.stock[map.stock].defects.is_empty();
                lines.extend(is_flawed.then(|| (Style::Caution, tr!(tr, "flaws-lay-corner"))));
                lines
            }
            Task::Take(at) => {
                let (name, size) = words.describe(Piece::Part(at));
                vec![
                    (
                        Style::Heading,
                        tr!(tr, "saw-part-of", part = scene.done.len() + 1, parts = map.parts.len()),
                    ),
                    (Style::Figure, tr.size(size)),
                    (Style::Item, name),
                    (Style::Note, tr!(tr, "saw-tap-parts")),
                ]
            }
            Task::Cut(index) => {
                let piece = Some(words.piece(&steps.all[index]));
                return Instructions {
                    lines: step_lines(&words, index),
                    piece,
                    takes_another: words.takes_another(&steps.all[index]),
                    next: words.next_setting(index),
                };
            }
            Task::Count => vec![(Style::Heading, tr!(tr, "saw-count")), (Style::Item, words.count(sheets))],
        };
        Instructions { lines, piece: None, takes_another: false, next: None }
    }

    pub fn show(&self, ui: &mut Ui, scale: f32) {
        let palette = Palette::of(ui);
        ui.spacing_mut().item_spacing.y = 2.0 * scale;
        let largest = if self.lines.len() > 5 { 110.0 } else { 170.0 };
        for (style, text) in &self.lines {
            let figure =
                (0.98 * 100.0 * ui.available_width() / Font::bold(100.0).width(text)).min(largest * scale);
            let (font, ink): (_, Color32) = match style {
                Style::Heading => (theme::bold_font(40.0 * scale), palette.text),
                Style::Note => (theme::font(32.0 * scale), palette.text),
                Style::Caution => (theme::bold_font(40.0 * scale), palette.bad.ink),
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
