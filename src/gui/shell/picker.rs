//! The system's file dialogs. They block, so call them inside a [`Task`](super::task::Task).

use crate::files::disk;
use crate::gui::widgets::notices::Notices;
use crate::model::message::{Message, msg};
use egui::Context;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// A system without file dialogs answers as if the user had cancelled, but sooner than anyone could.
const QUICKEST_CANCEL: Duration = Duration::from_millis(250);

/// A name for a kind of file, and its endings.
pub type Filter = (String, &'static [&'static str]);

pub struct Choice {
    pub title: String,
    pub filters: Vec<Filter>,
    pub folder: Option<PathBuf>,
    /// The name to suggest for saving. None opens files.
    pub new_name: Option<String>,
    pub wants_folder: bool,
}

type Dialog = dyn Fn(&Choice) -> Vec<PathBuf> + Send + Sync;

/// Tests put their own answers in place of the dialogs.
#[derive(Clone)]
pub struct Picker(pub Arc<Dialog>);

impl Picker {
    pub fn system(ctx: &Context) -> Picker {
        let ctx = ctx.clone();
        Picker(Arc::new(move |choice| {
            let mut dialog = rfd::FileDialog::new().set_title(&choice.title);
            for (name, endings) in &choice.filters {
                dialog = dialog.add_filter(name, endings);
            }
            if let Some(folder) = &choice.folder {
                dialog = dialog.set_directory(folder);
            }
            let start = Instant::now();
            let paths: Vec<PathBuf> = match &choice.new_name {
                Some(name) => dialog.set_file_name(name).save_file().into_iter().collect(),
                None if choice.wants_folder => dialog.pick_folder().into_iter().collect(),
                None => dialog.pick_files().unwrap_or_default(),
            };
            if paths.is_empty() && start.elapsed() < QUICKEST_CANCEL {
                Notices::post(&ctx, msg!("win-no-file-dialog"));
            }
            paths
        }))
    }

    /// Empty if the user cancels.
    pub fn open(&self, title: String, filters: Vec<Filter>, folder: Option<PathBuf>) -> Vec<PathBuf> {
        self.0(&Choice { title, filters, folder, new_name: None, wants_folder: false })
    }

    pub fn folder(&self, title: String) -> Option<PathBuf> {
        self.0(&Choice { title, filters: Vec::new(), folder: None, new_name: None, wants_folder: true }).pop()
    }

    /// Asks where, and makes a folder of `name` there, so that a set of files never mixes with an older one.
    /// Returns the path of a file of that name in it.
    pub fn in_new_folder(
        &self,
        (title, endings): Filter,
        folder: Option<PathBuf>,
        name: &str,
    ) -> Result<Option<PathBuf>, Message> {
        let choice = Choice { title, filters: Vec::new(), folder, new_name: None, wants_folder: true };
        let Some(parent) = self.0(&choice).pop() else { return Ok(None) };
        let name =
            Some(file_name(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| endings[0].to_owned());
        let numbered = (2..).map(|copy: u32| parent.join(format!("{name} ({copy})")));
        let folder = [parent.join(&name)]
            .into_iter()
            .chain(numbered)
            .find(|folder| !folder.exists())
            .unwrap_or_default();
        std::fs::create_dir(&folder).map_err(|error| disk::unwritable(&folder, &error))?;
        Ok(Some(folder.join(format!("{name}.{}", endings[0]))))
    }

    /// Suggests `name` with the filter's first ending, and adds that ending if the user gives none.
    pub fn save(
        &self,
        title: String,
        filter: Filter,
        folder: Option<PathBuf>,
        name: &str,
    ) -> Option<PathBuf> {
        let endings = filter.1;
        let name = file_name(name);
        let mut choice = Choice {
            title,
            filters: vec![filter],
            folder,
            new_name: Some(format!("{name}.{}", endings[0])),
            wants_folder: false,
        };
        loop {
            let mut path = self.0(&choice).pop()?;
            if path
                .extension()
                .is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
            {
                return Some(path);
            }
            path.add_extension(endings[0]);
            if !path.exists() {
                return Some(path);
            }
            // The dialog has not asked about replacing the file of this longer name.
            choice.folder = path.parent().map(PathBuf::from);
            choice.new_name = path.file_name().map(|name| name.to_string_lossy().into_owned());
        }
    }
}

/// As much of `name` as every system takes.
fn file_name(name: &str) -> String {
    let unsafe_letter = |letter: char| letter.is_control() || r#"/\:*?"<>|"#.contains(letter);
    let name: String =
        name.replace(unsafe_letter, "-").trim_start_matches(['-', '.']).chars().take(80).collect();
    name.trim_end_matches([' ', '.']).to_owned()
}
