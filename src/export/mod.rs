//! A plan as a file for other programs.

mod drawing;
mod duration;
mod dxf;
pub mod gcode;
pub mod map_list;
mod plain_text;
pub mod ptx;
mod spreadsheet;
mod svg;
mod tables;
#[cfg(test)]
mod tests;

pub use duration::pdf_time;
pub use tables::{Table, Value};

use crate::i18n::Translator;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::source::Source;
use crate::report::{self, Document, Settings};
use std::path::{Path, PathBuf};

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

/// A file that drives a machine. It depends on that machine's settings, so [`ptx`] and [`gcode`] write it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MachineFormat {
    Ptx,
    Gcode,
}

impl MachineFormat {
    /// The usual one first.
    pub fn endings(self) -> &'static [&'static str] {
        match self {
            MachineFormat::Ptx => &["ptx"],
            MachineFormat::Gcode => &["nc", "ngc", "tap", "gcode"],
        }
    }

    pub fn of_file(path: &Path) -> Option<MachineFormat> {
        let ending = path.extension()?;
        let has_it =
            |format: &MachineFormat| format.endings().iter().any(|own| ending.eq_ignore_ascii_case(own));
        [MachineFormat::Ptx, MachineFormat::Gcode].into_iter().find(has_it)
    }
}

/// `kitchen-03`, for the map at position 2.
pub fn name_of_map(name: &str, map: usize) -> String {
    format!("{name}-{:02}", map + 1)
}

/// `path` with the [`name_of_map`].
pub fn file_of_map(path: &Path, map: usize) -> PathBuf {
    let name = name_of_map(&path.file_stem().unwrap_or_default().to_string_lossy(), map);
    path.with_file_name(name).with_added_extension(path.extension().unwrap_or_default())
}

/// A file for each of the chosen maps, with the map's position.
pub fn each_map(
    plan: &VerifiedPlan,
    format: Format,
    translator: &Translator,
    settings: &Settings,
) -> Result<Vec<(usize, Vec<u8>)>, Message> {
    let source = Source::new(plan, translator, settings);
    check_size(&source, format)?;
    if source.maps().next().is_none() {
        return Err(msg!("export-no-maps"));
    }
    let file = |(index, _)| {
        let mut settings = settings.clone();
        settings.selection.maps = Some([index].into());
        Ok((index, to_bytes(plan, format, translator, &settings)?))
    };
    source.maps().map(file).collect()
}

/// The whole file, so that nothing is written unless all of it can be.
pub fn to_bytes(
    plan: &VerifiedPlan,
    format: Format,
    translator: &Translator,
    settings: &Settings,
) -> Result<Vec<u8>, Message> {
    let source = &Source::new(plan, translator, settings);
    check_size(source, format)?;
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
        Format::Dxf => Ok(dxf::to_text(&drawing::of(source)?).into_bytes()),
        Format::Csv => spreadsheet::csv(&tables::of(source)).map_err(failed),
        Format::Xlsx => {
            spreadsheet::xlsx(&tables::of(source), &source.words, tables::heading).map_err(failed)
        }
    }
}

fn check_size(source: &Source<'_>, format: Format) -> Result<(), Message> {
    let pieces: usize = source.maps().map(|(_, map)| map.parts.len() + map.offcuts.len()).sum();
    match format {
        Format::Pdf | Format::Svg if source.maps().count() > limits::PRINTED_MAPS => {
            Err(msg!("too-many-maps", most = limits::PRINTED_MAPS))
        }
        Format::Dxf | Format::Csv | Format::Xlsx if pieces > limits::EXPORTED_PIECES => {
            Err(msg!("too-many-to-export", most = limits::EXPORTED_PIECES))
        }
        _ => Ok(()),
    }
}

/// A table that is not a plan's, with `columns` as its header.
pub fn table_as_csv(table: &Table, columns: &[&str]) -> Result<Vec<u8>, Message> {
    let header = columns.iter().map(|&column| column.to_owned()).collect();
    let rows = table.rows.iter().map(|row| spreadsheet::csv_cells(row, columns));
    spreadsheet::csv_lines([header].into_iter().chain(rows)).map_err(failed)
}

pub fn table_as_xlsx(
    table: Table,
    words: &Translator,
    heading: fn(&str) -> Message,
) -> Result<Vec<u8>, Message> {
    spreadsheet::xlsx(&[table], words, heading).map_err(failed)
}

fn failed(error: impl std::fmt::Display) -> Message {
    msg!("export-failed", cause = error.to_string())
}
