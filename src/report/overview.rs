//! The first page: what is missing, the figures and costs, and the list of maps.

use super::draw::{Align, Colour, Pen};
use super::flow::{Flow, GAP};
use super::font::Font;
use super::source::Source;
use super::table::{Cell, Table};
use crate::i18n::tr;
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::model::money::Money;
use crate::model::summary::{StockUse, Summary};

/// Printed whatever the sections, since the order is not complete without these parts.
pub fn draw_unplaced(flow: &mut Flow<'_>, source: &Source<'_>) {
    let Source { plan, words, size, settings, .. } = source;
    let chosen = plan
        .plan()
        .unplaced
        .iter()
        .filter(|unplaced| settings.selection.includes(plan.material_of_part(unplaced.part)));
    let count: u32 = chosen.clone().map(|unplaced| unplaced.quantity).sum();
    if count == 0 {
        return;
    }
    let title = tr!(words, "paper-unplaced-title", count = count);
    let bar = flow.take(2.6 * size);
    flow.page().badge(bar, &title, Font::bold(size + 5.0).fitted(&title, bar.width - GAP));
    flow.room.take_top(GAP / 2.0);
    for unplaced in chosen {
        flow.paragraph(&words.say(&plan.explain(unplaced)), Font::bold(*size));
        flow.room.take_top(GAP / 3.0);
    }
    flow.room.take_top(GAP);
}

pub fn draw_summary(flow: &mut Flow<'_>, source: &Source<'_>, summary: &Summary) {
    let Source { plan, words, size, .. } = source;
    let font = Font::bold(size + 9.0);
    for line in font.wrap(&source.order_name(), flow.body.width, 2) {
        flow.paragraph(&line, font);
    }
    flow.room.take_top(GAP);
    draw_figures(flow, source, summary);
    for remark in plan.remarks() {
        flow.paragraph(&words.say(&remark), Font::regular(*size));
        flow.room.take_top(GAP / 2.0);
    }
    costs(source, summary).draw(flow);
    shares(source, summary).draw(flow);
    maps(source).draw(flow);
}

/// What each order of a merged run comes to.
fn shares(source: &Source<'_>, summary: &Summary) -> Table {
    let words = &source.words;
    let columns = vec![
        (tr!(words, "paper-column-order"), Align::Start),
        (tr!(words, "paper-parts"), Align::End),
        (tr!(words, "win-area"), Align::End),
        (tr!(words, "paper-column-cost"), Align::End),
    ];
    let mut table = Table::new(tr!(words, "book-shares"), source.size, columns);
    for share in source.plan.order_shares(summary) {
        let cost = share.cost.map(|cost| words.money(cost)).unwrap_or_default();
        table.push(
            [share.order, share.pieces.to_string(), words.area_and_bars(share.area, share.bar_length), cost]
                .map(Cell::Plain)
                .into(),
        );
    }
    table.without_empty_columns()
}

fn draw_figures(flow: &mut Flow<'_>, source: &Source<'_>, summary: &Summary) {
    const IN_A_ROW: usize = 4;
    let words = &source.words;
    let size = source.size;
    let figures = [
        (summary.sheet_count() > 0).then(|| (tr!(words, "paper-sheets"), summary.sheet_count().to_string())),
        summary.bars.as_ref().map(|bars| (tr!(words, "paper-bars"), bars.sheets.to_string())),
        (summary.roll_length > Length::ZERO)
            .then(|| (tr!(words, "paper-roll-length"), words.distance(summary.roll_length))),
        Some((tr!(words, "paper-parts"), summary.placed.to_string())),
        (summary.spares > 0).then(|| (tr!(words, "spare-parts"), summary.spares.to_string())),
        Some((tr!(words, "paper-yield"), words.yields(summary))),
        Some((tr!(words, "paper-waste"), words.figure(summary, Summary::waste_area))),
        (summary.offcuts > 0).then(|| {
            (tr!(words, "paper-offcuts-title"), words.figure(summary, |summary| summary.offcut_area))
        }),
        Some((tr!(words, "paper-sawing-time"), words.minutes(summary.minutes))),
        (summary.cuts > 0).then(|| (tr!(words, "paper-cuts"), summary.cuts.to_string())),
        (!summary.has_only_bars())
            .then(|| (tr!(words, "paper-cut-length"), words.distance(summary.cut_length))),
        summary.in_all().map(|total| (tr!(words, "paper-total"), words.money(total))),
    ];
    let figures: Vec<(String, String)> = figures.into_iter().flatten().collect();
    let columns = figures.len().div_ceil(figures.len().div_ceil(IN_A_ROW));
    for row in figures.chunks(columns) {
        let mut line = flow.take(4.4 * size);
        let width = (line.width + GAP / 2.0) / columns as f32;
        for (name, figure) in row {
            let page = flow.page();
            let tile = line.take_left(width).take_left(width - GAP / 2.0);
            page.outline(tile, Pen { colour: Colour::RULE, ..Pen::black(0.6) });
            let mut room = tile.inset(GAP * 0.7, 0.4 * size);
            page.text(
                room.take_top(1.3 * size),
                Align::Start,
                name,
                Font::regular(size).fitted(name, room.width),
            );
            page.text(room, Align::Start, figure, Font::bold(size + 7.0).fitted(figure, room.width));
        }
        flow.room.take_top(GAP / 2.0);
    }
    flow.room.take_top(GAP / 2.0);
}

