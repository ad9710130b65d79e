//! Puts messages, numbers and lengths into the user's language.

mod catalogue;
mod numbers;
#[cfg(test)]
mod tests;

pub use catalogue::{add_languages, find_language, languages, system_language};

use crate::model::length::Unit;
use crate::model::material::Material;
use crate::model::message::{Arg, Message, msg};
use catalogue::{FALLBACK, bundle};
use fluent::concurrent::FluentBundle;
use fluent::{FluentArgs, FluentResource, FluentValue};
use std::sync::Arc;

/// `tr!(translator, "sheet-count", count = 3)` is the finished text.
macro_rules! tr {
    ($translator:expr, $($message:tt)+) => {
        $translator.say(&$crate::model::message::msg!($($message)+))
    };
}
pub(crate) use tr;

/// One language, and the unit that lengths are shown in. Cheap to clone.
#[derive(Clone)]
pub struct Translator {
    /// The language itself, then English for whatever it lacks.
    bundles: Arc<[FluentBundle<FluentResource>]>,
    language: Arc<str>,
    decimal_mark: char,
    unit: Unit,
}

impl Translator {
    /// An unknown `language` speaks English.
    pub fn new(language: &str) -> Translator {
        let mut codes = vec![language, FALLBACK];
        codes.dedup();
        let bundles = codes.into_iter().map(bundle).collect();
        let mut translator =
            Translator { bundles, language: language.into(), decimal_mark: '.', unit: Unit::default() };
        translator.decimal_mark = tr!(translator, "decimal-mark").chars().next().unwrap_or('.');
        translator
    }

    pub fn with_unit(&self, unit: Unit) -> Translator {
        Translator { unit, ..self.clone() }
    }

    pub fn language(&self) -> &str {
        &self.language
    }

    pub fn unit(&self) -> Unit {
        self.unit
    }

    pub fn decimal_mark(&self) -> char {
        self.decimal_mark
    }

    pub fn say(&self, message: &Message) -> String {
        let args: FluentArgs = message.args.iter().map(|(name, arg)| (*name, self.value(arg))).collect();
        let text = self.bundles.iter().find_map(|bundle| {
            let pattern = bundle.get_message(message.id)?.value()?;
            let mut errors = Vec::new();
            let text = bundle.format_pattern(pattern, Some(&args), &mut errors).into_owned();
            errors.is_empty().then_some(text)
        });
        debug_assert!(text.is_some(), "cannot say {message:?}");
        text.unwrap_or_else(|| message.id.to_owned())
    }

    /// "Oak, 18 mm", or words for a material without a name.
    pub fn material(&self, material: &Material) -> String {
        let name = if material.name.trim().is_empty() {
            tr!(self, "material-unnamed")
        } else {
            material.name.clone()
        };
        match material.thickness {
            Some(thickness) => tr!(self, "material-with-thickness", name = name, thickness = thickness),
            None => name,
        }
    }

    /// A time at the machine, in whole minutes.
    pub fn minutes(&self, minutes: f64) -> String {
        tr!(self, "minutes", minutes = self.number(minutes, 0))
    }

    fn value<'a>(&self, arg: &'a Arg) -> FluentValue<'a> {
        match arg {
            Arg::Text(text) => text.as_str().into(),
            Arg::Count(count) => (*count).into(),
            Arg::Number(number) => self.number(*number, 3).into(),
            Arg::Length(length) => self.length_with_unit(*length).into(),
            Arg::Size(size) => self.size_with_unit(*size).into(),
            Arg::Rect(rect) => self
                .say(&msg!("rectangle", size = rect.size, x = self.length(rect.x), y = self.length(rect.y)))
                .into(),
            Arg::Money(money) => self.money(*money).into(),
            Arg::Material(material) => self.material(material).into(),
            Arg::Date(date) => self.date(*date).into(),
            Arg::Moment(moment) => self.moment(*moment).into(),
            Arg::Message(message) => self.say(message).into(),
        }
    }
}
