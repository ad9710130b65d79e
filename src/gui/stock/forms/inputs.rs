//! The kinds of input that the stock forms share.

use crate::gui::stock::form::Input;
use crate::gui::widgets::fields::unit_name;
use crate::i18n::Translator;
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::validate::check_side;
use crate::shop::document::cells::{Read, Value, optional, read_length, read_price};
use egui::Ui;

pub const SHORT: f32 = 100.0;

pub const LONG: f32 = 230.0;

pub fn length_input(name: Message, length: Option<Length>, tr: &Translator) -> Input {
    Input::new(name, Value::side(length.unwrap_or_default()).typed(tr))
}

pub fn price_input(name: Message, price: Option<Money>, tr: &Translator) -> Input {
    Input::new(name, price.map_or(Value::Empty, Value::Amount).typed(tr))
}

pub fn count_input(name: Message, count: Option<u32>) -> Input {
    Input::new(name, count.map(|count| count.to_string()).unwrap_or_default())
}

pub fn length_row(input: &mut Input, ui: &mut Ui, tr: &Translator) {
    input.row(ui, SHORT, tr, |ui, _| drop(ui.weak(unit_name(tr.unit(), tr))));
}

pub fn side(input: &Input, tr: &Translator) -> Read<Option<Length>> {
    input.read(|text| optional(text, |text| read_length(text, tr, check_side)))
}

pub fn needed_side(input: &Input, tr: &Translator) -> Read<Length> {
    side(input, tr)?.ok_or_else(|| msg!("value-missing").at(input.name.clone()))
}

pub fn price(input: &Input, tr: &Translator) -> Read<Option<Money>> {
    input.read(|text| optional(text, |text| read_price(text, tr)))
}
