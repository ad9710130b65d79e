//! A plan as a file for other programs.

mod drawing;
mod dxf;
mod spreadsheet;
mod svg;
mod tables;
#[cfg(test)]
mod tests;

use crate::i18n::Translator;
use crate::model::message::{Message, msg};
use crate::model::verify::VerifiedPlan;
use crate::report::source::Source;
use crate::report::{self, Document, Settings};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Pdf,
    /// A PDF of the labels.
    Labels,
    Svg,
    Dxf,
    Csv,
    Xlsx,
}

impl Format {
    pub const ALL: [Format; 6] =
        [Format::Pdf, Format::Labels, Format::Svg, Format::Dxf, Format::Csv, Format::Xlsx];

    pub fn ending(self) -> &'static str {
        ["pdf", "pdf", "svg", "dxf", "csv", "xlsx"][self as usize]
    }

    pub fn of_file(path: &Path) -> Result<Format, Message> {
        let ending = path.extension().unwrap_or_default();
        let format = Format::ALL.into_iter().find(|format| ending.eq_ignore_ascii_case(format.ending()));
        format.ok_or_else(|| msg!("export-unknown-ending").at(path))
    }
}

/// The whole file, so that nothing is written unless all of it can be.
pub fn to_bytes(
    plan: &VerifiedPlan,
    format: Format,
    translator: &Translator,
    settings: &Settings,
) -> Result<Vec<u8>, Message> {
    let source = &Source::new(plan, translator, settings);
    let pdf = |document: Document| {
        if document.pages.is_empty() {
            Err(msg!("paper-no-pages"))
        } else {
            Ok(report::pdf::to_bytes(&document))
        }
    };
    match format {
        Format::Pdf => pdf(report::plan_pages(plan, translator, settings)),
        Format::Labels => pdf(report::labels::pages(plan, translator, settings)?),
        Format::Svg => Ok(svg::to_text(&drawing::of(source)?).into_bytes()),
        Format::Dxf => dxf::to_bytes(&drawing::of(source)?).map_err(failed),
        Format::Csv => spreadsheet::csv(&tables::of(source)).map_err(failed),
        Format::Xlsx => spreadsheet::xlsx(&tables::of(source), &source.words).map_err(failed),
    }
}

fn failed(error: impl std::fmt::Display) -> Message {
    msg!("export-failed", cause = error.to_string())
}
