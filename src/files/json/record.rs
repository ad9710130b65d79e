//! Values to be written, with numbers as exact decimals.

use crate::model::geometry::Size;
use crate::model::length::{Length, Unit};
use crate::model::money::Money;
use serde::ser::{Error, Serialize, Serializer};
use serde_json::value::RawValue;

/// An object under construction. Members keep their order.
#[derive(Default)]
pub struct Record<'a>(Vec<(&'a str, Json<'a>)>);

pub enum Json<'a> {
    Null,
    Switch(bool),
    Whole(u64),
    /// Already in its written form.
    Decimal(String),
    Text(&'a str),
    Date(jiff::civil::Date),
    Record(Record<'a>),
    List(Vec<Json<'a>>),
    /// A list whose elements are made as they are written, because it may be very long.
    Rows(usize, Box<dyn Fn(usize) -> Record<'a> + 'a>),
}

impl<'a> Record<'a> {
    pub fn with(mut self, name: &'a str, value: impl Into<Json<'a>>) -> Record<'a> {
        self.0.push((name, value.into()));
        self
    }

    pub fn with_some(self, name: &'a str, value: Option<impl Into<Json<'a>>>) -> Record<'a> {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    pub fn with_if(self, wanted: bool, name: &'a str, value: impl Into<Json<'a>>) -> Record<'a> {
        self.with_some(name, wanted.then_some(value))
    }

    /// Leaves an empty text out.
    pub fn with_text(self, name: &'a str, text: &'a str) -> Record<'a> {
        self.with_if(!text.is_empty(), name, text)
    }

    pub fn with_size(self, size: Size, unit: Unit) -> Record<'a> {
        self.with("length", (size.length, unit))
            .with_some("width", size.stated_width().map(|width| (width, unit)))
    }
}

impl<'a> Json<'a> {
    pub fn rows<T>(items: &'a [T], row: impl Fn(&'a T) -> Record<'a> + 'a) -> Json<'a> {
        Json::Rows(items.len(), Box::new(move |index| row(&items[index])))
    }
}

macro_rules! json_from {
    ($($source:ty => |$value:pat_param| $json:expr;)*) => {$(
        impl<'a> From<$source> for Json<'a> {
            fn from($value: $source) -> Json<'a> {
                $json
            }
        }
    )*};
}

json_from! {
    bool => |switch| Json::Switch(switch);
    u32 => |whole| Json::Whole(whole.into());
    u64 => |whole| Json::Whole(whole);
    usize => |whole| Json::Whole(whole as u64);
    &'a str => |text| Json::Text(text);
    Record<'a> => |record| Json::Record(record);
    Vec<Json<'a>> => |list| Json::List(list);
    (Length, Unit) => |(length, unit)| Json::Decimal(length.to_decimal(unit));
    Money => |money| Json::Decimal(money.to_decimal());
}

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Json::Null => serializer.serialize_none(),
            Json::Switch(switch) => switch.serialize(serializer),
            Json::Whole(whole) => whole.serialize(serializer),
            Json::Decimal(text) => {
                serde_json::from_str::<&RawValue>(text).map_err(S::Error::custom)?.serialize(serializer)
            }
            Json::Text(text) => text.serialize(serializer),
            Json::Date(date) => serializer.collect_str(date),
            Json::Record(record) => record.serialize(serializer),
            Json::List(list) => list.serialize(serializer),
            Json::Rows(count, row) => serializer.collect_seq((0..*count).map(row)),
        }
    }
}
