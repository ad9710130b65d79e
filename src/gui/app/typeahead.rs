//! Keeps fast typing in order on a slow computer.
//!
//! Keys that move the focus take effect between frames, so text typed after
//! one of them within the same frame would land in the wrong cell.

use egui::{Event, Key};
use std::collections::VecDeque;

#[derive(Default)]
pub struct Typeahead {
    waiting: VecDeque<Event>,
    frames_to_rest: u8,
}

/// A shortcut opens its page or dialog a frame later, which takes another to find its size and give the focus.
const FRAMES_AFTER_SHORTCUT: u8 = 3;

fn is_shortcut(event: &Event) -> bool {
    use Key::{F1, F4, F5, F6, F9, F11};
    matches!(event, Event::Key { key, pressed: true, modifiers, .. } if modifiers.command || [F1, F4, F5, F6, F9, F11].contains(key))
}

fn needs_own_frame(event: &Event) -> bool {
    use Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Delete, Enter, Escape, F2, Tab};
    match event {
        Event::Key { key, pressed: true, .. } => {
            is_shortcut(event)
                || [Tab, Enter, Escape, Delete, F2, ArrowUp, ArrowDown, ArrowLeft, ArrowRight].contains(key)
        }
        Event::Copy | Event::Cut | Event::Paste(_) | Event::PointerButton { .. } => true,
        _ => false,
    }
}

impl Typeahead {
    /// Leaves in `events` those for this frame. Returns whether more are waiting.
    pub fn pace(&mut self, events: &mut Vec<Event>) -> bool {
        self.waiting.extend(events.drain(..));
        if self.frames_to_rest > 0 {
            self.frames_to_rest -= 1;
            return true;
        }
        let count = match self.waiting.iter().position(needs_own_frame) {
            Some(first) if self.waiting.iter().take(first).any(|event| matches!(event, Event::Text(_))) => {
                first
            }
            Some(first) => first + 1,
            None => self.waiting.len(),
        };
        events.extend(self.waiting.drain(..count));
        if events.iter().any(is_shortcut) {
            self.frames_to_rest = FRAMES_AFTER_SHORTCUT;
        }
        !self.waiting.is_empty() || self.frames_to_rest > 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_after_a_tab_waits_for_a_later_frame() {
        let text = |text: &str| Event::Text(text.to_owned());
        let modifiers = egui::Modifiers::NONE;
        let tab = Event::Key { key: Key::Tab, physical_key: None, pressed: true, repeat: false, modifiers };
        let mut typeahead = Typeahead::default();
        let mut events = vec![text("7"), text("2"), tab.clone(), text("5")];
        for (frame, more) in [(vec![text("7"), text("2")], true), (vec![tab], true), (vec![text("5")], false)]
        {
            assert_eq!(typeahead.pace(&mut events), more);
            assert_eq!(std::mem::take(&mut events), frame);
        }
    }
}
