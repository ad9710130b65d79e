//! Rows that are not parts: headings, totals, banding and hardware.

use super::cells::Cells;
use crate::files::import::columns::Role;
use crate::files::import::opencutlist;
use crate::files::import::table::{Cell, Row};
use crate::files::import::values::{self, Kind};
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{all_senses, is_only, senses, starts_with, words};
use crate::files::lengths::TIMES;
use crate::model::geometry::Size;
use crate::model::length::Length;
use crate::model::message::{Message, msg};

fn side_cells<'t>(cells: &Cells<'t>) -> impl Iterator<Item = &'t Cell> {
    let all = cells.layout.columns.iter().zip(&cells.row.cells);
    all.filter(|(column, cell)| column.role.is_side() && !cell.is_blank()).map(|(_, cell)| cell)
}

pub fn has_both_sides(cells: &Cells<'_>) -> bool {
    side_cells(cells).filter_map(Cell::amount).nth(1).is_some() || side_cells(cells).any(Cell::is_pair)
}

/// Both sides, or the length of a bar.
pub fn has_size(cells: &Cells<'_>) -> bool {
    has_both_sides(cells) || cells.is_bar() && cells.cell(Role::Length).and_then(Cell::amount).is_some()
}

/// A row with nothing that could be a size, or a lone text that happens to be in a size's column.
pub fn is_heading(cells: &Cells<'_>) -> bool {
    let is_prose = |cell: &Cell| {
        !cell.text.starts_with(char::is_numeric) || words(&cell.text).len() > 2 && !cell.is_pair()
    };
    let is_lone_text = cells.row.filled().count() == 1 && cells.row.filled().all(is_prose);
    let is_comment = cells
        .row
        .filled()
        .next()
        .is_some_and(|first| first.text.starts_with("# ") || first.text.starts_with("//"));
    let is_rule = cells.row.filled().all(|cell| !cell.text.contains(char::is_alphanumeric));
    // A form's unused rows show zeros.
    let is_unused = side_cells(cells).all(|cell| cell.amount() == Some(0.0))
        && [Role::Quantity, Role::Label]
            .iter()
            .all(|&role| cells.cell(role).is_none_or(|cell| cell.amount() == Some(0.0)));
    // `Cabinet; Base 600` or `Date:; 21.12.2026`
    let is_caption = cells.row.filled().count() == 2
        && side_cells(cells).count() == 1
        && !has_both_sides(cells)
        && (cells.row.filled().any(|cell| cell.text.ends_with(':'))
            || cells.row.filled().all(|cell| cell.text.starts_with(char::is_alphabetic)));
    side_cells(cells).next().is_none()
        || is_caption
        || is_lone_text
        || is_rule
        || is_unused
        || is_comment && !has_both_sides(cells)
}

pub fn is_total(cells: &Cells<'_>) -> bool {
    let is_figure_of_list = |text: &str| {
        side_cells(cells).count() == 1 && starts_with(text, &[Sense::Foreign, Sense::Price, Sense::Quantity])
    };
    let has_sizes = has_both_sides(cells);
    cells.row.filled().filter(|cell| cell.text.contains(char::is_alphabetic)).take(2).any(|cell| {
        let words = words(&cell.text);
        let is_total = |word: &String| senses(word).has(Sense::Total);
        // `Total height filler` with both its sizes is a part.
        match has_sizes {
            true => {
                words.last().is_some_and(is_total) && words.iter().all(is_total)
                    || starts_with(&cell.text, &[Sense::Subtotal])
            }
            false => {
                words.first().into_iter().chain(words.last()).any(is_total) || is_figure_of_list(&cell.text)
            }
        }
    })
}

/// What the row says that it is. Only a row that lacks a size is judged by its label.
pub fn kind(cells: &Cells<'_>) -> Option<Kind> {
    let is_not_sheet = |kind: &Kind| matches!(kind, Kind::Banding | Kind::Hardware);
    let of_material = || {
        let material = cells.text(Role::Material);
        values::kind(material)
            .filter(is_not_sheet)
            .filter(|_| starts_with(material, &[Sense::Edge, Sense::Hardware]))
    };
    let of_label = || {
        let lacks_side = side_cells(cells).count() < 2 && !has_size(cells);
        lacks_side.then(|| values::kind(cells.text(Role::Label))).flatten().filter(is_not_sheet)
    };
    stated_kind(cells).or_else(of_material).or_else(of_label)
}

/// What a column of kinds says.
pub fn stated_kind(cells: &Cells<'_>) -> Option<Kind> {
    cells.all(Role::Kind).find_map(|text| match opencutlist::kind(text) {
        Some(kind) if cells.layout.is_opencutlist => kind,
        known => values::kind(text).or(known.flatten().filter(|kind| !kind.is_timber())),
    })
}

