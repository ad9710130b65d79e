//! The open orders, as tabs that can be split, or moved to windows of their own.

use crate::gui::order::OrderTab;
use crate::gui::shell::TabId;
use crate::gui::shell::commands::Command;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::theme;
use crate::i18n::{Translator, tr};
use crate::shop::document::Document;
use egui::{Id, Ui, WidgetText};
use egui_dock::tab_viewer::OnCloseResponse;
use egui_dock::{DockArea, DockState, NodePath, Split, TabDestination, TabInsert, TabViewer};

const TITLE_CHARS: usize = 36;

pub struct Tabs {
    pub all: Vec<OrderTab>,
    /// The orders that have windows of their own.
    pub apart: Vec<TabId>,
    /// The one of those whose window is being shown.
    pub window: Option<TabId>,
    dock: DockState<TabId>,
    last_id: u64,
}

impl Default for Tabs {
    fn default() -> Tabs {
        Tabs {
            all: Vec::new(),
            apart: Vec::new(),
            window: None,
            dock: DockState::new(Vec::new()),
            last_id: 0,
        }
    }
}

impl Tabs {
    pub fn get(&mut self, id: TabId) -> Option<&mut OrderTab> {
        self.all.iter_mut().find(|tab| tab.id == id)
    }

    pub fn active_id(&self) -> Option<TabId> {
        if self.window.is_some() {
            return self.window;
        }
        let focused = self.dock.focused_leaf().and_then(|path| self.dock.leaf(path).ok());
        let leaf = focused
            .or_else(|| self.dock.iter_leaves().map(|(_, leaf)| leaf).find(|leaf| !leaf.tabs.is_empty()))?;
        leaf.tabs.get(leaf.active.0).or(leaf.tabs.first()).copied()
    }

    pub fn active(&self) -> Option<&OrderTab> {
        self.all.iter().find(|tab| Some(tab.id) == self.active_id())
    }

    pub fn active_mut(&mut self) -> Option<&mut OrderTab> {
        self.get(self.active_id()?)
    }

    pub fn add(&mut self, document: Document, shell: &Shell) -> &mut OrderTab {
        self.last_id += 1;
        let id = TabId(self.last_id);
        self.dock.push_to_focused_leaf(id);
        self.activate(id);
        self.all.push_mut(OrderTab::new(id, document, shell))
    }

    /// The next order gets this number, unless it has been given out. Labels may already bear it.
    pub fn skip_to(&mut self, number: u64) {
        self.last_id = self.last_id.max(number.saturating_sub(1));
    }

    pub fn activate(&mut self, id: TabId) {
        if let Some(path) = self.dock.find_tab(&id) {
            self.dock.set_active_tab(path).ok();
            self.dock.set_focused_node_and_surface(path.node_path());
        }
    }

    pub fn activate_next(&mut self) {
        let docked: Vec<TabId> =
            self.all.iter().map(|tab| tab.id).filter(|id| !self.apart.contains(id)).collect();
        let active = docked.iter().position(|&id| Some(id) == self.active_id());
        active.into_iter().for_each(|active| self.activate(docked[(active + 1) % docked.len()]));
    }

    pub fn remove(&mut self, id: TabId) {
        self.all.retain(|tab| tab.id != id);
        self.apart.retain(|&apart| apart != id);
        self.undock(id);
    }

    fn undock(&mut self, id: TabId) {
        self.dock.find_tab(&id).map(|path| self.dock.remove_tab(path));
        if self.all.len() == self.apart.len() {
            self.dock = DockState::new(Vec::new());
        }
    }

    /// Gives the active order a window of its own, or takes it back from there.
    pub fn move_active(&mut self) {
        match (self.window, self.active_id()) {
            (Some(id), _) => self.bring_back(id),
            (None, Some(id)) => {
                self.apart.push(id);
                self.undock(id);
            }
            (None, None) => {}
        }
    }

    pub fn bring_back(&mut self, id: TabId) {
        if self.apart.extract_if(.., |apart| *apart == id).count() > 0 {
            self.dock.push_to_focused_leaf(id);
        }
        self.activate(id);
    }

    /// Moves the active order to the right of its neighbours.
    pub fn split_active(&mut self) {
        let Some((id, path)) = self.active_id().and_then(|id| Some((id, self.dock.find_tab(&id)?))) else {
            return;
        };
        self.dock.move_tab(path, TabDestination::Node(path.node_path(), TabInsert::Split(Split::Right)));
        self.activate(id);
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, takes_keys: bool) -> Vec<Request> {
        if let Some(tab) = self.window.and_then(|id| self.get(id)) {
            return tab.show(ui, shell, takes_keys);
        }
        self.translate(&shell.tr);
        let active = self.active_id().filter(|_| takes_keys);
        let mut viewer = Viewer { tabs: &mut self.all, shell, active, requests: Vec::new(), asking: None };
        DockArea::new(&mut self.dock)
            .style(theme::dock_style(ui))
            .show_add_buttons(true)
            .show_leaf_close_all_buttons(false)
            .show_leaf_collapse_buttons(false)
            .show_inside(ui, &mut viewer);
        let Viewer { requests, asking, .. } = viewer;
        asking.into_iter().for_each(|id| self.activate(id));
        requests
    }

    fn translate(&mut self, tr: &Translator) {
        let words = &mut self.dock.translations;
        words.tab_context_menu.close_button = Command::Close.name(tr);

        words.accessibility.close_button = Command::Close.name(tr);
        words.accessibility.add_button = Command::New.name(tr);
        words.leaf.close_all_button = tr!(tr, "win-close");
    }
}

struct Viewer<'a> {
    tabs: &'a mut [OrderTab],
    shell: &'a mut Shell,
    active: Option<TabId>,
    requests: Vec<Request>,
    /// The tab that asked for something or got the keyboard, and to which commands must therefore go.
    asking: Option<TabId>,
}

impl TabViewer for Viewer<'_> {
    type Tab = TabId;

    fn id(&mut self, tab: &mut TabId) -> Id {
        Id::unique(("tab", *tab))
    }

    fn title(&mut self, id: &mut TabId) -> WidgetText {
        let Some(tab) = self.tabs.iter().find(|tab| tab.id == *id) else { return WidgetText::default() };
        let name = tab.title(&self.shell.tr);
        let cut = if name.chars().count() > TITLE_CHARS { "…" } else { "" };
        let searching = if tab.is_searching() { "⟳ " } else { "" };
        let unsaved = if tab.document.is_modified() { " ●" } else { "" };
        format!("{searching}{name:.TITLE_CHARS$}{cut}{unsaved}").into()
    }

    fn ui(&mut self, ui: &mut Ui, id: &mut TabId) {
        if let Some(tab) = self.tabs.iter_mut().find(|tab| tab.id == *id) {
            let requests = tab.show(ui, self.shell, self.active == Some(*id));
            self.asking =
                self.asking.or((!requests.is_empty() || tab.has_gained_focus(ui.ctx())).then_some(*id));
            self.requests.extend(requests);
        }
    }

    fn on_close(&mut self, id: &mut TabId) -> OnCloseResponse {
        self.requests.push(Request::CloseTab(*id));
        OnCloseResponse::Ignore
    }

    fn on_add(&mut self, _: NodePath) {
        self.requests.push(Request::Command(Command::New));
    }

    fn allowed_in_windows(&self, _: &mut TabId) -> bool {
        false
    }

    fn scroll_bars(&self, _: &TabId) -> [bool; 2] {
        [false; 2]
    }
}
