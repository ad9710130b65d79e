//! What every screen may use, and how a screen plugs into the window.

use super::commands::Command;
use crate::gui::widgets::notices::Notices;

use super::picker::Picker;
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::shop::document::Document;
use crate::shop::document::recovery::LeftCopies;
use crate::shop::rack::Catalogue;
use crate::shop::settings::{Settings, drawing_on_store};
use egui::Ui;
use std::path::PathBuf;
use std::sync::Arc;

pub struct Shell {
    /// In the window's language, and in the unit of the document at hand.
    pub tr: Translator,
    /// Saved whenever they change.
    pub settings: Settings,
    pub notices: Notices,
    pub picker: Picker,
    /// The user's folder.
    pub home: PathBuf,
    /// Rises whenever the store may have changed.
    pub store_edition: u64,
    /// As it was last read.
    pub catalogue: Arc<Catalogue>,
}

impl Shell {
    /// What a new order starts with.
    pub fn new_order(&self) -> Job {
        let usual = &self.settings.new_order.0;
        if self.catalogue.has_stock {
            drawing_on_store(usual, self.catalogue.has_new_stock)
        } else {
            usual.clone()
        }
    }

    /// Where a file dialog starts.
    pub fn last_folder(&self) -> Option<PathBuf> {
        let documents = || Some(directories::UserDirs::new()?.document_dir()?.to_owned());
        self.settings.recent.first().and_then(|file| file.parent()).map(PathBuf::from).or_else(documents)
    }
}

/// A dialog, or a view that takes the whole window. While one is open, menus and shortcuts rest.
pub trait Screen {
    /// `document` is the one that was active when the screen opened.
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request>;

    /// If so, `show` fills its `ui`, and the orders are hidden. If not, it uses a dialog.
    fn fills_window(&self) -> bool {
        false
    }
}

/// What the user asked for. The window does it at the end of the frame.
pub enum Request {
    Command(Command),
    /// Closes the screen that asks.
    CloseScreen,
    OpenScreen(Box<dyn Screen>),
    OpenFile(PathBuf),
    AddDocument(Box<Document>),
    /// Adds it, and optimises it at once.
    PlanDocument(Box<Document>),
    /// Text from the clipboard that is to be read as a parts list.
    PasteList(String),
    /// Asks first, if there are unsaved changes.
    CloseTab(TabId),
    SaveAndCloseTab(TabId),
    DiscardTab(TabId),
    KeepWindowOpen,
    Recover(LeftCopies),
    DiscardOrphans(LeftCopies),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
/// An open order, for as long as the window runs.
pub struct TabId(pub u64);
