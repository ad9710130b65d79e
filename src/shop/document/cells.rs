//! The cells of an order's tables: their values, and the text that people type for them.

use crate::files::lengths::{excerpt, parse_typed};
use crate::i18n::{Translator, tr};
use crate::model::details::{FieldDefinition, FieldKind};
use crate::model::geometry::{BAR_WIDTH, Size};
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::material::fold_name;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::trim::Trim;
use crate::model::validate::check_allowance;
use crate::model::validate::check_side;
use crate::model::validate::{check_price, check_quantity, check_text};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

/// The names are saved with unfinished rows.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Column {
    Kind,
    Label,
    Length,
    Width,
    Quantity,
    Material,
    Thickness,
    /// The opposite of a part's grain, which only saved rows still have.
    Turn,
    /// A position in [`Edge::ALL`](crate::model::details::Edge::ALL).
    Edge(usize),
    CutLength,
    CutWidth,
    Order,
    Field(String),
    Price,
    Trim,
    Grain,
    Extra,
    /// These two only show what a dialog has set, and are emptied to take it away.
    Match,
    Defects,
}

/// Values of one kind compare as a sorted column lists them.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Switch(bool),
    Count(u32),
    Length(Length),
    /// A price or any other decimal.
    Amount(Money),
    Text(String),
    Empty,
}

impl Value {
    pub fn text(text: &str) -> Value {
        if text.is_empty() { Value::Empty } else { Value::Text(text.to_owned()) }
    }

    /// Zero stands for a length that has not been given yet.
    pub fn side(length: Length) -> Value {
        if length == Length::ZERO { Value::Empty } else { Value::Length(length) }
    }

    pub fn width(size: Size, tr: &Translator) -> Value {
        size.stated_width().map_or_else(|| Value::Text(tr!(tr, "width-bar")), Value::side)
    }

    pub fn of_field(definition: &FieldDefinition, held: &str, tr: &Translator) -> Value {
        if let Some(date) = held.parse().ok().filter(|_| definition.kind == FieldKind::Date) {
            return Value::text(&tr.date(date));
        }
        let number = Money::from_decimal(held).filter(|_| definition.kind == FieldKind::Number);
        number.map_or_else(|| Value::text(held), Value::Amount)
    }

    /// One length, or the four sides with semicolons between them.
    pub fn of_trim(trim: Trim, tr: &Translator) -> Value {
        let sides = || Value::Text(trim.sides().map(|side| Value::Length(side).typed(tr)).join("; "));
        trim.uniform().map_or_else(sides, Value::Length)
    }

    /// For reading. A length may be rounded, and is then marked.
    pub fn shown(&self, tr: &Translator) -> String {
        match self {
            Value::Length(length) => tr.length(*length),
            _ => self.typed(tr),
        }
    }

    /// For editing and copying: reads back as exactly this value.
    pub fn typed(&self, tr: &Translator) -> String {
        let with_mark = |decimal: String| decimal.replace('.', &tr.decimal_mark().to_string());
        match self {
            Value::Switch(true) => tr!(tr, "cell-yes"),
            Value::Switch(false) => tr!(tr, "cell-no"),
            Value::Count(count) => count.to_string(),
            Value::Length(length) => {
                let exact =
                    |unit| Some(tr.with_unit(unit).length(*length)).filter(|text| !text.starts_with('≈'));
                exact(tr.unit())
                    .or_else(|| exact(Unit::Inch).map(|inches| inches + " in"))
                    .unwrap_or_else(|| with_mark(length.to_decimal(Unit::Millimetre)) + " mm")
            }
            Value::Amount(amount) => with_mark(amount.to_decimal()),
            Value::Text(text) => text.clone(),
            Value::Empty => String::new(),
        }
    }
}

pub type Read<T> = Result<T, Message>;

/// None for an empty text.
pub fn optional<T>(text: &str, read: impl FnOnce(&str) -> Read<T>) -> Read<Option<T>> {
    Some(text.trim()).filter(|text| !text.is_empty()).map(read).transpose()
}

pub fn read_text(text: &str) -> Read<String> {
    check_text(text).map(|()| text.trim().to_owned())
}

pub fn read_length(text: &str, tr: &Translator, check: fn(Length) -> Read<()>) -> Read<Length> {
    let length = parse_typed(text, tr.unit(), tr.decimal_mark())?;
    check(length).map(|()| length)
}

