//! From one row to one part.

use super::banding::Bands;
use super::cells::{Cells, Fault, THICKEST_SHEET};
use crate::files::import::columns::{Layout, Role, column_letters};
use crate::files::import::options::Defaults;
use crate::files::import::table::{Row, Shape, Table};
use crate::files::import::values::{self, Grain};
use crate::files::lengths::excerpt;
use crate::model::geometry::Size;
use crate::model::job::Part;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::validate::check_text;
use std::collections::HashSet;

const CUT: [Role; 3] = [Role::Length, Role::Width, Role::Size];
const FINISHED: [Role; 3] = [Role::FinishedLength, Role::FinishedWidth, Role::FinishedSize];

/// Makes parts of rows, and gathers the bands and the notes that come of them.
pub struct PartReader<'t> {
    table: &'t Table,
    pub defaults: &'t Defaults,
    pub bands: Bands,
    /// The materials of the rows that have a width.
    sheet_materials: HashSet<String>,
    /// The material that the last heading named, for rows without their own.
    pub heading_material: String,
    /// Columns of yes or no in which yes is a tick.
    ticked: Vec<Role>,
    pub notes: Vec<Message>,
    /// The ids of the notes that are given only once.
    noted: HashSet<&'static str>,
}

impl<'t> PartReader<'t> {
    pub fn new(table: &'t Table, layout: &Layout, defaults: &'t Defaults) -> PartReader<'t> {
        let body = || table.rows[layout.header.end..].iter().map(|row| Cells { layout, row });
        let is_ticked = |role: &Role| body().any(|cells| values::is_tick(cells.text(*role)));
        PartReader {
            table,
            defaults,
            bands: Bands::default(),
            sheet_materials: body()
                .filter(|cells| cells.cell(Role::Width).is_some() && !cells.is_bar())
                .map(|cells| cells.text(Role::Material).to_owned())
                .collect(),
            heading_material: String::new(),
            ticked: [Role::Rotate, Role::Enabled].into_iter().filter(is_ticked).collect(),
            notes: layout.notes.clone(),
            noted: HashSet::new(),
        }
    }

    pub fn note(&mut self, row: &Row, note: Message) {
        self.notes.push(note.at(msg!("import-row", row = row.number)));
    }

    pub fn note_once(&mut self, note: Message) {
        if self.noted.insert(note.id) {
            self.notes.push(note);
        }
    }

    pub fn part(&mut self, cells: &Cells<'_>, quantity: u32) -> Result<Part, Fault> {
        check_texts(cells)?;
        let name = self.material_name(cells)?;
        if self.is_bar(cells, &name) {
            let finished =
                cells.cell(Role::FinishedLength).map(|_| cells.side(Role::FinishedLength)).transpose()?;
            let mut part = Part::new(Size::bar(cells.side(Role::Length)?), quantity);
            part.material = Material { name, thickness: cells.thickness()? };
            part.details.finished = finished.map(Size::bar).filter(|&finished| finished != part.size);
            return Ok(with_texts(part, cells));
        }
        let finished = cells.size(FINISHED)?;
        let size = match (cells.size(CUT)?, finished) {
            (Some(size), _) => size,
            (None, Some(finished)) => {
                self.note(cells.row, msg!("import-finished-size-used"));
                finished
            }
            (None, None) => return Err(cells.fault(Role::Length, msg!("value-missing"))),
        };
        let mut part = with_texts(Part::new(size, quantity), cells);
        part.material = Material { name, thickness: cells.thickness()? };
        part.details.finished = finished.filter(|&finished| finished != size);
        part.details.edges = self.bands.of_row(cells, &self.defaults.band_name);
        // No sheet is thicker than that, so the columns are a box after all.
        if cells.layout.is_box || part.material.thickness > Some(THICKEST_SHEET) {
            self.lay_flat(&mut part, cells);
        } else if part.material.thickness > Some(size.length.min(size.width))
            && !self.notes.contains(&msg!("import-unit-small"))
        {
            self.note(cells.row, msg!("import-thicker-than-wide"));
        }
        self.set_turning(&mut part, cells)?;
        Ok(part)
    }

    /// A blank width is a forgotten one, unless the material has a section and no sheet parts.
    fn is_bar(&mut self, cells: &Cells<'_>, material: &str) -> bool {
        let has_section = || Material { name: material.to_owned(), thickness: None }.names_a_section();
        if cells.is_bar() || !cells.has_blank_width() {
            return cells.is_bar();
        } else if has_section() && !self.sheet_materials.contains(cells.text(Role::Material)) {
            self.note_once(msg!("import-sections-are-bars"));
            return true;
        }
        false
    }

    /// A row without one is cut once, unless the file seems to be cut short in it.
    pub fn quantity(&mut self, cells: &Cells<'_>) -> Result<u32, Fault> {
        if let Some(quantity) = cells.quantity()? {
            return Ok(quantity);
        }
        let Some(column) = cells.layout.position(Role::Quantity) else { return Ok(1) };
        let is_last = self.table.rows.last().is_some_and(|last| last.number == cells.row.number);
        if is_last
            && self.table.ends_abruptly
            && cells.row.cells.len() <= column
            && !cells.layout.header.is_empty()
        {
            return Err(msg!("import-cut-short", text = excerpt(&cells.row.text())).into());
        } else if self.table.shape != Shape::FreeText {
            self.note(cells.row, msg!("import-no-quantity"));
        }
        Ok(1)
    }

    fn material_name(&self, cells: &Cells<'_>) -> Result<String, Fault> {
        let own = cells.all(Role::Material).collect::<Vec<&str>>().join(" ");
        let name = if own.is_empty() { self.heading_material.clone() } else { own };
        check_text(&name).map(|()| name).map_err(|cause| cells.fault(Role::Material, cause))
    }

    /// The least side of a bounding box is its thickness.
    fn lay_flat(&mut self, part: &mut Part, cells: &Cells<'_>) {
        let Size { length, width } = part.size;
        let Some(third) = part.material.thickness.filter(|&third| third > length.min(width)) else { return };
        part.size = if length < width { Size::new(third, width) } else { Size::new(length, third) };
        part.material.thickness = Some(length.min(width));
        part.details.finished = None;
        self.note(cells.row, msg!("import-least-is-thickness", thickness = length.min(width)));
    }

    /// A part's length runs along the grain, so a part with the grain across is turned round.
    fn set_turning(&mut self, part: &mut Part, cells: &Cells<'_>) -> Result<(), Fault> {
        if cells.text(Role::Rotate) == "2" {
            // MaxCut's "same as material". Stock without a grain lets any part turn.
            self.note_once(msg!("import-turns-as-material"));
            part.rotate = false;
        } else {
            part.rotate =
                cells.text(Role::Rotate).trim_end_matches('°') == "90" || self.switch(cells, Role::Rotate)?;
        }
        let grain = match cells.text(Role::Grain) {
            "" => Grain::Free,
            text => {
                values::grain(text).ok_or_else(|| cells.refuse(Role::Grain, msg!("import-not-a-grain")))?
            }
        };
        part.rotate &= grain == Grain::Free;
        if matches!(grain, Grain::Upright | Grain::Level) && !cells.layout.is_upright {
            self.note_once(msg!("import-grain-along-length"));
        } else if matches!(grain, Grain::AlongWidth | Grain::Level) {
            part.size = part.size.turned();
            part.details.finished = part.details.finished.map(Size::turned);
            part.details.edges.rotate_left(2);
            self.note_once(msg!("import-grain-across"));
        }
        Ok(())
    }

    /// An empty cell means yes, unless other rows are ticked.
    pub fn switch(&self, cells: &Cells<'_>, role: Role) -> Result<bool, Fault> {
        Ok(cells.yes_or_no(role)?.unwrap_or(!self.ticked.contains(&role)))
    }
}

