//! A picture of a sheet to drag defects onto, with their figures and the trims below it.

use egui::{Pos2, Sense, StrokeKind, Ui, vec2};

use crate::gui::map::Projection;
use crate::gui::map::flaws;
use crate::gui::widgets::fields::{Field, note, remove_button};
use crate::gui::widgets::theme::{self, map as colours};
use crate::i18n::{Translator, tr};
use crate::model::flaws::Flaws;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::job::Stock;
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::trim::Trim;
use crate::model::validate::{check_allowance, check_defect, check_side};
use crate::shop::document::cells::Read;

/// Of a roll, the picture has so many widths. A defect further on is typed.
const ROLL_WIDTHS: u32 = 5;
/// A click marks a square of so many steps.
const CLICK_STEPS: u32 = 6;

pub struct FlawEditor {
    pub flaws: Flaws,
    pub usual_trim: Trim,
    size: Size,
    shown: Rect,
    /// Where the drag that is under way began.
    anchor: Option<Pos2>,
}

/// What the pointer's positions are rounded to.
fn step(unit: Unit) -> Length {
    match unit {
        Unit::Millimetre => Length::mm(5),
        Unit::Inch => Length(unit.length().0 / 4),
    }
}

impl FlawEditor {
    pub fn new(stock: &Stock, usual_trim: Trim) -> FlawEditor {
        let size = stock.size();
        let length = if stock.is_roll() { size.length.min(size.width * ROLL_WIDTHS) } else { size.length };
        let shown = Rect::new(Length::ZERO, Length::ZERO, Size { length, ..size });
        FlawEditor { flaws: stock.flaws(), usual_trim, size, shown, anchor: None }
    }

    pub fn checked(&self) -> Result<Flaws, Message> {
        for (index, &defect) in self.flaws.defects.iter().enumerate() {
            check_defect(defect, self.size)
                .map_err(|cause| cause.at(msg!("flaws-numbered", number = index + 1)))?;
        }
        Ok(self.flaws.clone())
    }

