//! The user's choices for a list, kept for the next list with the same header.

use super::columns::Choices;
use super::columns::{Layout, Role};
use crate::model::length::Length;
use crate::model::material::fold_name;
use serde::{Deserialize, Serialize};

const MOST_HEADERS: usize = 100;

/// Newest first.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Memory(Vec<Entry>);

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Entry {
    header: Vec<String>,
    roles: Option<Vec<String>>,
    unit_nanometres: Option<i64>,
    decimal_mark: Option<char>,
}

/// None for a list without a header, which nothing tells from another.
fn header(layout: &Layout) -> Option<Vec<String>> {
    let last = layout.columns.iter().rposition(|column| !column.heading.is_empty())?;
    Some(layout.columns[..=last].iter().map(|column| fold_name(&column.heading)).collect())
}

impl Memory {
    pub fn recall(&self, layout: &Layout) -> Option<Choices> {
        let header = header(layout)?;
        let entry = self.0.iter().find(|entry| entry.header == header)?;
        let role = |name: &String| Role::named(name).unwrap_or_default();
        Some(Choices {
            roles: entry.roles.as_ref().map(|names| names.iter().map(role).collect()),
            unit: entry.unit_nanometres.filter(|&unit| unit > 0).map(Length),
            decimal_mark: entry.decimal_mark.filter(|mark| ['.', ','].contains(mark)),
        })
    }

    /// Choices that settle nothing make it forget the header.
    pub fn remember(&mut self, layout: &Layout, choices: &Choices) {
        let Some(header) = header(layout) else { return };
        self.0.retain(|entry| entry.header != header);
        if *choices != Choices::default() {
            let roles =
                choices.roles.as_ref().map(|roles| roles.iter().map(|role| role.name().to_owned()).collect());
            let unit_nanometres = choices.unit.map(|unit| unit.0);
            self.0.insert(0, Entry { header, roles, unit_nanometres, decimal_mark: choices.decimal_mark });
            self.0.truncate(MOST_HEADERS);
        }
    }
}
