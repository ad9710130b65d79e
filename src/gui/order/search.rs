//! Starting an order's search, and taking its plans.

use super::OrderTab;
use super::keep_question::KeepQuestion;
use super::running_search::RunningSearch;
use crate::files::Loaded;
use crate::gui::grid::Place;
use crate::gui::shell::commands::Command;
use crate::gui::shell::pages::Page;
use crate::gui::shell::{Request, Shell};
use crate::model::job::Stock;
use crate::shop::document::OrderItem;
use egui::Context;

impl OrderTab {
    pub(super) fn maps_kept(&mut self) -> usize {
        let edition = self.document.edition();
        let known = self.maps_kept.filter(|&(found_at, _)| found_at == edition);
        self.maps_kept.insert(known.unwrap_or_else(|| (edition, self.document.maps_kept()))).1
    }

    /// Asks first, where planning everything again would lose work.
    pub(super) fn optimise(&mut self, command: Command, ctx: &Context, shell: &mut Shell) {
        if let Some(obstacle) = self.document.check().obstacle() {
            shell.notices.refuse(obstacle);
            return self.go_to_fault();
        }
        let kept = if command == Command::OptimiseAll { 0 } else { self.maps_kept() };
        let kind = shell.settings.plan_kind;
        let keep = match command {
            Command::OptimiseUncut => self.document.keep_cut_sheets(kind),
            _ => self.document.keep(kind).filter(|_| command == Command::OptimiseRest && kept > 0),
        };
        if keep.is_none()
            && !matches!(command, Command::OptimiseAll | Command::OptimiseUncut)
            && let Some(question) = KeepQuestion::about(&self.document, kept)
        {
            return self.requests.push(Request::OpenScreen(Box::new(question)));
        }
        let last_seed = self.document.results().last().map(|last| last.plan.plan().run.seed);
        self.choice.remember(&mut shell.settings);
        self.search =
            Some(RunningSearch::start(ctx, shell, &self.document, self.choice.request(last_seed), keep));
        self.open_page(Page::Plan);
    }

    fn go_to_fault(&mut self) {
        let check = self.document.check();
        let (page, fault, columns) = match (&check.part_fault, &check.stock_fault) {
            (None, Some(fault)) => (Page::Stock, Some(fault), Stock::columns(self.document.order())),
            (fault, _) => (Page::Parts, fault.as_ref(), check.part_columns.clone()),
        };
        let place = fault.and_then(|fault| {
            Some(Place { row: fault.row, column: columns.iter().position(|column| *column == fault.column)? })
        });
        self.open_page(page);
        place.into_iter().for_each(|place| self.grid().go_to(place));
    }

    /// Called for hidden tabs too.
    pub fn poll_search(&mut self, shell: &mut Shell) {
        if let Some(result) = self.search.as_ref().and_then(|search| search.task.poll()) {
            self.search = None;
            if let Some(Loaded { value, warnings }) = shell.notices.report(result) {
                warnings.into_iter().for_each(|warning| shell.notices.warn(warning));
                self.document.add_results(value, shell.settings.plan_kind);
            }
        }
    }
}
