//! The stock screen's files: lists in and out, and backups.

use super::StockScreen;
use super::form::{Dialog, FileResult, Form, Question, Work, lines};
use crate::files::Loaded;
use crate::files::import::{Defaults, Options};
use crate::gui::shell::Shell;
use crate::gui::shell::picker::{Filter as Endings, Picker};
use crate::gui::shell::task::Task;
use crate::gui::widgets::fields::choice;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::shop::document::cells::Read;
use crate::shop::rack::{self, Delivery, Kind, Time, folder, lists};
use egui::{Context, Ui};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The kinds that a list's rows may be of where it does not say.
const USUAL_KINDS: [Kind; 3] = [Kind::Sheet, Kind::NonStandard, Kind::Offcut];

fn backups(tr: &Translator) -> Endings {
    (tr!(tr, "rack-backups"), &["sqlite"])
}

impl StockScreen {
    fn send(
        &mut self,
        ctx: &Context,
        shell: &Shell,
        file_task: impl FnOnce(&Picker, &Path, &Translator) -> Read<Option<FileResult>> + Send + 'static,
    ) {
        let picker = shell.picker.clone();
        let home = shell.home.clone();
        let tr = shell.tr.clone();
        if self.file_task.is_none() {
            let work = move || Ok(file_task(&picker, &home, &tr)?.unwrap_or(FileResult::Cancelled));
            self.file_task = Some(Task::spawn(ctx, work));
        }
    }

    pub(super) fn poll_file_task(&mut self, shell: &mut Shell) {
        match Task::finished(&mut self.file_task).and_then(|result| shell.notices.report(result)) {
            Some(FileResult::Done(message)) => shell.notices.inform(message),
            Some(FileResult::Ask(form)) => self.dialog = Some(Dialog::new(form)),
            Some(FileResult::Cancelled) | None => {}
        }
    }

    pub(super) fn show_file_menu(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        let ctx = &ui.ctx().clone();
        let folder = shell.last_folder();
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        if ui.button(tr!(tr, "rack-import")).clicked() {
            let folder = folder.clone();
            self.send(ctx, shell, |picker, _, tr| {
                let tables = (tr!(tr, "rack-lists"), &["csv", "txt", "tsv", "xlsx", "xls", "ods"][..]);
                let file = picker
                    .open(tr!(tr, "rack-import"), vec![tables, (tr!(tr, "win-files-all"), &["*"])], folder)
                    .pop();
                file.map(|file| Ok(FileResult::Ask(Box::new(Import::read(&file, tr)?)))).transpose()
            });
        }
        for endings in [("XLSX".to_owned(), &["xlsx"][..]), ("CSV".to_owned(), &["csv"])] {
            if ui.button(tr!(tr, "rack-export", format = &endings.0)).clicked() {
                let title = tr!(tr, "rack-export", format = &endings.0);
                let folder = folder.clone();
                self.send(ctx, shell, move |picker, home, tr| {
                    let file = picker.save(title, endings, folder, &tr!(tr, "stock-title"));
                    file.map(|file| Ok(FileResult::Done(lists::export(home, &file, tr)?))).transpose()
                });
            }
        }
        ui.separator();
        if ui.button(tr!(tr, "rack-back-up")).clicked() {
            self.send(ctx, shell, |picker, home, tr| {
                let name = format!("{} {}", tr!(tr, "rack-title"), Time::now().date());
                let Some(file) = picker.save(tr!(tr, "rack-back-up"), backups(tr), folder, &name) else {
                    return Ok(None);
                };
                Ok(Some(FileResult::Done(rack::back_up(home, Some(&file))?)))
            });
        }
        if ui.button(tr!(tr, "rack-restore")).clicked() {
            self.choose_backup(ctx, shell);
        }
        ui.separator();
        self.folder_button(ui, shell);
    }

    pub(super) fn folder_button(&mut self, ui: &mut Ui, shell: &Shell) {
        if ui.button(tr!(shell.tr, "folder-choose")).on_hover_text(tr!(shell.tr, "folder-about")).clicked() {
            self.send(ui.ctx(), shell, |picker, home, tr| {
                let Some(new) = picker.folder(tr!(tr, "folder-choose")) else { return Ok(None) };
                let now = folder::describe(home).unwrap_or_else(Message::from);
                let lines = [now, msg!("folder-will-be", folder = new.as_path()), msg!("folder-about")];
                let lines = lines.into_iter().chain(folder::sync_warning(&new)).collect();
                let choose = move |home: &Path| folder::choose(home, &new);
                Ok(Some(FileResult::Ask(Box::new(Question::new(msg!("folder-use"), lines, choose)))))
            });
        }
    }