/// The size of a sheet, or the width of a roll.
pub fn stock_size(source: &Source<'_>, stock: &Stock) -> String {
    if stock.is_roll() {
        tr!(source.words, "paper-roll-width", width = stock.width)
    } else {
        source.words.size_with_unit(stock.size())
    }
}

/// A number of sheets, or a length of roll.
pub fn stock_amount(source: &Source<'_>, used: &StockUse) -> String {
    match used.count {
        count if !source.job.stock[used.stock].is_roll() => count.to_string(),
        1 => source.words.length_with_unit(used.roll_length),
        count => tr!(source.words, "paper-length-from-rolls", length = used.roll_length, count = count),
    }
}

fn costs(source: &Source<'_>, summary: &Summary) -> Table {
    let job = source.job;
    let words = &source.words;
    let columns = vec![
        (tr!(words, "paper-column-material"), Align::Start),
        (tr!(words, "paper-column-size"), Align::Start),
        (tr!(words, "paper-column-quantity"), Align::End),
        (tr!(words, "paper-yield"), Align::End),
        (tr!(words, "paper-column-cost"), Align::End),
    ];
    let mut table = Table::new(tr!(words, "paper-materials-title"), source.size, columns);
    let money = |cost: Option<Money>| cost.map(|cost| words.money(cost)).unwrap_or_default();
    for used in &summary.stock {
        let share = words.percent(used.part_area.share_of(used.stock_area));
        let size = stock_size(source, &job.stock[used.stock]);
        table.push(
            [words.material(&used.material), size, stock_amount(source, used), share, money(used.cost)]
                .map(Cell::Plain)
                .into(),
        );
    }
    for used in &summary.bands {
        let band = &job.details.bands[used.band];
        let name = tr!(words, "paper-key-band", number = used.band + 1, name = &band.name);
        let thickness = words.length_with_unit(band.thickness);
        table.push(
            [name, thickness, words.distance(used.length), String::new(), money(used.cost)]
                .map(Cell::Plain)
                .into(),
        );
    }
    let total = summary.in_all();
    let blank = String::new;
    let work = [
        (tr!(words, "win-labour-cost"), summary.labour),
        (tr!(words, "win-offcut-worth"), Money(0) - summary.offcut_credit()),
    ];
    for (name, cost) in work.into_iter().filter(|&(_, cost)| total.is_some() && cost != Money(0)) {
        table.push([name, blank(), blank(), blank(), words.money(cost)].map(Cell::Plain).into());
    }
    if total.is_some() && table.rows.len() > 1 {
        table.push(
            [tr!(words, "paper-total"), blank(), blank(), blank(), money(total)].map(Cell::Bold).into(),
        );
    }
    table.without_empty_columns()
}

fn maps(source: &Source<'_>) -> Table {
    let Source { plan, job, words, .. } = source;
    let columns = vec![
        (tr!(words, "paper-column-map"), Align::End),
        (tr!(words, "paper-column-material"), Align::Start),
        (tr!(words, "paper-column-size"), Align::Start),
        (tr!(words, "paper-column-quantity"), Align::End),
        (tr!(words, "paper-parts"), Align::End),
        (tr!(words, "paper-yield"), Align::End),
        (String::new(), Align::Start),
    ];
    let mut table = Table::new(tr!(words, "paper-maps-title"), source.size, columns);
    for (index, map) in source.maps() {
        let size = map.blank(job).size;
        table.push(vec![
            Cell::Bold((index + 1).to_string()),
            Cell::Plain(words.material(plan.material_of_map(index))),
            Cell::Plain(words.size_with_unit(size)),
            Cell::Bold(map.count.to_string()),
            Cell::Plain((map.parts.len() as u32 * map.count).to_string()),
            Cell::Plain(words.percent(plan.part_area_of_map(index).share_of(size.area()))),
            Cell::Boxes(map.count),
        ]);
    }
    table
}
