//! The headings of an order's tables.

use crate::gui::grid::{Heading, Look};
use crate::gui::map::probe::edge_name;
use crate::i18n::{Translator, tr};
use crate::model::length::Unit;
use crate::shop::document::cells::Column;

/// `all` are the columns of the table. Beside a cut size, the other size is called finished.
pub fn heading(column: &Column, all: &[Column], file_unit: Unit, tr: &Translator) -> Heading {
    let is_stock = all.contains(&Column::Kind);
    let has_cut_size = all.contains(&Column::CutLength);
    let size_width = if tr.unit() == Unit::Inch { 72.0 } else { 58.0 };
    let size = |title: String| (title, Some(tr!(tr, "win-about-size")), size_width, Look::Number);
    let cut_size = |title: String| (title, Some(tr!(tr, "win-about-cut-size")), size_width, Look::Number);
    let (title, about, width, look) = match column {
        Column::Kind => (tr!(tr, "win-column-kind"), None, 84.0, Look::Choice),
        Column::Label => (tr!(tr, "paper-column-label"), None, 80.0, Look::Text),
        Column::Length if has_cut_size => size(tr!(tr, "win-column-finished-length")),
        Column::Width if has_cut_size => size(tr!(tr, "win-column-finished-width")),
        Column::Length => size(tr!(tr, "win-column-length")),
        Column::Width => size(tr!(tr, "win-column-width")),
        Column::CutLength => cut_size(tr!(tr, "win-column-cut-length")),
        Column::CutWidth => cut_size(tr!(tr, "win-column-cut-width")),
        Column::Quantity => {
            (tr!(tr, "paper-column-quantity"), None, if is_stock { 46.0 } else { 38.0 }, Look::Number)
        }
        Column::Material => (tr!(tr, "paper-column-material"), None, 64.0, Look::Text),
        Column::Thickness => (tr!(tr, "win-column-thickness"), None, size_width - 14.0, Look::Number),
        Column::Grain | Column::Turn if !is_stock => {
            (tr!(tr, "paper-key-grain"), Some(tr!(tr, "win-about-turn")), 40.0, Look::Switch)
        }
        Column::Edge(edge) => (edge_name(*edge, tr), Some(tr!(tr, "win-about-band")), 33.0, Look::Badge),
        Column::Order => (tr!(tr, "paper-column-order"), None, 100.0, Look::Text),
        Column::Field(name) => (name.clone(), None, 96.0, Look::Text),
        Column::Price => {
            let about = if file_unit == Unit::Inch {
                tr!(tr, "win-about-price-foot")
            } else {
                tr!(tr, "win-about-price-metre")
            };
            (tr!(tr, "win-column-price"), Some(about), 58.0, Look::Number)
        }
        Column::Extra => (tr!(tr, "spare-column"), Some(tr!(tr, "spare-column-about")), 44.0, Look::Number),
        Column::Match => (tr!(tr, "match-column"), Some(tr!(tr, "match-column-about")), 58.0, Look::Text),
        Column::Defects => (tr!(tr, "flaws-column"), Some(tr!(tr, "flaws-column-about")), 50.0, Look::Number),
        Column::Trim => (tr!(tr, "win-trim"), Some(tr!(tr, "win-about-own-trim")), 84.0, Look::Number),
        Column::Grain | Column::Turn => {
            (tr!(tr, "paper-key-grain"), Some(tr!(tr, "win-about-grain")), 40.0, Look::Switch)
        }
    };
    let about = about.into_iter().chain([tr!(tr, "win-about-sort")]).collect::<Vec<String>>().join("\n");
    let group = (look == Look::Badge).then(|| tr!(tr, "win-band"));
    Heading {
        title,
        group,
        about,
        width,
        look,
        stays_whole: *column == Column::Label,
        stretches: matches!(column, Column::Label | Column::Material),
    }
}
