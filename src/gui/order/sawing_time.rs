//! The settings that a plan's minutes and its total cost are made of.

use super::form::{allowance, label};
use crate::gui::widgets::fields::{Field, note};
use crate::i18n::{Translator, tr};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::limits;
use crate::model::message::msg;
use crate::model::money::Money;
use crate::model::validate::check_side;
use crate::shop::document::cells::{Read, Value, read_price};
use egui::Ui;
use std::time::Duration;

/// A labelled number from 0 to `most`, with its `unit` after it.
fn amount(ui: &mut Ui, tr: &Translator, [name, unit]: [String; 2], value: Money, most: Money) -> Money {
    let read = |text: &str| -> Read<Money> {
        let amount = if text.trim().is_empty() { Money(0) } else { read_price(text, tr)? };
        if amount <= most { Ok(amount) } else { Err(msg!("must-be-between", most = most.to_f64())) }
    };
    let row = ui.horizontal(|ui| {
        label(ui, &name);
        let new = Field::new(tr, name).show(ui, &Value::Amount(value).typed(tr), read);
        ui.weak(unit);
        new
    });
    row.inner.unwrap_or(value)
}

fn seconds(ui: &mut Ui, tr: &Translator, name: String, time: &mut Duration) {
    let most = Money::ONE * limits::PACE_SECONDS;
    *time = amount(ui, tr, [name, tr!(tr, "win-unit-seconds")], Money::of_seconds(*time), most).as_seconds();
}

fn distance(ui: &mut Ui, tr: &Translator, name: String, value: &mut Length) {
    ui.horizontal(|ui| {
        label(ui, &name);
        *value = Field::new(tr, name).length(ui, *value, check_side).unwrap_or(*value);
    });
}

pub fn show(ui: &mut Ui, terms: &mut Job, tr: &Translator) {
    terms.labour = amount(ui, tr, [tr!(tr, "win-labour"), String::new()], terms.labour, limits::PRICE);
    note(ui, tr!(tr, "win-labour-about"));
    let percent = Money::from_f64(terms.offcut_value * 100.0);
    let typed = amount(ui, tr, [tr!(tr, "win-offcut-value"), "%".into()], percent, Money::ONE * 100);
    if typed != percent {
        terms.offcut_value = Money(typed.0 / 100).to_f64();
    }
    note(ui, tr!(tr, "win-offcut-value-about"));
    let cutting = &mut terms.cutting;
    allowance(ui, tr, tr!(tr, "win-stack"), tr!(tr, "win-stack-about"), &mut cutting.stack);
    ui.add_space(6.0);
    seconds(ui, tr, tr!(tr, "win-pace-load"), &mut cutting.pace.load);
    seconds(ui, tr, tr!(tr, "win-pace-cut"), &mut cutting.pace.cut);
    distance(ui, tr, tr!(tr, "win-pace-speed"), &mut cutting.pace.speed);
    if cutting.guillotine {
        seconds(ui, tr, tr!(tr, "win-pace-setting"), &mut cutting.pace.setting);
        seconds(ui, tr, tr!(tr, "win-pace-handling"), &mut cutting.pace.handling);
    }
    note(ui, tr!(tr, "win-pace-about"));
    if cutting.guillotine {
        ui.add_space(6.0);
        distance(ui, tr, tr!(tr, "win-rip-fence"), &mut cutting.fences.rip);
        distance(ui, tr, tr!(tr, "win-cross-fence"), &mut cutting.fences.cross);
        note(ui, tr!(tr, "win-fences-about"));
    }
}
