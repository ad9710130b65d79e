//! Bars on paper: a stack of rows, many to a page, each with its parts and its cuts.

use super::caption::Detail;
use super::key::Key;
use super::view::{BAR_HEIGHT, View, scale_to_fit};
use crate::i18n::tr;
use crate::model::job::StockKind;
use crate::report::draw::Align;
use crate::report::flow::{Flow, GAP};
use crate::report::font::Font;
use crate::report::settings::Section;
use crate::report::source::{Source, bar_title};
use crate::report::steps::{StepWords, Steps};

/// `maps` are positions in the plan. They share one scale, so that lengths compare.
pub fn draw_all(flow: &mut Flow<'_>, source: &Source<'_>, maps: &[usize]) {
    let blanks = maps.iter().map(|&index| source.map(index).blank(source.job).size);
    let Some(longest) = blanks.max() else { return };
    let scale = scale_to_fit(longest, flow.body.width, BAR_HEIGHT);
    flow.new_page();
    flow.continuing = Some(tr!(source.words, "paper-bars"));
    flow.paragraph(&tr!(source.words, "paper-bars"), Font::bold(source.size + 6.0));
    if source.settings.shows(Section::Maps) {
        let key = Key::new(source, maps[0]);
        let room = flow.take(key.height(flow.body.width) + GAP);
        key.draw(flow.page(), room);
    }
    for &index in maps {
        draw_row(flow, source, index, scale);
    }
    flow.end_page();
}

fn draw_row(flow: &mut Flow<'_>, source: &Source<'_>, index: usize, scale: f32) {
    let Source { job, settings, size, .. } = source;
    let map = source.map(index);
    let font = Font::regular(*size);
    let lines: Vec<String> =
        [Some(parts(source, index)), settings.shows(Section::Cuts).then(|| cuts(source, index))]
            .into_iter()
            .flatten()
            .flat_map(|text| font.wrap(&text, flow.body.width, usize::MAX))
            .collect();
    let title_height = 2.0 * size;
    flow.need(title_height + BAR_HEIGHT + GAP + lines.len() as f32 * font.line_height());
    draw_title(flow, source, index, title_height);
    if settings.shows(Section::Maps) {
        let room = flow.take(BAR_HEIGHT + GAP / 2.0);
        let view = View { window: map.blank(job), scale, corner: [room.x, room.y + GAP / 4.0] };
        view.draw(flow.page(), source, index, &mut vec![Detail::Nothing; map.parts.len()]);
    }
    lines.iter().for_each(|line| flow.paragraph(line, font));
    flow.room.take_top(GAP);
}

fn draw_title(flow: &mut Flow<'_>, source: &Source<'_>, index: usize, height: f32) {
    let Source { plan, job, words, size, .. } = source;
    let map = source.map(index);
    let mut line = flow.take(height);
    let order = match job.stock[map.stock].kind {
        StockKind::Offcut => tr!(words, "paper-cut-offcuts", count = map.count),
        _ => tr!(words, "paper-cut-bars", count = map.count),
    };
    let font = Font::bold(size + 1.0);
    let badge = line.take_right(font.width(&order) + GAP).inset(0.0, 0.15 * size);
    if map.count > 1 {
        flow.page().badge(badge, &order, font);
    } else {
        flow.page().text(badge, Align::End, &order, font);
    }
    let title = bar_title(words, plan, index);
    flow.page().text(line, Align::Start, &title, font.fitted(&title, line.width - GAP));
}

/// "#1 Rail: 720 ×3 · #2 Leg: 450 ×1"
fn parts(source: &Source<'_>, index: usize) -> String {
    let words = &source.words;
    let counts = source.map(index).part_counts();
    let entry = |(number, count): (usize, u32)| {
        let part = &source.job.parts[number];
        let name = format!("{} {}", tr!(words, "paper-part-mark", number = number + 1), part.label);
        format!("{}: {}\u{a0}×{count}", name.trim_end(), words.size(part.size))
    };
    let entries: Vec<String> = counts.into_iter().map(entry).collect();
    tr!(words, "paper-bar-parts", parts = entries.join("  ·  "))
}

/// The settings of the stop, in the order of cutting.
fn cuts(source: &Source<'_>, index: usize) -> String {
    let steps = &Steps::of(source.plan, index);
    let tr = &source.words;
    let words = StepWords { plan: source.plan, map: index, copies: source.copies(index), steps, tr };
    let entry = |step| {
        let notes =
            [words.remark(step), Some(words.gives(step)).filter(|gives| !gives.is_empty()), words.left(step)];
        let notes: Vec<String> = notes.into_iter().flatten().collect();
        let setting = words.short_setting(step);
        if notes.is_empty() { setting } else { format!("{setting} ({})", notes.join("; ")) }
    };
    tr!(tr, "paper-bar-cuts", cuts = steps.all.iter().map(entry).collect::<Vec<String>>().join("  →  "))
}
