//! Named pieces of JSON, each owned by one part of the program.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Sections that this version does not know are kept as they are.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Sections(BTreeMap<String, serde_json::Value>);

impl Sections {
    /// The default, where the section is absent or unreadable.
    pub fn get<T: DeserializeOwned + Default>(&self, name: &str) -> T {
        self.0.get(name).and_then(|value| T::deserialize(value).ok()).unwrap_or_default()
    }

    /// `null` and an empty list remove the section.
    pub fn set(&mut self, name: &str, value: &impl Serialize) {
        let value = serde_json::to_value(value).unwrap_or_default();
        if value.is_null() || value.as_array().is_some_and(Vec::is_empty) {
            self.0.remove(name);
        } else {
            self.0.insert(name.to_owned(), value);
        }
    }

    /// Whether the section is absent, or holds a `T`.
    pub fn is_readable<T: DeserializeOwned>(&self, name: &str) -> bool {
        self.0.get(name).is_none_or(|value| T::deserialize(value).is_ok())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
