//! The recipe of random jobs.

use super::form::{self, FileTask};
use crate::files::numbers;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::fields::{Field, note};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::lab::features::Kind;
use crate::lab::generator::{COUNTS, Cuts, PIECES, Recipe, SIDES, parse_range};
use crate::model::message::msg;
use crate::shop::document::Document;
use egui::{Button, ScrollArea, Ui};

#[derive(Default)]
pub struct Generator {
    pub recipe: Recipe,
    file_task: FileTask,
}

impl Generator {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) -> Option<Request> {
        self.file_task.poll(shell);
        let page = |ui: &mut Ui| {
            form::introduction(ui, tr!(shell.tr, "lab-generator-about"));
            show_recipe(ui, &shell.tr, &mut self.recipe);
            ui.add_space(10.0);
            self.show_buttons(ui, shell)
        };
        ScrollArea::vertical().auto_shrink(false).show(ui, page).inner
    }

    fn show_buttons(&mut self, ui: &mut Ui, shell: &Shell) -> Option<Request> {
        let tr = &shell.tr;
        let fault = self.recipe.check().err();
        match (&fault, self.recipe.optimum()) {
            (Some(fault), _) => drop(ui.colored_label(Palette::of(ui).bad.ink, tr.say(fault))),
            (None, Some(optimum)) => note(ui, tr.say(&optimum)),
            (None, None) => {}
        }
        let buttons = |ui: &mut Ui| {
            let wants_order =
                ui.add_enabled(fault.is_none(), theme::primary_button(tr!(tr, "lab-open-job"))).clicked();
            if ui.add_enabled(fault.is_none(), Button::new(tr!(tr, "lab-save-jobs"))).clicked() {
                let recipe = self.recipe.clone();
                let picker = shell.picker.clone();
                let title = tr!(tr, "lab-save-jobs");
                self.file_task.begin(ui.ctx(), move || {
                    let Some(folder) = picker.folder(title) else { return Ok(None) };
                    recipe.write(&folder)?;
                    Ok(Some(msg!("lab-generated", count = recipe.count, folder = folder.as_path())))
                });
            }
            wants_order
        };
        let job = ui.horizontal(buttons).inner.then(|| self.recipe.jobs().ok()?.next())??;
        Some(Request::AddDocument(Box::new(Document::new(&job))))
    }
}

fn show_recipe(ui: &mut Ui, tr: &Translator, recipe: &mut Recipe) {
    form::listed(
        ui,
        &tr!(tr, "lab-kind"),
        &mut recipe.kind,
        &Kind::ALL.map(|kind| (kind, tr.say(&kind.name()))),
    );
    let name = tr!(tr, "lab-stock");
    form::row(ui, &name, |ui| {
        for (index, side) in recipe.stock.iter_mut().enumerate() {
            if index > 0 {
                ui.horizontal(|ui| ui.label("×"));
            }
            let new = Field::new(tr, &name).show(ui, &side.to_string(), |text| numbers::whole(text, SIDES));
            *side = new.unwrap_or(*side);
        }
    });
    form::whole(ui, tr, &tr!(tr, "lab-pieces"), &mut recipe.pieces, PIECES);
    let sizes = [
        (None, tr!(tr, "lab-sizes-random")),
        (Some(Cuts::Guillotine), tr!(tr, "lab-sizes-sawn")),
        (Some(Cuts::Free), tr!(tr, "lab-sizes-pinwheel")),
    ];
    if form::listed(ui, &tr!(tr, "lab-sizes"), &mut recipe.waste_free, &sizes)
        && recipe.waste_free == Some(Cuts::Free)
    {
        recipe.kind = Kind::of(recipe.kind.is_roll(), false);
    }
    if recipe.waste_free.is_none() {
        for (name, range) in
            [(tr!(tr, "lab-length"), &mut recipe.length), (tr!(tr, "lab-width"), &mut recipe.width)]
        {
            let shown = range.map(|end| tr.number(end, 3)).join("-");
            form::typed(ui, tr, &name, range, &shown, parse_range);
        }
        let shown = recipe.copies.map(|end| end.to_string()).join("-");
        form::typed(ui, tr, &tr!(tr, "lab-copies"), &mut recipe.copies, &shown, parse_range);
    }
    form::row(ui, "", |ui| ui.checkbox(&mut recipe.turning, tr!(tr, "lab-turning")));
    form::whole(ui, tr, &tr!(tr, "lab-count"), &mut recipe.count, COUNTS);
    form::whole(ui, tr, &tr!(tr, "lab-seed"), &mut recipe.seed, 0..=u64::MAX);
    form::remark(ui, tr!(tr, "lab-seed-about"));
}
