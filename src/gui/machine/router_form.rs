//! The settings of a router, as a form.

use crate::export::gcode::{Corner, Holding, Router, SPINDLE_SPEEDS, Setting};
use crate::files::numbers::whole;
use crate::gui::widgets::fields::{Field, choice, note, section, unit_name};
use crate::i18n::{Translator, tr};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::validate::{check_allowance, check_side};
use crate::shop::document::cells::{Value, optional, read_length};
use egui::{Label, TextEdit, Ui};

/// For a field and its unit, or a list of choices.
const FIELD_ROOM: f32 = 190.0;

/// The fields after such names line up, however deep they are folded.
pub fn row(ui: &mut Ui, name: &str, field: impl FnOnce(&mut Ui)) {
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - FIELD_ROOM);
            ui.add_space(3.0);
            ui.add(Label::new(name).wrap());
        });
        field(ui);
    });
}

/// For a material that the order gives none.
pub fn thickness(ui: &mut Ui, tr: &Translator, material: &Material, thickness: &mut Option<Length>) {
    let name = match material.name.as_str() {
        "" => tr!(tr, "export-column-thickness"),
        name => tr!(tr, "router-thickness-of", material = name),
    };
    row(ui, &name, |ui| {
        let shown = thickness.map(|length| Value::Length(length).typed(tr)).unwrap_or_default();
        let read = |text: &str| optional(text, |text| read_length(text, tr, check_side));
        *thickness = Field::new(tr, &name).show(ui, &shown, read).unwrap_or(*thickness);
        ui.horizontal(|ui| ui.weak(unit_name(tr.unit(), tr)));
    });
}

/// Edits one router's settings, whose usual figures depend on the job.
pub struct RouterForm<'a> {
    pub router: &'a mut Router,
    pub job: &'a Job,
    pub tr: &'a Translator,
}

impl RouterForm<'_> {
    pub fn show(&mut self, ui: &mut Ui) {
        let tr = self.tr;
        self.lengths(ui, &[Setting::Tool, Setting::PassDepth, Setting::Feed]);
        let name = tr!(tr, "router-spindle");
        row(ui, &name, |ui| {
            let speed = &mut self.router.spindle;
            let typed =
                Field::new(tr, &name).show(ui, &speed.to_string(), |text| whole(text, SPINDLE_SPEEDS));
            *speed = typed.unwrap_or(*speed);
            ui.horizontal(|ui| ui.weak(tr!(tr, "router-rpm")));
        });
        self.origin(ui);
        self.holding(ui);
        ui.add_space(6.0);
        ui.collapsing(tr!(tr, "win-more-settings"), |ui| {
            self.lengths(
                ui,
                &[Setting::PlungeFeed, Setting::RapidFeed, Setting::SafeHeight, Setting::ClampReach],
            );
            self.lengths(
                ui,
                match self.router.holding {
                    Holding::Skin => &[Setting::Skin],
                    Holding::Tabs => {
                        &[Setting::TabLength, Setting::TabHeight, Setting::TabSpacing, Setting::Overcut]
                    }
                    Holding::Vacuum => &[Setting::Overcut],
                },
            );
            ui.checkbox(&mut self.router.climb, tr!(tr, "router-climb"));
        });
        ui.collapsing(tr!(tr, "router-blocks"), |ui| {
            note(ui, tr!(tr, "router-blocks-about"));
            for (name, block) in [
                (tr!(tr, "router-start-block"), &mut self.router.start_block),
                (tr!(tr, "router-end-block"), &mut self.router.end_block),
            ] {
                ui.label(&name);
                ui.add(TextEdit::multiline(block).desired_rows(3).desired_width(f32::INFINITY))
                    .accessible_name(name);
            }
        });
    }

    fn lengths(&mut self, ui: &mut Ui, settings: &[Setting]) {
        let tr = self.tr;
        for &setting in settings {
            let name = tr.say(&setting.name());
            row(ui, &name, |ui| {
                let shown = Value::Length(self.router.get(setting, self.job)).typed(tr);
                let read = |text: &str| {
                    let length = read_length(text, tr, check_allowance)?;
                    setting.check(length).map(|()| length)
                };
                if let Some(length) = Field::new(tr, &name).show(ui, &shown, read) {
                    self.router.set(setting, length);
                }
                let unit = unit_name(tr.unit(), tr);
                let is_feed = matches!(setting, Setting::Feed | Setting::PlungeFeed | Setting::RapidFeed);
                ui.horizontal(|ui| {
                    ui.weak(if is_feed { tr!(tr, "router-a-minute", unit = unit) } else { unit })
                });
            });
        }
    }

    fn origin(&mut self, ui: &mut Ui) {
        let tr = self.tr;
        let corners = [
            (Corner::FrontLeft, tr!(tr, "router-front-left")),
            (Corner::FrontRight, tr!(tr, "router-front-right")),
            (Corner::BackLeft, tr!(tr, "router-back-left")),
            (Corner::BackRight, tr!(tr, "router-back-right")),
        ];
        let (name, origin) = (tr!(tr, "router-origin"), &mut self.router.origin);
        row(ui, &name, |ui| *origin = choice(ui, &name, origin, &corners).unwrap_or(*origin));
        note(ui, tr!(tr, "router-origin-about"));
        if self.router.origin.mirrors_the_paper() {
            note(ui, tr!(tr, "router-origin-mirrors"));
        }
    }

    fn holding(&mut self, ui: &mut Ui) {
        let tr = self.tr;
        section(ui, tr!(tr, "router-holding"));
        for (holding, name) in [
            (Holding::Skin, tr!(tr, "router-holding-skin")),
            (Holding::Tabs, tr!(tr, "router-holding-tabs")),
            (Holding::Vacuum, tr!(tr, "router-holding-vacuum")),
        ] {
            ui.radio_value(&mut self.router.holding, holding, name);
        }
    }
}
