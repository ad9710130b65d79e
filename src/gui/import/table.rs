//! The list as it was read: a role above each column, and its status beside each row.

use super::preview::{Change, Correction, Preview};
use crate::files::import::columns::{Role, column_letters};
use crate::files::import::rows::RowStatus;
use crate::files::lengths::excerpt;
use crate::gui::map::probe::edge_name;
use crate::gui::widgets::fields::{choice, paint_line};
use crate::gui::widgets::theme::{self, Palette, ROW_HEIGHT, TEXT};
use crate::i18n::{Translator, tr};
use crate::model::job::Part;
use egui::text::CCursorRange;
use egui::text_edit::TextEditState;
use egui::{
    Align, Align2, Color32, FontId, Id, Key, Label, Layout, RichText, ScrollArea, Sense, TextEdit, Ui,
    WidgetInfo, vec2,
};
use egui_extras::{Column, TableBuilder, TableRow};

pub const HEADER_HEIGHT: f32 = 2.0 * ROW_HEIGHT + 2.0;
const NUMBER_WIDTH: f32 = 44.0;
/// Of what a row is read as: the usual width, and the least before the table scrolls sideways.
const STATUS_WIDTHS: [f32; 2] = [330.0, 250.0];
const LEAST_COLUMN_WIDTH: f32 = 58.0;
const GAP: f32 = 6.0;
/// What a drop-down list takes beside its text.
const LIST_PADDING: f32 = 24.0;
const WIDEST_TEXT: f32 = 190.0;
const EDITOR: &str = "import-cell";
const ROWS_MEASURED: usize = 40;

/// `reveal` is a row to scroll to, and `correction` the cell that is being typed into.
pub fn show(
    ui: &mut Ui,
    tr: &Translator,
    preview: &Preview,
    height: f32,
    reveal: Option<usize>,
    correction: &mut Option<Correction>,
) -> Option<Change> {
    let mut change = None;
    let editor = Id::unique(EDITOR);
    let as_change = |typed: Correction| {
        let before =
            &preview.source.tables.get(typed.worksheet)?.rows.get(typed.row)?.cell(typed.column).text;
        (typed.text != *before).then_some(Change::Cell(typed))
    };
    if !ui.memory(|memory| memory.has_focus(editor)) {
        let is_dropped = ui.input(|input| input.key_pressed(Key::Escape));
        change = correction.take().filter(|_| !is_dropped).and_then(as_change);
    }
    let mut clicked = None;
    let roles: Vec<(Role, String)> = Role::ALL
        .iter()
        .filter(|(_, role)| *role != Role::Price)
        .map(|&(_, role)| (role, tr.say(&role.title())))
        .collect();
    let mut widths: Vec<f32> = preview.columns.iter().map(|&column| width(ui, tr, preview, column)).collect();
    let room = ui.available_width() - NUMBER_WIDTH - GAP * (widths.len() + 4) as f32;
    let is_read = |column: &usize| {
        !matches!(preview.reading.layout.columns[*column].role, Role::Ignored | Role::Price | Role::Field)
    };
    // Columns that are skipped give way first, and then the widest.
    while widths.iter().sum::<f32>() > room - STATUS_WIDTHS[usize::from(widths.len() > 7)] {
        let wide = widths.iter_mut().zip(&preview.columns).filter(|(width, _)| **width > LEAST_COLUMN_WIDTH);
        let Some((width, _)) = wide.max_by_key(|(width, column)| (!is_read(column), **width as u32)) else {
            break;
        };
        *width = (*width - 6.0).max(LEAST_COLUMN_WIDTH);
    }
    let spare = room - widths.iter().sum::<f32>();
    ScrollArea::horizontal().auto_shrink([false, true]).show(ui, |ui| {
        ui.spacing_mut().item_spacing = vec2(GAP, 0.0);
        let mut table = TableBuilder::new(ui)
            .cell_layout(Layout::left_to_right(Align::Center))
            .striped(true)
            .auto_shrink(false)
            .min_scrolled_height(height - HEADER_HEIGHT)
            .max_scroll_height(height - HEADER_HEIGHT);
        for width in [NUMBER_WIDTH, spare.max(STATUS_WIDTHS[1])].into_iter().chain(widths) {
            table = table.column(Column::exact(width));
        }
        if let Some(row) = reveal {
            table = table.scroll_to_row(row, Some(Align::Center));
        }
        let table = table.header(HEADER_HEIGHT, |mut header| {
            header.col(|_| {});
            header.col(|ui| drop(ui.label(theme::bold(tr!(tr, "import-dialog-read-as")))));
            for &column in &preview.columns {
                header.col(|ui| change = column_head(ui, tr, preview, column, &roles).or(change.take()));
            }
        });
        table.body(|body| {
            body.rows(ROW_HEIGHT, preview.table().rows.len(), |row| {
                clicked = show_row(row, tr, preview, correction).or(clicked)
            })
        });
    });
    if let Some((row, column)) = clicked {
        change = change.or(correction.take().and_then(as_change));
        let text = preview.table().rows[row].cell(column).text.clone();
        let mut state = TextEditState::default();
        state.cursor.set_char_range(Some(CCursorRange::select_all_str(&text)));
        state.store(ui.ctx(), editor);
        ui.memory_mut(|memory| memory.request_focus(editor));
        *correction = Some(Correction { worksheet: preview.worksheet, row, column, text });
    }
    if correction.is_some() && !ui.memory(|memory| memory.has_focus(editor)) {
        ui.ctx().request_repaint();
    }
    change
}

