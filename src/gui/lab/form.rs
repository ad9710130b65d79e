//! The rows of the laboratory's forms, and what its pages have in common.

use crate::files::{disk, numbers};
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::{Field, choice, note};
use crate::gui::widgets::theme;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use egui::{Align, Context, Layout, Ui, vec2};
use egui_extras::{Column, TableBuilder};
use std::ops::RangeInclusive;

const LABEL_WIDTH: f32 = 300.0;

pub fn row<T>(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui) -> T) -> T {
    let line = |ui: &mut Ui| {
        ui.allocate_ui_with_layout(vec2(LABEL_WIDTH, 0.0), Layout::top_down(Align::Min), |ui| {
            ui.set_width(LABEL_WIDTH);
            ui.add_space(4.0);
            ui.add(egui::Label::new(name).wrap());
        });
        contents(ui)
    };
    ui.horizontal_top(line).inner
}

/// What a page is for.
pub fn introduction(ui: &mut Ui, text: String) {
    ui.scope(|ui| {
        ui.set_max_width(ui.available_width().min(1100.0));
        ui.label(text);
    });
    ui.add_space(8.0);
}

/// An explanation under the field above.
pub fn remark(ui: &mut Ui, text: String) {
    ui.horizontal_top(|ui| {
        ui.add_space(LABEL_WIDTH + ui.spacing().item_spacing.x);
        ui.vertical(|ui| note(ui, text));
    });
}

/// A value that is typed, and is `shown` until `read` takes another.
pub fn typed<T>(
    ui: &mut Ui,
    tr: &Translator,
    name: &str,
    value: &mut T,
    shown: &str,
    read: impl FnOnce(&str) -> Result<T, Message>,
) {
    if let Some(new) = row(ui, name, |ui| Field::new(tr, name).width(110.0).show(ui, shown, read)) {
        *value = new;
    }
}

pub fn whole(ui: &mut Ui, tr: &Translator, name: &str, value: &mut u64, range: RangeInclusive<u64>) {
    typed(ui, tr, name, value, &value.to_string(), |text| numbers::whole(text, range));
}

pub fn seconds(ui: &mut Ui, tr: &Translator, value: &mut f64) {
    let read = |text: &str| numbers::seconds(text).map(|time| time.as_secs_f64());
    typed(ui, tr, &tr!(tr, "lab-seconds"), value, &tr.number(*value, 3), read);
}

/// Tells whether it has changed.
pub fn listed<T: Clone + PartialEq>(ui: &mut Ui, name: &str, value: &mut T, choices: &[(T, String)]) -> bool {
    row(ui, name, |ui| choice(ui, name, value, choices)).map(|new| *value = new).is_some()
}

/// Shows the question while `is_asking`, and tells whether the answer is to delete.
pub fn confirm_deletion(ctx: &Context, tr: &Translator, is_asking: &mut bool, question: String) -> bool {
    let mut is_confirmed = false;
    let mut is_cancelled = false;
    if *is_asking {
        let is_escaped = dialog(ctx, "lab-delete", &tr!(tr, "lab-delete"), 420.0, |ui| {
            ui.label(question);
            dialog_buttons(ui, |ui| {
                is_cancelled = ui.button(tr!(tr, "win-cancel")).clicked();
                is_confirmed = as_default(ui.button(tr!(tr, "lab-delete")));
            });
        });
        *is_asking = !(is_escaped || is_cancelled || is_confirmed);
    }
    is_confirmed
}

/// Work that ends in a notice, unless the user cancels it.
#[derive(Default)]
pub struct FileTask(Option<Task<Option<Message>>>);

impl FileTask {
    pub fn begin(
        &mut self,
        ctx: &Context,
        work: impl FnOnce() -> Result<Option<Message>, Message> + Send + 'static,
    ) {
        self.0 = Some(Task::spawn(ctx, work));
    }

    pub fn export(
        &mut self,
        ctx: &Context,
        shell: &Shell,
        name: String,
        csv: impl FnOnce() -> Result<Vec<u8>, Message> + Send + 'static,
    ) {
        let picker = shell.picker.clone();
        let title = tr!(shell.tr, "lab-export");
        let folder = shell.last_folder();
        self.begin(ctx, move || {
            let Some(file) = picker.save(title, ("CSV".to_owned(), &["csv"]), folder, &name) else {
                return Ok(None);
            };
            disk::write(&file, &csv()?).map(|()| Some(msg!("lab-exported", file = file.as_path())))
        });
    }

    /// Tells whether it has just ended.
    pub fn poll(&mut self, shell: &mut Shell) -> bool {
        let Some(result) = Task::finished(&mut self.0) else { return false };
        if let Some(Some(notice)) = shell.notices.report(result) {
            shell.notices.inform(notice);
        }
        true
    }
}

/// Only the rows in view are drawn. The first `texts` columns are wide, and the rest hold numbers.
pub fn table(
    ui: &mut Ui,
    headings: &[String],
    texts: usize,
    rows: usize,
    mut cell: impl FnMut(&mut Ui, usize, usize),
) {
    let fitted = |heading: &String| {
        let text = ui.painter().layout_no_wrap(heading.clone(), theme::font(theme::TEXT), Default::default());
        (text.size().x + 12.0).max(64.0)
    };
    let narrow: Vec<f32> = headings[texts..].iter().map(fitted).collect();
    let gaps = headings.len() as f32 * ui.spacing().item_spacing.x + 24.0;
    let wide = ((ui.available_width() - gaps - narrow.iter().sum::<f32>()) / texts as f32).clamp(90.0, 420.0);
    let layout = |column| {
        if column < texts {
            Layout::left_to_right(Align::Center)
        } else {
            Layout::right_to_left(Align::Center)
        }
    };
    let widths = std::iter::repeat_n(wide, texts).chain(narrow).map(|width| Column::exact(width).clip(true));
    let table = widths.fold(
        TableBuilder::new(ui)
            .id_salt(headings.len())
            .striped(true)
            .auto_shrink(false)
            .min_scrolled_height(0.0),
        TableBuilder::column,
    );
    let table = table.header(theme::ROW_HEIGHT, |mut header| {
        for (column, heading) in headings.iter().enumerate() {
            header.col(|ui| drop(ui.with_layout(layout(column), |ui| ui.weak(heading))));
        }
    });
    table.body(|body| {
        body.rows(theme::ROW_HEIGHT, rows, |mut row| {
            let index = row.index();
            for column in 0..headings.len() {
                row.col(|ui| drop(ui.with_layout(layout(column), |ui| cell(ui, index, column))));
            }
        });
    });
}
