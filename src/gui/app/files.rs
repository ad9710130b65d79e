//! Opening, saving and closing. Dialogs and files are handled on other threads.

use super::dialogs::{Recovery, UnsavedChanges};
use super::file_result::FileResult;
use super::window::App;
use crate::export::{self, Format};
use crate::files::{Loaded, disk, import};
use crate::gui::import::{ENDINGS, Import, new_document};
use crate::gui::shell::TabId;
use crate::gui::shell::task::Task;
use crate::i18n::tr;
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::presets::Presets;
use crate::shop::document::Document;
use crate::shop::{order_book, rack};
use egui::ViewportCommand;
use std::path::{Path, PathBuf};

impl App {
    pub(super) fn file(&mut self, work: impl FnOnce() -> Result<FileResult, Message> + Send + 'static) {
        self.file_tasks.push(Task::spawn(&self.ctx, work));
    }

    pub(super) fn poll_file_tasks(&mut self) {
        let mut results = Vec::new();
        self.file_tasks.retain(|task| task.poll().map(|result| results.push(result)).is_none());
        self.shell.store_edition += u64::from(!results.is_empty());
        for result in results {
            match self.shell.notices.report(result).unwrap_or(FileResult::Cancelled) {
                FileResult::Cancelled => self.is_quitting = false,
                FileResult::Chosen(paths) => paths.into_iter().for_each(|path| self.open_file(path)),
                FileResult::Opened(loaded) => self.take_opened(*loaded),
                FileResult::List(path, bytes) => self.preview_list(Some(path), bytes),
                FileResult::Ptx(path, list) => self.take_ptx(&path, *list),
                FileResult::Saved {
                    tab,
                    snapshot,
                    location: Loaded { value: location, warnings },
                    then_close,
                } => {
                    warnings.into_iter().for_each(|warning| self.shell.notices.warn(warning));
                    self.shell.settings.note_recent(&location.path);
                    self.shell.notices.inform(msg!("win-saved", file = location.path.as_path()));
                    if let Some(tab) = self.tabs.get(tab) {
                        tab.document.mark_saved(snapshot, location);
                    }
                    then_close.then(|| self.close_tab(tab));
                }
                FileResult::Printed { path, plan, warnings } => {
                    for tab in &mut self.tabs.all {
                        tab.document.take_offcut_numbers(&plan);
                        tab.document.mark_printed(&plan, 0..plan.plan().maps.len());
                    }
                    warnings.into_iter().for_each(|warning| self.shell.notices.warn(warning));
                    self.shell.notices.inform(msg!("win-saved", file = path.as_path()));
                }
                FileResult::LeftCopies(mut orphans) => {
                    orphans.faults.drain(..).for_each(|fault| self.shell.notices.warn(fault));
                    if !orphans.documents.is_empty() {
                        self.open_screen(Recovery(orphans));
                    }
                }
            }
        }
    }

    pub(super) fn choose_files(&mut self) {
        let tr = &self.shell.tr;
        let picker = self.shell.picker.clone();
        let folder = self.shell.last_folder();
        let filters = vec![(tr!(tr, "import-dialog-files"), ENDINGS), (tr!(tr, "win-files-all"), &["*"][..])];
        let title = tr!(tr, "win-open");
        self.file(move || Ok(FileResult::Chosen(picker.open(title, filters, folder))));
    }

    pub(super) fn open_file(&mut self, path: PathBuf) {
        let home = self.shell.home.clone();
        self.file(move || match disk::read(&path)? {
            bytes if import::is_json(&path, &bytes) => {
                let opened = Document::load(&path)?;
                // A store that is out of order is told of elsewhere, and must not keep an order shut.
                if let Some(location) = &opened.value.location {
                    order_book::note(&home, &location.path, opened.value.snapshot()).ok();
                }
                Ok(FileResult::Opened(Box::new(opened)))
            }
            bytes if import::source::ptx::is_ptx(&bytes) => {
                let list = import::ptx::parse(&bytes, None).map_err(|cause| cause.at(path.as_path()))?;
                Ok(FileResult::Ptx(path, Box::new(list)))
            }
            bytes => Ok(FileResult::List(path, bytes)),
        });
    }

    fn take_opened(&mut self, Loaded { value: document, warnings }: Loaded<Document>) {
        let path = |document: &Document| document.location.as_ref().map(|location| location.path.clone());
        if let Some(opened) = path(&document) {
            self.shell.settings.note_recent(&opened);
            let same_file = self.tabs.all.iter().filter(|tab| path(&tab.document).as_ref() == Some(&opened));
            // A file that has changed since it was opened is opened again, beside the old state.
            if let Some(id) =
                same_file.filter(|tab| tab.document.location == document.location).map(|tab| tab.id).next()
            {
                if self.tabs.apart.contains(&id) {
                    self.ctx.send_viewport_cmd_to(egui::ViewportId::from_hash_of(id), ViewportCommand::Focus);
                }
                return self.tabs.activate(id);
            }
        }
        warnings.into_iter().for_each(|warning| self.shell.notices.warn(warning));
        self.tabs.add(document, &self.shell);
    }

