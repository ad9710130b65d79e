//! A plan's sheets and their offcuts, to be ticked as cut and corrected.

use super::form::Input;
use crate::gui::widgets::fields::unit_name;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::identity::SheetOfPlan;
use crate::model::message::{Message, msg};
use crate::model::plan::Plan;
use crate::model::validate::check_side;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::cells::{Read, Value, read_length};
use crate::shop::rack::{Kind, PlanStatus, Time, messages};
use egui::{Checkbox, Label, RichText, ScrollArea, Ui};
use std::collections::{BTreeMap, BTreeSet};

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

#[derive(Default)]
pub struct Checklist {
    sheets: Vec<Sheet>,
    rows: Vec<Row>,
    /// Of the offcuts that have been in view, by number.
    corrections: BTreeMap<u64, Correction>,
}

impl Checklist {
    /// The sheets that are not booked begin ticked, or only those that are `sawn`, if any are.
    pub fn new(plan: &Plan, status: &PlanStatus, sawn: &BTreeSet<SheetOfPlan>) -> Checklist {
        let mut list = Checklist::default();
        for (index, sheet) in plan.sheets().enumerate() {
            let booked = status.booked.get(&sheet).copied();
            let map = &plan.maps[sheet.map];
            let is_cut = booked.is_none() && (sawn.is_empty() || sawn.contains(&sheet));
            list.sheets.push(Sheet { sheet, booked, is_cut });
            list.rows.push(Row::Sheet(index));
            for (offcut, rect) in map.offcuts.iter().enumerate().filter(|_| booked.is_none()) {
                let row = |number: u64| Row::Offcut { sheet: index, number, size: rect.size };
                list.rows.extend(plan.offcut_number(sheet, offcut).map(row));
            }
        }
        list
    }

    /// How many sheets are not booked.
    pub fn open(&self) -> usize {
        self.sheets.iter().filter(|sheet| sheet.booked.is_none()).count()
    }

    pub fn ticked(&self) -> impl Iterator<Item = SheetOfPlan> {
        self.sheets.iter().filter(|sheet| sheet.is_cut).map(|sheet| sheet.sheet)
    }

    pub fn has_offcuts(&self) -> bool {
        self.rows.len() > self.sheets.len()
    }

    /// By number, where it differs from the plan: an offcut's real size, or none if it was not kept.
    pub fn corrections(&self, tr: &Translator) -> Read<BTreeMap<u64, Option<Size>>> {
        let mut offcuts = BTreeMap::new();
        for (&number, correction) in
            self.corrections.iter().filter(|(_, offcut)| self.sheets[offcut.sheet].is_cut)
        {
            let side = |index: usize| correction.sides[index].read(|text| read_length(text, tr, check_side));
            let read = || {
                let length = side(0)?;
                Read::Ok(if correction.planned.is_bar() {
                    Size::bar(length)
                } else {
                    Size::new(length, side(1)?)
                })
            };
            let size = correction.is_kept.then(read).transpose()?;
            offcuts.extend((size != Some(correction.planned)).then_some((number, size)));
        }
        Ok(offcuts)
    }

    pub fn show(&mut self, ui: &mut Ui, plan: &VerifiedPlan, tr: &Translator) {
        let mut all = self.ticked().count() == self.open();
        let name =
            if plan.has_roll_or_bar() { tr!(tr, "rack-all-stock") } else { tr!(tr, "rack-all-sheets") };
        if self.open() > 1 && ui.checkbox(&mut all, name).changed() {
            self.sheets.iter_mut().for_each(|sheet| sheet.is_cut = all && sheet.booked.is_none());
        }
        ui.separator();
        self.show_rows(ui, plan, tr);
        ui.separator();
    }

    fn show_sheet(&mut self, ui: &mut Ui, plan: &VerifiedPlan, index: usize, tr: &Translator) {
        let Sheet { sheet, booked, is_cut } = &mut self.sheets[index];
        let palette = Palette::of(ui);
        let job = plan.job();
        let map = &plan.plan().maps[sheet.map];
        let stock = &job.stock[map.stock];
        let material = stock.describe_material(plan.material_of_map(sheet.map));
        let name = match stock.is_roll() {
            true => tr!(tr, "rack-roll", roll = index + 1, map = sheet.map + 1),
            false if stock.is_bar() => tr!(tr, "rack-bar", bar = index + 1, map = sheet.map + 1),
            false => tr!(tr, "rack-sheet", sheet = index + 1, map = sheet.map + 1),
        };
        ui.add_enabled(booked.is_none(), Checkbox::new(is_cut, theme::bold(name)));
        let what = messages::blank(stock, 1, map.length.unwrap_or_default());
        let text = match (booked, stock.id) {
            (Some(time), _) => RichText::new(tr!(tr, "rack-booked-on", time = time.moment())).weak(),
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
            if !size.is_bar() {
                ui.label("×");
                sides[1].field(ui, 70.0, tr);
            }
            ui.weak(unit_name(tr.unit(), tr));
        }
    }

    fn show_rows(&mut self, ui: &mut Ui, plan: &VerifiedPlan, tr: &Translator) {
        let height = (ui.ctx().content_rect().height() - 420.0).max(3.0 * ROW_HEIGHT);
        let area =
            ScrollArea::vertical().auto_shrink([false, true]).max_height(height).min_scrolled_height(height);
        area.show_rows(ui, ROW_HEIGHT, self.rows.len(), |ui, rows| {
            for index in rows {
                let row = |ui: &mut Ui| {
                    ui.set_height(ROW_HEIGHT);
                    match self.rows[index] {
                        Row::Sheet(sheet) => self.show_sheet(ui, plan, sheet, tr),
                        Row::Offcut { sheet, number, size } => {
                            self.show_offcut(ui, (sheet, number, size), tr)
                        }
                    }
                };
                ui.push_id(index, |ui| ui.horizontal(row));
            }
        });
    }
}