pub fn names_sheet_goods(cells: &Cells<'_>) -> bool {
    let has_unknown_kind = || cells.all(Role::Kind).any(|text| opencutlist::kind(text).is_none());
    stated_kind(cells) == Some(Kind::Sheet)
        || cells.layout.is_opencutlist && has_unknown_kind() && kind_by_looks(cells).is_none()
        || cells.all(Role::Material).any(|text| all_senses(text).has(Sense::SheetGoods))
}

/// What a row is that does not say so in known words, in a list that has sheet goods too.
pub fn kind_by_looks(cells: &Cells<'_>) -> Option<Kind> {
    let material = cells.text(Role::Material);
    let senses = all_senses(material);
    if senses.has_any(&[Sense::SheetGoods, Sense::Sheet]) {
        return None;
    }
    // `2x4`, or `1x6 pine`
    let is_inches = |side: &str| side.parse::<u8>().is_ok_and(|inches| inches <= 12);
    let is_section = material
        .split_whitespace()
        .any(|word| word.split_once(TIMES).is_some_and(|(thick, wide)| is_inches(thick) && is_inches(wide)));
    let is_solid =
        senses.has(Sense::Lumber) && is_only(material, &[Sense::Lumber, Sense::Material, Sense::Filler]);
    let shape = || {
        cells.cell(Role::Kind)?;
        let size = cells.size([Role::Length, Role::Width, Role::Size]).ok()??;
        let width = size.length.min(size.width);
        match cells.thickness().ok()?? {
            thin if thin <= Length::mm(3) && width <= Length::mm(60) => Some(Kind::Banding),
            thick if thick >= Length::mm(27) && width <= thick * 3 => Some(Kind::Lumber),
            _ => None,
        }
    };
    if is_section || is_solid { Some(Kind::Lumber) } else { shape() }
}

/// Whether the row has the size of a whole sheet.
pub fn is_sheet_sized(cells: &Cells<'_>) -> bool {
    let size = cells.size([Role::Length, Role::Width, Role::Size]).ok().flatten();
    size.is_some_and(|size| Size::new(Length::mm(1500), Length::mm(1000)).fits_either_way_in(size))
}

/// A row that is called a part, as against a board.
pub fn is_called_part(cells: &Cells<'_>) -> bool {
    cells
        .all(Role::Kind)
        .any(|text| is_only(text, &[Sense::Part, Sense::Cut]) && values::kind(text).is_none())
}

/// A program lists an assembly with its parts, and gives it no size.
pub fn is_assembly(cells: &Cells<'_>) -> bool {
    let is_zero = |cell: &Cell| cell.sides().iter().all(|side| Cell::text(side).amount() == Some(0.0));
    has_both_sides(cells) && side_cells(cells).all(is_zero)
}

/// The kind of the rows under a heading such as `Hardware` or `Solid wood`.
pub fn kind_of_section(row: &Row) -> Option<Kind> {
    let whole = row.text();
    let text = whole.split(['—', '–', '(', ':']).next().unwrap_or_default();
    let kinds = [Sense::Hardware, Sense::Lumber, Sense::Banding];
    let is_plain =
        is_only(text, &[&kinds[..], &[Sense::Material, Sense::Part, Sense::Filler, Sense::Edge]].concat());
    values::kind(text).filter(|_| is_plain && row.filled().count() == 1 && all_senses(text).has_any(&kinds))
}

impl Kind {
    pub fn is_timber(self) -> bool {
        matches!(self, Kind::Lumber | Kind::Bar)
    }
    pub fn reason(self) -> Option<Message> {
        match self {
            Kind::Sheet => None,
            Kind::Stock => Some(msg!("import-is-stock")),
            Kind::Banding => Some(msg!("import-is-banding")),
            Kind::Hardware => Some(msg!("import-is-hardware")),
            Kind::Lumber | Kind::Bar => Some(msg!("import-is-lumber")),
        }
    }
}

/// The `Oak 18` of `Material: Oak 18`.
pub fn stated_material(row: &Row) -> Option<String> {
    let texts: Vec<&str> = row.filled().flat_map(|cell| cell.text.splitn(2, ':')).map(str::trim).collect();
    let key = texts.iter().position(|text| is_only(text, &[Sense::Material]))?;
    texts[key + 1..].iter().find(|text| !text.is_empty()).map(|text| (*text).to_owned())
}

/// A heading such as `MDF 18 mm`.
pub fn named_material(row: &Row) -> Option<String> {
    let text = row.text();
    let senses = all_senses(&text);
    let is_material = senses.has(Sense::Substance) && !senses.has_any(&[Sense::Owner, Sense::Order]);
    (is_material && row.filled().count() == 1)
        .then(|| text.trim_matches([':', '#', ' ', '-', '=', '*']).to_owned())
}

pub fn announces_stock(row: &Row) -> bool {
    !row.has_figures() && all_senses(&row.text()).has(Sense::Stock)
}
