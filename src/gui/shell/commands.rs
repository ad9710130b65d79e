//! Each command once, with its name and its keys, for menus, toolbars and the keyboard.

use super::pages::{LabPage, Page};
use crate::i18n::{Translator, tr};
use egui::{Button, Context, Key, KeyboardShortcut, Modifiers, Response, Ui};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    New,
    Open,
    OpenSample,
    PasteList,
    ImportList,
    Save,
    SaveAs,
    SavePdf,
    Print,
    PrintLabels,
    Quote,
    /// PTX for a plan that is sawn, and G-code for one that is cut freely.
    ExportForMachine,
    OrderBook,
    Saw,
    Store,
    Reserve,
    Confirm,
    Close,
    Quit,
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    InsertRow,
    DuplicateRows,
    DeleteRows,
    LeaveOut,
    FillDown,
    Sort,
    MatchGrain,
    /// Shows the column for spare parts.
    ListSpares,
    MarkFlaws,
    Optimise,
    /// Keeps the maps that are locked or cut or, once the order has changed, all that are still right.
    OptimiseRest,
    /// Keeps only the sheets that are cut and the maps that are locked, without asking.
    OptimiseUncut,
    /// Without asking.
    OptimiseAll,
    EditPlan,
    Stop,
    Merge,
    Show(Page),
    FitMap,
    /// Hides the order's pages, or brings them back.
    WholeMap,
    NextTab,
    SideBySide,
    Float,
    LargerText,
    SmallerText,
    NormalText,
    Lab(LabPage),
    Guide,
    Help,
}

use Command::*;

/// Groups of commands, with a line between them.
pub type Menu = &'static [&'static [Command]];

pub const FILE: Menu = &[
    &[New, Open, OrderBook, OpenSample],
    &Command::FOR_LISTS,
    &[Save, SaveAs],
    &[Print, PrintLabels, SavePdf, ExportForMachine, Quote],
    &[Close, Quit],
];
pub const EDIT: Menu =
    &[&[Undo, Redo], &Command::FOR_CELLS, &Command::FOR_ROWS, &[MatchGrain, ListSpares, MarkFlaws]];
pub const ORDER: Menu = &[
    &[Optimise, OptimiseRest, Stop],
    &[
        Show(Page::Parts),
        Show(Page::Stock),
        Show(Page::Cutting),
        Show(Page::Banding),
        Show(Page::Details),
        Show(Page::Plan),
    ],
    &[EditPlan, Saw],
    &[Merge],
];
pub const STORE: Menu = &[&[Store], &[Reserve, Confirm]];
pub const VIEW: Menu =
    &[&[FitMap, WholeMap], &[NextTab, SideBySide, Float], &[LargerText, SmallerText, NormalText]];
pub const LAB: Menu = &[
    &[Lab(LabPage::Statistics), Lab(LabPage::Choice)],
    &[Lab(LabPage::Generator), Lab(LabPage::Experiments)],
];
pub const HELP: Menu = &[&[Guide, Help]];
const MENUS: &[Menu] = &[FILE, EDIT, ORDER, STORE, VIEW, LAB, HELP];

impl Command {
    pub const FOR_LISTS: [Command; 2] = [PasteList, ImportList];
    pub const FOR_CELLS: [Command; 3] = [Cut, Copy, Paste];
    pub const FOR_ROWS: [Command; 6] = [InsertRow, DuplicateRows, DeleteRows, LeaveOut, FillDown, Sort];
    /// At the right end of an order's toolbar.
    pub const ON_TOOLBAR: &[Command] = &[Quote, Save, SavePdf, EditPlan, Print, Saw];

    pub fn name(self, tr: &Translator) -> String {
        match self {
            New => tr!(tr, "win-new"),
            Open => tr!(tr, "win-open"),
            OpenSample => tr!(tr, "win-open-sample"),
            PasteList => tr!(tr, "win-paste-list"),
            ImportList => tr!(tr, "win-import-list"),
            Save => tr!(tr, "win-save"),
            SaveAs => tr!(tr, "win-save-as"),
            SavePdf => tr!(tr, "win-save-pdf"),
            Print => tr!(tr, "print-command"),
            PrintLabels => tr!(tr, "print-command-labels"),
            Quote => format!("{}…", tr!(tr, "quote-title")),
            ExportForMachine => tr!(tr, "machine-command"),
            OrderBook => tr!(tr, "book-title"),
            WholeMap => tr!(tr, "win-whole-map"),
            Saw => tr!(tr, "saw-command"),
            Store => tr!(tr, "rack-open"),
            Reserve => tr!(tr, "rack-reserve"),
            Confirm => tr!(tr, "rack-confirm"),
            Close => tr!(tr, "win-close-order"),
            Quit => tr!(tr, "win-quit"),
            Undo => tr!(tr, "win-undo"),
            Redo => tr!(tr, "win-redo"),
            Cut => tr!(tr, "win-cut"),
            Copy => tr!(tr, "win-copy"),
            Paste => tr!(tr, "win-paste"),
            InsertRow => tr!(tr, "win-insert-row"),
            DuplicateRows => tr!(tr, "win-duplicate-rows"),
            DeleteRows => tr!(tr, "win-delete-rows"),
            LeaveOut => tr!(tr, "win-leave-out"),
            FillDown => tr!(tr, "win-fill-down"),
            Sort => tr!(tr, "win-sort"),
            Optimise => tr!(tr, "win-optimise"),
            MatchGrain => tr!(tr, "match-command"),
            ListSpares => tr!(tr, "spare-parts"),
            MarkFlaws => tr!(tr, "flaws-command"),
            OptimiseRest | OptimiseUncut => tr!(tr, "keep-optimise-rest"),
            OptimiseAll => tr!(tr, "keep-optimise-all"),
            EditPlan => tr!(tr, "edit-command"),
            Stop => tr!(tr, "win-stop"),
            Merge => tr!(tr, "win-merge"),
            Show(page) => page.name(tr),
            FitMap => tr!(tr, "win-fit"),
            NextTab => tr!(tr, "win-next-order"),
            SideBySide => tr!(tr, "win-side-by-side"),
            Float => tr!(tr, "win-float"),
            LargerText => tr!(tr, "win-larger-text"),
            SmallerText => tr!(tr, "win-smaller-text"),
            NormalText => tr!(tr, "win-normal-text"),
            Lab(page) => page.name(tr),
            Guide => tr!(tr, "win-guide"),
            Help => tr!(tr, "win-help"),
        }
    }

