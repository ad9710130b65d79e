//! Every setting of the paper, in one column.

use super::controls::{FIELD_WIDTH, member, millimetres, number, paper_settings, row, switches, text_field};
use super::label_form::{label_settings, one_label, usual_fields};
use crate::gui::widgets::fields::{self, choice};
use crate::gui::widgets::theme::{self, Palette, ROW_HEIGHT};
use crate::i18n::{self, Translator, tr};
use crate::model::material::Material;
use crate::model::message::Message;
use crate::model::verified::VerifiedPlan;
use crate::report::draw::POINTS_IN_MM;
use crate::report::presets::Presets;
use crate::report::settings::{MARGINS_MM, Section, TEXT_SIZES};
use crate::report::source::materials;
use crate::report::{PageRange, Settings, labels};
use egui::{Button, Grid, Label, RichText, Ui, vec2};
use std::collections::BTreeSet;

/// What the form offers for one plan, and what is typed into it but is no setting.
pub struct Form {
    materials: Vec<Material>,
    fields: BTreeSet<String>,
    preset_name: String,
    page_range: String,
    pub fault: Option<Message>,
    /// The maps that have changed since printing, if others have not.
    pub changed: BTreeSet<usize>,
}

fn section_name(section: Section, tr: &Translator) -> String {
    match section {
        Section::Summary => tr!(tr, "print-section-summary"),
        Section::Stock => tr!(tr, "print-section-stock"),
        Section::Maps => tr!(tr, "paper-maps-title"),
        Section::Parts => tr!(tr, "print-section-parts"),
        Section::Cuts => tr!(tr, "print-section-cuts"),
        Section::Banding => tr!(tr, "paper-banding-title"),
        Section::Offcuts => tr!(tr, "paper-offcuts-title"),
    }
}

impl Form {
    pub fn new(plan: &VerifiedPlan) -> Form {
        let materials = materials(plan).into_iter().cloned().collect();
        let fields = labels::field_names(plan.job());
        Form {
            materials,
            fields,
            preset_name: String::new(),
            page_range: String::new(),
            fault: None,
            changed: BTreeSet::new(),
        }
    }

    /// Maps and labels have pages of their own.
    pub fn forget_page_range(&mut self) {
        self.page_range.clear();
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        tr: &Translator,
        presets: &mut Presets,
        plan: &VerifiedPlan,
        labels: bool,
    ) {
        ui.spacing_mut().item_spacing.y = 4.0;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        let mut is_only_changed = presets.current.selection.maps.is_some();
        if !self.changed.is_empty() {
            ui.checkbox(
                &mut is_only_changed,
                theme::bold(tr!(tr, "edit-print-changed", count = self.changed.len())),
            );
        }
        saved_settings(ui, tr, presets);
        presets.current.selection.maps = is_only_changed.then(|| self.changed.clone());
        let settings = &mut presets.current;
        if labels {
            label_settings(ui, tr, settings);
            one_label(ui, tr, plan, &mut settings.selection.one_label);
        } else {
            map_settings(ui, tr, settings)
        }
        self.language_and_pages(ui, tr, settings);
        if !labels {
            fields::section(ui, tr!(tr, "print-sections"));
            Grid::new("sections").spacing([8.0, 0.0]).min_col_width(ui.available_width() / 2.0 - 8.0).show(
                ui,
                |ui| {
                    for pair in Section::ALL.chunks(2) {
                        pair.iter().for_each(|&section| {
                            member(ui, section_name(section, tr), &mut settings.sections, section, false)
                        });
                        ui.end_row();
                    }
                },
            );
        } else {
            fields::section(ui, tr!(tr, "print-label-fields"));
            ui.spacing_mut().item_spacing.y = 0.0;
            usual_fields(ui, tr, &mut settings.labels.hidden);
            self.fields.iter().for_each(|name| {
                member(ui, name.clone(), &mut settings.labels.hidden_fields, name.clone(), true)
            });
        }
        if self.materials.len() > 1 {
            fields::section(ui, tr!(tr, "paper-materials-title"));
            ui.spacing_mut().item_spacing.y = 0.0;
            for material in &self.materials {
                member(
                    ui,
                    tr.material(material),
                    &mut settings.selection.materials_left_out,
                    material.key(),
                    true,
                );
            }
        }
        ui.add_space(10.0);
        ui.separator();
        self.save_settings(ui, tr, presets);
    }

