//! The window, driven as a user would.

mod bars;
mod documents;
pub mod harness;
mod journeys;
mod plan;
mod settings;
mod shop_rules;
mod table;
mod units;

use egui::{Key, Modifiers};
use harness::Window;

const CABINET: &str = r#"{"name": "Cabinet", "cutting": {"kerf": 4, "trim": 10},
    "stock": [{"length": 1600, "width": 700}],
    "parts": [{"label": "Side", "length": 720, "width": 560, "quantity": 2},
              {"label": "Shelf", "length": 563.5, "width": 540},
              {"label": "Door", "length": 716, "width": 396}]}"#;

impl Window {
    fn control(&mut self, key: Key) {
        self.press(Modifiers::COMMAND, key);
    }

    fn keys(&mut self, keys: &[Key]) {
        keys.iter().for_each(|&key| self.press(Modifiers::NONE, key));
    }

    /// The label, cut size in millimetres and quantity of each part that is to be cut.
    fn parts(&mut self) -> Vec<String> {
        let tr = crate::i18n::Translator::new("en");
        let parts = self.document().check().job.parts.iter();
        parts.map(|part| format!("{} {} × {}", part.label, tr.size(part.size), part.quantity)).collect()
    }

    /// By the method that takes no time.
    fn optimise(&mut self) {
        let tab = self.app().tabs.active_mut().unwrap();
        tab.choice = serde_json::from_str(r#"{"method": "greedy"}"#).unwrap();
        self.keys(&[Key::F5]);
    }
}
