//! The column beside the sheet: what can be done with the chosen piece and with the map, and the parts put aside.

use super::keys::Action;
use super::state::{Chosen, EditScreen};
use crate::gui::widgets::fields::{note, section};
use crate::gui::widgets::theme::{self, Palette, ROW_HEIGHT};
use crate::i18n::{Translator, tr};
use crate::model::edit::{Edit, Pieces};
use crate::model::geometry::Axis;
use egui::{Button, Key, KeyboardShortcut, Label, Modifiers, Rect, ScrollArea, Sense, Stroke, Ui, vec2};

fn wide_button(ui: &mut Ui, text: String, keys: Option<(Modifiers, Key)>) -> bool {
    let keys = keys.map(|(modifiers, key)| ui.ctx().format_shortcut(&KeyboardShortcut::new(modifiers, key)));
    let button = Button::new(&text).shortcut_text(keys.unwrap_or_default()).truncate();
    ui.add(button.min_size(vec2(ui.available_width(), ROW_HEIGHT))).accessible_name(text).clicked()
}

impl EditScreen {
    /// Gives where the tray lies.
    pub(super) fn show_tools(&mut self, ui: &mut Ui, tr: &Translator) -> Rect {
        ui.spacing_mut().item_spacing.y = 3.0;
        // Its height stays, so that nothing moves under the pointer when a part is chosen.
        ui.allocate_ui(vec2(ui.available_width(), 0.0), |ui| {
            ui.set_min_height(7.2 * (ROW_HEIGHT + 3.0));
            ui.add_enabled_ui(!self.is_cut(), |ui| self.show_chosen(ui, tr));
        });
        ui.add_enabled_ui(self.map().is_some() && !self.is_cut(), |ui| self.show_map_tools(ui, tr));
        self.show_tray(ui, tr)
    }

    fn show_chosen(&mut self, ui: &mut Ui, tr: &Translator) {
        let Some(((chosen, rect), map)) =
            self.chosen.and_then(|chosen| Some((chosen, self.rect_of(chosen)?))).zip(self.map())
        else {
            return note(ui, tr!(tr, "edit-about"));
        };
        let job = self.plan().job();
        let bare = |key: Key| (Modifiers::NONE, key);
        let (title, size, actions) = match chosen {
            Chosen::Part(at) => {
                let part = map.parts[at].part;
                let mut actions = vec![
                    (Action::Move, tr!(tr, "edit-move"), bare(Key::Space)),
                    (Action::MoveStrip, tr!(tr, "edit-move-strip"), (Modifiers::SHIFT, Key::Space)),
                    (Action::Turn, tr!(tr, "edit-turn"), bare(Key::R)),
                    (Action::Swap, tr!(tr, "edit-swap"), bare(Key::S)),
                    (Action::PutAside, tr!(tr, "edit-put-aside"), bare(Key::Delete)),
                ];
                let is_bar = job.parts[part].is_bar();
                actions.retain(|(action, ..)| match action {
                    Action::MoveStrip => job.cutting.guillotine && !is_bar,
                    Action::Turn => !is_bar,
                    _ => true,
                });
                (tr.say(&job.part_name(part)), job.parts[part].size, actions)
            }
            Chosen::Leftover(rect) if map.offcuts.contains(&rect) => {
                let action = (Action::ToggleOffcut, tr!(tr, "edit-mark-waste"), bare(Key::Space));
                (tr!(tr, "paper-key-offcut"), rect.size, vec![action])
            }
            Chosen::Leftover(_) => (
                tr!(tr, "paper-waste"),
                rect.size,
                vec![(Action::ToggleOffcut, tr!(tr, "edit-mark-offcut"), bare(Key::Space))],
            ),
        };
        ui.add(Label::new(theme::bold(title)).truncate());
        ui.label(tr.size_with_unit(size));
        for (action, name, keys) in actions {
            if wide_button(ui, name, Some(keys)) {
                self.act(action);
            }
        }
    }

    fn show_map_tools(&mut self, ui: &mut Ui, tr: &Translator) {
        let map = self.sheet;
        let mut is_locked = self.is_cut() || self.map().is_some_and(|map| map.is_locked);
        ui.separator();
        if ui
            .checkbox(&mut is_locked, tr!(tr, "edit-lock"))
            .on_hover_text(tr!(tr, "edit-lock-about"))
            .changed()
        {
            self.start(Edit::Lock(map, is_locked));
        }
        let is_bar = self.map().is_some() && self.plan().is_bar(map);
        for (edit, name) in [
            (Edit::Fill(map), if is_bar { tr!(tr, "edit-fill-bar") } else { tr!(tr, "edit-fill") }),
            (Edit::CloseGaps(map), tr!(tr, "edit-close-gaps")),
            (Edit::Mirror(map, Axis::X), tr!(tr, "edit-mirror-length")),
            (Edit::Mirror(map, Axis::Y), tr!(tr, "edit-mirror-width")),
        ] {
            if !(is_bar && matches!(edit, Edit::Mirror(_, Axis::Y))) && wide_button(ui, name, None) {
                self.start(edit);
            }
        }
    }

    fn show_tray(&mut self, ui: &mut Ui, tr: &Translator) -> Rect {
        let shown = self.shown.clone();
        let job = shown.plan.job();
        let unplaced = &shown.plan.plan().unplaced;
        section(ui, tr!(tr, "edit-tray", count = shown.summary.unplaced));
        let palette = Palette::of(ui);
        let edge = Stroke::new(1.0, if unplaced.is_empty() { palette.line } else { palette.bad.ink });
        let frame = egui::Frame::new().fill(palette.desk).stroke(edge).corner_radius(6).inner_margin(4);
        let tray = frame.show(ui, |ui| {
            ui.set_min_size(ui.available_size());
            if unplaced.is_empty() {
                return note(ui, tr!(tr, "edit-tray-about"));
            }
            let list = ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).scroll_source(
                egui::scroll_area::ScrollSource::SCROLL_BAR | egui::scroll_area::ScrollSource::MOUSE_WHEEL,
            );
            list.show_rows(ui, ROW_HEIGHT, unplaced.len(), |ui, rows| {
                for entry in &unplaced[rows] {
                    let part = &job.parts[entry.part];
                    let text = format!(
                        "{}  {}  {}",
                        tr!(tr, "paper-part-mark", number = entry.part + 1),
                        tr.size(part.size),
                        part.label
                    );
                    let ink = theme::map::INK;
                    let chip = Button::new(egui::RichText::new(text).color(ink))
                        .right_text(theme::bold(format!("× {}", entry.quantity)).color(ink))
                        .fill(self.tints.get(entry.part).unwrap_or(egui::Color32::WHITE))
                        .sense(Sense::click_and_drag())
                        .truncate();
                    let response = ui.add(chip.min_size(vec2(ui.available_width(), ROW_HEIGHT)));
                    let response = response.accessible_name(tr.say(&job.part_name(entry.part)));
                    if response.drag_started() || response.clicked() {
                        self.pick_up(
                            Pieces::PutAside(entry.part),
                            response.drag_started().then_some([0.5; 2]),
                        );
                    }
                    response.on_hover_text(tr.say(&shown.plan.explain(entry)));
                }
            });
        });
        tray.response.rect
    }
}
