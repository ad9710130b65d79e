//! Draws a grid.

use super::layout::{BADGE, LIST_BUTTON, PADDING, TICK_BOX};
use super::table::{Cell, Look, Mark, Place, RowView, Table};
use super::view::View;
use super::{Grid, GridEvent};
use crate::gui::map::paint_band_badge;
use crate::gui::widgets::fields::paint_line;
use crate::gui::widgets::theme::{self, Palette, SMALL_TEXT, TEXT};
use egui::{Align2, Painter, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

fn alignment(look: Look) -> Align2 {
    match look {
        Look::Text | Look::Choice | Look::Badge => Align2::LEFT_CENTER,
        Look::Number => Align2::RIGHT_CENTER,
        Look::Switch => Align2::CENTER_CENTER,
    }
}

fn paint_tick_box(painter: &Painter, centre: egui::Pos2, is_on: bool, palette: &Palette, ink: egui::Color32) {
    let square = Rect::from_center_size(centre, vec2(14.0, 14.0));
    painter.rect(
        square,
        3,
        palette.paper,
        Stroke::new(1.0, palette.weak.gamma_multiply(0.6)),
        StrokeKind::Inside,
    );
    if is_on {
        let tick = [vec2(-3.5, 0.0), vec2(-1.0, 3.0), vec2(3.5, -3.0)].map(|offset| centre + offset);
        painter.line(tick.to_vec(), Stroke::new(1.7, ink));
    }
}

fn paint_cell(painter: &Painter, rect: Rect, cell: &Cell, look: Look, is_faint: bool, palette: &Palette) {
    let tone = cell
        .mark
        .as_ref()
        .map(|mark| if matches!(mark, Mark::Error(_)) { palette.bad } else { palette.caution });
    if let Some(tone) = tone {
        painter.rect_filled(rect.shrink(1.0), 0, tone.ground);
        let corner = [vec2(1.0, 1.0), vec2(8.0, 1.0), vec2(1.0, 8.0)].map(|offset| rect.min + offset);
        painter.add(egui::Shape::convex_polygon(corner.to_vec(), tone.ink, Stroke::NONE));
    }
    let faint = palette.weak.gamma_multiply(0.75);
    let mut room = rect.shrink2(vec2(PADDING, 0.0));
    if let Some(band) = cell.band {
        paint_band_badge(painter, pos2(rect.left() + BADGE / 2.0 + 2.0, rect.center().y), band);
        room.min.x += BADGE;
    }
    if cell.done > 0 {
        let done = format!("✓{}", cell.done);
        room.min.x = painter
            .text(
                room.left_center(),
                Align2::LEFT_CENTER,
                done,
                theme::bold_font(SMALL_TEXT),
                palette.good.ink,
            )
            .right();
    }
    if look == Look::Choice {
        paint_list_sign(painter, rect, palette.weak);
    }
    let (text, ink) = match (cell.switch, tone) {
        (Some(is_on), _) => {
            return paint_tick_box(
                painter,
                rect.center(),
                is_on,
                palette,
                if is_faint { faint } else { palette.accent.ink },
            );
        }
        _ if cell.text.is_empty() => (&cell.hint, faint),
        (_, Some(tone)) => (&cell.text, tone.ink),
        _ => (&cell.text, if is_faint { faint } else { palette.text }),
    };
    if !text.is_empty() {
        paint_line(painter, room, alignment(look), text, (theme::font(TEXT), ink));
    }
}

fn paint_list_sign(painter: &Painter, cell: Rect, ink: egui::Color32) {
    let centre = cell.with_min_x(cell.right() - LIST_BUTTON).center();
    painter.text(centre, Align2::CENTER_CENTER, "▾", theme::font(TEXT), ink);
}

impl Grid {
    pub(super) fn paint_rows(&self, ui: &Ui, painter: &Painter, view: &View<'_>, table: &dyn Table) {
        let palette = Palette::of(ui);
        let count = table.row_count();
        let body = view.body();
        let has_focus =
            self.wants_focus || self.list_is_open || ui.memory(|memory| memory.has_focus(self.id));
        let line = Stroke::new(1.0, palette.line);
        let last_column = self.columns - 1;
        let span = |from: Place, to: Place| view.cell(from).union(view.cell(to));
        if self.is_touched && self.anchor != self.cursor {
            painter.rect_filled(span(self.anchor, self.cursor), 0, palette.accent.ground);
        }
        let [first, last] = [body.min, body.max].map(|corner| view.place_at(corner, count).row);
        let whole = span(Place { row: first, column: 0 }, Place { row: last, column: last_column });
        for edge in &view.layout.edges[1..] {
            painter.vline(view.origin.x + edge - 0.5, whole.y_range(), line);
        }
        for row in first..=last {
            let mut shown = table.row(row);
            if has_focus && row == self.cursor.row {
                // Cells that the user has yet to reach are not wrong yet.
                shown.cells.iter_mut().filter(|cell| cell.text.is_empty()).for_each(|cell| cell.mark = None);
            }
            if !view.layout.names_badges {
                shown.cells.iter_mut().filter(|cell| cell.band.is_some()).for_each(|cell| cell.text.clear());
            }
            for (column, (cell, heading)) in shown.cells.iter().zip(&view.layout.headings).enumerate() {
                let rect = view.cell(Place { row, column });
                if body.intersects(rect) {
                    paint_cell(painter, rect, cell, heading.look, shown.left_out, palette);
                }
            }
            let band = view.cell(Place { row, column: 0 }).y_range();
            painter.hline(whole.x_range(), band.max - 0.5, line);
            if shown.left_out {
                painter.hline(
                    whole.x_range(),
                    band.center(),
                    Stroke::new(1.0, palette.weak.gamma_multiply(0.5)),
                );
            }
            let head = Rect::from_x_y_ranges(view.sight.left()..=body.left(), band);
            self.paint_row_head(ui, head, row, &shown, table.can_leave_out() && row < count);
        }
        if has_focus && self.editor.is_none() {
            let cell = view.cell(self.cursor);
            if !table.choices(self.cursor.column).is_empty() {
                let button = cell.with_min_x(cell.right() - LIST_BUTTON);
                painter.rect_filled(button, 0, palette.accent.ground);
                paint_list_sign(painter, cell, palette.accent.ink);
            }
            painter.rect_stroke(cell, 2, Stroke::new(2.0, palette.accent.ink), StrokeKind::Inside);
        }
    }

    fn paint_row_head(&self, ui: &Ui, rect: Rect, row: usize, shown: &RowView, has_tick_box: bool) {
        let painter = ui.painter();
        let palette = Palette::of(ui);
        let is_chosen = self.chosen_rows().contains(&row);
        painter.rect_filled(rect, 0, if is_chosen { palette.accent.ground } else { palette.panel });
        painter.hline(rect.x_range(), rect.bottom() - 0.5, Stroke::new(1.0, palette.line));
        painter.rect_filled(
            rect.with_min_x(rect.right() - if shown.tint.is_some() { 5.0 } else { 1.0 }),
            0,
            shown.tint.unwrap_or(palette.line),
        );
        if has_tick_box {
            let centre = pos2(rect.left() + TICK_BOX / 2.0 + 1.0, rect.center().y);
            paint_tick_box(painter, centre, !shown.left_out, palette, palette.weak);
        }
        let ink = if is_chosen { palette.accent.ink } else { palette.weak };
        painter.text(
            rect.right_center() - vec2(9.0, 0.0),
            Align2::RIGHT_CENTER,
            &shown.number,
            theme::font(SMALL_TEXT),
            ink,
        );
    }

    pub(super) fn paint_header(&mut self, ui: &Ui, view: &View<'_>) {
        let palette = Palette::of(ui);
        let bar = view.sight.with_max_y(view.body().top());
        ui.painter().rect_filled(bar, 0, palette.panel);
        let painter = ui.painter().with_clip_rect(bar.with_min_x(view.body().left()));
        for (column, (heading, title)) in view.layout.headings.iter().zip(&view.layout.titles).enumerate() {
            let rect = Rect::from_x_y_ranges(view.cell(Place { row: 0, column }).x_range(), bar.y_range());
            // The upper half belongs to the group.
            let rect = if heading.group.is_some() { rect.with_min_y(bar.center().y - 2.0) } else { rect };
            let response =
                ui.interact(rect.intersect(painter.clip_rect()), self.id.with(column), Sense::CLICK);
            response.widget_info(|| WidgetInfo::labeled(Role::ColumnHeader, true, heading.name()));
            if response.hovered() {
                painter.rect_filled(rect, 0, palette.accent.ground);
            }
            let place = alignment(heading.look)
                .align_size_within_rect(title.size(), rect.shrink2(vec2(PADDING, 0.0)));
            painter.galley(place.min, title.clone(), palette.weak);
            painter.vline(rect.right() - 0.5, rect.y_range(), Stroke::new(1.0, palette.line));
            if response.on_hover_text(&heading.about).clicked() {
                self.commit(ui.ctx());
                self.events.push(GridEvent::Sort(column));
            }
        }
        paint_groups(&painter, view, bar, palette);
        ui.painter().hline(bar.x_range(), bar.bottom() - 0.5, Stroke::new(1.0, palette.line));
    }
}

fn paint_groups(painter: &Painter, view: &View<'_>, header: Rect, palette: &Palette) {
    let mut first = 0;
    for run in view.layout.headings.chunk_by(|heading, next| heading.group == next.group) {
        let [left, right] = [first, first + run.len()].map(|edge| view.origin.x + view.layout.edges[edge]);
        if let Some(group) = &run[0].group {
            let rect = Rect::from_x_y_ranges(left..=right, header.top() + 3.0..=header.center().y);
            paint_line(painter, rect, Align2::CENTER_CENTER, group, (theme::font(SMALL_TEXT), palette.weak));
            painter.vline(right - 0.5, header.y_range(), Stroke::new(1.0, palette.line));
        }
        first += run.len();
    }
}
