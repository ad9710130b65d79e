//! The window as a whole: one frame, and the requests that come of it.

use super::autosave::Autosave;
use super::file_result::FileResult;
use super::store_watch::StoreWatch;
use super::tabs::Tabs;
use super::typeahead::Typeahead;
use super::welcome;
use crate::gui::import::ListPaste;
use crate::gui::order_book::BookView;
use crate::gui::shell::TabId;
use crate::gui::shell::commands::Command;
use crate::gui::shell::picker::Picker;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::notices::Notices;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{self, Translator};
use crate::model::message::msg;
use crate::shop::document::Document;
use crate::shop::document::recovery::LeftCopies;
use crate::shop::settings::Settings;
use egui::{CentralPanel, Context, Frame, Panel, Ui, ViewportBuilder, ViewportCommand, ViewportId};
use std::collections::HashMap;
use std::path::PathBuf;

/// The last is on top. Each has the order that it was opened for.
type Screens = Vec<(Box<dyn Screen>, Option<TabId>)>;

pub struct App {
    pub shell: Shell,
    pub tabs: Tabs,
    pub requests: Vec<Request>,
    pub(super) ctx: Context,
    pub(super) file_tasks: Vec<Task<FileResult>>,
    pub(super) is_quitting: bool,
    /// Those of the window that is being shown.
    screens: Screens,
    /// Those of each order that has a window of its own.
    screens_apart: HashMap<TabId, Screens>,
    store_watch: StoreWatch,
    /// On the start page.
    book: BookView,
    autosave: Autosave,
    typeahead: Typeahead,
    pub(super) list_paste: ListPaste,
    title: String,
}

