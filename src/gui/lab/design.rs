//! The form that sets up an experiment.

use super::{form, texts};
use crate::files::numbers;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::gui::widgets::fields::{Field, note};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::lab::experiment::presets::Preset;
use crate::lab::experiment::{Design, Jobs, SEEDS, parse_variants};
use crate::lab::features::Kind;
use crate::lab::generator::{COUNTS, Recipe};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::solver::methods;
use egui::Ui;

const USUAL_METHODS: &str = "ruin, greedy";
/// With fewer pieces on sheets, most methods need the same number of sheets.
const USUAL_JOBS: [(Kind, u64); 2] = [(Kind::SheetsGuillotine, 200), (Kind::RollFree, 40)];

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Preset,
    Recipe,
    Folder,
}

pub struct DesignForm {
    /// None compares the user's own choice of methods.
    preset: Option<Preset>,
    origin: Origin,
    count: u64,
    folder: Option<Jobs>,
    choosing: Option<Task<Option<Jobs>>>,
    methods: String,
    varied: String,
    seeds: u64,
    seconds: f64,
    iterations: Option<u64>,
    threads: u64,
    pub parallel: u64,
}

impl Default for DesignForm {
    fn default() -> DesignForm {
        DesignForm {
            preset: None,
            origin: Origin::Preset,
            count: Preset::USUAL_COUNT,
            folder: None,
            choosing: None,
            methods: USUAL_METHODS.to_owned(),
            varied: String::new(),
            seeds: 1,
            seconds: 1.0,
            iterations: None,
            threads: 1,
            parallel: 1,
        }
    }
}

impl DesignForm {
    /// Returns the design once it is to start.
    pub fn show(&mut self, ui: &mut Ui, shell: &Shell, recipe: &Recipe) -> Option<Design> {
        let tr = &shell.tr;
        form::introduction(ui, tr!(tr, "lab-experiment-about"));
        let presets = Preset::ALL.map(|preset| (Some(preset), tr.say(&preset.name())));
        let presets = [&[(None, tr!(tr, "lab-preset-none"))], &presets[..]].concat();
        if form::listed(ui, &tr!(tr, "lab-preset"), &mut self.preset, &presets) {
            self.methods = self.preset.map_or(USUAL_METHODS, Preset::methods).to_owned();
            self.varied.clear();
        }
        form::row(ui, &tr!(tr, "lab-methods"), |ui| {
            ui.vertical(|ui| super::methods::show(ui, tr, &mut self.methods))
        });
        self.show_jobs(ui, shell, recipe);
        ui.add_enabled_ui(self.iterations.is_none(), |ui| form::seconds(ui, tr, &mut self.seconds));
        ui.add_space(10.0);
        let design = self.design(recipe);
        let start = ui.horizontal_wrapped(|ui| {
            let start = ui.add_enabled(design.is_ok(), theme::primary_button(tr!(tr, "lab-start")));
            match design.as_ref().map(|design| duration(design, self.parallel)) {
                Ok(duration) => duration.iter().for_each(|duration| drop(ui.weak(tr.say(duration)))),
                Err(fault) => drop(ui.colored_label(Palette::of(ui).bad.ink, tr.say(fault))),
            }
            start.clicked()
        });
        // Below the button, which would otherwise be pushed out of a small window.
        ui.add_space(6.0);
        ui.collapsing(tr!(tr, "win-more-settings"), |ui| self.show_expert_settings(ui, tr));
        start.inner.then(|| self.design(recipe).ok())?
    }

    fn show_expert_settings(&mut self, ui: &mut Ui, tr: &Translator) {
        let known: Vec<&str> = methods().iter().map(|method| method.description().id).collect();
        let about = format!("{}\n{}", tr!(tr, "lab-methods-about"), known.join(" · "));
        text_row(ui, tr, tr!(tr, "lab-methods-typed"), &mut self.methods, about);
        text_row(ui, tr, tr!(tr, "lab-vary"), &mut self.varied, tr!(tr, "lab-vary-about"));
        form::whole(ui, tr, &tr!(tr, "lab-seeds"), &mut self.seeds, SEEDS);
        let shown = self.iterations.map(|count| count.to_string()).unwrap_or_default();
        form::typed(ui, tr, &tr!(tr, "lab-iterations"), &mut self.iterations, &shown, |text| {
            (!text.trim().is_empty()).then(|| numbers::whole(text, 1..=u64::MAX)).transpose()
        });
        form::whole(ui, tr, &tr!(tr, "lab-threads"), &mut self.threads, 1..=limits::THREADS);
        form::whole(ui, tr, &tr!(tr, "lab-parallel"), &mut self.parallel, 1..=limits::THREADS);
    }

