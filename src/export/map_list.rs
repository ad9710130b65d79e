//! Names the maps that a message is about.

use crate::model::message::{Message, msg};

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
