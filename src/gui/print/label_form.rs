//! The settings of the labels.

use super::controls::{member, millimetres, number, paper_settings, row};
use crate::gui::widgets::fields::choice;
use crate::gui::widgets::theme::Palette;
use crate::i18n::{Translator, tr};
use crate::model::identity::SheetOfPlan;
use crate::model::tree::Piece;
use crate::model::verified::VerifiedPlan;
use crate::report::Settings;
use crate::report::label_settings::{HEIGHTS_MM, LabelField, LabelStock, WIDTHS_MM};
use crate::report::labels::LabelSheet;
use crate::report::marks::offcut_mark;
use egui::{Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};
use std::collections::{BTreeMap, BTreeSet};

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

pub fn usual_fields(ui: &mut Ui, tr: &Translator, hidden: &mut BTreeSet<LabelField>) {
    let fields = [
        (LabelField::Sheet, tr!(tr, "labels-field-sheet")),
        (LabelField::Order, tr!(tr, "paper-column-order")),
        (LabelField::Customer, tr!(tr, "book-customer")),
        (LabelField::Material, tr!(tr, "paper-column-material")),
        (LabelField::Edges, tr!(tr, "labels-field-edges")),
        (LabelField::Code, tr!(tr, "labels-field-code")),
    ];
    ui.columns(2, |columns| {
        for (index, (field, name)) in fields.into_iter().enumerate() {
            member(&mut columns[index % 2], name, hidden, field, true);
        }
    });
}

/// Chooses a sheet and a piece of it, whose label alone is printed.
pub fn one_label(
    ui: &mut Ui,
    tr: &Translator,
    plan: &VerifiedPlan,
    chosen: &mut Option<(SheetOfPlan, Piece)>,
) {
    let Some(first) = plan.plan().sheets().next() else { return };
    let mut is_one = chosen.is_some();
    if ui.checkbox(&mut is_one, tr!(tr, "labels-one-again")).changed() {
        *chosen = is_one.then_some((first, Piece::Part(0)));
    }
    let Some((sheet, piece)) = chosen else { return };
    let name = tr!(tr, "labels-field-sheet");
    let mut position = 1 + plan.plan().sheets().take_while(|other| other != sheet).count();
    row(ui, &name, |ui| number(ui, tr, &name, &mut position, 1..=plan.plan().sheets().count()));
    let wanted = plan.plan().sheets().nth(position.max(1) - 1).unwrap_or(first);
    if std::mem::replace(sheet, wanted).map != wanted.map {
        *piece = Piece::Part(0);
    }
    let map = &plan.plan().maps[sheet.map];
    let firsts: BTreeMap<usize, usize> =
        map.parts.iter().enumerate().rev().map(|(at, placed)| (placed.part, at)).collect();
    let parts = firsts.into_iter().map(|(part, at)| {
        (
            Piece::Part(at),
            format!("{} {:.24}", tr!(tr, "paper-part-mark", number = part + 1), plan.job().parts[part].label),
        )
    });
    let offcuts = (0..map.offcuts.len()).map(|at| {
        (
            Piece::Offcut(at),
            tr!(tr, "labels-offcut", mark = offcut_mark(plan, sheet.map, at, sheet.copy..sheet.copy + 1)),
        )
    });
    let pieces: Vec<(Piece, String)> = parts.chain(offcuts).collect();
    let name = tr!(tr, "paper-column-label");
    row(ui, &name, |ui| *piece = choice(ui, &name, piece, &pieces).unwrap_or(*piece));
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