    /// The ways back to a store that can be used.
    pub(super) fn show_remedies(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        if ui.add(theme::primary_button(tr!(tr, "rack-restore-latest"))).clicked() {
            self.send(ui.ctx(), shell, |_, home, _| {
                Ok(Some(ask_to_restore(Some(
                    rack::latest_backup(home)?.ok_or_else(|| msg!("rack-no-backup"))?,
                ))))
            });
        }
        if ui.button(tr!(tr, "rack-restore")).clicked() {
            self.choose_backup(ui.ctx(), shell);
        }
        if ui.button(tr!(tr, "rack-start-empty")).clicked() {
            self.send(ui.ctx(), shell, |_, _, _| Ok(Some(ask_to_restore(None))));
        }
    }

    fn choose_backup(&mut self, ctx: &Context, shell: &Shell) {
        self.send(ctx, shell, |picker, home, tr| {
            let folder = rack::backup_folder(home);
            let file = picker.open(tr!(tr, "rack-restore"), vec![backups(tr)], folder).pop();
            Ok(file.map(|file| ask_to_restore(Some(file))))
        });
    }
}

/// Without a file, the store starts empty.
fn ask_to_restore(file: Option<PathBuf>) -> FileResult {
    let (title, about) = match &file {
        Some(file) => (msg!("rack-restore"), msg!("rack-restore-about", file = file.as_path())),
        None => (msg!("rack-start-empty"), msg!("rack-start-empty-about")),
    };
    let restore = move |home: &Path| rack::restore(home, file.as_deref());
    FileResult::Ask(Box::new(Question::new(title, vec![about], restore)))
}

/// Shows what a list holds before it is added.
struct Import {
    /// The list as read with each of [`USUAL_KINDS`] that it can be.
    readings: Vec<(Kind, Arc<Loaded<Vec<Delivery>>>)>,
    chosen: usize,
}

impl Import {
    fn read(file: &Path, tr: &Translator) -> Read<Import> {
        let options =
            Options { defaults: Defaults { unit: tr.unit(), ..Defaults::default() }, ..Options::default() };
        let [first, others @ ..] =
            USUAL_KINDS.map(|kind| Ok((kind, Arc::new(lists::load(file, &options, kind)?))));
        let first: Read<_> = first;
        let mut readings: Vec<_> = [first?].into_iter().chain(others.into_iter().flatten()).collect();
        readings.dedup_by(|one, other| one.1.value == other.1.value);
        Ok(Import { readings, chosen: 0 })
    }
}

impl Form for Import {
    fn title(&self) -> Message {
        msg!("rack-import")
    }

    fn verb(&self) -> Message {
        msg!("rack-add")
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        const SHOWN: usize = 200;
        if self.readings.len() > 1 {
            let kinds: Vec<_> =
                self.readings.iter().map(|(kind, _)| tr.say(&kind.name())).enumerate().collect();
            ui.horizontal(|ui| {
                ui.label(tr!(tr, "rack-import-kind"));
                self.chosen =
                    choice(ui, &tr!(tr, "rack-import-kind"), &self.chosen, &kinds).unwrap_or(self.chosen);
            });
        }
        let Loaded { value: deliveries, warnings } = &*self.readings[self.chosen].1;
        ui.label(theme::bold(tr!(tr, "rack-import-rows", rows = deliveries.len())));
        let line = |Delivery { item, .. }: &Delivery| {
            let quantity =
                item.quantity.map_or_else(|| tr!(tr, "stock-unlimited"), |count| count.to_string());
            msg!(
                "rack-import-row",
                kind = item.kind_name(),
                size = item.extent(),
                material = &item.material,
                quantity = quantity
            )
        };
        lines(ui, "rows", &deliveries.iter().take(SHOWN).map(line).collect::<Vec<Message>>(), 220.0, tr);
        if !warnings.is_empty() {
            theme::banner(Palette::of(ui).caution).show(ui, |ui| lines(ui, "warnings", warnings, 100.0, tr));
        }
    }

    fn work(&self, _: &Translator) -> Read<Work> {
        let list = self.readings[self.chosen].1.clone();
        Ok(Arc::new(move |home| lists::import(home, &list.value)))
    }
}
