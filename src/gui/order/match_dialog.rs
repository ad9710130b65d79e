//! The dialog in which the members of a matched set are put in order.

use egui::{Align2, Button, Sense, StrokeKind, Ui, vec2};

use crate::gui::map::Projection;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::{choice, note, paint_line};
use crate::gui::widgets::theme::{self, Palette, map as colours, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::geometry::{Axis, Rect};
use crate::model::job::Part;
use crate::shop::document::{Document, MatchDraft};

const MOST_CANDIDATES: usize = 200;

pub struct MatchDialog {
    draft: MatchDraft,
    /// A place in the set.
    chosen: usize,
}

fn name(part: &Part, tr: &Translator) -> String {
    format!("{}  {}", part.label, tr.size(part.size)).trim_start().to_owned()
}

impl MatchDialog {
    pub fn new(draft: MatchDraft) -> MatchDialog {
        MatchDialog { draft, chosen: 0 }
    }

    fn move_to(&mut self, place: usize) {
        let row = self.draft.set.parts.remove(self.chosen);
        self.draft.set.parts.insert(place, row);
        self.chosen = place;
    }

    fn show_picture(&mut self, ui: &mut Ui, tr: &Translator) {
        let (response, painter) =
            ui.allocate_painter(vec2(ui.available_width(), 260.0), Sense::click_and_drag());
        let (job, set) = self.draft.laid_out();
        let rects = set.rects(&job);
        let bounds = rects.iter().copied().reduce(Rect::union).unwrap_or_default();
        let projection = Projection::fitting(bounds, response.rect.shrink(6.0));
        let frames: Vec<egui::Rect> = rects.iter().map(|&rect| projection.frame(rect)).collect();
        let under = |point: egui::Pos2| frames.iter().position(|frame| frame.contains(point));
        let target = response.interact_pointer_pos().and_then(under);
        for (place, (&frame, part)) in frames.iter().zip(&job.parts).enumerate() {
            let is_marked = place == self.chosen || response.dragged() && target == Some(place);
            let edge = if is_marked { (3.0, colours::SELECTED) } else { (1.0, colours::OUTLINE) };
            painter.rect(frame, 0, colours::SHEET, edge, StrokeKind::Inside);
            for line in 1..(frame.height() / 7.0) as u16 {
                painter.hline(frame.x_range(), frame.top() + 7.0 * f32::from(line), (1.0, colours::GRAIN));
            }
            let text = format!("{}.  {}", place + 1, name(part, tr));
            paint_line(
                &painter,
                frame.shrink2(vec2(5.0, 0.0)),
                Align2::CENTER_CENTER,
                &text,
                (theme::font(theme::TEXT), colours::INK),
            );
        }
        if let Some(place) = ui.input(|input| input.pointer.press_origin()).and_then(under) {
            self.chosen = place;
        } else if let Some(place) = target {
            if response.drag_stopped() { self.move_to(place) } else { self.chosen = place }
        }
    }

    fn show_tools(&mut self, ui: &mut Ui, tr: &Translator) {
        let last = self.draft.set.parts.len() - 1;
        let [back, on] = if self.draft.set.along == Axis::X { ["◀", "▶"] } else { ["▲", "▼"] };
        if ui
            .add_enabled(self.chosen > 0, Button::new(format!("{back} {}", tr!(tr, "match-earlier"))))
            .clicked()
        {
            self.move_to(self.chosen - 1);
        }
        if ui
            .add_enabled(self.chosen < last, Button::new(format!("{on} {}", tr!(tr, "match-later"))))
            .clicked()
        {
            self.move_to(self.chosen + 1);
        }
        if ui.button(tr!(tr, "win-remove")).clicked() {
            self.draft.remove(self.draft.set.parts[self.chosen]);
        }
        let candidates =
            self.draft.candidates().take(MOST_CANDIDATES).map(|(row, part)| (row, name(part, tr)));
        let candidates: Vec<(usize, String)> = candidates.collect();
        if !candidates.is_empty() {
            ui.menu_button(format!("{} ▾", tr!(tr, "match-add")), |ui| {
                egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                    for (row, name) in candidates {
                        if ui.add(Button::new(name).wrap_mode(egui::TextWrapMode::Extend)).clicked() {
                            self.draft.add(&[row]);
                        }
                    }
                });
            });
        }
    }

    fn show_set_count(&mut self, ui: &mut Ui, tr: &Translator) {
        let counts: Vec<(u32, String)> =
            self.draft.set_counts().into_iter().map(|sets| (sets, sets.to_string())).collect();
        // After a change of the quantities, no number holds until one is chosen.
        let sets = if self.draft.fault().is_none() { self.draft.set_count() } else { 0 };
        ui.label(tr!(tr, "match-sets"));
        choice(ui, &tr!(tr, "match-sets"), &sets, &counts)
            .into_iter()
            .for_each(|sets| self.draft.share_among(sets));
    }
}

impl Screen for MatchDialog {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        let tr = &shell.tr;
        let (mut saves, mut ends, mut cancels) = (false, false, false);
        let escaped =
            dialog(ui.ctx(), "match", tr!(tr, "match-command").trim_end_matches('…'), 620.0, |ui| {
                note(ui, tr!(tr, "match-about"));
                ui.horizontal_wrapped(|ui| {
                    ui.radio_value(&mut self.draft.set.along, Axis::Y, tr!(tr, "match-side-by-side"));
                    ui.radio_value(&mut self.draft.set.along, Axis::X, tr!(tr, "match-end-to-end"));
                });
                self.show_picture(ui, tr);
                ui.horizontal_wrapped(|ui| self.show_tools(ui, tr));
                ui.horizontal(|ui| self.show_set_count(ui, tr));
                self.chosen = self.chosen.min(self.draft.set.parts.len() - 1);
                let fault = self.draft.fault();
                fault.iter().for_each(|fault| drop(ui.colored_label(Palette::of(ui).bad.ink, tr.say(fault))));
                dialog_buttons(ui, |ui| {
                    saves = as_default(ui.add_enabled(fault.is_none(), primary_button(tr!(tr, "win-save"))));
                    cancels = ui.button(tr!(tr, "win-cancel")).clicked();
                    ends = !self.draft.replaced.is_empty() && ui.button(tr!(tr, "match-end")).clicked();
                });
            });
        if let Some(document) = document.filter(|_| saves || ends) {
            document.edit(|order| order.set_match(&self.draft.replaced, saves.then_some(&self.draft.set)));
        }
        (saves || ends || cancels || escaped).then_some(Request::CloseScreen).into_iter().collect()
    }
}
