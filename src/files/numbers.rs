//! Counts and times as a user types them, in a flag or in a field.

use crate::model::limits;
use crate::model::message::{Message, msg};
use std::ops::RangeInclusive;
use std::time::Duration;

pub fn whole(text: &str, range: RangeInclusive<u64>) -> Result<u64, Message> {
    let number = text.trim().parse().ok().filter(|number| range.contains(number));
    number.ok_or_else(|| {
        msg!("must-be-whole", least = range.start().to_string(), most = range.end().to_string())
    })
}

pub fn seconds(text: &str) -> Result<Duration, Message> {
    let seconds = text.trim().replace(',', ".").parse::<f64>().ok();
    let allowed = seconds.filter(|seconds| (0.0..=f64::from(limits::SEARCH_SECONDS)).contains(seconds));
    allowed
        .map(Duration::from_secs_f64)
        .ok_or_else(|| msg!("cli-solve-bad-time", most = limits::SEARCH_SECONDS))
}
