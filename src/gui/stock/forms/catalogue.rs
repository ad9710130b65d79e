//! A material of the catalogue, and a band.

use super::inputs::{LONG, SHORT, length_input, length_row, needed_side, price, price_input, side};
use crate::gui::stock::form::{Form, Input, Work, applying, focus_once, grid};
use crate::gui::widgets::fields::{choice, note, remove_button, section, unit_name};
use crate::i18n::{Translator, tr};
use crate::model::details::Band;
use crate::model::geometry::{BAR_WIDTH, Size};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::validate::check_allowance;
use crate::shop::document::cells::{Read, Value, optional, read_length, read_text};
use crate::shop::rack::{Catalogue, CatalogueEntry, Change, Profile, SheetForSale};
use egui::{RichText, Ui};

pub struct MaterialForm {
    id: Option<i64>,
    name: Input,
    thickness: Input,
    grain: bool,
    is_bar: bool,
    /// The length, width and price of each size. The last is empty, for one more.
    sheets: Vec<[Input; 3]>,
    price: Input,
    trim: Input,
    least: [Input; 2],
    band: String,
    bands: Vec<(String, String)>,
    needs_focus: bool,
}

fn sheet_inputs(sheet: Option<&SheetForSale>, tr: &Translator) -> [Input; 3] {
    [
        length_input(msg!("catalogue-sheet-length"), sheet.map(|sheet| sheet.size.length), tr),
        length_input(msg!("catalogue-sheet-width"), sheet.and_then(|sheet| sheet.size.stated_width()), tr),
        price_input(msg!("catalogue-sheet-price"), sheet.and_then(|sheet| sheet.price), tr),
    ]
}

/// Which of a size's inputs are used.
fn used(is_bar: bool) -> &'static [usize] {
    if is_bar { &[0, 2] } else { &[0, 1, 2] }
}

fn is_empty(inputs: &[Input; 3], is_bar: bool) -> bool {
    used(is_bar).iter().all(|&index| inputs[index].text.trim().is_empty())
}

fn allowance(input: &Input, tr: &Translator) -> Read<Option<Length>> {
    input.read(|text| optional(text, |text| read_length(text, tr, check_allowance)))
}

impl MaterialForm {
    pub fn new(entry: &CatalogueEntry, catalogue: &Catalogue, tr: &Translator) -> MaterialForm {
        let least = entry.profile.least_offcut;
        let bands = catalogue.bands.iter().map(|band| (band.name.clone(), band.name.clone()));
        MaterialForm {
            id: entry.id,
            name: Input::new(msg!("stock-column-material"), &entry.material.name),
            thickness: length_input(msg!("import-role-thickness"), entry.material.thickness, tr),
            grain: entry.profile.grain,
            is_bar: entry.is_bar || entry.sheets.is_empty() && least.is_some_and(Size::is_bar),
            sheets: entry.sheets.iter().map(|sheet| sheet_inputs(Some(sheet), tr)).collect(),
            price: price_input(msg!("stock-column-area-price"), entry.profile.price, tr),
            trim: Input::new(msg!("win-trim"), entry.trim.map_or(Value::Empty, Value::Length).typed(tr)),
            least: [
                length_input(msg!("rack-least-length"), least.map(|least| least.length), tr),
                length_input(msg!("rack-least-width"), least.and_then(Size::stated_width), tr),
            ],
            band: entry.band.clone(),
            bands: [(String::new(), "—".to_owned())].into_iter().chain(bands).collect(),
            needs_focus: true,
        }
    }

    fn show_sheets(&mut self, ui: &mut Ui, tr: &Translator) {
        section(ui, format!("{}, {}", tr!(tr, "catalogue-sheets"), unit_name(tr.unit(), tr)));
        if self.sheets.last().is_none_or(|last| !is_empty(last, self.is_bar)) {
            self.sheets.push(sheet_inputs(None, tr));
        }
        for [length, _, price] in &mut self.sheets {
            (length.name, price.name) = match self.is_bar {
                true => (msg!("catalogue-bar-length"), msg!("catalogue-bar-price")),
                false => (msg!("catalogue-sheet-length"), msg!("catalogue-sheet-price")),
            };
        }
        egui::Grid::new("sheets").show(ui, |ui| {
            for &index in used(self.is_bar) {
                ui.label(RichText::new(tr.say(&self.sheets[0][index].name)).small().weak());
            }
            ui.end_row();
            self.sheets.retain_mut(|inputs| {
                for &index in used(self.is_bar) {
                    ui.horizontal(|ui| {
                        ui.set_min_width(SHORT + 12.0);
                        inputs[index].field(ui, SHORT, tr)
                    });
                }
                let is_removed =
                    !is_empty(inputs, self.is_bar) && ui.horizontal(|ui| remove_button(ui, tr)).inner;
                ui.end_row();
                !is_removed
            });
        });
    }