    pub fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        note(ui, if self.size.is_bar() { tr!(tr, "flaws-about-bar") } else { tr!(tr, "flaws-about") });
        self.show_sheet(ui, tr);
        self.show_figures(ui, tr);
        let title =
            egui::CollapsingHeader::new(tr!(tr, "flaws-own-trim")).default_open(self.flaws.trim.is_some());
        title.show(ui, |ui| self.show_trim(ui, tr));
    }

    /// Rounded outward, so that it covers all that was meant.
    fn dragged(&self, projection: Projection, [from, to]: [Pos2; 2], step: Length) -> Rect {
        let corner = |point: Pos2| {
            let [x, y] = projection.position(point);
            Rect::new(x, y, Size::default())
        };
        let mut rect = corner(from).union(corner(to));
        if from.distance(to) < 4.0 {
            rect = rect.grown(step * (CLICK_STEPS / 2));
        }
        let down = |at: Length| Length(at.0.div_euclid(step.0) * step.0);
        let rounded = |rect: Rect, axis: Axis| {
            rect.with_span(axis, down(rect.start(axis)), down(rect.end(axis)) + step)
        };
        let rect = Axis::BOTH.into_iter().fold(rect, rounded);
        if self.size.is_bar() { rect.with_span(Axis::Y, Length::ZERO, self.size.width) } else { rect }
            .within(self.shown)
    }

    fn show_sheet(&mut self, ui: &mut Ui, tr: &Translator) {
        let (response, painter) = ui.allocate_painter(
            vec2(ui.available_width(), if self.size.is_bar() { 110.0 } else { 280.0 }),
            Sense::click_and_drag(),
        );
        let response = response.on_hover_cursor(egui::CursorIcon::Crosshair);
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Canvas, true, tr!(tr, "paper-sheet")));
        let projection = Projection::fitting(self.shown, response.rect.shrink(12.0));
        let sheet = projection.frame(self.shown);
        let trim = self.flaws.trim.unwrap_or(self.usual_trim).on(self.size);
        let usable = self.shown.with_span(Axis::X, trim.x_min, self.size.length - trim.x_max).with_span(
            Axis::Y,
            trim.y_min,
            self.size.width - trim.y_max,
        );
        painter.rect(sheet, 0, colours::WASTE, (1.0, colours::OUTLINE), StrokeKind::Outside);
        painter.rect_filled(projection.frame(usable).intersect(sheet), 0, colours::SHEET);
        if response.is_pointer_button_down_on() && self.anchor.is_none() {
            self.anchor = ui.input(|input| input.pointer.press_origin());
        }
        let pointer = response.interact_pointer_pos();
        let ends = self.anchor.or(pointer).zip(pointer);
        let new = ends.map(|(from, to)| self.dragged(projection, [from, to], step(tr.unit())));
        let new = new.filter(|new| !new.is_empty() && self.flaws.defects.len() < limits::DEFECTS);
        flaws::paint(&painter, projection, &self.flaws.defects, 10.0);
        flaws::paint(&painter, projection, new.as_slice(), 10.0);
        flaws::paint_corner(&painter, projection, 30.0);
        for (index, &defect) in self.flaws.defects.iter().enumerate() {
            let beside = projection.frame(defect).right_center() + vec2(8.0, 0.0);
            painter.text(
                beside,
                egui::Align2::LEFT_CENTER,
                index + 1,
                theme::bold_font(theme::TEXT),
                colours::CUT,
            );
        }
        if response.drag_stopped() || response.clicked() {
            self.flaws.defects.extend(new);
        }
        self.anchor = self.anchor.filter(|_| response.is_pointer_button_down_on());
    }

    fn show_figures(&mut self, ui: &mut Ui, tr: &Translator) {
        let names = [
            tr!(tr, "flaws-from-left"),
            tr!(tr, "flaws-from-top"),
            tr!(tr, "win-column-length"),
            tr!(tr, "win-column-width"),
        ];
        // A bar has nothing across it.
        let every = if self.size.is_bar() { 2 } else { 1 };
        let mut removed = None;
        egui::Grid::new("defects").spacing(vec2(20.0, 4.0)).min_col_width(16.0).show(ui, |ui| {
            if !self.flaws.defects.is_empty() {
                [&String::new()]
                    .into_iter()
                    .chain(names.iter().step_by(every))
                    .for_each(|name| drop(ui.weak(name)));
                ui.end_row();
            }
            for (index, Rect { x, y, size }) in self.flaws.defects.iter_mut().enumerate() {
                ui.label(theme::bold((index + 1).to_string()));
                let checks: [fn(Length) -> Read<()>; 4] =
                    [check_allowance, check_allowance, check_side, check_side];
                for ((value, name), check) in [x, y, &mut size.length, &mut size.width]
                    .into_iter()
                    .zip(&names)
                    .zip(checks)
                    .step_by(every)
                {
                    *value = Field::new(tr, format!("{name} {}", index + 1))
                        .length(ui, *value, check)
                        .unwrap_or(*value);
                }
                removed = removed.or(remove_button(ui, tr).then_some(index));
                ui.end_row();
            }
        });
        removed.into_iter().for_each(|index| _ = self.flaws.defects.remove(index));
        if self.flaws.defects.len() < limits::DEFECTS && ui.button(tr!(tr, "flaws-add")).clicked() {
            let side = step(tr.unit()) * CLICK_STEPS;
            self.flaws
                .defects
                .push(Rect::new(Length::ZERO, Length::ZERO, Size::new(side, side)).within(self.shown));
        }
    }

    fn show_trim(&mut self, ui: &mut Ui, tr: &Translator) {
        let before = self.flaws.trim.unwrap_or(self.usual_trim);
        let mut sides = before.sides();
        let names = Trim::side_names().map(|side| tr!(tr, "trim-of-side", side = side));
        let count = if self.size.is_bar() { 2 } else { 4 };
        egui::Grid::new("trim").spacing(vec2(20.0, 4.0)).show(ui, |ui| {
            names[..count].iter().for_each(|name| drop(ui.weak(name)));
            ui.end_row();
            for (name, width) in names.into_iter().zip(&mut sides).take(count) {
                *width = Field::new(tr, name).length(ui, *width, check_allowance).unwrap_or(*width);
            }
            ui.end_row();
        });
        if sides != before.sides() {
            self.flaws.trim = Some(Trim::of_sides(sides)).filter(|&trim| trim != self.usual_trim);
        }
    }
}
