//! The settings of the labels.

use super::controls::{millimetres, number, paper_settings, row};
use crate::gui::widgets::fields::choice;
use crate::gui::widgets::theme::Palette;
use crate::i18n::{Translator, tr};
use crate::report::Settings;
use crate::report::label_settings::{HEIGHTS_MM, LabelStock, WIDTHS_MM};
use crate::report::labels::LabelSheet;
use egui::{Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};

pub fn label_settings(ui: &mut Ui, tr: &Translator, settings: &mut Settings) {
    let name = tr!(tr, "print-label-stock");
    row(ui, &name, |ui| {
        let stocks = LabelStock::ALL.map(|stock| (stock, stock_name(stock, tr)));
        if let Some(stock) = choice(ui, &name, &settings.labels.stock, &stocks) {
            settings.labels.stock = stock;
            settings.selection.labels_used = 0;
        }
    });
    let sizes = [WIDTHS_MM, HEIGHTS_MM];
    let distances = [0.0..=100.0, 0.0..=100.0];
    if settings.labels.stock == LabelStock::Roll {
        return millimetres(ui, tr, tr!(tr, "print-label-size"), &mut settings.labels.roll_mm, &sizes);
    }
    if settings.labels.stock == LabelStock::Custom {
        paper_settings(ui, tr, settings);
        let (grid, name) = (&mut settings.labels.grid, tr!(tr, "print-label-grid"));
        row(ui, &name, |ui| grid.count.iter_mut().for_each(|count| number(ui, tr, &name, count, 1..=20)));
        millimetres(ui, tr, tr!(tr, "print-label-size"), &mut grid.label_mm, &sizes);
        millimetres(ui, tr, tr!(tr, "print-label-offset"), &mut grid.offset_mm, &distances);
        millimetres(ui, tr, tr!(tr, "print-label-gap"), &mut grid.gap_mm, &distances);
    }
    if let Ok(sheet) = LabelSheet::of(settings) {
        row(ui, &tr!(tr, "print-label-start"), |ui| {
            first_label(ui, tr, &sheet, &mut settings.selection.labels_used)
        });
    }
}

/// The sheet in small, on which the first free label is clicked.
fn first_label(ui: &mut Ui, tr: &Translator, sheet: &LabelSheet, used: &mut usize) {
    let palette = Palette::of(ui);
    let size = vec2(sheet.size[0], sheet.size[1]);
    let zoom = 170.0 / size.max_elem();
    let (id, whole) = ui.allocate_space(size * zoom);
    *used = (*used).min(sheet.places() - 1);
    for place in 0..sheet.places() {
        let rect = super::paint::Placing { corner: whole.min, zoom }.rect(sheet.frame(place)).shrink(1.0);
        let response = ui.interact(rect, id.with(place), Sense::click());
        response.widget_info(|| {
            WidgetInfo::selected(
                Role::Button,
                true,
                place == *used,
                tr!(tr, "print-label-place", number = place + 1),
            )
        });
        let fill = match place.cmp(used) {
            std::cmp::Ordering::Less => palette.line,
            std::cmp::Ordering::Equal => palette.accent.ink,
            std::cmp::Ordering::Greater => palette.paper,
        };
        let edge = if response.hovered() || response.has_focus() {
            (2.0, palette.accent.ink)
        } else {
            (1.0, palette.weak)
        };
        ui.painter().rect(rect, 2, fill, edge, StrokeKind::Inside);
        if response.clicked() {
            *used = place;
        }
    }
}

fn stock_name(stock: LabelStock, tr: &Translator) -> String {
    match stock.ready_made() {
        Some((paper, grid)) => {
            let [width, height] = grid.label_mm.map(|side| tr.number(side.into(), 1));
            let size = tr!(tr, "in-millimetres", value = format!("{width} × {height}"));
            format!("{} {}×{}, {size}", paper.name(), grid.count[0], grid.count[1])
        }
        None if stock == LabelStock::Roll => tr!(tr, "print-label-roll"),
        None => tr!(tr, "print-label-custom"),
    }
}
