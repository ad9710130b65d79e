//! What stands below a table: its faults, a key to its bands, and its totals.

use super::table::OrderTable;
use super::{OrderTab, banding};
use crate::gui::grid::{Mark, Place, Table};
use crate::gui::map::paint_band_badge;
use crate::gui::shell::Shell;
use crate::gui::shell::pages::Page;
use crate::gui::widgets::fields::{Field, key_entry, note, unit_question};
use crate::gui::widgets::theme::Palette;
use crate::i18n::{Translator, tr};
use crate::model::length::Area;

use crate::shop::document::cells::{Column, read_quantity};
use crate::shop::document::{OrderItem, PartEntry, band_names};
use crate::shop::rack::catalogue;
use egui::{Align, Label, Layout, RichText, Sense, Ui};

/// The Banding page has the rest.
const MOST_BANDS_IN_KEY: usize = 12;

impl OrderTab {
    pub(super) fn show_foot<T: OrderItem>(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        self.show_lacking_materials(ui, shell);
        self.show_reason::<T>(ui, tr);
        if self.page == Page::Stock {
            return note(ui, tr!(tr, "win-stock-about"));
        }
        self.show_unit_question(ui, tr);
        self.show_band_key(ui);
        self.show_totals(ui, shell);
    }

    fn show_unit_question(&mut self, ui: &mut Ui, tr: &Translator) {
        let guess = self.document.check().unit_guess.clone();
        let Some(guess) = guess.filter(|_| !self.has_settled_unit) else { return };
        match ui.horizontal_wrapped(|ui| unit_question(ui, tr, &guess)).inner {
            Some(unit) if unit == guess.read_in.length() => self.has_settled_unit = true,
            Some(unit) => self.document.reread_sizes(unit),
            None => {}
        }
    }

    fn show_band_key(&self, ui: &mut Ui) {
        let names = band_names(&self.document.order().terms.details);
        if names.is_empty() {
            return;
        }
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (band, name) in names.into_iter().enumerate().take(MOST_BANDS_IN_KEY) {
                let sign = key_entry(ui, RichText::new(name));
                paint_band_badge(ui.painter(), sign.center(), band);
            }
        });
    }

    /// Says what is wrong in the cursor's row, or else in the first row that has something wrong.
    fn show_reason<T: OrderItem>(&mut self, ui: &mut Ui, tr: &Translator) {
        let cursor = self.grid().cursor();
        let check = self.document.check();
        let table = OrderTable::<T>::new(&self.document, tr, None);
        let has_own_line = |row: &usize| {
            self.page != Page::Stock && check.unfit_parts.get(row).is_some_and(|unfit| unfit.lacks_sheet)
        };
        let elsewhere = match self.page {
            Page::Stock => check.stock_fault.as_ref().map(|fault| fault.row).or(check
                .stock_warnings
                .keys()
                .next()
                .copied()),
            _ => check.part_fault.as_ref().map(|fault| fault.row).or(check
                .part_warnings
                .keys()
                .chain(check.unfit_parts.keys().filter(|row| !has_own_line(row)))
                .next()
                .copied()),
        };
        let marked = |row: usize| {
            let mut marks = table.row(row).cells.into_iter().enumerate();
            // A cell that is still empty in the row being typed is no news.
            marks.find_map(|(column, cell)| {
                Some((row, column, cell.mark.filter(|_| row != cursor.row || !cell.text.is_empty())?))
            })
        };
        let Some((row, column, mark)) =
            marked(cursor.row).filter(|_| !has_own_line(&cursor.row)).or_else(|| marked(elsewhere?))
        else {
            return;
        };
        let item = || match self.page {
            Page::Stock => tr!(tr, "stock-numbered", number = row + 1),
            _ => check.part_of_row(row).map_or_else(String::new, |part| tr.say(&check.job.part_name(part))),
        };
        let (ink, place, reason) = match mark {
            Mark::Error(reason) => (Palette::of(ui).bad.ink, table.headings()[column].name(), reason),
            Mark::Warning(reason) => (Palette::of(ui).caution.ink, item(), reason),
        };
        let text = tr!(tr, "at-place", place = place, cause = reason);
        let line = Label::new(RichText::new(format!("⚠ {text}")).color(ink)).sense(Sense::CLICK);
        if ui.add(line).on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
            self.grid().go_to(Place { row, column });
            self.grid().focus();
        }
    }

    fn show_totals(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        let job = self.document.check().job.clone();
        let [area, bars] = [false, true].map(|bars| {
            let parts = job.parts.iter().filter(|part| part.is_bar() == bars);
            parts.map(|part| part.size.area() * part.quantity).sum::<Area>()
        });
        let area = tr.area_and_bars(area, bars.of_bars());
        ui.horizontal(|ui| {
            ui.label(tr!(tr, "win-sets")).on_hover_text(tr!(tr, "win-sets-about"));
            let field = Field::new(tr, tr!(tr, "win-sets")).width(44.0);
            if let Some(sets) = field.show(ui, &job.details.sets.to_string(), |text| read_quantity(text, tr))
            {
                self.document.edit(|order| order.terms.details.sets = sets);
            }
            if job.details.bands.is_empty()
                && ui.button(tr!(tr, "win-band-edges")).on_hover_text(tr!(tr, "win-about-band")).clicked()
            {
                let mut bands = catalogue::usual_bands(&shell.catalogue, &job);
                if bands.is_empty() {
                    bands.push(
                        shell.catalogue.bands.first().cloned().unwrap_or_else(|| banding::plain_band(tr)),
                    );
                }
                self.document.edit(|order| order.terms.details.bands = bands);
                let first_edge = PartEntry::columns(self.document.order())
                    .iter()
                    .position(|column| *column == Column::Edge(0));
                self.parts.go_to(Place { row: 0, column: first_edge.unwrap_or(0) });
                self.parts.focus();
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.weak(tr!(tr, "win-totals", pieces = job.piece_count(), area = area));
            });
        });
    }
}
