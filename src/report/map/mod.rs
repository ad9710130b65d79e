//! The pages of the maps: each with its title, drawing, key and tables.

mod bars;
mod caption;
mod details;
mod key;
mod lists;
mod roll;
mod rulers;
mod title;
mod view;

pub use view::View;

use super::draw::{Frame, Page};
use super::flow::{Flow, GAP};
use super::settings::{Section, Settings};
use super::source::Source;
use super::steps::Steps;
use super::table::Table;
use crate::i18n::{Translator, tr};
use crate::model::geometry::{Axis, Rect};
use crate::model::verified::VerifiedPlan;
use caption::Detail;
use key::Key;
use rulers::Ruler;

/// The least width, in letters, of a column of tables beside a map.
const SIDE_COLUMN: f32 = 27.0;
/// The share of its height that a drawing keeps when it makes room for its tables.
const LEAST_SHRINK: f32 = 0.85;

pub fn draw_all(flow: &mut Flow<'_>, source: &Source<'_>) {
    flow.end_page();
    let slots = slots(flow.body, source.settings.maps_per_page);
    // Maps that share the last page, and those of them whose tables must follow it.
    let mut filled = 0;
    let mut waiting = Vec::new();
    let (bars, others): (Vec<usize>, Vec<usize>) =
        source.maps().map(|(index, _)| index).partition(|&index| source.plan.is_bar(index));
    for index in others {
        let mut drawing = Drawing::new(source, index);
        if !source.settings.shows(Section::Maps) {
            drawing.draw_tables_alone(flow);
            continue;
        }
        let height = flow.body.height - drawing.title_height() - drawing.key.height(flow.body.width) - GAP;
        let in_lengths = drawing.scale_in_lengths(flow.body.width - 3.5 * source.size, height);
        if filled == slots.len() || in_lengths.is_some() {
            waiting.drain(..).for_each(|mut drawing: Drawing<'_>| drawing.draw_rest(flow));
            filled = 0;
        }
        if filled == 0 {
            flow.new_page();
        }
        flow.continuing = Some(drawing.continuation());
        if let Some(scale) = in_lengths {
            drawing.draw_title(flow);
            drawing.draw_key(flow);
            drawing.draw_in_lengths(flow, scale);
            drawing.draw_rest(flow);
            continue;
        }
        flow.room = slots[filled];
        drawing.draw_title(flow);
        drawing.draw_sheet(flow, slots.len() == 1);
        filled += 1;
        if slots.len() == 1 || drawing.rest_fits(flow.room) {
            drawing.draw_rest(flow);
        } else {
            waiting.push(drawing);
        }
        flow.end_page();
    }
    waiting.iter_mut().for_each(|drawing| drawing.draw_rest(flow));
    flow.end_page();
    bars::draw_all(flow, source, &bars);
}

/// A window on one sheet, as large as a page of `size` can show it, with nothing around it.
pub fn picture(
    plan: &VerifiedPlan,
    translator: &Translator,
    (map, book): (usize, std::ops::Range<u32>),
    window: Rect,
    size: [f32; 2],
) -> (Page, View) {
    let settings = Settings::default();
    let source = Source { book: Some(book), ..Source::new(plan, translator, &settings) };
    let mut page = Page::new(size, 1);
    let room = Frame::new(0.0, 0.0, size[0], size[1]);
    let fitted = View::fitted(window, room).whole();
    let view = View::fitted(window, room.centred(fitted.width, fitted.height));
    view.draw(&mut page, &source, map, &mut vec![Detail::Nothing; source.map(map).parts.len()]);
    (page, view)
}

fn slots(body: Frame, maps: u8) -> Vec<Frame> {
    let (columns, rows) = match maps {
        0 | 1 => (1, 1),
        2 | 3 if body.width > body.height => (2, 1),
        2 | 3 => (1, 2),
        _ => (2, 2),
    };
    let across = (body.width + 2.0 * GAP) / columns as f32;
    let down = (body.height + GAP) / rows as f32;
    let first = Frame { width: across - 2.0 * GAP, height: down - GAP, ..body };
    (0..columns * rows)
        .map(|slot| first.moved((slot % columns) as f32 * across, (slot / columns) as f32 * down))
        .collect()
}

fn all_fit(tables: &[Table], room: Frame) -> bool {
    tables.is_empty() || tables.iter().map(|table| table.height(room.width)).sum::<f32>() <= room.height + GAP
}

/// One map on its way to paper.
struct Drawing<'a> {
    source: &'a Source<'a>,
    index: usize,
    steps: Steps,
    rulers: [Ruler; 2],
    key: Key,
    /// What has been written in each part so far.
    detail: Vec<Detail>,
}