    /// The order is cut on this shop's saw, whatever blade the file's writer had in mind.
    fn take_ptx(&mut self, path: &Path, Loaded { value: list, mut warnings }: Loaded<Job>) {
        let document = new_document(Some(path), &list, &list.stock, &self.shell);
        let (kerf, own) = (list.cutting.kerf, document.order().terms.cutting.kerf);
        warnings.extend(
            (kerf != own && kerf > Length::ZERO).then(|| msg!("ptx-own-kerf", kerf = kerf, own = own)),
        );
        self.shell.notices.inform(msg!("import-dialog-done", rows = list.parts.len()));
        warnings.into_iter().for_each(|warning| self.shell.notices.warn(warning.at(path)));
        self.add_document(document);
    }

    /// `file` is None for pasted text.
    pub(super) fn preview_list(&mut self, file: Option<PathBuf>, bytes: Vec<u8>) {
        self.open_screen(Import::new(&self.ctx, &self.shell, file, bytes));
    }

    pub(super) fn save(&mut self, id: TabId, ask_where: bool, then_close: bool) {
        let tr = &self.shell.tr;
        let picker = self.shell.picker.clone();
        let last_folder = self.shell.last_folder();
        let home = self.shell.home.clone();
        let Some(tab) = self.tabs.get(id) else { return };
        let snapshot = tab.document.snapshot().clone();
        let location = tab.document.location.clone();
        let name = tab.title(tr);
        let folder =
            location.as_ref().and_then(|location| location.path.parent().map(PathBuf::from)).or(last_folder);
        let title = tr!(tr, "win-save-as");
        let filter = (tr!(tr, "win-files-orders"), &["json"][..]);
        self.file(move || {
            let path = match location.filter(|_| !ask_where) {
                Some(location) => location.check_unchanged().map(|()| Some(location.path))?,
                None => picker.save(title, filter, folder, &name),
            };
            let Some(path) = path else { return Ok(FileResult::Cancelled) };
            let mut location = snapshot.save(&path)?;
            let fault = order_book::note(&home, &location.value.path, &snapshot).err();
            location.warnings.extend(fault.map(|fault| msg!("book-not-noted", cause = Message::from(fault))));
            Ok(FileResult::Saved { tab: id, location, snapshot, then_close })
        });
    }

    pub(super) fn save_pdf(&mut self) {
        let tr = self.shell.tr.clone();
        let picker = self.shell.picker.clone();
        let folder = self.shell.last_folder();
        let Some((name, plan)) =
            self.tabs.active().and_then(|tab| Some((tab.title(&tr), tab.document.plan()?.clone())))
        else {
            return;
        };
        let home = self.shell.home.clone();
        let mut settings = Presets::of(&self.shell.settings.sections).current;
        settings.selection.fallback_name = Some(name.clone());
        self.file(move || {
            let filter = ("PDF".to_owned(), &["pdf"][..]);
            let Some(path) = picker.save(tr!(tr, "win-save-pdf"), filter, folder, &name) else {
                return Ok(FileResult::Cancelled);
            };
            let Loaded { value: numbered, warnings } =
                rack::number_offcuts(&home, VerifiedPlan::clone(&plan));
            disk::write(&path, &export::to_bytes(&numbered, Format::Pdf, &tr, &settings)?)?;
            Ok(FileResult::Printed { path, plan: Box::new(numbered), warnings })
        });
    }

    pub(super) fn close_tab(&mut self, id: TabId) {
        match self.tabs.get(id).filter(|tab| tab.document.is_modified()).map(|tab| tab.title(&self.shell.tr))
        {
            Some(name) => {
                if self.tabs.window != Some(id) {
                    self.tabs.bring_back(id);
                }
                self.open_screen(UnsavedChanges { tab: id, name });
            }
            None => self.tabs.remove(id),
        }
    }

    /// Asks about each unsaved order in turn. No order closes unasked while the user may still cancel.
    pub(super) fn continue_quitting(&mut self) {
        if !self.file_tasks.is_empty() {
            return;
        }
        match self.tabs.all.iter().find(|tab| tab.document.is_modified()) {
            Some(tab) => self.close_tab(tab.id),
            None => {
                self.tabs = Default::default();
                self.ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        }
        self.ctx.request_repaint();
    }
}
