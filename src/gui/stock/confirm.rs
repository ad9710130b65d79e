//! "Confirm as cut": shows a plan's movements, takes corrections, and books them.

use super::form::{Attempt, Input, Work, faults};
use super::reserved_plan;
use super::tracker::show_numbers;
use crate::gui::fields::{note, unit_name};
use crate::gui::shell::{Request, Screen, Shell, dialog, dialog_buttons};
use crate::gui::task::Task;
use crate::gui::theme::{self, Palette, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::identity::SheetOfPlan;
use crate::model::message::{Message, msg};
use crate::model::validate::check_side;
use crate::model::verify::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::document::cells::{Read, Value, read_length, read_text};
use crate::shop::rack::words;
use crate::shop::sawing::Progress;
use crate::store::{Choices, Kind, Standing, Store, Time};
use egui::{Button, Checkbox, Context, Label, RichText, ScrollArea, Ui};
use std::collections::BTreeMap;
use std::sync::Arc;

const ROW_HEIGHT: f32 = 27.0;

struct Sheet {
    sheet: SheetOfPlan,
    booked: Option<Time>,
    is_cut: bool,
}

enum Row {
    /// A position among the sheets.
    Sheet(usize),
    Offcut {
        sheet: usize,
        number: u64,
        size: Size,
    },
}

/// What the operator says of an offcut.
struct Correction {
    sheet: usize,
    planned: Size,
    is_kept: bool,
    sides: [Input; 2],
}

pub struct Confirm {
    plan: Arc<VerifiedPlan>,
    name: String,
    replaces: Option<String>,
    /// How many sheets are cut so far, if the view for the saw tells.
    sawn: Option<usize>,
    /// The number of the first offcut, and how the plan stands in the store.
    loading: Option<Task<(u64, Standing)>>,
    missing: Vec<Message>,
    cut_before: Option<Time>,
    sheets: Vec<Sheet>,
    rows: Vec<Row>,
    /// Of the offcuts that have been in view, by number.
    corrections: BTreeMap<u64, Correction>,
    place: Input,
    attempt: Attempt,
}

impl Confirm {
    pub fn new(
        ctx: &Context,
        shell: &Shell,
        plan: Arc<VerifiedPlan>,
        document: &Document,
        name: String,
    ) -> Confirm {
        let replaces = reserved_plan(document);
        let (home, asked, earlier) = (shell.home.clone(), plan.clone(), replaces.clone());
        let loading = Task::spawn(ctx, move || {
            let mut store = Store::open(&home)?;
            Ok((store.number_offcuts(&asked)?, store.standing(&asked, earlier.as_deref())?))
        });
        Confirm {
            sawn: Some(Progress::of(&plan, document.sections()).sheets_done()).filter(|&done| done > 0),
            plan,
            name,
            replaces,
            loading: Some(loading),
            missing: Vec::new(),
            cut_before: None,
            sheets: Vec::new(),
            rows: Vec::new(),
            corrections: BTreeMap::new(),
            place: Input::new(msg!("stock-offcut-place"), ""),
            attempt: Attempt::default(),
        }
    }

    fn list(&mut self, first_number: u64, standing: Standing) {
        let plan = self.plan.plan();
        for (index, sheet) in plan.sheets().enumerate() {
            let (booked, map) = (standing.booked.get(&sheet).copied(), &plan.maps[sheet.map]);
            let is_cut = booked.is_none() && self.sawn.is_none_or(|sawn| index < sawn);
            self.sheets.push(Sheet { sheet, booked, is_cut });
            self.rows.push(Row::Sheet(index));
            let first = first_number + plan.offcuts_before(sheet.map);
            for (offcut, rect) in map.offcuts.iter().enumerate().filter(|_| booked.is_none()) {
                self.rows.push(Row::Offcut {
                    sheet: index,
                    number: first + map.offcut_rank(sheet.copy, offcut),
                    size: rect.size,
                });
            }
        }
        self.missing = standing.missing;
        self.cut_before = standing.cut_before.filter(|_| standing.booked.is_empty());
    }

    fn show_sheet(&mut self, ui: &mut Ui, index: usize, tr: &Translator) {
        let (Sheet { sheet, booked, is_cut }, palette) = (&mut self.sheets[index], Palette::of(ui));
        let name = theme::bold(tr!(tr, "rack-sheet", sheet = index + 1, map = sheet.map + 1));
        ui.add_enabled(booked.is_none(), Checkbox::new(is_cut, name));
        let (job, map) = (self.plan.job(), &self.plan.plan().maps[sheet.map]);
        let (stock, material) = (&job.stock[map.stock], self.plan.material_of_map(sheet.map));
        let what = words::blank(stock, 1, map.length.unwrap_or_default());
        let text = match (booked, stock.id) {
            (Some(time), _) => RichText::new(tr!(tr, "rack-booked-on", time = time.date_and_time())).weak(),
            (None, None) => RichText::new(tr!(tr, "rack-own", what = what, material = material)).weak(),
            (None, Some(id)) => RichText::new(tr!(
                tr,
                "rack-out",
                number = Kind::of_stock(stock.kind).cite(id),
                what = what,
                material = material
            ))
            .color(if *is_cut { palette.text } else { palette.weak }),
        };
        ui.add(Label::new(text).truncate());
    }

    fn show_offcut(&mut self, ui: &mut Ui, (sheet, number, size): (usize, u64, Size), tr: &Translator) {
        let Correction { is_kept, sides, .. } = self.corrections.entry(number).or_insert_with(|| {
            let side = |name: Message, length| {
                Input::new(name.at(Kind::Offcut.mark(number)), Value::Length(length).typed(tr))
            };
            let sides =
                [side(msg!("import-role-length"), size.length), side(msg!("import-role-width"), size.width)];
            Correction { sheet, planned: size, is_kept: true, sides }
        });
        ui.add_space(26.0);
        if !self.sheets[sheet].is_cut {
            ui.disable();
        }
        let name = RichText::new(tr!(tr, "rack-in", number = Kind::Offcut.mark(number)));
        ui.checkbox(
            is_kept,
            if *is_kept { name.color(Palette::of(ui).good.ink) } else { name.strikethrough() },
        );
        if *is_kept {
            sides[0].field(ui, 70.0, tr);
            ui.label("×");
            sides[1].field(ui, 70.0, tr);
            ui.weak(unit_name(tr.unit(), tr));
        }
    }

    fn show_rows(&mut self, ui: &mut Ui, tr: &Translator) {
        let height = (ui.ctx().content_rect().height() - 370.0).max(3.0 * ROW_HEIGHT);
        let area =
            ScrollArea::vertical().auto_shrink([false, true]).max_height(height).min_scrolled_height(height);
        area.show_rows(ui, ROW_HEIGHT, self.rows.len(), |ui, rows| {
            for index in rows {
                let row = |ui: &mut Ui| {
                    ui.set_height(ROW_HEIGHT);
                    match self.rows[index] {
                        Row::Sheet(sheet) => self.show_sheet(ui, sheet, tr),
                        Row::Offcut { sheet, number, size } => {
                            self.show_offcut(ui, (sheet, number, size), tr)
                        }
                    }
                };
                ui.push_id(index, |ui| ui.horizontal(row));
            }
        });
    }

    fn booking(&self, tr: &Translator) -> Read<Work> {
        let mut offcuts = BTreeMap::new();
        for (&number, correction) in
            self.corrections.iter().filter(|(_, offcut)| self.sheets[offcut.sheet].is_cut)
        {
            let side = |index: usize| correction.sides[index].read(|text| read_length(text, tr, check_side));
            let size = correction.is_kept.then(|| Read::Ok(Size::new(side(0)?, side(1)?))).transpose()?;
            offcuts.extend((size != Some(correction.planned)).then_some((number, size)));
        }
        let sheets = Some(self.sheets.iter().filter(|sheet| sheet.is_cut).map(|sheet| sheet.sheet).collect());
        let choices = Choices {
            sheets,
            offcuts,
            place: self.place.read(read_text)?,
            replaces: self.replaces.clone(),
            fallback_name: self.name.clone(),
        };
        let plan = self.plan.clone();
        Ok(Arc::new(move |home| {
            Store::open(home)?.confirm(&plan, &choices).map(|receipt| words::confirmed(&receipt))
        }))
    }

    fn show_choices(&mut self, ui: &mut Ui, tr: &Translator) {
        let open = self.sheets.iter().filter(|sheet| sheet.booked.is_none()).count();
        if let Some(time) = self.sheets.iter().filter_map(|sheet| sheet.booked).max().filter(|_| open == 0) {
            ui.label(tr!(tr, "stock-already-booked", time = time.date_and_time()));
            return;
        }
        if let Some(time) = self.cut_before {
            let warning = format!("⚠ {}", tr!(tr, "rack-confirm-again", time = time.date_and_time()));
            theme::banner(Palette::of(ui).caution).show(ui, |ui| ui.label(warning));
        }
        note(ui, tr!(tr, "rack-confirm-about"));
        if !self.missing.is_empty() {
            faults(ui, &self.missing, tr);
        }
        let mut all = self.sheets.iter().filter(|sheet| sheet.is_cut).count() == open;
        if open > 1 && ui.checkbox(&mut all, tr!(tr, "rack-all-sheets")).changed() {
            self.sheets.iter_mut().for_each(|sheet| sheet.is_cut = all && sheet.booked.is_none());
        }
        ui.separator();
        self.show_rows(ui, tr);
        ui.separator();
        if self.rows.len() > self.sheets.len() {
            ui.horizontal(|ui| {
                ui.label(tr.say(&self.place.name));
                self.place.field(ui, 160.0, tr);
            });
        }
    }
}

impl Screen for Confirm {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        match Task::finished(&mut self.loading).map(|result| shell.notices.report(result)) {
            Some(Some((first_number, standing))) => {
                self.list(first_number, standing);
                if let Some(document) = document {
                    self.plan = show_numbers(document, &self.plan, first_number);
                    // The map behind the dialog is already drawn for this frame.
                    ui.ctx().request_repaint();
                }
            }
            Some(None) => return vec![Request::CloseScreen],
            None if self.attempt.has_succeeded(shell) => return vec![Request::CloseScreen],
            None => {}
        }
        let (tr, is_idle, mut work, mut cancels) = (&shell.tr, !self.attempt.is_running(), None, false);
        let title = tr!(tr, "rack-confirm");
        let escaped = dialog(ui.ctx(), "confirm", title.trim_end_matches('…'), 700.0, |ui| {
            if self.loading.is_some() {
                drop(ui.spinner())
            } else {
                self.show_choices(ui, tr)
            }
            self.attempt.show_fault(ui, tr);
            dialog_buttons(ui, |ui| {
                let count = self.sheets.iter().filter(|sheet| sheet.is_cut).count();
                if count > 0
                    && ui.add_enabled(is_idle, primary_button(tr!(tr, "rack-book", count = count))).clicked()
                {
                    work = Some(self.booking(tr));
                }
                let leave = if count > 0 { tr!(tr, "win-cancel") } else { tr!(tr, "win-close") };
                cancels = ui.add_enabled(is_idle, Button::new(leave)).clicked();
                let is_booked = self.sheets.iter().any(|sheet| sheet.booked.is_some());
                if is_booked && ui.add_enabled(is_idle, Button::new(tr!(tr, "rack-undo-latest"))).clicked() {
                    let id = self.plan.id();
                    let undo: Work = Arc::new(move |home| {
                        Store::open(home)?.undo_latest(&id).map(|_| msg!("stock-undone"))
                    });
                    work = Some(Ok(undo));
                }
            });
        });
        work.into_iter().for_each(|work| self.attempt.start(ui.ctx(), &shell.home, work));
        (is_idle && (escaped || cancels)).then_some(Request::CloseScreen).into_iter().collect()
    }
}
