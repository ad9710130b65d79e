//! Tables of text, which draw only the rows in view.

use super::theme::{self, Palette};
use egui::{Align, Label, Layout, RichText, Sense, Ui};
use egui_extras::{Column, TableBuilder, TableRow};

const ROW_HEIGHT: f32 = 32.0;

/// Each column has a heading and a share of the width. The table has some `rows`, and may
/// `scroll_to` one. Returns the row that was clicked.
pub fn show(
    ui: &mut Ui,
    id: &str,
    columns: &[(String, f32)],
    (rows, scroll_to): (usize, Option<usize>),
    mut cells: impl FnMut(&mut TableRow<'_, '_>),
) -> Option<usize> {
    let mut clicked = None;
    theme::bar(Palette::of(ui).paper).show(ui, |ui| {
        let gaps = ui.spacing().item_spacing.x * columns.len() as f32 + ui.spacing().scroll.bar_width;
        let unit =
            (ui.available_width() - gaps).max(0.0) / columns.iter().map(|column| column.1).sum::<f32>();
        let table = TableBuilder::new(ui).id_salt(id).striped(true).sense(Sense::CLICK).auto_shrink(false);
        let table = scroll_to.into_iter().fold(table, |table, row| table.scroll_to_row(row, None));
        let table = columns
            .iter()
            .fold(table, |table, column| table.column(Column::exact((column.1 * unit).floor()).clip(true)));
        let table =
            table.cell_layout(Layout::left_to_right(Align::Center)).header(theme::ROW_HEIGHT, |mut row| {
                columns.iter().for_each(|column| text(&mut row, RichText::new(&column.0).small().weak()));
            });
        table.body(|body| {
            body.rows(ROW_HEIGHT, rows, |mut row| {
                cells(&mut row);
                clicked = clicked.or(row.response().clicked().then_some(row.index()));
            });
        });
    });
    clicked
}

/// What is cut short shows whole under the pointer.
pub fn text(row: &mut TableRow<'_, '_>, text: impl Into<RichText>) {
    row.col(|ui| drop(ui.add(Label::new(text.into()).truncate())));
}

/// A state that needs attention.
pub fn mark(row: &mut TableRow<'_, '_>, state: &str, is_low: bool, palette: &Palette) {
    match is_low {
        true => text(row, theme::bold(format!("⚠ {state}")).color(palette.caution.ink)),
        false => text(row, RichText::new(state).color(palette.accent.ink)),
    }
}

/// In place of a table without rows: why it has none, and what to do.
pub fn empty(ui: &mut Ui, title: String, advice: String) {
    ui.add_space(40.0);
    ui.vertical_centered(|ui| {
        ui.set_max_width(ui.available_width().min(560.0));
        ui.heading(title);
        ui.weak(advice);
    });
}
