//! A module's options: how it describes them, and the values that it is given.

use crate::model::message::{Message, msg};

#[derive(Clone, Debug, PartialEq)]
pub struct OptionSpec {
    /// The name in `--set NAME=VALUE`.
    pub id: &'static str,
    pub label: Message,
    pub kind: OptionKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum OptionKind {
    Integer {
        least: i64,
        most: i64,
        default: i64,
    },
    Number {
        least: f64,
        most: f64,
        default: f64,
    },
    /// Set as `true` or `false`.
    Switch {
        default: bool,
    },
    /// Values with their labels. The first is the default.
    Choice(Vec<(&'static str, Message)>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Value {
    Integer(i64),
    Number(f64),
    Switch(bool),
    Choice(&'static str),
}

/// A checked value for every option of one module.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options(Vec<(&'static str, Value)>);

impl OptionSpec {
    pub fn integer(
        id: &'static str,
        label: Message,
        range: std::ops::RangeInclusive<i64>,
        default: i64,
    ) -> OptionSpec {
        OptionSpec {
            id,
            label,
            kind: OptionKind::Integer { least: *range.start(), most: *range.end(), default },
        }
    }

    pub fn number(
        id: &'static str,
        label: Message,
        range: std::ops::RangeInclusive<f64>,
        default: f64,
    ) -> OptionSpec {
        OptionSpec {
            id,
            label,
            kind: OptionKind::Number { least: *range.start(), most: *range.end(), default },
        }
    }

    pub fn switch(id: &'static str, label: Message, default: bool) -> OptionSpec {
        OptionSpec { id, label, kind: OptionKind::Switch { default } }
    }

    pub fn choice(id: &'static str, label: Message, values: Vec<(&'static str, Message)>) -> OptionSpec {
        OptionSpec { id, label, kind: OptionKind::Choice(values) }
    }
}

impl OptionKind {
    /// The default, as it would be set.
    pub fn default_text(&self) -> String {
        match self {
            OptionKind::Integer { default, .. } => default.to_string(),
            OptionKind::Number { default, .. } => default.to_string(),
            OptionKind::Switch { default } => default.to_string(),
            OptionKind::Choice(values) => values[0].0.to_owned(),
        }
    }

    /// The values that are allowed, in words.
    pub fn range(&self) -> Message {
        match self {
            OptionKind::Integer { least, most, .. } => {
                msg!("option-range-integer", least = *least, most = *most)
            }
            OptionKind::Number { least, most, .. } => {
                msg!("option-range-number", least = *least, most = *most)
            }
            OptionKind::Switch { .. } => msg!("option-range-choice", values = "true, false"),
            OptionKind::Choice(values) => {
                msg!("option-range-choice", values = listed(values.iter().map(|value| value.0)))
            }
        }
    }

    fn parse(&self, text: &str) -> Option<Value> {
        match self {
            OptionKind::Integer { least, most, .. } => {
                text.parse().ok().filter(|value| (least..=most).contains(&value)).map(Value::Integer)
            }
            OptionKind::Number { least, most, .. } => text
                .replace(',', ".")
                .parse()
                .ok()
                .filter(|value| (least..=most).contains(&value))
                .map(Value::Number),
            OptionKind::Switch { .. } => text.parse().ok().map(Value::Switch),
            OptionKind::Choice(values) => {
                values.iter().find(|value| value.0 == text).map(|value| Value::Choice(value.0))
            }
        }
    }
}

pub(super) fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.collect::<Vec<&str>>().join(", ")
}

impl Options {
    /// The defaults of `specs`, changed by `settings` of `(name, value)`.
    pub fn new(specs: &[OptionSpec], settings: &[(String, String)]) -> Result<Options, Message> {
        if let Some((name, _)) = settings.iter().find(|(name, _)| specs.iter().all(|spec| spec.id != name)) {
            return Err(match specs {
                [] => msg!("option-none-known", option = name),
                _ => msg!("option-unknown", option = name, known = listed(specs.iter().map(|spec| spec.id))),
            });
        }
        let value = |spec: &OptionSpec| {
            let set = settings.iter().rfind(|(name, _)| name == spec.id);
            let text = set.map_or_else(|| spec.kind.default_text(), |(_, text)| text.trim().to_owned());
            let value = spec.kind.parse(&text).ok_or_else(|| {
                msg!("option-bad-value", option = spec.id, value = &text, range = spec.kind.range())
            })?;
            Ok((spec.id, value))
        };
        specs.iter().map(value).collect::<Result<_, Message>>().map(Options)
    }

    fn get(&self, id: &str) -> Option<Value> {
        self.0.iter().find(|(name, _)| *name == id).map(|&(_, value)| value)
    }

    /// # Panics
    /// Like its siblings, if the module describes no such option.
    pub fn integer(&self, id: &str) -> i64 {
        let Some(Value::Integer(value)) = self.get(id) else { panic!("no integer option {id}") };
        value
    }

    pub fn number(&self, id: &str) -> f64 {
        let Some(Value::Number(value)) = self.get(id) else { panic!("no number option {id}") };
        value
    }

    pub fn switch(&self, id: &str) -> bool {
        let Some(Value::Switch(value)) = self.get(id) else { panic!("no switch option {id}") };
        value
    }

    pub fn choice(&self, id: &str) -> &'static str {
        let Some(Value::Choice(value)) = self.get(id) else { panic!("no choice option {id}") };
        value
    }
}
