//! Adding stock, and editing a piece.

use super::inputs::{
    LONG, SHORT, count_input, length_input, length_row, needed_side, price, price_input, side,
};
use crate::gui::stock::form::{Form, Input, Work, applying, focus_once, grid};
use crate::gui::widgets::fields::{note, unit_name};
use crate::i18n::{Translator, tr};
use crate::model::flaws::Flaws;
use crate::model::geometry::BAR_WIDTH;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::validate::check_roll_length;
use crate::shop::document::cells::count_or_zero;
use crate::shop::document::cells::{Read, optional, read_length, read_text};
use crate::shop::rack::{Catalogue, CatalogueEntry, Change, Delivery, Kind, Piece, StockItem};
use egui::{ScrollArea, Ui};
use std::sync::Arc;

pub struct StockItemForm {
    /// The piece that is edited, as it was seen.
    piece: Option<Piece>,
    known: Arc<Catalogue>,
    /// Once the user has set it. Until then it is the material's.
    grain: Option<bool>,
    kind: Kind,
    is_bar: bool,
    material: Input,
    thickness: Input,
    length: Input,
    width: Input,
    quantity: Input,
    is_unlimited: bool,
    low_at: Input,
    price: Input,
    place: Input,
    origin: Input,
    needs_focus: bool,
}

impl StockItemForm {
    pub fn adding(item: &StockItem, known: Arc<Catalogue>, tr: &Translator) -> StockItemForm {
        StockItemForm {
            piece: None,
            grain: None,
            known,
            kind: item.kind,
            is_bar: item.is_bar(),
            material: Input::new(msg!("stock-column-material"), &item.material.name),
            thickness: length_input(msg!("import-role-thickness"), item.material.thickness, tr),
            length: length_input(msg!("rack-length"), item.length, tr),
            width: length_input(msg!("import-role-width"), Some(item.width).filter(|_| !item.is_bar()), tr),
            quantity: count_input(msg!("stock-column-quantity"), item.quantity),
            is_unlimited: item.quantity.is_none(),
            low_at: count_input(msg!("stock-column-low-at"), item.low_at),
            price: price_input(msg!("stock-column-price"), item.price, tr),
            place: Input::new(msg!("stock-cli-place"), &item.place),
            origin: Input::new(msg!("stock-column-origin"), &item.origin),
            needs_focus: true,
        }
    }

    pub fn editing(piece: &Piece, known: Arc<Catalogue>, tr: &Translator) -> StockItemForm {
        StockItemForm { piece: Some(piece.clone()), ..StockItemForm::adding(&piece.item, known, tr) }
    }

    fn is_counted(&self) -> bool {
        !(self.is_unlimited && self.kind.may_be_unlimited())
    }

    fn show_material(&mut self, ui: &mut Ui, tr: &Translator) {
        let known = &self.known.materials;
        let (thickness, is_bar, kind) = (&mut self.thickness, &mut self.is_bar, &mut self.kind);
        let field = self.material.row(ui, LONG, tr, |ui, name| {
            let list = |ui: &mut Ui| {
                for entry @ CatalogueEntry { material, .. } in known {
                    if ui.button(tr.material(material)).clicked() {
                        *is_bar |= entry.is_bar;
                        *kind = if *is_bar && *kind != Kind::Offcut { Kind::Sheet } else { *kind };
                        name.clone_from(&material.name);
                        *thickness = length_input(thickness.name.clone(), material.thickness, tr);
                    }
                }
            };
            if !known.is_empty() {
                // Tab passes it by, so that a whole piece can be typed in one go.
                let button = egui::Button::new("▾").sense(egui::Sense::CLICK);
                let button = ui.add(button).accessible_name(tr!(tr, "rack-page-materials"));
                egui::Popup::menu(&button).show(|ui| ScrollArea::vertical().max_height(300.0).show(ui, list));
            }
        });
        focus_once(&field, &mut self.needs_focus);
        if !self.is_bar || !self.thickness.text.is_empty() {
            length_row(&mut self.thickness, ui, tr);
        }
    }

    fn show_kinds(&mut self, ui: &mut Ui, tr: &Translator) {
        let mut chosen = (self.kind, self.is_bar);
        Kind::ALL
            .into_iter()
            .for_each(|kind| drop(ui.radio_value(&mut chosen, (kind, false), tr.say(&kind.name()))));
        ui.radio_value(&mut chosen, (Kind::Sheet, true), tr!(tr, "kind-bar"));
        if self.is_bar || self.known.has_bars {
            ui.radio_value(&mut chosen, (Kind::Offcut, true), tr!(tr, "rack-bar-offcut"));
        }
        (self.kind, self.is_bar) = chosen;
    }