    /// Menus show the first.
    fn shortcuts(self) -> Vec<KeyboardShortcut> {
        let with = |modifiers: Modifiers| move |key: Key| KeyboardShortcut::new(modifiers, key);
        let bare = with(Modifiers::NONE);
        let control = with(Modifiers::COMMAND);
        let shifted = with(Modifiers::COMMAND | Modifiers::SHIFT);
        match self {
            New => vec![control(Key::N)],
            Open => vec![control(Key::O)],
            Save => vec![control(Key::S)],
            SaveAs => vec![shifted(Key::S)],
            SavePdf => vec![shifted(Key::P)],
            Print => vec![control(Key::P)],
            OrderBook => vec![control(Key::B)],
            WholeMap => vec![bare(Key::F9)],
            Saw => vec![bare(Key::F11)],
            Store => vec![control(Key::K)],
            Confirm => vec![shifted(Key::K)],
            Close => vec![control(Key::W)],
            Quit => vec![control(Key::Q)],
            Undo => vec![control(Key::Z)],
            Redo => vec![control(Key::Y), shifted(Key::Z)],
            Cut => vec![control(Key::X)],
            Copy => vec![control(Key::C)],
            Paste => vec![control(Key::V)],
            InsertRow => vec![control(Key::I)],
            DuplicateRows => vec![control(Key::D)],
            DeleteRows => vec![control(Key::Delete)],
            LeaveOut => vec![control(Key::L)],
            FillDown => vec![shifted(Key::D)],
            Sort => vec![control(Key::T)],
            Optimise => vec![bare(Key::F5), control(Key::Enter)],
            OptimiseRest => vec![bare(Key::F6)],
            EditPlan => vec![bare(Key::F4)],
            Stop => vec![with(Modifiers::SHIFT)(Key::F5)],
            Show(page) => vec![control(
                [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6][page as usize],
            )],
            FitMap => vec![control(Key::F)],
            NextTab => vec![control(Key::Tab)],
            LargerText => vec![control(Key::Plus), control(Key::Equals)],
            SmallerText => vec![control(Key::Minus)],
            NormalText => vec![control(Key::Num0)],
            Guide => vec![bare(Key::F1)],
            _ => Vec::new(),
        }
    }

    pub fn needs_order(self) -> bool {
        !matches!(
            self,
            New | Open
                | OrderBook
                | OpenSample
                | PasteList
                | ImportList
                | Store
                | Quit
                | LargerText
                | SmallerText
                | NormalText
                | Lab(_)
                | Guide
                | Help
        )
    }

    /// Such a command never sees a plan that is out of date.
    pub fn needs_plan(self) -> bool {
        matches!(
            self,
            SavePdf | Print | PrintLabels | ExportForMachine | Quote | Saw | EditPlan | Reserve | Confirm
        )
    }

    /// Takes the keys of a command out of the input.
    pub fn pressed(ctx: &Context) -> Option<Command> {
        // A field that is being typed into has its own undo.
        let is_typing = ctx.text_edit_focused();
        let all = MENUS.iter().copied().flatten().copied().flatten().copied();
        let all = all.filter(|command| !(is_typing && matches!(command, Undo | Redo | DeleteRows)));
        // The system turns the clipboard's keys into events of their own.
        let all = all.filter(|command| !Command::FOR_CELLS.contains(command));
        let mut keys: Vec<_> = all
            .flat_map(|command| command.shortcuts().into_iter().map(move |keys| (keys, command)))
            .collect();
        // Keys without Shift match with it too, so those with it are tried first.
        keys.sort_by_key(|(keys, _)| !keys.modifiers.shift);
        keys.into_iter()
            .find(|(keys, _)| ctx.input_mut(|input| input.consume_shortcut(keys)))
            .map(|(_, command)| command)
    }

    fn keys_text(self, ctx: &Context) -> String {
        self.shortcuts().first().map_or_else(String::new, |keys| ctx.format_shortcut(keys))
    }

    pub fn menu_entry(self, ui: &mut Ui, tr: &Translator, enabled: bool) -> bool {
        let entry = Button::new(self.name(tr)).shortcut_text(self.keys_text(ui.ctx()));
        ui.add_enabled(enabled, entry).accessible_name(self.name(tr)).clicked()
    }

    pub fn button(self, ui: &mut Ui, tr: &Translator, enabled: bool) -> bool {
        self.with_tooltip(ui.add_enabled(enabled, Button::new(self.name(tr))), tr).clicked()
    }

    pub fn with_tooltip(self, response: Response, tr: &Translator) -> Response {
        let keys = self.keys_text(&response.ctx);
        let response = if keys.is_empty() { response } else { response.on_hover_text(keys) };
        if self.needs_plan() { response.on_disabled_hover_text(tr!(tr, "win-needs-plan")) } else { response }
    }
}
