//! The choices above the table, and the remarks below it.

use super::preview::{Change, Preview};
use crate::files::import::Choices;
use crate::files::import::rows::RowStatus;
use crate::files::import::source::CODE_PAGES;
use crate::files::import::table::Shape;
use crate::files::lengths::units::{CENTIMETRE, FOOT, INCH, METRE, MILLIMETRE};
use crate::gui::widgets::fields::{self, choice, unit_word};
use crate::gui::widgets::theme::{self, Palette, Tone};
use crate::i18n::{Translator, tr};
use crate::model::message::Message;
use egui::{Label, RichText, ScrollArea, Ui};

/// The rows themselves show the rest.
const MOST_NOTES: usize = 50;
const NOTES_HEIGHT: f32 = 60.0;

fn labelled<T: Clone + PartialEq>(ui: &mut Ui, name: String, value: T, choices: &[(T, String)]) -> Option<T> {
    ui.label(&name);
    let chosen = choice(ui, &name, &value, choices);
    ui.add_space(10.0);
    chosen
}

pub fn choices(ui: &mut Ui, tr: &Translator, preview: &Preview) -> Option<Change> {
    let notation = preview.reading.layout.notation;
    let source = &preview.source;
    let units = [MILLIMETRE, CENTIMETRE, METRE, INCH, FOOT].map(|unit| (unit, unit_word(unit, tr)));
    let mut marks = vec![(Some('.'), "563.5".to_owned()), (Some(','), "563,5".to_owned())];
    marks.extend(notation.decimal_mark.is_none().then(|| (None, "—".to_owned())));
    let mut changes = Vec::new();
    ui.horizontal_wrapped(|ui| {
        if preview.table().shape == Shape::Worksheet && source.tables.len() > 1 {
            let names: Vec<(usize, String)> =
                source.tables.iter().map(|table| table.name.clone()).enumerate().collect();
            changes.extend(
                labelled(ui, tr!(tr, "import-dialog-worksheet"), preview.worksheet, &names)
                    .map(Change::Worksheet),
            );
        }
        changes.extend(labelled(ui, tr!(tr, "import-dialog-unit"), notation.unit, &units).map(Change::Unit));
        if notation.decimal_mark.is_some() || !preview.reading.faults.is_empty() {
            let mark = labelled(ui, tr!(tr, "import-dialog-decimal-mark"), notation.decimal_mark, &marks);
            changes.extend(mark.flatten().map(Change::DecimalMark));
        }
        if let Some(own) = source.code_page {
            let all = CODE_PAGES.into_iter().chain((!CODE_PAGES.contains(&own)).then_some(own));
            let names: Vec<_> = all.map(|encoding| (encoding, encoding.name().to_owned())).collect();
            changes
                .extend(labelled(ui, tr!(tr, "import-dialog-encoding"), own, &names).map(Change::Encoding));
        }
        if preview.choices != Choices::default() && ui.button(tr!(tr, "import-dialog-detect")).clicked() {
            changes.push(Change::DetectAgain);
        }
    });
    changes.pop()
}

fn banner(ui: &mut Ui, tone: Tone, contents: impl FnOnce(&mut Ui)) {
    theme::banner(tone).show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
}

/// `shown` counts the wrong rows that the user has stepped past. Returns a row to scroll to.
pub fn remarks(ui: &mut Ui, tr: &Translator, preview: &Preview, shown: &mut usize) -> Option<usize> {
    let palette = Palette::of(ui);
    let reading = &preview.reading;
    let before = *shown;
    let say = |ui: &mut Ui, message: &Message| drop(ui.add(Label::new(sentence(tr.say(message))).wrap()));
    let fault = reading.faults.get(*shown % reading.faults.len().max(1)).or(preview.obstacle.as_ref());
    if let Some(fault) = fault {
        banner(ui, palette.bad, |ui| {
            ui.horizontal(|ui| {
                if reading.faults.len() > 1 && ui.button(tr!(tr, "import-dialog-next-wrong")).clicked() {
                    *shown += 1;
                }
                say(ui, fault);
            });
            if !reading.faults.is_empty() {
                ui.label(RichText::new(tr!(tr, "import-dialog-how-to-correct")).small());
            }
        });
    }
    if !preview.notes.is_empty() {
        banner(ui, palette.caution, |ui| {
            let notes =
                ScrollArea::vertical().id_salt("notes").min_scrolled_height(0.0).max_height(NOTES_HEIGHT);
            notes.auto_shrink([false, true]).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                preview.notes.iter().take(MOST_NOTES).for_each(|note| say(ui, note));
            });
        });
    }
    (*shown != before).then(|| wrong_row(preview, *shown)).flatten()
}

pub fn unit_question(ui: &mut Ui, tr: &Translator, preview: &Preview) -> Option<Change> {
    let guess = preview.unit_guess.as_ref()?;
    let mut change = None;
    banner(ui, Palette::of(ui).caution, |ui| {
        ui.horizontal_wrapped(|ui| change = fields::unit_question(ui, tr, guess).map(Change::Unit));
    });
    change
}

pub fn guess_question(ui: &mut Ui, tr: &Translator, preview: &Preview) -> Option<Change> {
    let mut is_right = false;
    if preview.needs_yes() {
        banner(ui, Palette::of(ui).caution, |ui| {
            ui.horizontal_wrapped(|ui| {
                is_right = ui.add(theme::primary_button(tr!(tr, "import-dialog-guess-right"))).clicked();
                ui.label(tr!(tr, "import-dialog-guess-question"));
            });
        });
    }
    is_right.then_some(Change::Confirm)
}

pub fn wrong_row(preview: &Preview, shown: usize) -> Option<usize> {
    let rows = preview.reading.statuses.iter().enumerate();
    let mut wrong = rows.filter(|(_, status)| matches!(status, RowStatus::Wrong(_))).map(|(row, _)| row);
    wrong.nth(shown % preview.reading.faults.len().max(1))
}

/// The reader's messages are written to follow a file's name.
fn sentence(text: String) -> RichText {
    let mut letters = text.chars();
    RichText::new(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>())
}
