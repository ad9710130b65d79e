//! Names the maps that a message is about.

use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;

const MOST_NAMED: usize = 30;

/// `maps` are positions in the plan.
pub fn on_maps(cause: Message, maps: &[usize]) -> Message {
    let mut numbers: Vec<String> = maps.iter().take(MOST_NAMED).map(|map| (map + 1).to_string()).collect();
    numbers.extend((maps.len() > MOST_NAMED).then(|| "…".to_owned()));
    cause.at(match &numbers[..] {
        [only] => msg!("machine-map", map = only),
        _ => msg!("machine-maps", maps = numbers.join(", ")),
    })
}

/// Those of `maps` that a beam saw or a router can cut, and a warning of the bars, which they cannot.
pub fn without_bars(
    plan: &VerifiedPlan,
    maps: impl Iterator<Item = usize>,
) -> Result<(Vec<usize>, Option<Message>), Message> {
    let (bars, others): (Vec<usize>, Vec<usize>) = maps.partition(|&index| plan.is_bar(index));
    match (!bars.is_empty()).then(|| on_maps(msg!("machine-no-bars"), &bars)) {
        Some(refusal) if others.is_empty() => Err(refusal),
        warning => Ok((others, warning)),
    }
}