    fn show_size(&mut self, ui: &mut Ui, tr: &Translator) {
        if self.is_bar {
            return length_row(&mut self.length, ui, tr);
        }
        let is_roll = self.kind == Kind::Roll;
        let mut turns = false;
        self.length.row(ui, SHORT, tr, |ui, _| {
            ui.weak(unit_name(tr.unit(), tr));
            if is_roll {
                ui.weak(tr!(tr, "rack-endless"));
            } else {
                turns = ui.add(egui::Button::new(tr!(tr, "rack-turn")).sense(egui::Sense::CLICK)).clicked();
            }
        });
        length_row(&mut self.width, ui, tr);
        if turns {
            std::mem::swap(&mut self.length.text, &mut self.width.text);
        }
    }

    fn item(&self, tr: &Translator) -> Read<StockItem> {
        let is_stocked = self.is_counted() && self.kind.may_be_unlimited();
        Ok(StockItem {
            material: Material {
                name: self.material.read(read_text)?,
                thickness: side(&self.thickness, tr)?,
            },
            kind: self.kind,
            length: match self.kind {
                Kind::Roll => self
                    .length
                    .read(|text| optional(text, |text| read_length(text, tr, check_roll_length)))?,
                _ => Some(needed_side(&self.length, tr)?),
            },
            width: if self.is_bar { BAR_WIDTH } else { needed_side(&self.width, tr)? },
            quantity: self
                .is_counted()
                .then(|| self.quantity.read(|text| count_or_zero(text, tr)))
                .transpose()?,
            price: price(&self.price, tr)?,
            low_at: self
                .low_at
                .read(|text| optional(if is_stocked { text } else { "" }, |text| count_or_zero(text, tr)))?,
            place: self.place.read(read_text)?,
            origin: self.origin.read(read_text)?,
            flaws: Flaws::default(),
        })
    }
}

impl Form for StockItemForm {
    fn title(&self) -> Message {
        if self.piece.is_some() { msg!("rack-edit") } else { msg!("rack-add") }
    }

    fn verb(&self) -> Message {
        if self.piece.is_some() { msg!("win-save") } else { msg!("rack-add") }
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        ui.horizontal_wrapped(|ui| self.show_kinds(ui, tr));
        if self.is_bar {
            note(ui, tr!(tr, "catalogue-bar-about"));
        }
        grid(ui, |ui| {
            self.show_material(ui, tr);
            self.show_size(ui, tr);
            ui.label(tr.say(&self.quantity.name));
            ui.horizontal(|ui| {
                ui.add_enabled_ui(self.is_counted(), |ui| self.quantity.field(ui, SHORT, tr));
                if self.kind.may_be_unlimited() {
                    ui.checkbox(&mut self.is_unlimited, tr!(tr, "stock-unlimited"))
                        .on_hover_text(tr!(tr, "stock-cli-unlimited"));
                }
            });
            ui.end_row();
            self.place.row(ui, LONG, tr, |_, _| {});
            let per =
                if self.kind == Kind::Roll { tr!(tr, "rack-per-metre") } else { tr!(tr, "rack-per-piece") };
            self.price.row(ui, SHORT, tr, |ui, _| drop(ui.weak(per)));
            if !self.kind.may_be_unlimited() {
                self.origin.row(ui, LONG, tr, |_, _| {});
            } else if self.is_counted() {
                self.low_at.row(ui, SHORT, tr, |_, _| {}).on_hover_text(tr!(tr, "stock-cli-low-at"));
            }
        });
        if self.piece.is_none() && !self.is_bar {
            let key = Material {
                name: self.material.text.clone(),
                thickness: side(&self.thickness, tr).ok().flatten(),
            }
            .key();
            let known = self.known.materials.iter().find(|entry| entry.material.key() == key);
            let mut grain = self.grain.unwrap_or(known.is_none_or(|entry| entry.profile.grain));
            if ui
                .checkbox(&mut grain, tr!(tr, "paper-key-grain"))
                .on_hover_text(tr!(tr, "win-about-grain"))
                .changed()
            {
                self.grain = Some(grain);
            }
        }
    }

    fn work(&self, tr: &Translator) -> Read<Work> {
        let item = self.item(tr)?;
        Ok(applying(match &self.piece {
            Some(piece) => Change::Edit { seen: Box::new(piece.clone()), item },
            None => Change::Add(Delivery { grain: self.grain, ..item.into() }),
        }))
    }
}