fn width(ui: &Ui, tr: &Translator, preview: &Preview, column: usize) -> f32 {
    let measure =
        |text: String, is_bold| ui.painter().layout_no_wrap(text, font(is_bold), Color32::BLACK).size().x;
    let rows = preview.table().rows.iter().zip(&preview.reading.statuses).take(ROWS_MEASURED);
    let texts = rows
        .filter(|(_, status)| !matches!(status, RowStatus::LeftOut(_) | RowStatus::OtherTable(_)))
        .map(|(row, status)| measure(excerpt(&row.cell(column).text), *status == RowStatus::Header));
    let role = measure(tr.say(&preview.reading.layout.columns[column].role.title()), false) + LIST_PADDING;
    (texts.fold(0.0, f32::max) + 12.0).min(WIDEST_TEXT).max(role)
}

fn font(is_bold: bool) -> FontId {
    if is_bold { theme::bold_font(TEXT) } else { theme::font(TEXT) }
}

fn column_head(
    ui: &mut Ui,
    tr: &Translator,
    preview: &Preview,
    column: usize,
    roles: &[(Role, String)],
) -> Option<Change> {
    let layout = &preview.reading.layout;
    let role = Some(layout.columns[column].role).filter(|&role| role != Role::Price).unwrap_or_default();
    let head = |ui: &mut Ui| {
        ui.add_space(4.0);
        let letters = column_letters(column);
        ui.label(match layout.guessed.contains(&column) {
            true => theme::bold(format!("{letters} ?")).small().color(Palette::of(ui).caution.ink),
            false => RichText::new(letters).small().weak(),
        });
        ui.add_space(2.0);
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        ui.spacing_mut().button_padding.x = 4.0;
        ui.spacing_mut().icon_width = 9.0;
        ui.spacing_mut().icon_spacing = 1.0;
        choice(ui, &tr.say(&layout.column_name(column)), &role, roles)
    };
    ui.vertical(head).inner.map(|role| Change::Role(column, role))
}

/// Returns the row and column of a cell that is clicked.
fn show_row(
    mut line: TableRow<'_, '_>,
    tr: &Translator,
    preview: &Preview,
    correction: &mut Option<Correction>,
) -> Option<(usize, usize)> {
    let index = line.index();
    let reading = &preview.reading;
    let row = &preview.table().rows[index];
    let status = &reading.statuses[index];
    let is_header = *status == RowStatus::Header
        && (reading.layout.fault.is_none() || reading.layout.header.contains(&index));
    line.col(|ui| drop(ui.weak(row.number.to_string())));
    line.col(|ui| {
        let palette = Palette::of(ui);
        let (text, colour) = match status {
            RowStatus::Header if is_header => (tr!(tr, "import-dialog-header"), palette.weak),
            RowStatus::Header => return,
            RowStatus::Part(part) if preview.unit_guess.is_some() || preview.needs_yes() => {
                (format!("? {}", describe(&reading.job.parts[*part], tr)), palette.caution.ink)
            }
            RowStatus::Part(part) => {
                (format!("✓ {}", describe(&reading.job.parts[*part], tr)), palette.good.ink)
            }
            RowStatus::LeftOut(reason) | RowStatus::OtherTable(reason) => {
                (tr!(tr, "import-dialog-left-out", reason = reason.clone()), palette.caution.ink)
            }
            RowStatus::Wrong(fault) => (format!("⚠ {}", tr.say(&fault.cause)), palette.bad.ink),
        };
        ui.add(Label::new(RichText::new(text).color(colour)).truncate());
    });
    let mut clicked = None;
    for &column in &preview.columns {
        let text = &row.cell(column).text;
        line.col(|ui| {
            if let Some(typed) =
                correction.as_mut().filter(|typed| (typed.row, typed.column) == (index, column))
            {
                ui.add(TextEdit::singleline(&mut typed.text).id(Id::unique(EDITOR)))
                    .accessible_name(excerpt(text));
                return;
            }
            let palette = Palette::of(ui);
            let rect = ui.max_rect();
            let is_read = !matches!(reading.layout.columns[column].role, Role::Ignored | Role::Price);
            let colour = match status {
                RowStatus::Wrong(fault) if fault.column.is_none_or(|wrong| wrong == column) => {
                    ui.painter().rect_filled(rect.shrink2(vec2(0.0, 1.0)), 3, palette.bad.ground);
                    palette.bad.ink
                }
                RowStatus::LeftOut(_) | RowStatus::OtherTable(_) => palette.weak,
                _ if is_read => palette.text,
                _ => palette.weak,
            };
            let is_cut_short = paint_line(
                ui.painter(),
                rect.shrink2(vec2(4.0, 0.0)),
                Align2::LEFT_CENTER,
                &excerpt(text),
                (font(is_header), colour),
            );
            let cell = ui.interact(rect, Id::unique((EDITOR, index, column)), Sense::CLICK);
            cell.widget_info(|| WidgetInfo::labeled(egui::Role::Cell, true, excerpt(text)));
            let cell = if is_cut_short { cell.on_hover_text(excerpt(text)) } else { cell };
            if cell.on_hover_cursor(egui::CursorIcon::Text).clicked() {
                clicked = Some((index, column));
            }
        });
    }
    clicked
}

fn describe(part: &Part, tr: &Translator) -> String {
    let mut text = tr!(tr, "import-dialog-part", size = part.size, quantity = part.quantity);
    if !part.rotate {
        text += &format!(" · {}", tr!(tr, "import-dialog-locked"));
    }
    if part.material != Default::default() {
        text += &format!(" · {}", tr.material(&part.material));
    }
    let banded = (0..4).filter(|&edge| part.details.edges[edge].is_some());
    let edges: Vec<String> = banded.map(|edge| edge_name(edge, tr)).collect();
    if !edges.is_empty() {
        text += &format!(" · {}", edges.join(" "));
    }
    text
}
