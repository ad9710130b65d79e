//! A line for each material that has parts and no stock, with the ways to mend that.

use super::OrderTab;
use crate::gui::shell::Shell;
use crate::gui::widgets::theme::Palette;
use crate::i18n::tr;
use crate::model::material::{Material, MaterialKey};

use crate::shop::rack::catalogue;
use egui::Ui;
use std::collections::BTreeMap;
use std::sync::Arc;

const MOST_LINES: usize = 3;

impl OrderTab {
    pub(super) fn show_lacking_materials(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        let check = self.document.check();
        let job = check.job.clone();
        let mut lacking: BTreeMap<MaterialKey, (Material, Vec<usize>)> = BTreeMap::new();
        for (&row, _) in check.unfit_parts.iter().filter(|(_, unfit)| unfit.lacks_sheet) {
            let material = &self.document.order().parts[row].item.part.material;
            lacking.entry(material.key()).or_insert_with(|| (material.clone(), Vec::new())).1.push(row);
        }
        for (material, rows) in lacking.values().take(MOST_LINES) {
            ui.horizontal_wrapped(|ui| {
                let text = tr!(tr, "catalogue-no-stock", material = material, count = rows.len());
                ui.colored_label(Palette::of(ui).caution.ink, format!("⚠ {text}"));
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
                if let Some(meant) = catalogue::likely_meant(&shell.catalogue, &job, material)
                    && ui.button(tr!(tr, "catalogue-did-you-mean", material = &meant)).clicked()
                {
                    self.document.edit(|order| {
                        rows.iter().for_each(|&row| {
                            Arc::make_mut(&mut order.parts[row]).item.part.material = meant.clone()
                        })
                    });
                }
                let sheet = catalogue::sheet_of(&shell.catalogue, &job, material);
                let add = match sheet.is_bar() {
                    true => tr!(tr, "order-add-bar", size = sheet.size()),
                    false => tr!(tr, "catalogue-add-sheet", size = tr.size(sheet.size())),
                };
                if ui.button(add).clicked() {
                    self.document.edit(|order| order.add_stock(&[sheet]));
                }
            });
        }
        if lacking.len() > MOST_LINES {
            ui.weak("…");
        }
    }
}
