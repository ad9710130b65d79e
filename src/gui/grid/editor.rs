//! The cell that is being typed into, and the list of its choices.

use super::edit_state::Editor;
use super::table::{Look, Place, Table};
use super::view::View;
use super::{Grid, GridEvent};
use crate::gui::widgets::theme::{self, Palette};
use egui::text::{CCursor, CCursorRange};
use egui::text_edit::TextEditState;
use egui::{
    Context, Event, EventFilter, Frame, Key, Popup, Role, Sense, Stroke, TextEdit, Ui, UiBuilder, WidgetInfo,
    vec2,
};

const ALL_KEYS: EventFilter =
    EventFilter { tab: true, horizontal_arrows: true, vertical_arrows: true, escape: true };

impl Editor {
    /// A text that is a choice already stays as it is. Otherwise the shortest choice that it begins is offered.
    fn complete(&mut self, ui: &Ui, choices: Vec<String>) {
        for event in ui.input(|input| input.events.clone()) {
            match event {
                Event::Text(_) => self.completes = self.opened_on.is_none(),
                Event::Key { key: Key::Backspace | Key::Delete, pressed: true, .. } => self.completes = false,
                _ => {}
            }
        }
        let typed = self.text.to_lowercase();
        let begun = choices.into_iter().filter(|choice| choice.to_lowercase().starts_with(&typed));
        self.completion =
            begun.min_by_key(String::len).filter(|_| self.completes && !typed.trim().is_empty());
    }
}

impl Grid {
    /// `typed` replaces the cell's text.
    pub(super) fn begin_editing(&mut self, ctx: &Context, table: &dyn Table, typed: Option<String>) {
        let opened_on = typed.is_none().then(|| table.text(self.cursor));
        let text = typed.or(opened_on.clone()).unwrap_or_default();
        let mut state = TextEditState::default();
        state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(text.chars().count()))));
        state.store(ctx, self.id);
        self.editor = Some(Editor {
            text,
            completes: opened_on.is_none(),
            opened_on,
            targets: self.targets(table),
            completion: None,
        });
        self.wants_scroll = true;
        self.is_touched = true;
    }

    fn targets(&self, table: &dyn Table) -> Vec<Place> {
        let rows = self.rows().filter(|&row| row < table.row_count() || row == self.cursor.row);
        rows.map(|row| Place { row, ..self.cursor }).collect()
    }

    pub(super) fn set_targets(&mut self, table: &dyn Table, text: &str) {
        self.events
            .push(GridEvent::Set(self.targets(table).into_iter().map(|at| (at, text.to_owned())).collect()));
    }

    pub(super) fn cancel(&mut self, ctx: &Context) -> Option<Editor> {
        ctx.data_mut(|data| data.remove::<TextEditState>(self.id));
        self.editor.take()
    }

    pub(super) fn commit(&mut self, ctx: &Context) {
        if let Some(editor) =
            self.cancel(ctx).filter(|editor| editor.opened_on.as_ref() != Some(&editor.text))
        {
            let text = editor.completion.unwrap_or(editor.text);
            self.events.push(GridEvent::Set(editor.targets.iter().map(|&at| (at, text.clone())).collect()));
        }
    }

    /// Adds the one widget that has the grid's focus: the editor, or else the grid as a whole.
    pub(super) fn hold_focus(&mut self, ui: &mut Ui, view: &View<'_>, table: &dyn Table) {
        let cell = view.cell(self.cursor);
        let response = if let Some(editor) = &mut self.editor {
            let palette = Palette::of(ui);
            let frame = Frame::new().fill(palette.paper).stroke(Stroke::new(2.0, palette.accent.ink));
            let edit = TextEdit::singleline(&mut editor.text).id(self.id).event_filter(ALL_KEYS);
            let heading = &view.layout.headings[self.cursor.column];
            let choices =
                if heading.look == Look::Text { table.choices(self.cursor.column) } else { Vec::new() };
            let width = cell.width().max(if choices.is_empty() { 84.0 } else { 190.0 });
            let edit = edit.frame(frame.inner_margin(vec2(4.0, 2.0))).desired_width(width);
            let mut child = ui.new_child(UiBuilder::new().max_rect(cell.with_max_x(cell.left() + width)));
            let output = edit.show(&mut child);
            editor.complete(ui, choices);
            if let Some(completion) = &editor.completion {
                let rest: String = completion.chars().skip(editor.text.chars().count()).collect();
                let rest = ui.painter().layout_no_wrap(rest, theme::font(theme::TEXT), palette.accent.ink);
                let corner = output.galley_pos + vec2(output.galley.size().x + 1.0, 0.0);
                ui.painter().rect_filled(
                    egui::Rect::from_min_size(corner, rest.size()),
                    0,
                    palette.accent.ground,
                );
                ui.painter().galley(corner, rest, palette.accent.ink);
            }
            egui::Response::clone(&output.response).accessible_name(heading.name())
        } else {
            let response = ui.interact(view.sight, self.id, Sense::focusable_noninteractive());
            response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, table.name()));
            response
        };
        let had_focus = ui.memory(|memory| memory.has_focus(self.id));
        if std::mem::take(&mut self.wants_focus) && !had_focus {
            response.request_focus();
        } else if !had_focus {
            self.commit(ui.ctx());
        }
        if self.has_gained_focus(ui.ctx()) {
            // The keys can be claimed only from the next frame on.
            ui.ctx().request_repaint();
        }
        ui.memory_mut(|memory| memory.set_focus_lock_filter(self.id, ALL_KEYS));
        if self.list_is_open {
            self.show_list(ui, cell, table);
        }
    }

    fn show_list(&mut self, ui: &mut Ui, cell: egui::Rect, table: &dyn Table) {
        let letters = |event: &Event| if let Event::Text(text) = event { Some(text.clone()) } else { None };
        let typed: String = ui.input(|input| input.events.iter().filter_map(letters).collect());
        if !typed.trim().is_empty() {
            self.list_is_open = false;
            self.begin_editing(ui.ctx(), table, Some(typed));
            ui.ctx().request_repaint();
            return self.focus_now(ui.ctx());
        }
        let popup = Popup::new(self.id.with("list"), ui.ctx().clone(), cell, ui.layer_id());
        let popup = popup.kind(egui::PopupKind::Menu).style(egui::containers::menu::menu_style);
        let mut chosen = None;
        let mut is_open = true;
        let layout = egui::Layout::top_down_justified(egui::Align::Min);
        popup.open_bool(&mut is_open).layout(layout).width(cell.width().max(120.0)).show(|ui| {
            egui::ScrollArea::vertical().max_height(280.0).show(ui, |ui| {
                for (index, choice) in table.choices(self.cursor.column).into_iter().enumerate() {
                    let entry = ui.button(if choice.is_empty() { "—" } else { &choice });
                    if index == 0 && ui.memory(|memory| memory.focused().is_none_or(|id| id == self.id)) {
                        entry.request_focus();
                    }
                    chosen = chosen.take().or(entry.clicked().then_some(choice));
                }
            });
        });
        if let Some(choice) = &chosen {
            self.set_targets(table, choice);
        }
        if chosen.is_some() || !is_open || ui.input(|input| input.key_pressed(Key::Escape)) {
            self.list_is_open = false;
            self.wants_focus = true;
            ui.ctx().request_repaint();
        }
    }
}