/// A length, or the word for a bar or its start. Zero if empty.
pub fn read_width(text: &str, tr: &Translator) -> Read<Length> {
    let read = |text: &str| {
        let names_bar =
            ["bar", &tr!(tr, "width-bar")].iter().any(|word| fold_name(word).starts_with(&fold_name(text)));
        if names_bar { Ok(BAR_WIDTH) } else { read_length(text, tr, check_side) }
    };
    Ok(optional(text, read)?.unwrap_or_default())
}

pub fn read_trim(text: &str, tr: &Translator) -> Read<Trim> {
    let sides = text.split(';').map(|side| read_length(side.trim(), tr, check_allowance));
    match sides.collect::<Read<Vec<Length>>>()?[..] {
        [all] => Ok(Trim::all(all)),
        [x_min, x_max, y_min, y_max] => Ok(Trim { x_min, x_max, y_min, y_max }),
        _ => Err(msg!("cell-not-a-trim")),
    }
}

pub fn count_or_zero(text: &str, tr: &Translator) -> Read<u32> {
    if text == "0" { Ok(0) } else { read_quantity(text, tr) }
}

/// A plain number, typed like a length but without a unit.
fn read_amount(text: &str, tr: &Translator) -> Read<Money> {
    let has_unit = text.contains(|letter: char| letter.is_alphabetic() || letter == '"');
    let number = parse_typed(text, Unit::Millimetre, tr.decimal_mark()).ok().filter(|_| !has_unit);
    let number = number.ok_or_else(|| msg!("cell-not-a-number", text = excerpt(text)))?;
    Ok(Money::ONE.for_length(number, Unit::Millimetre))
}

pub fn read_price(text: &str, tr: &Translator) -> Read<Money> {
    let price = read_amount(text, tr)?;
    check_price(price).map(|()| price)
}

pub fn read_quantity(text: &str, tr: &Translator) -> Read<u32> {
    let amount = read_amount(text, tr).ok().filter(|amount| amount.0 % Money::ONE.0 == 0);
    let whole = amount.and_then(|amount| u32::try_from(amount.0 / Money::ONE.0).ok());
    let whole = whole.ok_or_else(|| msg!("must-be-whole", least = 1, most = limits::PIECES))?;
    check_quantity(whole).map(|()| whole)
}

pub fn read_switch(text: &str, tr: &Translator) -> Read<bool> {
    match fold_name(text).as_str() {
        "1" | "+" | "x" | "true" | "yes" => Ok(true),
        "" | "0" | "-" | "false" | "no" => Ok(false),
        _ => read_choice(text, &[tr!(tr, "cell-yes"), tr!(tr, "cell-no")]).map(|choice| choice == 0),
    }
}

/// The choice that `text` names, or the only one that starts with it.
pub fn read_choice(text: &str, choices: &[String]) -> Read<usize> {
    let (wanted, names): (String, Vec<String>) =
        (fold_name(text), choices.iter().map(|choice| fold_name(choice)).collect());
    let mut started = (0..names.len()).filter(|&index| names[index].starts_with(&wanted));
    let only = started.next().filter(|_| started.next().is_none());
    let found = names.iter().position(|name| *name == wanted).or(only);
    found.ok_or_else(|| msg!("cell-not-a-choice", choices = choices.join(", ")))
}

/// The value of one of the shop's own fields, in the form in which it is held.
pub fn read_field(text: &str, definition: &FieldDefinition, tr: &Translator) -> Read<Option<String>> {
    optional(text, |text| match definition.kind {
        FieldKind::Text => read_text(text),
        FieldKind::Number => read_amount(text, tr).map(Money::to_decimal),
        FieldKind::Choice => read_choice(text, &definition.choices).map(|at| definition.choices[at].clone()),
        FieldKind::Date => read_date(text, tr).map(|date| date.to_string()),
    })
}

/// 01/02/2027 names different days in different countries, and is read only in a language that writes it so.
pub fn read_date(text: &str, tr: &Translator) -> Read<Date> {
    let own = tr!(tr, "paper-date", day = "%d", month = "%m", year = "%Y");
    let formats = ["%Y-%m-%d", "%d.%m.%Y", &own];
    let date = formats
        .iter()
        .find_map(|format| Date::strptime(format, text.trim()).ok().filter(|date| date.year() >= 1000));
    date.ok_or_else(|| msg!("cell-not-a-date"))
}
