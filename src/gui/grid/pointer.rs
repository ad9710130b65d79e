//! The mouse in a grid.

use super::layout::{LIST_BUTTON, TICK_BOX};
use super::table::{Look, Mark, Place, Table};
use super::view::View;
use super::{Grid, GridEvent};
use crate::gui::shell::commands::Command;
use crate::gui::widgets::theme::ROW_HEIGHT;
use crate::i18n::{Translator, tr};
use egui::{Pos2, Response, Sense, Ui};

impl Grid {
    pub(super) fn take_pointer(&mut self, ui: &mut Ui, view: &View<'_>, table: &dyn Table, tr: &Translator) {
        let rows = view.sight.with_min_y(view.body().top());
        let response = ui.interact(rows, self.id.with("pointer"), Sense::CLICK | Sense::DRAG);
        let Some(point) = response.interact_pointer_pos().or(response.hover_pos()) else {
            return self.context_menu(&response, table, tr);
        };
        let at = view.place_at(point, table.row_count());
        let in_gutter = |point: Pos2| point.x < view.body().left();
        let on_tick_box = table.can_leave_out() && point.x < view.sight.left() + TICK_BOX;
        let (pressed, is_menu, shift, origin) = ui.input(|input| {
            let pointer = &input.pointer;
            (
                pointer.any_pressed(),
                pointer.secondary_pressed(),
                input.modifiers.shift,
                pointer.press_origin(),
            )
        });
        if pressed && (response.is_pointer_button_down_on() || response.clicked()) {
            self.commit(ui.ctx());
            let is_inside = self.rows().contains(&at.row)
                && (in_gutter(point) || self.column_span().contains(&at.column));
            let on_control =
                on_tick_box || view.layout.headings[at.column].look == Look::Switch && !in_gutter(point);
            if !(is_inside && (is_menu || on_control)) {
                self.extend_to(at, shift, in_gutter(point));
            }
            self.wants_focus = true;
            self.is_touched = true;
        } else if response.dragged_by(egui::PointerButton::Primary) {
            self.extend_to(at, true, origin.is_some_and(in_gutter));
        }
        if response.clicked() && !shift {
            let cell = view.cell(at);
            let look = view.layout.headings[at.column].look;
            if on_tick_box {
                self.events.push(GridEvent::LeaveOut(self.rows()));
            } else if in_gutter(point) || !cell.contains(point) {
            } else if look == Look::Switch {
                self.cursor.column = at.column;
                self.anchor.column = at.column;
                self.toggle(table);
            } else if look == Look::Choice
                || look == Look::Badge && response.double_clicked()
                || point.x > cell.right() - LIST_BUTTON && !table.choices(at.column).is_empty()
            {
                self.list_is_open = true;
            } else if response.double_clicked() {
                self.begin_editing(ui.ctx(), table, None);
            }
        }
        self.wants_focus |= response.clicked();
        self.context_menu(&response, table, tr);
        if on_tick_box && at.row < table.row_count() {
            response.on_hover_text_at_pointer(tr!(tr, "win-row-tick-about"));
        } else if view.cell(at).contains(point) && self.editor.is_none() {
            let cell = table.row(at.row).cells.swap_remove(at.column);
            let is_long =
                cell.band.is_some() || cell.text.chars().count() as f32 * 7.5 > view.cell(at).width();
            match cell.mark {
                Some(Mark::Error(reason) | Mark::Warning(reason)) => {
                    drop(response.on_hover_text_at_pointer(reason))
                }
                None if is_long && cell.switch.is_none() => {
                    drop(response.on_hover_text_at_pointer(cell.text))
                }
                None => {}
            }
        }
    }

    fn extend_to(&mut self, at: Place, keep_anchor: bool, whole_rows: bool) {
        let anchor = if keep_anchor { self.anchor } else { at };
        if whole_rows {
            self.select(Place { column: self.columns - 1, ..anchor }, Place { column: 0, ..at });
        } else {
            self.select(anchor, at);
        }
        // Scrolling under a pointer that has only been pressed would drag the selection along.
        self.wants_scroll = keep_anchor;
    }

    fn context_menu(&mut self, response: &Response, table: &dyn Table, tr: &Translator) {
        response.context_menu(|ui| {
            ui.spacing_mut().interact_size.y = ROW_HEIGHT;
            for (index, group) in
                [&Command::FOR_CELLS[..], &Command::FOR_ROWS, table.own_commands()].into_iter().enumerate()
            {
                if index > 0 {
                    ui.separator();
                }
                for &command in group {
                    if command.menu_entry(ui, tr, command != Command::LeaveOut || table.can_leave_out()) {
                        self.events.push(GridEvent::Command(command));
                    }
                }
            }
        });
    }
}
