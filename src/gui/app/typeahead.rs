//! Keeps fast typing in order on a slow computer.
//!
//! Keys that move the focus take effect between frames, so text typed after
//! one of them within the same frame would land in the wrong cell.

use egui::{Event, Key};
use std::collections::VecDeque;

#[derive(Default)]
pub struct Typeahead(VecDeque<Event>);

fn needs_own_frame(event: &Event) -> bool {
    use Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Delete, Enter, Escape, F2, F5, Tab};
    match event {
        Event::Key { key, pressed: true, modifiers, .. } => {
            modifiers.command
                || [Tab, Enter, Escape, Delete, F2, F5, ArrowUp, ArrowDown, ArrowLeft, ArrowRight]
                    .contains(key)
        }
        Event::Copy | Event::Cut | Event::Paste(_) | Event::PointerButton { .. } => true,
        _ => false,
    }
}

impl Typeahead {
    /// Leaves in `events` those for this frame. Returns whether more are waiting.
    pub fn pace(&mut self, events: &mut Vec<Event>) -> bool {
        self.0.extend(events.drain(..));
        let count = match self.0.iter().position(needs_own_frame) {
            Some(first) if self.0.iter().take(first).any(|event| matches!(event, Event::Text(_))) => first,
            Some(first) => first + 1,
            None => self.0.len(),
        };
        events.extend(self.0.drain(..count));
        !self.0.is_empty()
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
