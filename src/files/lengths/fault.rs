//! Why a text is not a length, in words that quote it.

use crate::model::message::{Message, msg};

const QUOTED_CHARS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    NotALength,
    /// `1,196` may be a thousand or a fraction.
    TwoWays,
    TooLarge,
    DivisionByZero,
}

impl Fault {
    pub(super) fn about(self, text: &str) -> Message {
        match self {
            _ if text.trim().is_empty() => msg!("value-missing"),
            Fault::NotALength => msg!("length-unreadable", text = excerpt(text)),
            Fault::TwoWays => msg!("length-two-ways", text = excerpt(text)),
            Fault::TooLarge => msg!("length-absurd", text = excerpt(text)),
            Fault::DivisionByZero => msg!("length-division-by-zero", text = excerpt(text)),
        }
    }
}

/// Enough of a user's text to recognise it by in a message.
pub fn excerpt(text: &str) -> String {
    let mut letters = text.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let start: String = letters.by_ref().take(QUOTED_CHARS).collect();
    if letters.next().is_some() { start + "…" } else { start }
}
