//! The form that sets up an experiment.

use super::form;
use crate::files::numbers;
use crate::gui::fields::{Field, note};
use crate::gui::shell::Shell;
use crate::gui::task::Task;
use crate::gui::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::lab::experiment::presets::Preset;
use crate::lab::experiment::{Design, Jobs, SEEDS, parse_variants};
use crate::lab::generator::{COUNTS, Recipe};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::solver::methods;
use egui::Ui;

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Preset,
    Recipe,
    Folder,
}

pub struct DesignForm {
    preset: Preset,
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
            preset: Preset::Decoders,
            origin: Origin::Preset,
            count: Preset::USUAL_COUNT,
            folder: None,
            choosing: None,
            methods: Preset::Decoders.methods().to_owned(),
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
        if form::listed(
            ui,
            &tr!(tr, "lab-preset"),
            &mut self.preset,
            &Preset::ALL.map(|preset| (preset, tr.say(&preset.name()))),
        ) {
            (self.methods, self.varied) = (self.preset.methods().to_owned(), String::new());
        }
        self.show_jobs(ui, shell);
        let known: Vec<&str> = methods().iter().map(|method| method.description().id).collect();
        let about = format!("{}\n{}", tr!(tr, "lab-methods-about"), known.join(" · "));
        text_row(ui, tr, tr!(tr, "lab-methods"), &mut self.methods, about);
        text_row(ui, tr, tr!(tr, "lab-vary"), &mut self.varied, tr!(tr, "lab-vary-about"));
        form::whole(ui, tr, &tr!(tr, "lab-seeds"), &mut self.seeds, SEEDS);
        ui.add_enabled_ui(self.iterations.is_none(), |ui| form::seconds(ui, tr, &mut self.seconds));
        let shown = self.iterations.map(|count| count.to_string()).unwrap_or_default();
        form::typed(ui, tr, &tr!(tr, "lab-iterations"), &mut self.iterations, &shown, |text| {
            (!text.trim().is_empty()).then(|| numbers::whole(text, 1..=u64::MAX)).transpose()
        });
        form::whole(ui, tr, &tr!(tr, "lab-threads"), &mut self.threads, 1..=limits::THREADS);
        form::whole(ui, tr, &tr!(tr, "lab-parallel"), &mut self.parallel, 1..=limits::THREADS);
        ui.add_space(10.0);
        let design = self.design(recipe);
        if let Err(fault) = &design {
            ui.colored_label(Palette::of(ui).bad.ink, tr.say(fault));
        }
        let is_started =
            ui.add_enabled(design.is_ok(), theme::primary_button(tr!(tr, "lab-start"))).clicked();
        design.ok().filter(|_| is_started)
    }

    fn show_jobs(&mut self, ui: &mut Ui, shell: &Shell) {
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
            Origin::Preset => form::whole(ui, tr, &tr!(tr, "lab-count-per-class"), &mut self.count, COUNTS),
            Origin::Recipe => {}
            Origin::Folder => form::row(ui, "", |ui| {
                if ui.button(tr!(tr, "lab-choose-folder")).clicked() {
                    let (picker, title) = (shell.picker.clone(), tr!(tr, "lab-choose-folder"));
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

    fn design(&self, recipe: &Recipe) -> Result<Design, Message> {
        let varied: Vec<String> =
            self.varied.split(';').filter(|text| !text.trim().is_empty()).map(str::to_owned).collect();
        let jobs = match self.origin {
            Origin::Preset => Jobs::Generated(self.preset.recipes(self.count)),
            Origin::Recipe => recipe.check().map(|()| Jobs::Generated(vec![recipe.clone()]))?,
            Origin::Folder => {
                self.folder.clone().ok_or_else(|| msg!("value-missing").at(msg!("lab-jobs")))?
            }
        };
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
