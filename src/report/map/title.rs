//! The head of a map: its number, its stock, and how many to cut.

use super::Drawing;
use crate::i18n::tr;
use crate::model::job::StockKind;
use crate::report::draw::{Align, Pen};
use crate::report::flow::{Flow, GAP};
use crate::report::font::Font;
use crate::report::source::{Source, blank_name};

impl Drawing<'_> {
    pub(super) fn title_height(&self) -> f32 {
        5.2 * self.source.size
    }

    pub(super) fn draw_title(&self, flow: &mut Flow<'_>) {
        let Source { plan, job, words, size, .. } = self.source;
        let map = self.source.map(self.index);
        let mut room = flow.take(self.title_height());
        let page = flow.page();
        let mut line = room.take_top(2.2 * size);
        let order = match job.stock[map.stock].kind {
            StockKind::Sheet => tr!(words, "paper-cut-sheets", count = map.count),
            StockKind::Offcut => tr!(words, "paper-cut-offcuts", count = map.count),
            StockKind::Roll => tr!(words, "paper-cut-rolls", count = map.count),
        };
        let font = Font::bold(size + 5.0).fitted(&order, 0.6 * line.width - 2.0 * GAP);
        let badge = line.take_right(font.width(&order) + 2.0 * GAP);
        // A single sheet is the usual case, so black is kept for the count that could be missed.
        if map.count > 1 {
            page.badge(badge, &order, font);
        } else {
            page.outline(badge.inset(0.5, 0.5), Pen::black(1.0));
            page.text(badge, Align::Centre, &order, font);
        }
        let title = tr!(words, "paper-map-of", map = self.index + 1, maps = plan.plan().maps.len());
        page.text(line, Align::Start, &title, Font::bold(size + 6.0).fitted(&title, line.width - GAP));
        let material = plan.material_of_map(self.index);
        let share = plan.part_area_of_map(self.index).share_of(self.blank().size.area());
        let book = plan.book(self.index).min(map.count);
        let facts = [
            Some(blank_name(words, job, map)),
            Some(tr!(words, "paper-yield-of", share = words.percent(share))),
            Some(words.minutes(plan.minutes_of_map(self.index))),
            (book > 1).then(|| tr!(words, "paper-book", count = book)),
        ];
        let blank = facts.into_iter().flatten().collect::<Vec<String>>().join("  ·  ");
        let named =
            (*material != Default::default()).then(|| (words.material(material), Font::bold(size + 2.0)));
        for (text, font) in named.into_iter().chain([(blank, Font::regular(size + 1.0))]) {
            page.text(room.take_top(1.4 * size), Align::Start, &text, font.fitted(&text, room.width));
        }
        // A material without a name leaves its line to the map.
        flow.room.take_top(0.2 * size - room.height);
    }
}
