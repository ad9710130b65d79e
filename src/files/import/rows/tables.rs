//! Divides a list into its tables, and tells which of them hold parts.

use super::cells::Cells;
use super::non_parts::{announces_stock, has_size, is_sheet_sized};
use crate::files::import::columns::{Choices, Layout, Role, is_known_heading};
use crate::files::import::table::{Row, Shape, Table};
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::all_senses;
use crate::model::geometry::Size;
use crate::model::limits;
use crate::model::message::{Message, msg};
use std::collections::HashMap;
use std::ops::Range;

/// Rows that are looked at to judge a table.
const MOST_JUDGED: usize = 300;

#[derive(Clone, Debug, PartialEq)]
pub enum Holds {
    Parts,
    Stock,
    /// With the reason why it is passed over.
    Other(Message),
}

/// One table of a list. Positions are among the list's rows.
pub struct Section {
    pub layout: Layout,
    pub header: Range<usize>,
    /// Up to the next header.
    pub end: usize,
    pub holds: Holds,
}

impl Section {
    fn body<'s>(&'s self, rows: &'s [Row]) -> impl Iterator<Item = Cells<'s>> {
        rows[self.header.end..self.end].iter().map(|row| Cells { layout: &self.layout, row }).filter(has_size)
    }

    /// The lone text above its header.
    pub fn title<'r>(&self, rows: &'r [Row]) -> Option<&'r Row> {
        rows[..self.header.start].last().filter(|row| !row.has_figures())
    }
}

/// Whether an empty line or a title lies above a row.
fn is_set_off(rows: &[Row], index: usize) -> bool {
    rows[..index].last().is_some_and(|above| {
        above.number + 1 < rows[index].number || above.filled().count() == 1 && above.is_all_text(1)
    })
}

/// The header of a table without sizes, such as totals, if one begins at `index`. One of names and values may have none.
fn other_header(rows: &[Row], index: usize, layout: &Layout) -> Option<Range<usize>> {
    let row = &rows[index];
    let has_sides = |row: &Row| has_size(&Cells { layout, row });
    let is_set_off = is_set_off(rows, index);
    let block = |start: usize| {
        let neighbours = rows[start..].iter().zip(rows[start].number..).take(MOST_JUDGED);
        neighbours
            .take_while(|&(row, number)| row.number == number && !row.is_all_text(1))
            .map(|(row, _)| row)
    };
    if !row.is_all_text(2) {
        let is_figure = |row: &Row| row.filled().count() == 2 && !has_sides(row);
        return (is_set_off && is_figure(row) && block(index).count() > 1 && block(index).all(is_figure))
            .then_some(index..index);
    }
    let next = (index + 1..rows.len()).take(2).find(|&next| !rows[next].is_all_text(1))?;
    let known = row.filled().filter(|cell| is_known_heading(&cell.text)).count();
    let is_named = known >= 2 && row.is_all_text(3) && known * 2 >= row.filled().count();
    let is_over_sides = layout
        .columns
        .iter()
        .enumerate()
        .all(|(index, column)| !column.role.is_side() || !row.cell(index).is_blank());
    let differs = block(next).filter(|row| has_sides(row)).count() * 2 < block(next).count();
    let is_caption = row.filled().any(|cell| cell.text.ends_with(':'));
    (!is_caption
        && (is_named && (is_over_sides || differs)
            || is_set_off && (differs || is_over_sides && row.is_all_text(3))))
    .then_some(index..index + 1)
}

