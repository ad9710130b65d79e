//! The page of the offcuts that are unlikely to be used.

use super::StockScreen;
use super::form::Question;
use super::overview::columns;
use crate::gui::widgets::fields::note;
use crate::gui::widgets::table;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::shop::rack::{self, Change, OffcutUse, Piece, tables};
use egui::{Button, Ui};

impl StockScreen {
    /// There are no `verdicts` while they are being read.
    pub(super) fn show_tidy(&mut self, ui: &mut Ui, verdicts: Option<&[OffcutUse]>, tr: &Translator) {
        let Some(verdicts) = verdicts else { return };
        if verdicts.is_empty() {
            return table::empty(ui, tr!(tr, "tidy-too-soon"), tr!(tr, "tidy-about"));
        }
        theme::bar(Palette::of(ui).paper).show(ui, |ui| {
            note(ui, tr!(tr, "tidy-about"));
            let all: Vec<&Piece> = verdicts.iter().flat_map(|verdict| &verdict.unlikely).collect();
            if ui
                .add_enabled(!all.is_empty(), Button::new(format!("{}…", tr!(tr, "tidy-write-off-all"))))
                .clicked()
            {
                self.ask_to_write_off(all, tr);
            }
        });
        let columns = columns(tables::offcut_use_headings(), [20.0, 9.0, 13.0, 8.0, 13.0, 13.0], 28.0, tr);
        table::show(ui, "tidy", &columns, (verdicts.len(), None), |row| {
            let verdict = &verdicts[row.index()];
            tables::offcut_use_cells(verdict, tr).into_iter().for_each(|cell| table::text(row, cell));
            row.col(|ui| {
                let least = verdict.least_offcut;
                let is_new = verdict.record.profile.least_offcut != Some(least);
                if ui.add_enabled(is_new, Button::new(tr!(tr, "tidy-use"))).clicked() {
                    let material = verdict.record.material.clone();
                    let about = msg!("tidy-use-about", material = &material, size = least);
                    self.ask(Question::new(msg!("tidy-use"), vec![about], move |home| {
                        rack::describe_material(home, &material, |profile| {
                            profile.least_offcut = Some(least)
                        })?;
                        Ok(msg!("rack-changed"))
                    }));
                }
                if ui
                    .add_enabled(!verdict.unlikely.is_empty(), Button::new(tr!(tr, "rack-write-off")))
                    .clicked()
                {
                    self.ask_to_write_off(verdict.unlikely.iter().collect(), tr);
                }
            });
        });
    }

    fn ask_to_write_off(&mut self, pieces: Vec<&Piece>, tr: &Translator) {
        let placed = |piece: &&Piece| {
            if piece.item.place.is_empty() { piece.name() } else { piece.name().at(&piece.item.place) }
        };
        let lines = [msg!("tidy-write-off-about", count = pieces.len())]
            .into_iter()
            .chain(pieces.iter().map(placed))
            .collect();
        let change = Change::WriteOff {
            pieces: pieces.iter().map(|piece| piece.id).collect(),
            count: None,
            note: tr!(tr, "tidy-unlikely"),
        };
        self.ask(Question::new(msg!("rack-write-off"), lines, move |home| Ok(change.apply(home)?.message)));
    }
}
