//! The row of filters above the pieces.

use crate::files::lengths::parse_size;
use crate::gui::widgets::fields::{choice, search_field};
use crate::gui::widgets::theme::Palette;
use crate::i18n::{Translator, tr};
use crate::model::length::{Length, Unit};
use crate::model::material::{Material, fold_name};
use crate::shop::rack::{Filter, Kind};
use egui::Ui;

#[derive(Default)]
pub struct Filters {
    /// All but the part, which is being typed.
    chosen: Filter,
    part: String,
}

impl Filters {
    pub fn filter(&self, tr: &Translator) -> Filter {
        Filter { holds: parse_size(&self.part, tr.unit(), tr.decimal_mark()).ok(), ..self.chosen.clone() }
    }

    /// The material that a new piece is most likely of.
    pub fn material(&self, known: &[Material]) -> Material {
        let only = known.first().filter(|_| known.len() == 1).cloned().unwrap_or_default();
        let name = self.chosen.material.clone().unwrap_or(only.name);
        Material { name, thickness: self.chosen.thickness.or(only.thickness) }
    }

    pub fn show(&mut self, ui: &mut Ui, materials: &[Material], tr: &Translator) {
        fn pick<T: Clone + PartialEq>(
            ui: &mut Ui,
            all: String,
            value: &mut Option<T>,
            choices: Vec<(T, String)>,
        ) {
            let choices = choices.into_iter().map(|(choice, name)| (Some(choice), name));
            let choices: Vec<_> = [(None, all.clone())].into_iter().chain(choices).collect();
            if let Some(chosen) = choice(ui, &all, value, &choices) {
                *value = chosen;
            }
        }

        let filter = &mut self.chosen;
        search_field(ui, &mut filter.text, tr!(tr, "stock-search-hint"), 250.0);
        let named = |material: &Material| {
            (material.name.clone(), tr.material(&Material { thickness: None, ..material.clone() }))
        };
        let mut names: Vec<(String, String)> = materials.iter().map(named).collect();
        names.dedup_by_key(|name| fold_name(&name.0));
        pick(ui, tr!(tr, "rack-all-materials"), &mut filter.material, names);
        let mut thicknesses: Vec<Length> =
            materials.iter().filter_map(|material| material.thickness).collect();
        thicknesses.sort_unstable();
        thicknesses.dedup();
        let thicknesses =
            thicknesses.into_iter().map(|thickness| (thickness, tr.length_with_unit(thickness)));
        pick(ui, tr!(tr, "rack-all-thicknesses"), &mut filter.thickness, thicknesses.collect());
        pick(
            ui,
            tr!(tr, "rack-all-kinds"),
            &mut filter.kind,
            Kind::ALL.map(|kind| (kind, tr.say(&kind.name()))).into(),
        );
        ui.label(tr!(tr, "rack-fits"));
        let example = if tr.unit() == Unit::Inch { "28 x 22" } else { "720 x 560" };
        let part =
            search_field(ui, &mut self.part, example.to_owned(), 100.0).accessible_name(tr!(tr, "rack-fits"));
        match parse_size(&self.part, tr.unit(), tr.decimal_mark()) {
            Ok(_) => {
                let mut follows_grain = !filter.may_turn;
                ui.checkbox(&mut follows_grain, tr!(tr, "paper-key-grain"))
                    .on_hover_text(tr!(tr, "win-about-turn"));
                filter.may_turn = !follows_grain;
            }
            Err(_) if part.has_focus() || self.part.trim().is_empty() => {}
            Err(cause) => drop(ui.colored_label(Palette::of(ui).bad.ink, tr.say(&cause))),
        }
    }
}
