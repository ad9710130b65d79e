//! Something to tell the user, not yet in any language.

use super::geometry::{Rect, Size};
use super::length::Length;
use super::material::Material;
use super::money::Money;
use jiff::civil::{Date, DateTime};

/// The id of a Fluent message, with its arguments. Build one with [`msg!`].
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: &'static str,
    pub args: Vec<(&'static str, Arg)>,
}

/// An argument keeps its type, so that the reader's unit and decimal mark apply.
#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    Text(String),
    /// Selects plural forms.
    Count(i64),
    Number(f64),
    Length(Length),
    Size(Size),
    Rect(Rect),
    Money(Money),
    Material(Material),
    Date(Date),
    Moment(DateTime),
    Message(Message),
}

/// `msg!("part-too-large", part = name, size = size)`. The id is always a
/// literal, so that a test can match the source against the Fluent files.
macro_rules! msg {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::model::message::Message {
            id: $id,
            args: vec![$((stringify!($name), $crate::model::message::Arg::from($value))),*],
        }
    };
}
pub(crate) use msg;

impl Message {
    /// This message as the cause of a fault at `place`.
    pub fn at(self, place: impl Into<Arg>) -> Message {
        msg!("at-place", place = place.into(), cause = self)
    }

    /// Whether it has this id, or one of its causes has.
    pub fn tells_of(&self, id: &str) -> bool {
        self.id == id
            || self.args.iter().any(|(_, arg)| matches!(arg, Arg::Message(cause) if cause.tells_of(id)))
    }
}

macro_rules! arg_from {
    ($($source:ty => |$value:ident| $arg:expr;)*) => {$(
        impl From<$source> for Arg {
            fn from($value: $source) -> Arg {
                $arg
            }
        }
    )*};
}

arg_from! {
    String => |text| Arg::Text(text);
    &String => |text| Arg::Text(text.clone());
    &str => |text| Arg::Text(text.to_owned());
    &std::path::Path => |path| Arg::Text(path.display().to_string());
    i64 => |count| Arg::Count(count);
    i32 => |count| Arg::Count(count.into());
    u32 => |count| Arg::Count(count.into());
    u64 => |count| Arg::Count(count.try_into().unwrap_or(i64::MAX));
    usize => |count| Arg::from(count as u64);
    f64 => |number| Arg::Number(number);
    Length => |length| Arg::Length(length);
    Size => |size| Arg::Size(size);
    Rect => |rect| Arg::Rect(rect);
    Money => |money| Arg::Money(money);
    &Material => |material| Arg::Material(material.clone());
    Date => |date| Arg::Date(date);
    DateTime => |moment| Arg::Moment(moment);
    Message => |message| Arg::Message(message);
}
