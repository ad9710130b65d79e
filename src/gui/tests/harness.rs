//! Drives the real window in tests, by role and label.

use crate::gui::app::window::App;
use crate::gui::shell::Request;
use crate::gui::shell::picker::Picker;
use crate::gui::shell::task::Busy;
use crate::shop::document::{Document, PlanResult};
use crate::testing;
use egui::mutex::Mutex;
use egui::{Event, Key, Modifiers, Role, ViewportCommand};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use std::path::PathBuf;
use std::sync::Arc;
use tempfile::TempDir;

/// A dialog takes some frames to find its size and place.
const CALM_FRAMES: u32 = 6;

/// A window of 1366 × 768, with a user's folder of its own.
pub struct Window {
    pub harness: Harness<'static, App>,
    pub folder: Arc<TempDir>,
    /// What the window gets when it asks to paste.
    pub clipboard: Option<String>,
    answer: Arc<Mutex<Vec<PathBuf>>>,
}

impl Window {
    /// In English.
    pub fn new() -> Window {
        Window::speaking("en")
    }

    pub fn speaking(language: &str) -> Window {
        Window::start(Arc::new(tempfile::tempdir().unwrap()), language)
    }

    /// Another start, with the same user's folder.
    pub fn in_folder(folder: Arc<TempDir>) -> Window {
        Window::start(folder, "en")
    }

    fn start(folder: Arc<TempDir>, language: &str) -> Window {
        let answer: Arc<Mutex<Vec<PathBuf>>> = Arc::default();
        let given = answer.clone();
        let home = folder.path().join("home");
        let picker = Picker(Arc::new(move |_| std::mem::take(&mut *given.lock())));
        let builder = Harness::builder().with_size([1366.0, 768.0]).with_step_dt(0.02);
        let harness = builder
            .build_eframe(|creation| App::new(&creation.egui_ctx, home, Some(language.into()), picker));
        let mut window = Window { harness, folder, clipboard: None, answer };
        window.settle();
        window
    }

    /// With the job in `json` open.
    pub fn with_job(json: &str) -> Window {
        let mut window = Window::new();
        window.ask(Request::AddDocument(Box::new(Document::new(&testing::job(json)))));
        window
    }

    /// With the job open and quickly planned, the same way each time.
    pub fn with_plan(json: &str) -> Window {
        let mut window = Window::with_job(json);
        let document = window.document();
        let plan = testing::solve(&document.check().job);
        document.add_results(vec![PlanResult::new(plan, document.order().clone(), None)], None);
        window.settle();
        window
    }

    pub fn app(&mut self) -> &mut App {
        self.harness.state_mut()
    }

    /// The active one.
    pub fn document(&mut self) -> &mut Document {
        &mut self.app().tabs.active_mut().expect("an order is open").document
    }

    /// Runs frames until the work on other threads has ended and the window has followed.
    pub fn settle(&mut self) {
        let mut calm_frames = 0;
        while calm_frames < CALM_FRAMES {
            let was_busy = Busy::any(&self.harness.ctx);
            let begun = Busy::ever_begun(&self.harness.ctx);
            if was_busy {
                std::thread::sleep(std::time::Duration::from_millis(10));
            }
            self.harness.step();
            self.serve_clipboard();
            // Quick work may begin and end within one frame.
            let is_calm = !was_busy && Busy::ever_begun(&self.harness.ctx) == begun;
            calm_frames = if is_calm { calm_frames + 1 } else { 0 };
        }
    }

    fn serve_clipboard(&self) {
        let mut viewports = self.harness.output().viewport_output.values();
        if viewports.any(|viewport| viewport.commands.contains(&ViewportCommand::RequestPaste)) {
            self.clipboard.iter().for_each(|text| self.harness.event(Event::Paste(text.clone())));
        }
    }

    pub fn ask(&mut self, request: Request) {
        self.app().requests.push(request);
        self.settle();
    }

    /// Makes the next file dialog choose `name` in the test's folder.
    pub fn answer_dialog(&mut self, name: &str) -> PathBuf {
        let path = self.folder.path().join(name);
        *self.answer.lock() = vec![path.clone()];
        path
    }

    /// Of several with this label, the last is in a dialog or menu, if one is open.
    pub fn click(&mut self, label: &str) {
        self.harness.get_all_by_label(label).next_back().unwrap().click();
        self.settle();
    }

    pub fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    pub fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    /// `\t` is Tab and `\n` is Enter.
    pub fn type_text(&mut self, text: &str) {
        for piece in text.split_inclusive(['\t', '\n']) {
            let letters = piece.trim_end_matches(['\t', '\n']);
            if !letters.is_empty() {
                self.harness.event(Event::Text(letters.to_owned()));
            }
            if letters != piece {
                self.harness.key_press(if piece.ends_with('\t') { Key::Tab } else { Key::Enter });
            }
            self.harness.step();
        }
        self.settle();
    }

    /// Replaces the text of the last field of this name.
    pub fn fill(&mut self, name: &str, text: &str) {
        self.harness.get_all_by_role_and_label(Role::TextInput, name).next_back().unwrap().focus();
        self.settle();
        self.harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.type_text(&format!("{text}\n"));
    }

    pub fn paste(&mut self, text: &str) {
        self.harness.event(Event::Paste(text.to_owned()));
        self.settle();
    }
}
