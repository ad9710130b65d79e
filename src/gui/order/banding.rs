//! The page of edge bands and the oversize allowance.

use super::form::{allowance, defaults, edit_terms};
use crate::gui::shell::Shell;
use crate::gui::widgets::fields::{Field, note, remove_button, section};
use crate::i18n::{Translator, tr};
use crate::model::details::Band;
use crate::model::length::Length;
use crate::model::validate::check_allowance;
use crate::shop::document::Document;
use crate::shop::document::cells::{Value, optional, read_price, read_text};
use egui::{RichText, Ui};

pub fn show(ui: &mut Ui, document: &mut Document, shell: &mut Shell) {
    let tr = &shell.tr;
    let mut removed = None;
    edit_terms(document, |terms| {
        let details = &mut terms.details;
        section(ui, tr!(tr, "paper-banding-title"));
        note(ui, tr!(tr, "win-bands-about"));
        if !details.bands.is_empty() {
            egui::Grid::new("bands")
                .min_col_width(10.0)
                .show(ui, |ui| removed = list(ui, &mut details.bands, tr));
        }
        ui.horizontal(|ui| {
            if ui.button(tr!(tr, "win-add-band")).clicked() {
                details.bands.push(Band { name: String::new(), ..plain_band(tr) });
            }
            let others: Vec<&Band> = shell
                .catalogue
                .bands
                .iter()
                .filter(|band| details.bands.iter().all(|own| own.name != band.name))
                .collect();
            if !others.is_empty() {
                ui.menu_button(format!("{} ▾", tr!(tr, "catalogue-from")), |ui| {
                    details
                        .bands
                        .extend(others.into_iter().filter(|band| ui.button(&band.name).clicked()).cloned());
                });
            }
        });
        ui.add_enabled(
            !details.bands.is_empty(),
            egui::Checkbox::new(&mut details.deduct_bands, tr!(tr, "win-deduct-bands")),
        );
        section(ui, tr!(tr, "win-machining"));
        allowance(ui, tr, tr!(tr, "win-oversize"), tr!(tr, "win-oversize-about"), &mut details.oversize);
    });
    if let Some(band) = removed {
        document.edit(|order| order.remove_band(band));
    }
    defaults(ui, document, shell);
}

/// For a shop that has named none.
pub fn plain_band(tr: &Translator) -> Band {
    Band { name: tr!(tr, "win-band"), thickness: Length::mm(1), price: None }
}

/// Returns the band to remove.
fn list(ui: &mut Ui, bands: &mut [Band], tr: &Translator) -> Option<usize> {
    let titles = [tr!(tr, "win-name"), tr!(tr, "win-thickness"), tr!(tr, "win-band-price")];
    ui.label("");
    titles.iter().for_each(|title| drop(ui.label(RichText::new(title).small().weak())));
    ui.end_row();
    let mut removed = None;
    for (index, band) in bands.iter_mut().enumerate() {
        ui.weak((index + 1).to_string());
        if let Some(name) = Field::new(tr, &titles[0]).width(170.0).show(ui, &band.name, read_text) {
            band.name = name;
        }
        band.thickness = Field::new(tr, &titles[1])
            .width(56.0)
            .length(ui, band.thickness, check_allowance)
            .unwrap_or(band.thickness);
        let price = band.price.map_or(Value::Empty, Value::Amount).typed(tr);
        let read = |text: &str| optional(text, |text| read_price(text, tr));
        band.price = Field::new(tr, &titles[2]).show(ui, &price, read).unwrap_or(band.price);
        removed = removed.or(remove_button(ui, tr).then_some(index));
        ui.end_row();
    }
    removed
}