fn with_texts(mut part: Part, cells: &Cells<'_>) -> Part {
    part.label = cells.text(Role::Label).to_owned();
    part.details.order = cells.text(Role::Order).to_owned();
    for (index, column) in cells.layout.columns.iter().enumerate() {
        let cell = cells.row.cell(index);
        if column.role == Role::Field && !cell.text.is_empty() {
            part.details.fields.insert(field_name(cells, index), cell.text.clone());
        }
    }
    part
}

fn check_texts(cells: &Cells<'_>) -> Result<(), Fault> {
    let mut used = cells.layout.columns.iter().zip(&cells.row.cells).enumerate();
    used.try_for_each(|(index, (column, cell))| match column.role {
        Role::Ignored => Ok(()),
        _ => check_text(&cell.text)
            .and(check_text(&column.heading))
            .map_err(|cause| Fault { column: Some(index), cause: cause.at(cells.layout.column_name(index)) }),
    })
}

/// The heading, with the column's letter where that alone would not tell it from another.
pub fn field_name(cells: &Cells<'_>, index: usize) -> String {
    let columns = &cells.layout.columns;
    let heading = &columns[index].heading;
    if heading.is_empty() || columns[..index].iter().any(|earlier| earlier.heading == *heading) {
        format!("{heading} {}", column_letters(index)).trim().to_owned()
    } else {
        heading.clone()
    }
}
