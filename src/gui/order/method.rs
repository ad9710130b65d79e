//! The choice of time and method. A method's options are drawn from its own description.

use crate::gui::widgets::fields::{Field, choice, note};
use crate::i18n::{Translator, tr};
use crate::shop::settings::Settings;
use crate::solver::optimise::Request;
use crate::solver::{DEFAULT_METHOD, OptionKind, OptionSpec, Options, find_method, methods};
use egui::containers::menu::{MenuButton, MenuConfig};
use egui::{Button, PopupCloseBehavior, Ui};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::time::Duration;

const SECTION: &str = "search";
const SECONDS: [u32; 7] = [1, 3, 10, 30, 60, 300, 900];

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct SearchChoice {
    /// None ends the search once it stops improving.
    seconds: Option<u32>,
    /// None is the usual method.
    method: Option<String>,
    options: BTreeMap<String, String>,
}

impl SearchChoice {
    /// The last choice, unless its method or one of its options no longer exists.
    pub fn remembered(settings: &Settings) -> SearchChoice {
        let choice: SearchChoice = settings.sections.get(SECTION);
        let request = choice.request(None);
        let options = find_method(&request.method)
            .and_then(|method| Options::new(&method.description().options, &request.settings));
        if options.is_ok() {
            choice
        } else {
            SearchChoice { seconds: choice.seconds, ..SearchChoice::default() }
        }
    }

    pub fn remember(&self, settings: &mut Settings) {
        settings.sections.set(SECTION, self);
    }

    fn method(&self) -> &str {
        self.method.as_deref().unwrap_or(DEFAULT_METHOD)
    }

    /// Each further run of an order has another seed, so that trying again can find something new.
    pub fn request(&self, last_seed: Option<u64>) -> Request {
        let usual = Request::default();
        Request {
            method: self.method().to_owned(),
            settings: self.options.clone().into_iter().collect(),
            time: self.seconds.map(|seconds| Duration::from_secs(seconds.into())),
            seed: last_seed.map_or(usual.seed, |seed| seed.wrapping_add(1)),
            ..usual
        }
    }

    pub fn show_time(&mut self, ui: &mut Ui, tr: &Translator) {
        let name = |seconds: Option<u32>| match seconds {
            None => tr!(tr, "win-time-auto"),
            Some(seconds) if seconds % 60 == 0 => tr!(tr, "win-minutes", minutes = seconds / 60),
            Some(seconds) => tr!(tr, "win-seconds", seconds = seconds),
        };
        let times = [None].into_iter().chain(SECONDS.map(Some));
        let times: Vec<_> = times.map(|seconds| (seconds, name(seconds))).collect();
        ui.weak(tr!(tr, "win-time")).on_hover_text(tr!(tr, "win-time-about"));
        self.seconds = choice(ui, &tr!(tr, "win-time"), &self.seconds, &times).unwrap_or(self.seconds);
    }

    pub fn show_method(&mut self, ui: &mut Ui, tr: &Translator) {
        let Ok(chosen) = find_method(self.method()).map(|method| method.description()) else { return };
        let button = Button::new(tr!(tr, "win-method-is", method = chosen.name.clone())).right_text("▾");
        let config = MenuConfig::new()
            .close_behavior(PopupCloseBehavior::CloseOnClickOutside)
            .style(ui.style().as_ref().clone());
        MenuButton::from_button(button.frame_when_inactive(false)).config(config).ui(ui, |ui| {
            ui.set_width(460.0);
            let area = egui::ScrollArea::vertical().content_margin(6).auto_shrink([false, true]);
            let height = ui.ctx().content_rect().height() - 160.0;
            area.max_height(height).min_scrolled_height(height).show(ui, |ui| {
                for method in methods().iter().map(|method| method.description()) {
                    if ui.radio(method.id == chosen.id, tr.say(&method.name)).clicked()
                        && method.id != chosen.id
                    {
                        self.method = Some(method.id.to_owned());
                        self.options = BTreeMap::new();
                    }
                    ui.add_space(-6.0);
                    ui.indent(method.id, |ui| ui.vertical(|ui| note(ui, tr.say(&method.about))));
                }
                if !chosen.options.is_empty() && self.method() == chosen.id {
                    ui.collapsing(tr!(tr, "win-method-options"), |ui| {
                        self.show_options(ui, &chosen.options, tr)
                    });
                }
            });
        });
    }

    fn show_options(&mut self, ui: &mut Ui, specs: &[OptionSpec], tr: &Translator) {
        for spec in specs {
            let value = self.options.get(spec.id).cloned().unwrap_or_else(|| spec.kind.default_text());
            let new = ui.push_id(spec.id, |ui| option(ui, spec, &value, tr)).inner;
            self.options.extend(new.map(|new| (spec.id.to_owned(), new)));
        }
        if ui.add_enabled(!self.options.is_empty(), Button::new(tr!(tr, "win-method-reset"))).clicked() {
            self.options.clear();
        }
    }
}

/// Returns the new value, as `--set` would take it.
fn option(ui: &mut Ui, spec: &OptionSpec, value: &str, tr: &Translator) -> Option<String> {
    let label = tr.say(&spec.label);
    match &spec.kind {
        OptionKind::Switch { .. } => {
            let mut is_on = value == "true";
            ui.checkbox(&mut is_on, label).changed().then(|| is_on.to_string())
        }
        // A drop-down list would close the menu that it is in.
        OptionKind::Choice(values) => {
            ui.label(label);
            let pick = |ui: &mut Ui| {
                let clicked =
                    values.iter().filter(|(id, name)| ui.radio(*id == value, tr.say(name)).clicked());
                clicked.fold(None, |_, (id, _)| Some((*id).to_owned()))
            };
            ui.indent("values", pick).inner
        }
        OptionKind::Integer { .. } | OptionKind::Number { .. } => {
            let check = |text: &str| {
                Options::new(std::slice::from_ref(spec), &[(spec.id.to_owned(), text.to_owned())])
                    .map(|_| text.to_owned())
            };
            let row = |ui: &mut Ui| {
                let shown = value.replace('.', &tr.decimal_mark().to_string());
                let new = Field::new(tr, &label).width(70.0).show(ui, &shown, check);
                ui.add(egui::Label::new(&label).wrap()).on_hover_text(tr.say(&spec.kind.range()));
                new
            };
            ui.horizontal(row).inner
        }
    }
}
