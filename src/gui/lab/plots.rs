//! The laboratory's plots.

use super::texts;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::lab::experiment::results::Line as ResultLine;
use egui::Ui;
use egui_plot::{BoxElem, BoxPlot, BoxSpread, Corner, HoverPosition, Legend, Line, Plot, Points};

/// A name, and its points.
pub type Curve = (String, Vec<[f64; 2]>);

/// A longer curve is a plain line.
const MOST_MARKED_POINTS: usize = 40;

fn legend(corner: Corner) -> Legend {
    Legend::default().follow_insertion_order(true).position(corner)
}

fn plot<'a>(ui: &Ui, id: &str, measure: String, tr: &'a Translator) -> Plot<'a> {
    Plot::new(id)
        .legend(legend(Corner::RightTop))
        .y_axis_label(measure)
        .y_axis_min_width(44.0)
        .y_axis_formatter(|mark, _| tr.number(mark.value, 3))
        .set_margin_fraction(egui::vec2(0.05, 0.1))
        .grid_color(Palette::of(ui).line)
        .grid_spacing(24.0..=200.0)
        .allow_scroll(false)
}

/// `along` names the horizontal axis, unless it shows dates, and writes a place on it.
pub fn curves(
    ui: &mut Ui,
    tr: &Translator,
    measure: String,
    along: (String, &dyn Fn(f64) -> String),
    curves: &[Curve],
    height: f32,
) {
    let (axis, place) = along;
    // The legend must not hide the latest days.
    let corner = if axis.is_empty() { Corner::LeftTop } else { Corner::RightTop };
    let hover = |hover: &HoverPosition<'_>| match hover {
        HoverPosition::NearDataPoint { plot_name, position, .. } => {
            Some(format!("{plot_name}\n{}: {}", place(position.x), tr.number(position.y, 2)))
        }
        HoverPosition::Elsewhere { .. } => None,
    };
    let frame = plot(ui, &format!("{measure}{axis}"), measure, tr)
        .height(height)
        .x_axis_label(axis)
        .label_formatter(hover);
    // Points at one place alone would leave the axis without a scale.
    let mut places = curves.iter().flat_map(|(_, points)| points).map(|point| point[0]);
    let only = places.next().filter(|&first| places.all(|place| place == first));
    let frame =
        only.into_iter().fold(frame, |frame, place| frame.include_x(place - 1.0).include_x(place + 1.0));
    frame.legend(legend(corner)).x_axis_formatter(|mark, _| place(mark.value)).show(ui, |plot| {
        for (index, (name, points)) in curves.iter().enumerate() {
            plot.line(Line::new(name, points.clone()).color(theme::series(index)).width(2.0));
            if points.len() <= MOST_MARKED_POINTS {
                plot.points(Points::new(name, points.clone()).color(theme::series(index)).radius(3.5));
            }
        }
    });
}

/// Quartiles of the waste, with whiskers to the least and the most.
pub fn boxes(ui: &mut Ui, tr: &Translator, lines: &[&ResultLine]) {
    let frame = plot(ui, "boxes", tr!(tr, "lab-waste"), tr)
        .show_axes([false, true])
        .show_grid([false, true])
        .show_x(false);
    // The legend needs room of its own at the right.
    frame.include_x(1.3 * lines.len() as f64).show(ui, |plot| {
        for (index, line) in lines.iter().enumerate().filter(|(_, line)| !line.wastes.is_empty()) {
            let quantile = |share: f64| {
                let place = share * (line.wastes.len() - 1) as f64;
                let (below, above) =
                    (line.wastes[place.floor() as usize], line.wastes[place.ceil() as usize]);
                100.0 * (below + (above - below) * place.fract())
            };
            let values = [0.0, 0.25, 0.5, 0.75, 1.0].map(quantile);
            let [least, lower, median, upper, most] = values;
            let colour = theme::series(index);
            let text = values.map(|value| tr.number(value, 2)).join(" · ");
            let element = BoxElem::new(index as f64, BoxSpread::new(least, lower, median, upper, most));
            let element = element.box_width(0.5).stroke((2.0, colour)).fill(colour.gamma_multiply(0.2));
            let boxes = BoxPlot::new(texts::variant(&line.variant, tr), vec![element]).color(colour);
            plot.box_plot(boxes.element_formatter(Box::new(move |_, _| text.clone())));
        }
    });
}