impl App {
    /// `language` overrides the remembered one for this run.
    pub fn new(ctx: &Context, home: PathBuf, language: Option<String>, picker: Picker) -> App {
        let settings = Settings::load(&home);
        let mut notices = Notices::default();
        settings.warnings.into_iter().for_each(|warning| notices.warn(warning));
        let settings = settings.value;
        let remembered = settings.language.as_deref().and_then(i18n::find_language);
        let tr = Translator::new(&language.or(remembered).unwrap_or_else(i18n::system_language));
        theme::install(ctx);
        theme::follow(ctx, &settings);
        let shell = Shell {
            tr,
            settings,
            notices,
            picker,
            home: home.clone(),
            store_edition: 0,
            catalogue: Default::default(),
        };
        App {
            store_watch: StoreWatch::start(ctx, home.clone()),
            book: BookView::default(),
            screens_apart: HashMap::new(),
            autosave: Autosave::new(ctx, &shell),
            shell,
            tabs: Tabs::default(),
            requests: Vec::new(),
            ctx: ctx.clone(),
            file_tasks: vec![Task::spawn(ctx, move || Ok(FileResult::LeftCopies(LeftCopies::find(&home))))],
            is_quitting: false,
            screens: Vec::new(),
            typeahead: Typeahead::default(),
            list_paste: ListPaste::default(),
            title: String::new(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        self.poll_file_tasks();
        self.tabs.all.iter_mut().for_each(|tab| tab.poll_search(&mut self.shell));
        self.store_watch.follow(&self.ctx, &mut self.shell);
        self.show_window(ui);
        if self.is_quitting && self.screens.is_empty() {
            self.continue_quitting();
        }
        self.update_title();
        self.show_windows_apart();
        self.autosave.update(&self.shell, &self.tabs.all);
        theme::follow(&self.ctx, &self.shell.settings);
    }

    /// Each is the whole program for one order. Closing it brings the order back to the main window.
    fn show_windows_apart(&mut self) {
        for id in self.tabs.apart.clone() {
            let Some(tab) = self.tabs.get(id) else { continue };
            let name = tab.title(&self.shell.tr) + if tab.document.is_modified() { " ●" } else { "" };
            let own = self.screens_apart.remove(&id).unwrap_or_default();
            let of_main = std::mem::replace(&mut self.screens, own);
            self.tabs.window = Some(id);
            let builder =
                ViewportBuilder::default().with_title(format!("{name} — Cutmap")).with_app_id("cutmap");
            let builder = builder.with_inner_size([1200.0, 680.0]).with_min_inner_size([640.0, 440.0]);
            self.ctx.clone().show_viewport_immediate(ViewportId::from_hash_of(id), builder, |ui, _| {
                ui.push_id(id, |ui| self.show_window(ui));
            });
            self.tabs.window = None;
            let own = std::mem::replace(&mut self.screens, of_main);
            if self.tabs.apart.contains(&id) {
                self.screens_apart.insert(id, own);
            } else {
                self.screens.extend(own);
            }
        }
    }

    fn show_window(&mut self, ui: &mut Ui) {
        self.take_input();
        if !self.screens.iter().any(|(screen, _)| screen.fills_window()) {
            self.show_orders(ui);
        }
        self.shell.tr = self.shell.tr.with_unit(
            self.tabs.active().map_or(self.shell.settings.new_order.0.unit, |tab| tab.document.unit()),
        );
        self.show_screens(ui);
        for request in std::mem::take(&mut self.requests) {
            let active = self.tabs.active_id();
            self.handle(request);
            if self.tabs.active_id() != active {
                // Typing must not go to one order and commands to another.
                self.ctx.memory_mut(|memory| memory.stop_text_input());
            }
            self.ctx.request_repaint();
        }
        // Notices show where the user is looking.
        if self.tabs.apart.is_empty() || self.ctx.input(|input| input.focused) {
            self.shell.notices.show(&self.ctx, &self.shell.tr);
        }
    }

    fn take_input(&mut self) {
        let (dropped, wants_close) =
            self.ctx.input(|input| (input.raw.dropped_files.clone(), input.viewport().close_requested()));
        self.requests.extend(dropped.iter().map(|file| Request::OpenFile(file.path().to_owned())));
        let has_returned = self.ctx.input(|input| input.events.contains(&egui::Event::WindowFocused(true)));
        self.shell.store_edition += u64::from(has_returned);
        let is_welcoming =
            self.tabs.active().is_none() && self.screens.is_empty() && !self.ctx.text_edit_focused();
        let list = self.list_paste.take(&self.ctx, is_welcoming, &mut self.shell.notices);
        self.requests.extend(list.map(Request::PasteList));
        if let Some(id) = self.tabs.window.filter(|_| wants_close) {
            self.tabs.bring_back(id);
        } else if wants_close && !self.tabs.all.is_empty() {
            self.ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.screens.clear();
            self.requests.push(Request::Command(Command::Quit));
            self.ctx.memory_mut(|memory| memory.stop_text_input());
        }
        if let Some(command) = self.screens.is_empty().then(|| Command::pressed(&self.ctx)).flatten() {
            self.tabs.all.iter_mut().for_each(|tab| tab.finish_typing(&self.ctx, &self.shell.tr));
            // A field gives up its text as it loses the focus, which is in time for the command.
            if self.ctx.text_edit_focused() {
                self.ctx.memory_mut(|memory| memory.stop_text_input());
            }
            egui::Popup::close_all(&self.ctx);
            self.requests.push(Request::Command(command));
        }
    }

    fn show_orders(&mut self, ui: &mut Ui) {
        let palette = Palette::of(ui);
        let bar = Frame::new().fill(palette.desk).inner_margin(egui::Margin::symmetric(4, 2));
        Panel::top("menus")
            .frame(bar)
            .show_separator_line(self.tabs.active().is_none())
            .show(ui, |ui| self.show_menus(ui));
        if let Some(trouble) = &self.store_watch.trouble {
            let text = theme::bold(format!("⚠ {}", self.shell.tr.say(trouble))).color(palette.caution.ink);
            Panel::top("store trouble")
                .frame(theme::bar(palette.caution.ground))
                .show(ui, |ui| ui.label(text));
        }
        CentralPanel::no_frame().frame(Frame::new().fill(palette.panel)).show(ui, |ui| {
            let requests = match self.tabs.active().is_none() {
                true => welcome::show(ui, &mut self.shell, &mut self.book),
                false => self.tabs.show(ui, &mut self.shell, self.screens.is_empty()),
            };
            self.requests.extend(requests);
        });
    }

    /// Shows the topmost screen that fills the window, and the dialogs above it.
    fn show_screens(&mut self, ui: &mut Ui) {
        let mut index = self.screens.iter().rposition(|(screen, _)| screen.fills_window()).unwrap_or(0);
        let before = self.screens.len();
        while let Some((screen, tab)) = self.screens.get_mut(index) {
            let document = tab.and_then(|id| self.tabs.get(id)).map(|tab| &mut tab.document);
            let mut requests = screen.show(ui, &mut self.shell, document);
            // An order for spoiled parts may have come to the front meanwhile.
            if requests.iter().any(|request| matches!(request, Request::Command(Command::Confirm))) {
                tab.iter().for_each(|&id| self.tabs.activate(id));
            }
            if requests.extract_if(.., |request| matches!(request, Request::CloseScreen)).count() > 0 {
                self.screens.remove(index);
            } else {
                index += 1;
            }
            self.requests.extend(requests);
        }
        if self.screens.len() != before {
            self.shell.store_edition += 1;
            self.ctx.request_repaint();
        }
    }

    pub fn add_document(&mut self, document: Document) {
        self.tabs.add(document, &self.shell);
    }

    pub fn open_screen(&mut self, screen: impl Screen + 'static) {
        self.handle(Request::OpenScreen(Box::new(screen)));
    }

    pub(super) fn handle(&mut self, request: Request) {
        self.tabs.all.iter_mut().for_each(|tab| tab.finish_typing(&self.ctx, &self.shell.tr));
        match request {
            Request::Command(command) if self.allows(command) => self.run(command),
            Request::Command(command) if command.needs_plan() => {
                self.shell.notices.refuse(msg!("win-needs-plan"))
            }
            Request::Command(_) | Request::CloseScreen => {}
            Request::OpenScreen(screen) => {
                self.ctx.memory_mut(|memory| memory.stop_text_input());
                self.screens.push((screen, self.tabs.active_id()));
            }
            Request::OpenFile(path) => self.open_file(path),
            Request::AddDocument(document) => self.add_document(*document),
            Request::PlanDocument(document) => {
                let tab = self.tabs.add(*document, &self.shell);
                tab.run(Command::Optimise, &self.ctx, &mut self.shell);
            }
            Request::PasteList(text) => self.preview_list(None, text.into_bytes()),
            Request::CloseTab(id) => self.close_tab(id),
            Request::SaveAndCloseTab(id) => self.save(id, false, true),
            Request::DiscardTab(id) => self.tabs.remove(id),
            Request::KeepWindowOpen => self.is_quitting = false,
            Request::Recover(mut orphans) => {
                let open_before = self.tabs.all.len();
                for (number, document) in std::mem::take(&mut orphans.documents) {
                    self.tabs.skip_to(number);
                    self.tabs.add(document, &self.shell);
                }
                self.autosave.take_over(orphans, &self.tabs.all[open_before..]);
            }
            Request::DiscardOrphans(orphans) => self.autosave.take_over(orphans, &[]),
        }
    }

    fn update_title(&mut self) {
        let title = self
            .tabs
            .active()
            .map_or("Cutmap".to_owned(), |tab| format!("{} — Cutmap", tab.title(&self.shell.tr)));
        if title != self.title {
            self.title.clone_from(&title);
            self.ctx.send_viewport_cmd(ViewportCommand::Title(title));
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn raw_input_hook(&mut self, ctx: &Context, input: &mut egui::RawInput) {
        if self.typeahead.pace(&mut input.events) {
            ctx.request_repaint();
        }
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }
}
