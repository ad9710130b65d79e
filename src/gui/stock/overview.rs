//! The pages of materials, with their totals and the reservations, of bands, and of history.

use super::StockScreen;
use super::form::Question;
use super::forms::{BandForm, MaterialForm};
use crate::gui::widgets::fields::{remove_button, search_field, section};
use crate::gui::widgets::table;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::details::Band;
use crate::model::length::Area;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::shop::rack::{self, Catalogue, Change, Movement, Overview, Reservation, Undo, messages, tables};
use egui::{Id, Panel, ScrollArea, Ui};

/// Its position among a total's cells.
const STATE: usize = 5;

/// With a last column for a button.
pub fn columns<const N: usize>(
    headings: [Message; N],
    shares: [f32; N],
    last: f32,
    tr: &Translator,
) -> Vec<(String, f32)> {
    headings.iter().map(|heading| tr.say(heading)).zip(shares).chain([(String::new(), last)]).collect()
}

impl StockScreen {
    pub(super) fn show_materials(
        &mut self,
        ui: &mut Ui,
        overview: &Overview,
        catalogue: &Catalogue,
        tr: &Translator,
    ) {
        let palette = Palette::of(ui);
        let totals = &overview.totals;
        if totals.is_empty() {
            return table::empty(ui, tr!(tr, "rack-no-materials"), tr!(tr, "rack-no-materials-about"));
        }
        Panel::bottom(Id::unique("store sum")).frame(theme::bar(palette.paper)).show(ui, |ui| {
            let sheets = totals.iter().filter(|total| total.bar_length.is_none());
            let bars = totals.iter().filter_map(|total| total.bar_length).sum();
            let area = tr.area_and_bars(sheets.map(|total| total.area).sum::<Area>(), bars);
            let value = totals.iter().filter_map(|total| total.value).sum::<Money>();
            ui.label(theme::bold(match value {
                Money(0) => tr!(tr, "rack-in-all-unpriced", area = area),
                _ => tr!(tr, "rack-in-all", area = area, value = value),
            }));
            if !overview.reservations.is_empty() {
                section(ui, tr!(tr, "rack-reservations"));
                ScrollArea::vertical().max_height(150.0).auto_shrink([false, true]).show(ui, |ui| {
                    overview
                        .reservations
                        .iter()
                        .for_each(|reservation| self.show_reservation(ui, reservation, tr));
                });
            }
        });
        let mut columns =
            columns(tables::total_headings(), [21.0, 13.0, 8.0, 10.0, 9.5, 9.5, 8.0, 10.0, 17.5], 12.0, tr);
        columns.insert(1, (tr!(tr, "catalogue-sheets-short"), 19.0));
        table::show(ui, "materials", &columns, (totals.len(), None), |row| {
            let total = &totals[row.index()];
            let entry = catalogue.materials.iter().find(|entry| entry.id == Some(total.record.id));
            let sheets = entry.iter().flat_map(|entry| &entry.sheets).map(|sheet| {
                format!(
                    "{}: {}",
                    tr.size(sheet.size),
                    sheet.price.map_or("—".into(), |price| tr.money(price))
                )
            });
            let sheets = sheets.collect::<Vec<String>>().join("; ");
            for (index, cell) in tables::total_cells(total, tr).into_iter().enumerate() {
                if index == 1 {
                    table::text(row, &sheets);
                }
                if index == STATE {
                    table::mark(row, &cell, total.is_low, palette)
                } else {
                    table::text(row, cell)
                }
            }
            row.col(|ui| {
                if let Some(entry) = entry.filter(|_| ui.button(tr!(tr, "rack-edit")).clicked()) {
                    self.ask(MaterialForm::new(entry, catalogue, tr));
                }
            });
        });
    }

    pub(super) fn show_bands(&mut self, ui: &mut Ui, bands: &[Band], tr: &Translator) {
        if bands.is_empty() {
            return table::empty(ui, tr!(tr, "catalogue-no-bands"), tr!(tr, "catalogue-bands-about"));
        }
        let columns = columns(
            [msg!("win-name"), msg!("win-thickness"), msg!("win-band-price")],
            [30.0, 12.0, 15.0],
            43.0,
            tr,
        );
        table::show(ui, "bands", &columns, (bands.len(), None), |row| {
            let band = &bands[row.index()];
            table::text(row, &band.name);
            table::text(row, tr.length_with_unit(band.thickness));
            table::text(row, band.price.map(|price| tr.money(price)).unwrap_or_default());
            row.col(|ui| {
                if ui.button(tr!(tr, "rack-edit")).clicked() {
                    self.ask(BandForm::new(Some(band), tr));
                } else if remove_button(ui, tr) {
                    let change = Change::SaveBand { former: band.name.clone(), band: None };
                    let about = msg!("catalogue-remove-band", name = &band.name);
                    self.ask(Question::new(msg!("win-remove"), vec![about], move |home| {
                        Ok(change.apply(home)?.message)
                    }));
                }
            });
        });
    }

    fn show_reservation(&mut self, ui: &mut Ui, reservation: &Reservation, tr: &Translator) {
        ui.horizontal(|ui| {
            if ui.button(tr!(tr, "rack-release")).clicked() {
                let plan = reservation.plan.clone();
                self.ask(Question::new(
                    msg!("rack-release"),
                    vec![messages::reservation(reservation)],
                    move |home| Ok(rack::release(home, &plan)?.message),
                ));
            }
            ui.label(tr.say(&messages::reservation(reservation)));
        });
    }

    pub(super) fn show_history(&mut self, ui: &mut Ui, history: &[Movement], tr: &Translator) {
        Panel::top(Id::unique("history search")).frame(theme::bar(Palette::of(ui).paper)).show(ui, |ui| {
            search_field(ui, &mut self.history_text, tr!(tr, "rack-search-history"), 380.0);
        });
        if history.is_empty() && !self.history_text.is_empty() {
            return table::empty(ui, tr!(tr, "stock-none-found"), String::new());
        } else if history.is_empty() {
            return table::empty(ui, tr!(tr, "stock-no-movements"), tr!(tr, "rack-no-movements-about"));
        }
        let columns =
            columns(tables::movement_headings(), [12.0, 12.0, 8.0, 5.0, 13.0, 17.0, 14.0, 15.0], 21.0, tr);
        table::show(ui, "history", &columns, (history.len(), None), |row| {
            let index = row.index();
            let movement = &history[row.index()];
            tables::movement_cells(movement, tr).into_iter().for_each(|cell| table::text(row, cell));
            let begins_booking = |&booking: &i64| index == 0 || history[index - 1].booking != Some(booking);
            row.col(|ui| {
                let Some(booking) = movement.booking.filter(begins_booking) else { return };
                if ui.button(tr!(tr, "rack-undo")).clicked() {
                    let about = msg!("rack-undo-about", time = movement.at.moment());
                    self.ask(Question::new(msg!("rack-undo"), vec![about], move |home| {
                        Ok(rack::undo(home, Undo::Booking(booking))?.message)
                    }));
                }
            });
        });
    }
}
