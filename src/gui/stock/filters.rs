//! The row of filters above the pieces.

use crate::files::lengths::{TIMES, parse_size, parse_typed};
use crate::gui::widgets::fields::{choice, search_field};
use crate::gui::widgets::theme::Palette;
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::length::{Length, Unit};
use crate::model::material::{Material, fold_name};
use crate::model::message::Message;
use crate::shop::rack::{Filter, Kind};
use egui::Ui;

#[derive(Default)]
pub struct Filters {
    /// All but the part, which is being typed.
    chosen: Filter,
    part: String,
    /// A store without bars shows nothing of them.
    has_bars: bool,
}

impl Filters {
    fn part(&self, tr: &Translator) -> Result<Size, Message> {
        if self.has_bars && !self.part.contains(TIMES) {
            return parse_typed(&self.part, tr.unit(), tr.decimal_mark()).map(Size::bar);
        }
        parse_size(&self.part, tr.unit(), tr.decimal_mark())
    }

    fn show_kinds(&mut self, ui: &mut Ui, tr: &Translator) {
        let all = tr!(tr, "rack-all-kinds");
        let mut kinds = vec![((None, false), all.clone())];
        kinds.extend(Kind::ALL.map(|kind| ((Some(kind), false), tr.say(&kind.name()))));
        kinds.extend((self.has_bars || self.chosen.bars_only).then(|| ((None, true), tr!(tr, "kind-bar"))));
        if let Some(chosen) = choice(ui, &all, &(self.chosen.kind, self.chosen.bars_only), &kinds) {
            (self.chosen.kind, self.chosen.bars_only) = chosen;
        }
    }
    pub fn filter(&self, tr: &Translator) -> Filter {
        Filter { holds: self.part(tr).ok(), ..self.chosen.clone() }
    }

    /// The material that a new piece is most likely of.
    pub fn material(&self, known: &[Material]) -> Material {
        let only = known.first().filter(|_| known.len() == 1).cloned().unwrap_or_default();
        let name = self.chosen.material.clone().unwrap_or(only.name);
        Material { name, thickness: self.chosen.thickness.or(only.thickness) }
    }

    pub fn show(&mut self, ui: &mut Ui, materials: &[Material], has_bars: bool, tr: &Translator) {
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

        self.has_bars = has_bars;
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
        self.show_kinds(ui, tr);
        ui.label(tr!(tr, "rack-fits"));
        let example = if tr.unit() == Unit::Inch { "28 x 22" } else { "720 x 560" };
        let part =
            search_field(ui, &mut self.part, example.to_owned(), 100.0).accessible_name(tr!(tr, "rack-fits"));
        match self.part(tr) {
            Ok(size) if size.is_bar() => {}
            Ok(_) => {
                let mut follows_grain = !self.chosen.may_turn;
                ui.checkbox(&mut follows_grain, tr!(tr, "paper-key-grain"))
                    .on_hover_text(tr!(tr, "win-about-turn"));
                self.chosen.may_turn = !follows_grain;
            }
            Err(_) if part.has_focus() || self.part.trim().is_empty() => {}
            Err(cause) => drop(ui.colored_label(Palette::of(ui).bad.ink, tr.say(&cause))),
        }
    }
}