/// Each header begins a table. Every one that has sizes is taken to hold parts.
fn divide(table: &Table, first: &Layout, choices: &Choices) -> Vec<Section> {
    let rows = &table.rows;
    let section = |layout: Layout, header: Range<usize>, holds: Holds| Section {
        layout,
        header,
        end: rows.len(),
        holds,
    };
    let mut sections = vec![section(first.clone(), first.header.clone(), Holds::Parts)];
    let mut headers_left = if table.shape == Shape::FreeText { 0 } else { limits::LIST_HEADERS };
    let mut index = first.header.end;
    let mut has_parts = false;
    while let Some((row, last)) = rows.get(index).zip(sections.last_mut()) {
        let may_be_header = headers_left > 0 && !row.has_figures() && row.filled().count() > 1;
        let next = if rows[first.header.clone()].iter().any(|header| header.cells == row.cells) {
            Some(section(first.clone(), index..index + 1, Holds::Parts))
        } else if let Some(layout) =
            may_be_header.then(|| Layout::further(rows, index, choices, first.notation)).flatten()
        {
            headers_left -= 1;
            let header = index..layout.header.end;
            Some(section(layout, header, Holds::Parts))
        } else if let Some(header) =
            (may_be_header && has_parts).then(|| other_header(rows, index, &last.layout)).flatten()
        {
            headers_left -= 1;
            Some(section(first.clone(), header, Holds::Other(msg!("import-table-without-sizes"))))
        } else {
            None
        };
        has_parts |= row.has_figures();
        index += 1;
        if let Some(next) = next {
            last.end = next.header.start;
            index = index.max(next.header.end);
            sections.push(next);
        }
    }
    sections
}

fn is_stock(section: &Section, rows: &[Row]) -> bool {
    let title = section.title(rows);
    let header = rows[section.header.clone()].iter().filter(|_| !section.layout.is_opencutlist);
    let is_about_sheets = title
        .into_iter()
        .chain(header)
        .any(|row| all_senses(&row.text()).has_any(&[Sense::Sheet, Sense::Stock]));
    let mut body = section.body(rows).take(MOST_JUDGED).peekable();
    let are_sheets = body.peek().is_some() && body.all(|cells| is_sheet_sized(&cells));
    title.is_some_and(announces_stock)
        || are_sheets && (is_about_sheets || section.layout.position(Role::Label).is_none())
}

/// The size with its longer side first, and the label.
fn key<'s>(cells: &Cells<'s>) -> Option<(Size, &'s str)> {
    let size = cells.size([Role::Length, Role::Width, Role::Size]).ok()??;
    Some((size.max(size.turned()), cells.text(Role::Label)))
}

/// The tables of a list, from the `first` header on.
pub fn find(table: &Table, first: &Layout, choices: &Choices) -> Vec<Section> {
    let rows = &table.rows;
    let mut sections = divide(table, first, choices);
    if sections.iter().filter(|section| section.holds == Holds::Parts).count() == 1 {
        return sections;
    }
    let mut listed: HashMap<Size, Vec<String>> = HashMap::new();
    for section in sections.iter_mut().filter(|section| section.holds == Holds::Parts) {
        let is_like_first = section.layout.columns == first.columns;
        let is_listed = |cells: &Cells<'_>| {
            let is_same = |label: &str, other: &str| label.contains(other) || other.contains(label);
            key(cells).is_some_and(|(size, label)| {
                listed
                    .get(&size)
                    .is_some_and(|labels| labels.iter().take(MOST_JUDGED).any(|other| is_same(label, other)))
            })
        };
        let body = || section.body(rows).take(MOST_JUDGED);
        let is_placed = section.layout.has_coordinates() && !listed.is_empty();
        let says_stock = section.title(rows).is_some_and(announces_stock);
        if is_stock(section, rows) && (says_stock || !is_like_first || section.header == first.header) {
            section.holds = Holds::Stock;
        } else if !is_like_first
            && body().next().is_some()
            && (body().filter(is_listed).count() * 5 >= body().count() * 4 || is_placed)
        {
            section.holds = Holds::Other(msg!("import-table-repeats"));
        } else {
            for (size, label) in section.body(rows).filter_map(|cells| key(&cells)) {
                listed.entry(size).or_default().push(label.to_owned());
            }
        }
    }
    sections
}
