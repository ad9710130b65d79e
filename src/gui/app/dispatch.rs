//! When each command is allowed, and what it does.

use super::dialogs::Help;
use super::merge::Merge;
use super::window::App;
use crate::gui::edit::EditScreen;
use crate::gui::guide::Guide;
use crate::gui::lab::Laboratory;
use crate::gui::machine::{RouterScreen, SawDialog};
use crate::gui::order::OrderTab;
use crate::gui::order_book::BookView;
use crate::gui::print::{PrintManager, QuoteScreen};
use crate::gui::saw::SawView;
use crate::gui::shell::commands::Command;
use crate::gui::stock::{self, StockScreen};
use crate::gui::widgets::theme::TEXT_PERCENT;
use crate::model::message::msg;
use crate::report::printer::Spooler;
use crate::shop::document::Document;
use crate::shop::sample;

const TEXT_STEP: u32 = 10;

impl App {
    pub(super) fn allows(&self, command: Command) -> bool {
        match command {
            Command::Merge => self.tabs.all.len() > 1,
            Command::NextTab | Command::SideBySide => {
                self.tabs.window.is_none() && self.tabs.all.len() > self.tabs.apart.len() + 1
            }
            Command::Paste => self.tabs.active().is_none_or(|tab| tab.allows(command)),
            _ => !command.needs_order() || self.tabs.active().is_some_and(|tab| tab.allows(command)),
        }
    }

    pub(super) fn run(&mut self, command: Command) {
        let plan = self.tabs.active().and_then(|tab| tab.document.plan());
        let cuts_nothing = plan.is_some_and(|plan| plan.plan().maps.is_empty());
        let percent = &mut self.shell.settings.text_percent;
        match (command, self.tabs.active_id()) {
            (Command::New, _) => self.add_document(Document::new(&self.shell.new_order())),
            (Command::OpenSample, _) => self.add_document(Document::new(&sample::kitchen(&self.shell.tr))),
            (Command::Open | Command::ImportList, _) => self.choose_files(),
            (Command::PasteList, _) | (Command::Paste, None) => self.list_paste.ask(&self.ctx),
            (Command::Save, Some(id)) => self.save(id, false, false),
            (Command::SaveAs, Some(id)) => self.save(id, true, false),
            (Command::Saw | Command::ExportForMachine | Command::Reserve | Command::Confirm, _)
                if cuts_nothing =>
            {
                self.shell.notices.refuse(msg!("win-nothing-placed"))
            }
            (Command::SavePdf, _) => self.save_pdf(),
            (Command::Print | Command::PrintLabels | Command::Saw | Command::ExportForMachine, _) => {
                self.open_output(command)
            }
            (Command::EditPlan, _) => {
                let screen = |tab: &OrderTab| {
                    EditScreen::new(&self.ctx, &self.shell, &tab.document, tab.plan_view.map)
                };
                self.tabs.active().and_then(screen).into_iter().for_each(|screen| self.open_screen(screen));
            }
            (Command::Store, _) => self.open_screen(StockScreen::default()),
            (Command::Reserve | Command::Confirm, _) => {
                let dialog = |tab: &OrderTab| {
                    stock::booking_dialog(
                        command,
                        &self.ctx,
                        &self.shell,
                        &tab.document,
                        tab.title(&self.shell.tr),
                    )
                };
                self.tabs.active().and_then(dialog).into_iter().for_each(|dialog| self.handle(dialog));
            }
            (Command::Close, Some(id)) => self.close_tab(id),
            (Command::Quit, _) => self.is_quitting = true,
            (Command::Merge, _) => {
                let orders = self.tabs.all.iter().map(|tab| (tab.title(&self.shell.tr), &tab.document));
                self.open_screen(Merge::new(&self.ctx, &self.shell, orders.collect()))
            }
            (Command::NextTab, _) => self.tabs.activate_next(),
            (Command::SideBySide, _) => self.tabs.split_active(),
            (Command::Float, _) => self.tabs.move_active(),
            (Command::OrderBook, _) => self.open_screen(BookView::default()),
            (Command::Quote, _) => {
                let name = self.tabs.active().map(|tab| tab.title(&self.shell.tr));
                self.open_screen(QuoteScreen::new(name.unwrap_or_default()));
            }
            (Command::LargerText, _) => *percent = percent.saturating_add(TEXT_STEP).min(*TEXT_PERCENT.end()),
            (Command::SmallerText, _) => {
                *percent = percent.saturating_sub(TEXT_STEP).max(*TEXT_PERCENT.start())
            }
            (Command::NormalText, _) => *percent = 100,
            (Command::Lab(page), _) => self.open_screen(Laboratory::new(&self.ctx, page)),
            (Command::Guide, _) => self.open_screen(Guide::new(&self.shell.tr)),
            (Command::Help, _) => self.open_screen(Help),
            _ => self
                .tabs
                .active_mut()
                .into_iter()
                .for_each(|tab| tab.run(command, &self.ctx, &mut self.shell)),
        }
    }

    fn open_output(&mut self, command: Command) {
        let Some(tab) = self.tabs.active() else { return };
        let ctx = &self.ctx;
        let shell = &self.shell;
        let document = &tab.document;
        let Some(plan) = document.plan().cloned() else { return };
        let name = tab.title(&shell.tr);
        if command == Command::Saw {
            self.open_screen(SawView::new(ctx, shell, plan, document, name));
        } else if command == Command::ExportForMachine && plan.job().cutting.guillotine {
            self.open_screen(SawDialog::new(ctx, shell, plan, name));
        } else if command == Command::ExportForMachine {
            self.open_screen(RouterScreen::new(shell, plan, name, tab.plan_view.map));
        } else {
            let labels = command == Command::PrintLabels;
            let manager = PrintManager::new(ctx, shell, plan, Some(name), labels, Spooler::system());
            self.open_screen(manager.offering(&document.marks().changed_since_printing));
        }
    }
}