    fn save_settings(&mut self, ui: &mut Ui, tr: &Translator, presets: &mut Presets) {
        ui.horizontal(|ui| {
            let hint = tr!(tr, "print-settings-name");
            text_field(ui, &hint, &mut self.preset_name, hint.clone(), FIELD_WIDTH + 20.0);
            let name = self.preset_name.trim();
            if ui.add_enabled(!name.is_empty(), Button::new(tr!(tr, "print-save-settings"))).clicked() {
                presets.named.insert(name.to_owned(), to_save(&presets.current));
                self.preset_name.clear();
            }
        });
    }

    fn language_and_pages(&mut self, ui: &mut Ui, tr: &Translator, settings: &mut Settings) {
        let name = tr!(tr, "print-language");
        row(ui, &name, |ui| {
            let known = i18n::languages().into_iter().map(|language| (Some(language.code), language.name));
            let languages: Vec<_> =
                [(None, tr!(tr, "print-language-of-window"))].into_iter().chain(known).collect();
            if let Some(language) = choice(ui, &name, &settings.language, &languages) {
                settings.language = language;
            }
        });
        let name = tr!(tr, "print-pages");
        row(ui, &name, |ui| {
            text_field(ui, &name, &mut self.page_range, tr!(tr, "print-pages-hint"), FIELD_WIDTH)
        });
        self.fault = PageRange::parse(&self.page_range).map(|pages| settings.selection.pages = pages).err();
        if let Some(fault) = &self.fault {
            ui.add(Label::new(RichText::new(tr.say(fault)).small().color(Palette::of(ui).bad.ink)).wrap());
        }
    }
}

/// Without what holds for one printing only.
fn to_save(settings: &Settings) -> Settings {
    Settings { selection: Default::default(), ..settings.clone() }
}

fn saved_settings(ui: &mut Ui, tr: &Translator, presets: &mut Presets) {
    let remembered = to_save(&presets.current);
    let matching =
        presets.named.iter().find(|(_, settings)| **settings == remembered).map(|(name, _)| name.clone());
    if !presets.named.is_empty() {
        let name = tr!(tr, "print-saved-settings");
        row(ui, &name, |ui| {
            let names: Vec<_> = presets.named.keys().map(|name| (Some(name.clone()), name.clone())).collect();
            let list = ui
                .allocate_ui(vec2(FIELD_WIDTH - 24.0, ROW_HEIGHT), |ui| choice(ui, &name, &matching, &names));
            if let Some(Some(chosen)) = list.inner {
                let selection = std::mem::take(&mut presets.current.selection);
                presets.current = Settings { selection, ..presets.named[&chosen].clone() };
            }
            if let Some(name) = matching.filter(|_| fields::remove_button(ui, tr)) {
                presets.named.remove(&name);
            }
        });
        ui.separator();
    }
}

fn map_settings(ui: &mut Ui, tr: &Translator, settings: &mut Settings) {
    paper_settings(ui, tr, settings);
    switches(
        ui,
        tr!(tr, "print-maps-per-page"),
        &mut settings.maps_per_page,
        [1, 2, 4].map(|maps| (maps, maps.to_string())),
    );
    let inks = [(true, tr!(tr, "print-colour")), (false, tr!(tr, "print-black-and-white"))];
    switches(ui, tr!(tr, "print-ink"), &mut settings.colour, inks);
    millimetres(
        ui,
        tr,
        tr!(tr, "print-margins"),
        std::slice::from_mut(&mut settings.margin_mm),
        &[MARGINS_MM],
    );
    widened_margins(ui, tr, settings);
    let name = tr!(tr, "print-text-size");
    row(ui, &name, |ui| {
        number(ui, tr, &name, &mut settings.text_size, TEXT_SIZES);
        ui.weak(tr!(tr, "print-points"));
    });
    let name = tr!(tr, "print-shop");
    row(ui, &name, |ui| text_field(ui, &name, &mut settings.shop, String::new(), FIELD_WIDTH));
}

/// Says so if the margins are wider than those that are set.
fn widened_margins(ui: &mut Ui, tr: &Translator, settings: &Settings) {
    let margins = settings.margins();
    let [sides, ends] = [margins.sides, margins.ends].map(|points| points / POINTS_IN_MM);
    if sides.max(ends) > settings.margin_mm + 0.05 {
        let [sides, ends] = [sides, ends].map(|mm| tr.number(mm.into(), 1));
        let note = tr!(tr, "print-margins-widened", sides = sides, ends = ends);
        ui.add(Label::new(RichText::new(note).small().weak()).wrap());
    }
}
