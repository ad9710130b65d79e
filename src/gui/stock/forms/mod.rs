//! The small forms of the stock screen.

mod inputs;
mod item;

pub use item::StockItemForm;

use super::form::{Form, Input, Work, applying, focus_once, grid};
use crate::gui::widgets::fields::note;
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::shop::document::cells::{Read, read_quantity, read_text};
use crate::shop::rack::{Change, Kind, MaterialRecord, Piece, Profile};
use egui::Ui;
use inputs::{LONG, SHORT, count_input, count_or_zero, length_input, length_row, price, price_input, side};

/// A number of one piece, and a note for its history.
struct Tally {
    piece: Piece,
    number: Input,
    note: Input,
    needs_focus: bool,
}

impl Tally {
    fn new(piece: &Piece, number: Input) -> Tally {
        Tally { piece: piece.clone(), number, note: Input::new(msg!("rack-note"), ""), needs_focus: true }
    }

    fn show(&mut self, ui: &mut Ui, asks_number: bool, tr: &Translator) {
        ui.label(tr.say(&self.piece.name()));
        grid(ui, |ui| {
            let number = asks_number.then(|| self.number.row(ui, SHORT, tr, |_, _| {}));
            let note = self.note.row(ui, LONG, tr, |_, _| {});
            focus_once(&number.unwrap_or(note), &mut self.needs_focus);
        });
    }
}

pub struct Count(Tally);

impl Count {
    pub fn new(piece: &Piece) -> Count {
        Count(Tally::new(piece, count_input(msg!("stock-cli-found"), piece.item.quantity)))
    }
}

impl Form for Count {
    fn title(&self) -> Message {
        msg!("rack-count")
    }

    fn verb(&self) -> Message {
        msg!("win-save")
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        self.0.show(ui, true, tr);
    }

    fn work(&self, tr: &Translator) -> Read<Work> {
        let id = self.0.piece.id;
        let note = self.0.note.read(read_text)?;
        let found = self.0.number.read(|text| count_or_zero(text, tr))?;
        Ok(applying(Change::Count { piece: id, found, note }))
    }
}

pub struct WriteOff {
    tally: Tally,
    takes_all: bool,
}

impl WriteOff {
    pub fn new(piece: &Piece) -> WriteOff {
        let takes_all = piece.item.kind == Kind::Offcut || piece.item.quantity < Some(1);
        WriteOff { tally: Tally::new(piece, count_input(msg!("stock-column-quantity"), Some(1))), takes_all }
    }
}

impl Form for WriteOff {
    fn title(&self) -> Message {
        msg!("rack-write-off")
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        self.tally.show(ui, !self.takes_all, tr);
        if self.tally.piece.item.kind != Kind::Offcut {
            ui.checkbox(&mut self.takes_all, tr!(tr, "rack-write-off-all"));
        }
    }

    fn work(&self, tr: &Translator) -> Read<Work> {
        let id = self.tally.piece.id;
        let note = self.tally.note.read(read_text)?;
        let count =
            (!self.takes_all).then(|| self.tally.number.read(|text| read_quantity(text, tr))).transpose()?;
        Ok(applying(Change::WriteOff { pieces: vec![id], count, note }))
    }
}

pub struct MaterialForm {
    id: i64,
    name: Input,
    thickness: Input,
    grain: bool,
    price: Input,
    least: [Input; 2],
}

impl MaterialForm {
    pub fn new(MaterialRecord { id, material, profile }: &MaterialRecord, tr: &Translator) -> MaterialForm {
        let least = profile.least_offcut;
        MaterialForm {
            id: *id,
            name: Input::new(msg!("stock-column-material"), &material.name),
            thickness: length_input(msg!("import-role-thickness"), material.thickness, tr),
            grain: profile.grain,
            price: price_input(msg!("stock-column-area-price"), profile.price, tr),
            least: [
                length_input(msg!("rack-least-length"), least.map(|least| least.length), tr),
                length_input(msg!("rack-least-width"), least.map(|least| least.width), tr),
            ],
        }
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
        grid(ui, |ui| {
            self.name.row(ui, LONG, tr, |_, _| {});
            length_row(&mut self.thickness, ui, tr);
            self.price.row(ui, SHORT, tr, |_, _| {});
            self.least.iter_mut().for_each(|side| length_row(side, ui, tr));
        });
        note(ui, tr!(tr, "rack-least-about"));
        ui.checkbox(&mut self.grain, tr!(tr, "rack-has-grain"));
    }

    fn work(&self, tr: &Translator) -> Read<Work> {
        let least_offcut = match (side(&self.least[0], tr)?, side(&self.least[1], tr)?) {
            (None, None) => None,
            (length, width) => Some(Size::new(length.unwrap_or_default(), width.unwrap_or_default())),
        };
        let record = MaterialRecord {
            id: self.id,
            material: Material { name: self.name.read(read_text)?, thickness: side(&self.thickness, tr)? },
            profile: Profile { grain: self.grain, price: price(&self.price, tr)?, least_offcut },
        };
        Ok(applying(Change::SaveMaterial(record)))
    }
}
