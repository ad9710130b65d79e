//! The list beside the map: its cuts in order or, in free cutting, its parts.

use super::PlanView;
use super::scene::{PlanEvent, Scene};
use crate::gui::map::probe::describe_step;
use crate::gui::widgets::fields::{note, paint_line};
use crate::gui::widgets::theme::{self, Palette, ROW_HEIGHT, SMALL_TEXT, TEXT};
use crate::i18n::tr;
use crate::model::geometry::Axis;
use crate::report::steps::{Action, StepWords};
use egui::{Align2, Panel, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};

struct Line {
    number: String,
    text: String,
    remark: String,
    name: String,
    is_chosen: bool,
}

/// Returns the line that was clicked.
fn list(ui: &mut Ui, count: usize, scroll_to: Option<usize>, line: impl Fn(usize) -> Line) -> Option<usize> {
    let palette = Palette::of(ui);
    let mut clicked = None;
    let number_width = 14.0 + 7.0 * (count.max(10).ilog10() + 1) as f32;
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().auto_shrink(false).animated(false).show_rows(ui, ROW_HEIGHT, count, |ui, rows| {
        if let Some(row) = scroll_to {
            let top = ui.cursor().min + vec2(0.0, (row as f32 - rows.start as f32 - 1.0) * ROW_HEIGHT);
            ui.scroll_to_rect(Rect::from_min_size(top, vec2(1.0, 3.0 * ROW_HEIGHT)), None);
        }
        for row in rows {
            let line = line(row);
            let (rect, response) =
                ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::CLICK);
            response
                .widget_info(|| WidgetInfo::selected(Role::ListBoxOption, true, line.is_chosen, &line.name));
            if line.is_chosen || response.hovered() {
                ui.painter().rect_filled(
                    rect,
                    0,
                    if line.is_chosen { palette.accent.ground } else { palette.panel },
                );
            }
            let (number, rest) =
                rect.shrink2(vec2(4.0, 0.0)).split_left_right_at_x(rect.left() + number_width);
            let small = (theme::font(SMALL_TEXT), palette.weak);
            let painter = ui.painter();
            painter.text(number.right_center(), Align2::RIGHT_CENTER, &line.number, small.0.clone(), small.1);
            let text = painter.text(
                rest.left_center() + vec2(8.0, 0.0),
                Align2::LEFT_CENTER,
                &line.text,
                theme::font(TEXT),
                palette.text,
            );
            paint_line(
                painter,
                rest.with_min_x(text.right() + 4.0),
                Align2::RIGHT_CENTER,
                &line.remark,
                small,
            );
            clicked = clicked.or(response.clicked().then_some(row));
        }
    });
    clicked
}

impl PlanView {
    pub(super) fn show_side_list(&mut self, ui: &mut Ui, scene: &Scene<'_>, has_moved: bool) {
        let tr = scene.tr;
        let is_sawn = scene.plan().is_sawn(self.map);
        Panel::top(self.id.with("list-title")).frame(theme::bar(Palette::of(ui).paper)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(theme::bold(if is_sawn {
                tr!(tr, "win-cut-sequence")
            } else {
                tr!(tr, "paper-parts-title", map = self.map + 1)
            }));
            if is_sawn {
                note(ui, tr!(tr, "win-cut-sequence-about"));
            }
        });
        if is_sawn { self.show_cuts(ui, scene, has_moved) } else { self.show_parts(ui, scene) }
    }

    fn show_cuts(&mut self, ui: &mut Ui, scene: &Scene<'_>, has_moved: bool) {
        let tr = scene.tr;
        let copies = scene.plan().plan().maps[self.map].copies();
        let words = StepWords { plan: scene.plan(), map: self.map, copies, steps: &self.steps, tr };
        let steps = &self.steps.all;
        if let Some(step) = self.step {
            Panel::bottom(self.id.with("step")).frame(theme::bar(Palette::of(ui).accent.ground)).show(
                ui,
                |ui| {
                    ui.spacing_mut().item_spacing.y = 2.0;
                    for (index, line) in describe_step(&words, step).into_iter().enumerate() {
                        ui.label(if index == 0 {
                            theme::bold(line)
                        } else {
                            egui::RichText::new(line).small()
                        });
                    }
                },
            );
        }
        let line = |index: usize| {
            let step = &steps[index];

            Line {
                number: (index + 1).to_string(),
                text: format!(
                    "{}{} {}",
                    self.steps
                        .mark(step.pieces[0].0)
                        .filter(|_| words.takes_another(step))
                        .map_or_else(String::new, |mark| {
                            format!("{mark}{}", if step.pieces.len() > 1 { "…" } else { " " })
                        }),
                    if step.axis == Axis::Y { "↔" } else { "↕" },
                    words.short_setting(step)
                ),
                remark: match step.action {
                    Action::Clean | Action::CleanFarEdge => tr!(tr, "win-trim-short"),
                    Action::MeasureFarSide | Action::CutOffRoll => words.remark(step).unwrap_or_default(),
                    Action::Measure => words.gives_on_screen(step),
                },
                name: tr!(tr, "win-step-numbered", number = index + 1),
                is_chosen: self.step == Some(index),
            }
        };
        if let Some(step) = list(ui, steps.len(), has_moved.then(|| self.step.unwrap_or(0)), line) {
            self.go_to(self.map, Some(step).filter(|_| self.step != Some(step)));
            self.wants_focus = true;
        }
    }

    fn show_parts(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        let job = scene.plan().job();
        let counts = &self.contents;
        let line = |index: usize| {
            let (part, count) = counts[index];
            Line {
                number: (part + 1).to_string(),
                text: scene.tr.size(job.parts[part].size),
                remark: format!("× {count}"),
                name: scene.tr.say(&job.part_name(part)),
                is_chosen: scene.chosen_parts.contains(&part),
            }
        };
        self.events.extend(
            list(ui, counts.len(), None, line).map(|index| PlanEvent::PartChosen(Some(counts[index].0))),
        );
    }
}
