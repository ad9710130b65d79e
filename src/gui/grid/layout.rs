//! The widths of a grid's columns, and the height of its header.

use super::table::{Heading, Look, Table};
use crate::gui::widgets::theme::{self, Palette, ROW_HEIGHT, SMALL_TEXT, TEXT};
use egui::{Color32, FontId, Galley, Id, Ui};
use std::sync::Arc;

pub const TICK_BOX: f32 = 22.0;
pub const LIST_BUTTON: f32 = 16.0;
pub const PADDING: f32 = 5.0;
/// With the space after it.
pub const BADGE: f32 = 16.0;
/// Of spare width, to a column that does not stretch.
const MOST_ADDED: f32 = 26.0;
const WIDEST: f32 = 220.0;
const DIGIT: f32 = 7.0;

pub struct Layout {
    pub headings: Vec<Heading>,
    /// The left edge of each column, then the right edge of the last.
    pub edges: Vec<f32>,
    pub header: f32,
    pub gutter: f32,
    pub titles: Vec<Arc<Galley>>,
    /// There is room for the names beside all badges.
    pub names_badges: bool,
}

/// What a column needs.
struct Need {
    /// For the longest word of its title.
    least: f32,
    /// For its longest text too. Badges alone can stand for their names.
    usual: f32,
    most: f32,
}

impl Need {
    fn of(ui: &Ui, heading: &Heading, texts: Vec<String>) -> Need {
        let width = |text: String, font: FontId| {
            ui.painter().layout_no_wrap(text, font, Color32::PLACEHOLDER).size().x + 2.0 * PADDING + 1.0
        };
        let words = heading.title.split(' ').map(|word| width(word.to_owned(), theme::font(SMALL_TEXT)));
        let least = words.fold(heading.width, f32::max).min(WIDEST).ceil();
        let badge = if heading.look == Look::Badge { BADGE } else { 0.0 };
        let texts = texts.into_iter().map(|text| badge + width(text, theme::font(TEXT)));
        let most = texts.fold(least, f32::max).min(WIDEST).ceil();
        match heading.look {
            Look::Badge => Need { least, usual: least, most },
            // Half a number would mislead.
            Look::Number => Need { least: most, usual: most, most },
            _ if heading.stays_whole => Need { least: most, usual: most, most },
            _ => Need { least, usual: most, most },
        }
    }
}

/// The needs of a table's columns, which are measured again only when it changes.
#[derive(Default)]
pub struct Needs {
    edition: Option<Id>,
    columns: Vec<Need>,
}

impl Needs {
    fn of(&mut self, ui: &Ui, table: &dyn Table) -> &[Need] {
        let edition = Some(table.edition().with(ui.pixels_per_point().to_bits()));
        if self.edition != edition {
            let need = |(column, heading)| Need::of(ui, heading, table.longest_texts(column));
            *self = Needs { edition, columns: table.headings().iter().enumerate().map(need).collect() };
        }
        &self.columns
    }
}

fn gutter(table: &dyn Table) -> f32 {
    let digits = (table.row_count().max(10).ilog10() + 1) as f32;
    digits * DIGIT + 14.0 + if table.can_leave_out() { TICK_BOX } else { 0.0 }
}

fn scroll_bar(ui: &Ui) -> f32 {
    ui.spacing().scroll.allocated_width() + 1.0
}

/// The width at which nothing is cut short or out of sight.
pub fn wanted_width(ui: &Ui, table: &dyn Table, needs: &mut Needs) -> f32 {
    gutter(table) + needs.of(ui, table).iter().map(|need| need.usual).sum::<f32>() + scroll_bar(ui)
}

impl Layout {
    pub fn new(ui: &Ui, headings: Vec<Heading>, table: &dyn Table, needs: &mut Needs) -> Layout {
        let needs = needs.of(ui, table);
        let gutter = gutter(table);
        let room = ui.available_width() - scroll_bar(ui) - gutter;
        let total = |width: fn(&Need) -> f32| needs.iter().map(width).sum::<f32>();
        let least = total(|need| need.least);
        let usual = total(|need| need.usual);
        let names_badges = total(|need| need.most) <= room;
        // Long texts give way before the table scrolls sideways.
        let granted = if usual <= room { 1.0 } else { (room - least).max(0.0) / (usual - least).max(1.0) };
        let width = |need: &Need| match names_badges {
            true => need.most,
            false => (need.least + granted * (need.usual - need.least)).floor(),
        };
        let mut widths: Vec<f32> = needs.iter().map(width).collect();
        let spare = (room - widths.iter().sum::<f32>()).max(0.0);
        let for_each = (spare / 2.0 / widths.len() as f32).min(MOST_ADDED).floor();
        let spare = spare - for_each * widths.len() as f32;
        let share =
            (spare / headings.iter().filter(|heading| heading.stretches).count().max(1) as f32).floor();
        let mut edges = vec![gutter];
        let mut titles = Vec::new();
        let mut header = ROW_HEIGHT;
        for (width, heading) in widths.iter_mut().zip(&headings) {
            *width += for_each + if heading.stretches { share } else { 0.0 };
            edges.push(edges[edges.len() - 1] + *width);
            let font = theme::font(SMALL_TEXT);
            let ink = Palette::of(ui).weak;
            let title = ui.painter().layout(heading.title.clone(), font, ink, *width - 2.0 * PADDING);
            let lines = if heading.group.is_some() { 2.0 } else { 1.0 };
            header = header.max((lines * title.size().y + 8.0).ceil());
            titles.push(title);
        }
        Layout { headings, edges, header, gutter, titles, names_badges }
    }

    pub fn width(&self) -> f32 {
        self.edges[self.edges.len() - 1]
    }
}
