//! The small forms of the stock screen.

mod catalogue;
mod inputs;
mod item;

pub use catalogue::{BandForm, MaterialForm};
pub use item::StockItemForm;

use super::form::{Form, Input, Work, applying, focus_once, grid};
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::shop::document::cells::count_or_zero;
use crate::shop::document::cells::{Read, read_quantity, read_text};
use crate::shop::rack::{Change, Kind, Piece};
use egui::Ui;
use inputs::{LONG, SHORT, count_input};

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
