//! Walks a JSON text field by field. Numbers stay text until their unit is known.

use super::names::Names;
use super::{shallow, text};
use crate::model::decimal::parse_scaled;
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::validate::{check_price, check_text};
use serde::Deserialize;
use serde_json::value::RawValue;
use std::cell::{Cell, RefCell};

pub(super) const QUOTED_CHARS: usize = 40;

/// What holds for a whole text.
pub struct Context<'t> {
    text: &'t str,
    pub unit: Cell<Unit>,

    texts_read: Cell<usize>,
    pub(super) warnings: RefCell<Vec<Message>>,
}

#[derive(Clone, Copy)]
enum Place<'a> {
    Root,
    Member(&'a Place<'a>, &'a str),
    Element(&'a Place<'a>, usize),
}

/// A value that has not been read yet.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub context: &'a Context<'a>,
    raw: &'a RawValue,
    place: Place<'a>,
}

impl<'t> Context<'t> {
    pub(super) fn new(text: &'t str) -> Context<'t> {
        Context { text, unit: Cell::default(), texts_read: Cell::new(0), warnings: RefCell::default() }
    }

    pub(super) fn root(&'t self, raw: &'t RawValue) -> Field<'t> {
        Field { context: self, raw, place: Place::Root }
    }
}

impl Place<'_> {
    fn path(&self) -> String {
        match self {
            Place::Root => String::new(),
            Place::Member(Place::Root, name) => (*name).to_owned(),
            Place::Member(parent, name) => format!("{}.{name}", parent.path()),
            Place::Element(parent, index) => format!("{}[{index}]", parent.path()),
        }
    }
}

impl<'a> Field<'a> {
    /// `cause`, with the line and the path of this value before it.
    pub fn locate(&self, cause: Message) -> Message {
        let offset = self.raw.get().as_ptr().addr() - self.context.text.as_ptr().addr();
        let line = text::line_at(self.context.text, offset);
        match self.place {
            Place::Root => cause,
            place => cause.at(msg!("json-place", line = line, path = place.path())),
        }
    }

    /// The same, and quotes the value.
    pub fn fault(&self, cause: Message) -> Message {
        let value: String =
            self.raw.get().chars().take(QUOTED_CHARS).take_while(|letter| !letter.is_control()).collect();
        self.locate(msg!("json-bad-value", value = value, cause = cause))
    }

    pub fn parse<T: Deserialize<'a>>(&self, expected: impl FnOnce() -> Message) -> Result<T, Message> {
        serde_json::from_str(self.raw.get()).map_err(|_| self.fault(expected()))
    }

    pub(super) fn member<'m>(&'m self, name: &'m str, raw: &'m RawValue) -> Field<'m> {
        Field { context: self.context, raw, place: Place::Member(&self.place, name) }
    }

    pub(super) fn members(&self) -> Result<Vec<(String, &'a RawValue)>, Message> {
        let members = shallow::members(self.raw, limits::JSON_MEMBERS)
            .ok_or_else(|| self.fault(msg!("json-expected-object")))?;
        if members.len() > limits::JSON_MEMBERS {
            return Err(self.locate(msg!("json-too-many-members", most = limits::JSON_MEMBERS)));
        }
        Ok(members)
    }

    pub fn list<T>(
        self,
        most: usize,
        mut read: impl FnMut(Field<'_>) -> Result<T, Message>,
    ) -> Result<Vec<T>, Message> {
        let elements =
            shallow::elements(self.raw, most).ok_or_else(|| self.fault(msg!("json-expected-list")))?;
        if elements.len() > most {
            return Err(self.locate(msg!("json-list-too-long", most = most)));
        }
        let field = |(index, raw): (usize, &'a RawValue)| Field {
            context: self.context,
            raw,
            place: Place::Element(&self.place, index),
        };
        elements.into_iter().enumerate().map(field).map(&mut read).collect()
    }

    /// An object whose member names are the user's, and whose values are text.
    pub fn texts(self) -> Result<Vec<(String, String)>, Message> {
        let members = self.members()?;
        members
            .into_iter()
            .map(|(name, raw)| self.member(&name, raw).text().map(|text| (name, text)))
            .collect()
    }

    pub fn is_object(&self) -> bool {
        self.raw.get().starts_with('{')
    }

    pub fn is_null(&self) -> bool {
        self.raw.get() == "null"
    }

    /// A number stands for its digits, as spreadsheets write a label such as 12.
    pub fn text(self) -> Result<String, Message> {
        self.context.texts_read.update(|count| count + 1);
        if self.context.texts_read.get() > limits::JSON_TEXTS {
            return Err(msg!("json-too-many-texts", most = limits::JSON_TEXTS));
        }
        let is_number = parse_scaled(self.raw.get(), 1).is_some();
        let text: String =
            if is_number { self.raw.get().to_owned() } else { self.parse(|| msg!("json-expected-text"))? };
        check_text(&text).map_err(|cause| self.fault(cause))?;
        Ok(text)
    }

    pub fn switch(self) -> Result<bool, Message> {
        self.parse(|| msg!("json-expected-switch"))
    }

    pub fn named<T: Copy>(self, names: Names<T>) -> Result<T, Message> {
        let text: Option<String> = serde_json::from_str(self.raw.get()).ok();
        let found = names
            .iter()
            .find(|(name, _)| text.as_ref().is_some_and(|text| text.trim().eq_ignore_ascii_case(name)));
        let values = || names.iter().map(|(name, _)| *name).collect::<Vec<&str>>().join(", ");
        found
            .map(|&(_, value)| value)
            .ok_or_else(|| self.fault(msg!("json-expected-one-of", values = values())))
    }

    /// A decimal from 0 to `most`, held as exactly as money is.
    pub fn amount(self, most: u32) -> Result<Money, Message> {
        let amount = Money::from_decimal(self.raw.get())
            .filter(|amount| (Money(0)..=Money::ONE * most).contains(amount));
        amount.ok_or_else(|| self.fault(msg!("must-be-between", most = most)))
    }

    /// `2.0` is whole, and `1.5` is not.
    pub fn whole<T: TryFrom<i128>>(self, least: u64, most: u64) -> Result<T, Message> {
        const FINENESS: i128 = 1_000_000_000;
        let whole = parse_scaled(self.raw.get(), FINENESS)
            .filter(|fine| fine % FINENESS == 0)
            .map(|fine| fine / FINENESS);
        let value = whole
            .filter(|whole| (least.into()..=most.into()).contains(whole))
            .and_then(|whole| T::try_from(whole).ok());
        value.ok_or_else(|| self.fault(msg!("must-be-whole", least = least, most = most)))
    }

    pub fn quantity(self) -> Result<u32, Message> {
        self.whole(1, limits::PIECES.into())
    }

    /// A position in a list, from 0.
    pub fn position(self) -> Result<usize, Message> {
        self.whole(0, u32::MAX.into())
    }

    pub fn length(self, check: fn(Length) -> Result<(), Message>) -> Result<Length, Message> {
        let length = Length::from_decimal(self.raw.get(), self.context.unit.get())
            .ok_or_else(|| msg!("json-expected-number"));
        length.and_then(|length| check(length).map(|()| length)).map_err(|cause| self.fault(cause))
    }

    pub fn price(self) -> Result<Money, Message> {
        let price = Money::from_decimal(self.raw.get()).ok_or_else(|| msg!("json-expected-number"));
        price.and_then(|price| check_price(price).map(|()| price)).map_err(|cause| self.fault(cause))
    }
}
