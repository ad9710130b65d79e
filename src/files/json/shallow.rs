//! Splits a list or an object one level deep. Each keeps one entry more than
//! the most allowed, so that a huge one is refused without filling the memory.

use serde::de::{Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

/// None if it is not a list.
pub fn elements(list: &RawValue, most: usize) -> Option<Vec<&RawValue>> {
    serde_json::Deserializer::from_str(list.get()).deserialize_seq(Elements { most }).ok()
}

/// In order and with their repeats, which a map would hide. None if it is not an object.
pub fn members(object: &RawValue, most: usize) -> Option<Vec<(String, &RawValue)>> {
    serde_json::Deserializer::from_str(object.get()).deserialize_map(Members { most }).ok()
}

struct Elements {
    most: usize,
}

impl<'a> Visitor<'a> for Elements {
    type Value = Vec<&'a RawValue>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let kept = std::iter::from_fn(|| list.next_element().transpose()).take(self.most + 1).collect();
        while list.next_element::<IgnoredAny>()?.is_some() {}
        kept
    }
}

struct Members {
    most: usize,
}

impl<'a> Visitor<'a> for Members {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let kept = std::iter::from_fn(|| map.next_entry().transpose()).take(self.most + 1).collect();
        while map.next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
        kept
    }
}