impl<'a> Drawing<'a> {
    fn new(source: &'a Source<'a>, index: usize) -> Drawing<'a> {
        let steps = Steps::of(source.plan, index);
        let rulers = Axis::BOTH.map(|axis| Ruler::new(source, index, &steps, axis));
        let detail = vec![Detail::Nothing; source.map(index).parts.len()];
        Drawing { source, index, steps, rulers, key: Key::new(source, index), detail }
    }

    fn blank(&self) -> Rect {
        self.source.map(self.index).blank(self.source.job)
    }

    fn continuation(&self) -> String {
        tr!(self.source.words, "paper-map-continued", map = self.index + 1)
    }

    fn draw_key(&self, flow: &mut Flow<'_>) {
        let room = flow.room.take_top(self.key.height(flow.room.width) + GAP / 2.0);
        self.key.draw(flow.page(), room);
    }

    /// Of the ruler along the top, and of the one on the left.
    fn ruler_depths(&self, view: &View) -> [f32; 2] {
        self.rulers.each_ref().map(|ruler| ruler.depth(view))
    }

    fn draw_view(&mut self, page: &mut Page, view: &View, depths: [f32; 2]) {
        view.draw(page, self.source, self.index, &mut self.detail);
        for (ruler, depth) in self.rulers.iter().zip(depths).filter(|(_, depth)| *depth > 0.0) {
            ruler.draw(page, view, depth);
        }
    }

    /// As large as the room allows. On a wide page, the tables get a column beside it.
    fn draw_sheet(&mut self, flow: &mut Flow<'_>, alone: bool) {
        let source = self.source;
        let blank = self.blank();
        let has_tables = source.settings.shows(Section::Parts) || source.settings.shows(Section::Cuts);
        let mut side = None;
        if alone && has_tables && flow.room.width > flow.room.height {
            let mut beside = flow.room;
            let column = beside.take_right(SIDE_COLUMN * source.size);
            beside.take_right(GAP);
            // A long, narrow sheet is better served by the whole width.
            if View::fitted(blank, flow.room).whole().height > 0.6 * flow.room.height {
                flow.room = beside;
                side = Some(column);
            }
        }
        let mut room = flow.room;
        room.take_bottom(self.key.height(room.width) + GAP);
        if alone && side.is_none() {
            self.leave_room_for_tables(&mut room);
        }
        let [top, left] = self.ruler_depths(&View::fitted(blank, room.inset(source.size, source.size)));
        room.take_top(top);
        room.take_left(left);
        let view = View::fitted(blank, room);
        self.draw_view(flow.page(), &view, [top, left]);
        let mut beside = Frame { height: top + view.whole().height, ..flow.room };
        beside.take_left(left + view.whole().width + GAP);
        flow.room.take_top(beside.height + GAP / 2.0);
        self.draw_key(flow);
        if !alone && beside.width > 0.7 * SIDE_COLUMN * source.size {
            flow.room = beside;
        }
        if let Some(side) = side {
            flow.spare = Some(std::mem::replace(&mut flow.room, side));
        }
    }

    /// A slightly smaller drawing is better than a second page.
    fn leave_room_for_tables(&self, room: &mut Frame) {
        let mut tables = self.tables();
        tables.iter_mut().for_each(|table| table.set_size(self.source.size - 2.0, room.width));
        let left = room.height - tables.iter().map(|table| table.height(room.width)).sum::<f32>();
        if self.source.settings.shows(Section::Parts)
            && left > LEAST_SHRINK * View::fitted(self.blank(), *room).whole().height
        {
            room.height = left;
        }
    }

    fn tables(&self) -> Vec<Table> {
        let cuts = self
            .source
            .settings
            .shows(Section::Cuts)
            .then(|| lists::cuts(self.source, self.index, &self.steps));
        let tables = [lists::parts(self.source, self.index, &self.detail)].into_iter().chain(cuts);
        tables.filter(|table| !table.rows.is_empty()).collect()
    }

    fn rest_fits(&self, room: Frame) -> bool {
        !self.has_unnumbered_parts() && all_fit(&self.tables(), room)
    }

    /// What follows the drawing: enlarged details, then the tables.
    fn draw_rest(&mut self, flow: &mut Flow<'_>) {
        flow.continuing = (self.source.settings.maps_per_page == 1).then(|| self.continuation());
        self.draw_details(flow);
        let mut tables = self.tables();
        // The tables take the largest text that keeps them on this page.
        let room = flow.room;
        let size = self.source.size;
        let mut fit_at = |size: f32| {
            tables.iter_mut().for_each(|table| table.set_size(size, room.width));
            all_fit(&tables, room)
        };
        if ![1.0, 0.0, -1.0, -2.0].into_iter().any(|step| fit_at(size + step)) {
            fit_at(size - 1.0);
        }
        tables.iter().for_each(|table| table.draw(flow));
    }

    fn draw_tables_alone(&mut self, flow: &mut Flow<'_>) {
        self.detail.fill(Detail::Everything);
        let tables = self.tables();
        if !tables.is_empty() {
            flow.need(3.0 * self.title_height());
            self.draw_title(flow);
            tables.iter().for_each(|table| table.draw(flow));
        }
    }
}