    fn show_jobs(&mut self, ui: &mut Ui, shell: &Shell, recipe: &Recipe) {
        let tr = &shell.tr;
        let origins = [
            (Origin::Preset, tr!(tr, "lab-jobs-preset")),
            (Origin::Recipe, tr!(tr, "lab-jobs-recipe")),
            (Origin::Folder, tr!(tr, "lab-jobs-folder")),
        ];
        form::listed(ui, &tr!(tr, "lab-jobs"), &mut self.origin, &origins);
        if let Some(Ok(Some(folder))) = Task::finished(&mut self.choosing) {
            self.folder = Some(folder);
        }
        match self.origin {
            Origin::Preset => {
                if self.preset.is_none() {
                    let classes: Vec<String> =
                        self.ready_recipes().iter().map(|recipe| texts::recipe(recipe, tr)).collect();
                    form::remark(ui, classes.join("  ·  "));
                }
                form::whole(ui, tr, &tr!(tr, "lab-count-per-class"), &mut self.count, COUNTS);
            }
            Origin::Recipe => form::remark(ui, texts::recipe(recipe, tr)),
            Origin::Folder => form::row(ui, "", |ui| {
                if ui.button(tr!(tr, "lab-choose-folder")).clicked() {
                    let picker = shell.picker.clone();
                    let title = tr!(tr, "lab-choose-folder");
                    self.choosing = Some(Task::spawn(ui.ctx(), move || {
                        Ok(picker.folder(title).as_deref().map(Jobs::folder))
                    }));
                }
                if let Some(Jobs::Folder(folder)) = &self.folder {
                    ui.horizontal(|ui| ui.add(egui::Label::new(folder.to_string_lossy()).truncate()));
                }
            }),
        }
    }

    fn ready_recipes(&self) -> Vec<Recipe> {
        let usual = |(kind, pieces)| Recipe { kind, pieces, count: self.count, ..Recipe::default() };
        self.preset.map_or_else(|| USUAL_JOBS.map(usual).into(), |preset| preset.recipes(self.count))
    }

    fn design(&self, recipe: &Recipe) -> Result<Design, Message> {
        let varied: Vec<String> =
            self.varied.split(';').filter(|text| !text.trim().is_empty()).map(str::to_owned).collect();
        let jobs = match self.origin {
            Origin::Preset => Jobs::Generated(self.ready_recipes()),
            Origin::Recipe => recipe.check().map(|()| Jobs::Generated(vec![recipe.clone()]))?,
            Origin::Folder => {
                self.folder.clone().ok_or_else(|| msg!("value-missing").at(msg!("lab-jobs")))?
            }
        };
        if self.methods.trim().is_empty() {
            return Err(msg!("lab-no-methods"));
        }
        Ok(Design {
            jobs,
            variants: parse_variants(&self.methods, &varied)?,
            seeds: self.seeds,
            seconds: self.iterations.is_none().then_some(self.seconds),
            iterations: self.iterations,
            threads: self.threads as usize,
            ..Design::default()
        })
    }
}

/// The most that an experiment takes, if its jobs are counted and its runs timed.
fn duration(design: &Design, parallel: u64) -> Option<Message> {
    let Jobs::Generated(recipes) = &design.jobs else { return None };
    let runs =
        recipes.iter().map(|recipe| recipe.count).sum::<u64>() * design.variants.len() as u64 * design.seeds;
    let seconds = (runs.div_ceil(parallel) as f64 * design.seconds?).ceil().max(1.0) as u64;
    let time = match seconds {
        ..120 => msg!("win-seconds", seconds = seconds),
        _ => msg!("win-minutes", minutes = seconds.div_ceil(60)),
    };
    Some(msg!("lab-duration", runs = runs, time = time))
}

fn text_row(ui: &mut Ui, tr: &Translator, name: String, text: &mut String, about: String) {
    let field = |ui: &mut Ui| {
        let width = (ui.available_width() - 24.0).clamp(120.0, 700.0);
        if let Some(new) = Field::new(tr, &name).width(width).show(ui, text, |new| Ok(new.to_owned())) {
            *text = new;
        }
        note(ui, about);
    };
    form::row(ui, &name, |ui| ui.vertical(field));
}
