//! Yield and use of material, day by day.

use super::form::{self, FileTask};
use super::plots::{self, Curve};
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::gui::widgets::fields::note;
use crate::i18n::{Translator, tr};
use crate::lab::statistics::{self, DayTotal, Series};
use egui::{Align, Layout, Ui};

/// More curves could not be told apart. The table has the rest.
const MOST_CURVES: usize = 8;
const TABLE_ROWS: usize = 4;
const SECONDS_IN_DAY: i64 = 86_400;

#[derive(Default)]
pub struct Statistics {
    by_method: bool,
    with_experiments: bool,
    series: Option<Vec<Series>>,
    loading: Option<Task<Vec<Series>>>,
    file_task: FileTask,
    is_asking: bool,
}

impl Statistics {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, is_new: bool) {
        let tr = &shell.tr.clone();
        let before = (self.by_method, self.with_experiments);
        if let Some(series) = Task::finished(&mut self.loading) {
            self.series = shell.notices.report(series);
        }
        ui.horizontal(|ui| self.show_controls(ui, shell));
        if form::confirm_deletion(ui.ctx(), tr, &mut self.is_asking, tr!(tr, "lab-clear-question")) {
            let home = shell.home.clone();
            self.file_task.begin(ui.ctx(), move || statistics::clear(&home).map(Some));
        }
        if self.file_task.poll(shell) || is_new || before != (self.by_method, self.with_experiments) {
            let home = shell.home.clone();
            let by_method = self.by_method;
            let only_orders = !self.with_experiments;
            self.loading =
                Some(Task::spawn(ui.ctx(), move || statistics::series(&home, by_method, only_orders)));
        }
        note(ui, tr!(tr, "lab-statistics-note"));
        match self.series.as_deref() {
            None => {}
            Some([]) => drop(ui.centered_and_justified(|ui| ui.weak(tr!(tr, "lab-no-statistics")))),
            Some(series) => show_series(ui, tr, series, self.by_method),
        }
    }

    fn show_controls(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        ui.radio_value(&mut self.by_method, false, tr!(tr, "lab-by-material"));
        ui.radio_value(&mut self.by_method, true, tr!(tr, "lab-by-method"));
        ui.add_space(12.0);
        ui.checkbox(&mut self.with_experiments, tr!(tr, "lab-with-experiments"));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            self.is_asking |= ui.button(tr!(tr, "lab-clear")).clicked();
            if ui.button(tr!(tr, "lab-export")).clicked() {
                let home = shell.home.clone();
                self.file_task
                    .export(ui.ctx(), shell, tr!(tr, "lab-statistics"), move || statistics::to_csv(&home));
            }
        });
    }
}

/// Nothing for a place between two days.
fn date(day: f64) -> String {
    let start = jiff::Timestamp::from_second((day.round() as i64).saturating_mul(SECONDS_IN_DAY)).ok();
    start
        .filter(|_| (day - day.round()).abs() < 1e-6)
        .map(|start| start.strftime("%F").to_string())
        .unwrap_or_default()
}

fn show_series(ui: &mut Ui, tr: &Translator, series: &[Series], by_method: bool) {
    let curves = |measure: fn(&DayTotal) -> f64| -> Vec<Curve> {
        let points = |series: &Series| series.days.iter().map(|day| [day.day as f64, measure(day)]).collect();
        series.iter().take(MOST_CURVES).map(|series| (tr.say(&series.name), points(series))).collect()
    };
    let height = (ui.available_height() - 34.0 * (series.len().min(TABLE_ROWS) + 1) as f32).max(160.0);
    ui.columns(2, |columns| {
        let yields = curves(|day| 100.0 * day.part_area / day.stock_area.max(f64::MIN_POSITIVE));
        plots::curves(&mut columns[0], tr, tr!(tr, "lab-yield"), (String::new(), &date), &yields, height);
        plots::curves(
            &mut columns[1],
            tr,
            tr!(tr, "lab-use"),
            (String::new(), &date),
            &curves(|day| day.stock_area),
            height,
        );
    });
    form::table(ui, &Series::headings(by_method, tr), 1, series.len(), |ui, row, column| {
        ui.label(&series[row].cells(tr)[column]);
    });
}
