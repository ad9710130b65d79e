//! Splits a list or an object one level deep. Each stops at the first entry
//! beyond the most allowed, so that a huge one is refused at once.

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

/// None if it is not a list.
pub fn elements(list: &RawValue, most: usize) -> Option<Vec<&RawValue>> {
    let mut kept = Vec::new();
    let read =
        serde_json::Deserializer::from_str(list.get()).deserialize_seq(Elements { most, kept: &mut kept });
    (read.is_ok() || kept.len() > most).then_some(kept)
}

/// In order and with their repeats, which a map would hide. None if it is not an object.
pub fn members(object: &RawValue, most: usize) -> Option<Vec<(String, &RawValue)>> {
    let mut kept = Vec::new();
    let read =
        serde_json::Deserializer::from_str(object.get()).deserialize_map(Members { most, kept: &mut kept });
    (read.is_ok() || kept.len() > most).then_some(kept)
}

struct Elements<'k, 'a> {
    kept: &'k mut Vec<&'a RawValue>,
    most: usize,
}

impl<'a> Visitor<'a> for Elements<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        while self.kept.len() <= self.most
            && let Some(element) = list.next_element()?
        {
            self.kept.push(element);
        }
        Ok(())
    }
}

struct Members<'k, 'a> {
    kept: &'k mut Vec<(String, &'a RawValue)>,
    most: usize,
}

impl<'a> Visitor<'a> for Members<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        while self.kept.len() <= self.most
            && let Some(member) = map.next_entry()?
        {
            self.kept.push(member);
        }
        Ok(())
    }
}