    fn sheets(&self, tr: &Translator) -> Read<Vec<SheetForSale>> {
        let sheet = |[length, width, cost]: &[Input; 3]| {
            Ok(SheetForSale {
                size: Size::new(
                    needed_side(length, tr)?,
                    if self.is_bar { BAR_WIDTH } else { needed_side(width, tr)? },
                ),
                price: price(cost, tr)?,
            })
        };
        self.sheets.iter().filter(|inputs| !is_empty(inputs, self.is_bar)).map(sheet).collect()
    }
}

impl Form for MaterialForm {
    fn title(&self) -> Message {
        msg!("stock-column-material")
    }

    fn verb(&self) -> Message {
        msg!("win-save")
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        ui.horizontal(|ui| {
            ui.radio_value(&mut self.is_bar, false, tr!(tr, "stock-kind-sheet"));
            ui.radio_value(&mut self.is_bar, true, tr!(tr, "kind-bar"));
        });
        if self.is_bar {
            note(ui, tr!(tr, "catalogue-bar-about"));
        }
        grid(ui, |ui| {
            focus_once(&self.name.row(ui, LONG, tr, |_, _| {}), &mut self.needs_focus);
            if !self.is_bar || !self.thickness.text.is_empty() {
                length_row(&mut self.thickness, ui, tr);
            }
            if self.bands.len() > 1 && !self.is_bar {
                let name = tr!(tr, "catalogue-usual-band");
                ui.label(&name);
                choice(ui, &name, &self.band, &self.bands).into_iter().for_each(|band| self.band = band);
                ui.end_row();
            }
        });
        self.show_sheets(ui, tr);
        if !self.is_bar {
            ui.checkbox(&mut self.grain, tr!(tr, "paper-key-grain"));
            note(ui, tr!(tr, "win-about-grain"));
        }
        self.price.name = if self.is_bar { msg!("win-band-price") } else { msg!("stock-column-area-price") };
        ui.push_id("more", |ui| {
            grid(ui, |ui| {
                self.price.row(ui, SHORT, tr, |_, _| {});
                length_row(&mut self.trim, ui, tr);
                self.least
                    .iter_mut()
                    .take(if self.is_bar { 1 } else { 2 })
                    .for_each(|side| length_row(side, ui, tr));
            })
        });
        note(ui, tr!(tr, "catalogue-own-about"));
    }

    fn work(&self, tr: &Translator) -> Read<Work> {
        let least_offcut = match (side(&self.least[0], tr)?, side(&self.least[1], tr)?) {
            (length, _) if self.is_bar => length.map(Size::bar),
            (None, None) => None,
            (length, width) => Some(Size::new(length.unwrap_or_default(), width.unwrap_or_default())),
        };
        let name = self.name.read(read_text)?;
        if name.is_empty() && self.id.is_none() {
            return Err(msg!("value-missing").at(self.name.name.clone()));
        }
        Ok(applying(Change::SaveMaterial(CatalogueEntry {
            id: self.id,
            material: Material { name, thickness: side(&self.thickness, tr)? },
            profile: Profile { grain: self.grain, price: price(&self.price, tr)?, least_offcut },
            trim: allowance(&self.trim, tr)?,
            band: self.band.clone(),
            sheets: self.sheets(tr)?,
            is_bar: self.is_bar,
        })))
    }
}

pub struct BandForm {
    /// Its name so far, or empty.
    former: String,
    name: Input,
    thickness: Input,
    price: Input,
    needs_focus: bool,
}

impl BandForm {
    pub fn new(band: Option<&Band>, tr: &Translator) -> BandForm {
        let band = band.cloned().unwrap_or(Band { thickness: Length::mm(1), ..Band::default() });
        BandForm {
            name: Input::new(msg!("win-name"), &band.name),
            thickness: length_input(msg!("win-thickness"), Some(band.thickness), tr),
            price: price_input(msg!("win-band-price"), band.price, tr),
            former: band.name,
            needs_focus: true,
        }
    }
}

impl Form for BandForm {
    fn title(&self) -> Message {
        msg!("win-band")
    }

    fn verb(&self) -> Message {
        msg!("win-save")
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        grid(ui, |ui| {
            focus_once(&self.name.row(ui, LONG, tr, |_, _| {}), &mut self.needs_focus);
            length_row(&mut self.thickness, ui, tr);
            self.price.row(ui, SHORT, tr, |_, _| {});
        });
    }

    fn work(&self, tr: &Translator) -> Read<Work> {
        let thickness = allowance(&self.thickness, tr)?.unwrap_or_default();
        let band = Band { name: self.name.read(read_text)?, thickness, price: price(&self.price, tr)? };
        Ok(applying(Change::SaveBand { former: self.former.clone(), band: Some(band) }))
    }
}
