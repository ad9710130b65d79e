//! Lays out and draws a grid.

use super::{Cell, Grid, GridEvent, Heading, Look, Mark, Place, RowView, Table, View};
use crate::gui::fields::paint_line;
use crate::gui::theme::{self, Palette, ROW_HEIGHT, SMALL_TEXT, TEXT};
use egui::{Align2, Galley, Painter, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};
use std::sync::Arc;

pub const TICK_BOX: f32 = 22.0;
pub const LIST_BUTTON: f32 = 18.0;
const PADDING: f32 = 5.0;
/// Of spare width, to a column that does not stretch.
const MOST_ADDED: f32 = 26.0;
const DIGIT: f32 = 7.0;

pub struct Layout {
    pub headings: Vec<Heading>,
    /// The left edge of each column, then the right edge of the last.
    pub edges: Vec<f32>,
    pub header: f32,
    pub gutter: f32,
    titles: Vec<Arc<Galley>>,
}

impl Layout {
    /// A column is never narrower than the longest word of its title.
    pub fn new(ui: &Ui, headings: Vec<Heading>, table: &dyn Table) -> Layout {
        let lay = |text: &str, width| {
            ui.painter().layout(text.to_owned(), theme::font(SMALL_TEXT), Palette::of(ui).weak, width)
        };
        let digits = (table.row_count().max(10).ilog10() + 1) as f32;
        let gutter = digits * DIGIT + 14.0 + if table.can_leave_out() { TICK_BOX } else { 0.0 };
        let least = |heading: &Heading| {
            let words =
                heading.title.split(' ').map(|word| lay(word, f32::INFINITY).size().x + 2.0 * PADDING + 1.0);
            words.fold(heading.width, f32::max).min(220.0).ceil()
        };
        let mut widths: Vec<f32> = headings.iter().map(least).collect();
        let room = ui.available_width() - ui.spacing().scroll.allocated_width() - 1.0;
        let spare = (room - gutter - widths.iter().sum::<f32>()).max(0.0);
        let for_each = (spare / 2.0 / widths.len() as f32).min(MOST_ADDED).floor();
        let spare = spare - for_each * widths.len() as f32;
        let share =
            (spare / headings.iter().filter(|heading| heading.stretches).count().max(1) as f32).floor();
        let mut edges = vec![gutter];
        for (width, heading) in widths.iter_mut().zip(&headings) {
            *width += for_each + if heading.stretches { share } else { 0.0 };
            edges.push(edges[edges.len() - 1] + *width);
        }
        let titles: Vec<Arc<Galley>> = headings
            .iter()
            .zip(widths)
            .map(|(heading, width)| lay(&heading.title, width - 2.0 * PADDING))
            .collect();
        let header = titles.iter().map(|title| title.size().y + 8.0).fold(ROW_HEIGHT, f32::max).ceil();
        Layout { headings, edges, header, gutter, titles }
    }

    pub fn width(&self) -> f32 {
        self.edges[self.edges.len() - 1]
    }
}

fn alignment(look: Look) -> Align2 {
    match look {
        Look::Text => Align2::LEFT_CENTER,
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
        paint_line(
            painter,
            rect.shrink2(vec2(PADDING, 0.0)),
            alignment(look),
            text,
            (theme::font(TEXT), ink),
        );
    }
}

impl Grid {
    pub(super) fn paint_rows(&self, ui: &Ui, painter: &Painter, view: &View<'_>, table: &dyn Table) {
        let (palette, count, body) = (Palette::of(ui), table.row_count(), view.body());
        let has_focus =
            self.wants_focus || self.list_is_open || ui.memory(|memory| memory.has_focus(self.id));
        let (line, last_column) = (Stroke::new(1.0, palette.line), self.columns - 1);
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
                painter.text(
                    button.center(),
                    Align2::CENTER_CENTER,
                    "▾",
                    theme::font(TEXT),
                    palette.accent.ink,
                );
            }
            painter.rect_stroke(cell, 2, Stroke::new(2.0, palette.accent.ink), StrokeKind::Inside);
        }
    }

    fn paint_row_head(&self, ui: &Ui, rect: Rect, row: usize, shown: &RowView, has_tick_box: bool) {
        let (painter, palette) = (ui.painter(), Palette::of(ui));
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
        let (palette, bar) = (Palette::of(ui), view.sight.with_max_y(view.body().top()));
        ui.painter().rect_filled(bar, 0, palette.panel);
        let painter = ui.painter().with_clip_rect(bar.with_min_x(view.body().left()));
        for (column, (heading, title)) in view.layout.headings.iter().zip(&view.layout.titles).enumerate() {
            let rect = Rect::from_x_y_ranges(view.cell(Place { row: 0, column }).x_range(), bar.y_range());
            let response =
                ui.interact(rect.intersect(painter.clip_rect()), self.id.with(column), Sense::CLICK);
            response.widget_info(|| WidgetInfo::labeled(Role::ColumnHeader, true, &heading.title));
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
        ui.painter().hline(bar.x_range(), bar.bottom() - 0.5, Stroke::new(1.0, palette.line));
    }
}
