//! What the dialog shows, and the changes that the user can make to it. All of it runs off the window's thread.

use crate::files::import::columns::{Layout, Role};
use crate::files::import::memory::Memory;
use crate::files::import::rows::{Reading, RowStatus};
use crate::files::import::source::Source;
use crate::files::import::table::{Cell, Remark, Shape, Table};
use crate::files::import::{Choices, Defaults};
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use crate::shop::document::UnitGuess;
use encoding_rs::Encoding;
use std::sync::Arc;

const MOST_ROWS_NAMED: usize = 20;

/// What stays the same while the dialog is open.
pub struct List {
    pub bytes: Vec<u8>,
    pub defaults: Defaults,
    pub memory: Memory,
}

/// Another text for a cell. The list's own file is never changed.
#[derive(Clone)]
pub struct Correction {
    pub worksheet: usize,
    pub row: usize,
    pub column: usize,
    pub text: String,
}

impl Correction {
    fn apply(&self, source: &mut Source) -> Option<()> {
        let table = source.tables.get_mut(self.worksheet)?;
        table.ends_abruptly &= self.row + 1 < table.rows.len();
        let row = table.rows.get_mut(self.row)?;
        // A jotted line that was not understood lies whole in its first cell.
        if self.column == 0 && matches!(row.remark, Some(Remark::Fault(_))) {
            let again = Source::read(self.text.as_bytes(), None).ok().and_then(|mut line| line.tables.pop());
            match again.filter(|line| line.shape == Shape::FreeText).and_then(|mut line| line.rows.pop()) {
                Some(line) => (row.cells, row.remark) = (line.cells, line.remark),
                None => row.cells = vec![Cell::text(&self.text)],
            }
        } else {
            row.cells.resize(row.cells.len().max(self.column + 1), Cell::default());
            row.cells[self.column] = Cell::text(&self.text);
            row.remark = None;
        }
        Some(())
    }
}

pub enum Change {
    Cell(Correction),
    Role(usize, Role),
    /// The guessed columns are right.
    Confirm,
    Unit(Length),
    DecimalMark(char),
    Worksheet(usize),
    Encoding(&'static Encoding),
    /// Drops the choices, the remembered ones too.
    DetectAgain,
}

pub struct Preview {
    pub list: Arc<List>,
    pub source: Arc<Source>,
    pub worksheet: usize,
    pub choices: Choices,
    pub reading: Reading,
    pub notes: Vec<Message>,
    /// Why it cannot be imported, even without its wrong rows.
    pub obstacle: Option<Message>,
    /// Those with anything in them.
    pub columns: Vec<usize>,
    /// Until the user has chosen a unit.
    pub unit_guess: Option<UnitGuess>,
    /// Those that `source` has had.
    corrections: Vec<Correction>,
}

impl Preview {
    pub fn open(list: Arc<List>) -> Result<Preview, Message> {
        let source = Arc::new(Source::read(&list.bytes, None)?);
        Ok(Preview::recalled(list, source.likeliest(), source))
    }

    fn recalled(list: Arc<List>, worksheet: usize, source: Arc<Source>) -> Preview {
        let found = Layout::find(&source.tables[worksheet], &Choices::default(), list.defaults.unit);
        let recalled = list.memory.recall(&found);
        let note = recalled.is_some().then(|| msg!("import-dialog-remembered"));
        let mut preview = Preview::new(list, source, worksheet, recalled.unwrap_or_default());
        preview.notes.splice(..0, note);
        preview
    }

    fn new(list: Arc<List>, source: Arc<Source>, worksheet: usize, choices: Choices) -> Preview {
        let table = &source.tables[worksheet];
        let reading = Reading::new(table, &choices, &list.defaults);
        let is_used = |&column: &usize| table.rows.iter().any(|row| !row.cell(column).text.is_empty());
        let sizes = reading.job.parts.iter().map(|part| part.size).enumerate().collect();
        // The reader's note tells that nothing settles the unit. The question replaces it.
        let is_guessed = |note: &Message| *note == msg!("import-unit-small");
        let unit_guess =
            UnitGuess::of(sizes, Unit::Millimetre).filter(|_| reading.notes.iter().any(is_guessed));
        let mut notes = [source.notes(worksheet), reading.notes.clone()].concat();
        notes.retain(|note| unit_guess.is_none() || !is_guessed(note));
        Preview {
            unit_guess,
            corrections: Vec::new(),
            columns: (0..reading.layout.columns.len()).filter(is_used).collect(),
            notes,
            obstacle: reading.obstacle(),
            reading,
            choices,
            worksheet,
            source,
            list,
        }
    }

    /// Some size or quantity rests on a guess that the user has not answered.
    pub fn needs_yes(&self) -> bool {
        !self.reading.layout.guessed.is_empty()
    }

    pub fn table(&self) -> &Table {
        &self.source.tables[self.worksheet]
    }

    /// Names the wrong rows, for an import that goes without them.
    pub fn dropped_rows(&self) -> Option<Message> {
        let rows = self.table().rows.iter().zip(&self.reading.statuses);
        let wrong = rows.filter(|(_, status)| matches!(status, RowStatus::Wrong(_)));
        let mut numbers: Vec<String> = wrong.map(|(row, _)| row.number.to_string()).collect();
        if numbers.len() > MOST_ROWS_NAMED {
            numbers.splice(MOST_ROWS_NAMED.., ["…".to_owned()]);
        }
        (!numbers.is_empty()).then(|| msg!("import-dialog-dropped", rows = numbers.join(", ")))
    }

    pub fn changed(&self, change: Change) -> Result<Preview, Message> {
        let list = self.list.clone();
        let mut source = self.source.clone();
        let mut choices = self.choices.clone();
        let mut corrections = self.corrections.clone();
        match change {
            Change::Encoding(encoding) => {
                let mut source = Source::read(&list.bytes, Some(encoding))?;
                corrections.iter().for_each(|correction| _ = correction.apply(&mut source));
                return Ok(Preview {
                    corrections,
                    ..Preview::recalled(list, source.likeliest(), source.into())
                });
            }
            Change::Worksheet(worksheet) => {
                return Ok(Preview { corrections, ..Preview::recalled(list, worksheet, source) });
            }
            Change::Cell(correction) => {
                correction.apply(Arc::make_mut(&mut source));
                corrections.push(correction);
            }
            Change::Role(column, role) => {
                choices.roles = Some(reassigned(self.reading.layout.roles(), column, role))
            }
            Change::Confirm => choices.roles = Some(self.reading.layout.roles()),
            Change::Unit(unit) => choices.unit = Some(unit),
            Change::DecimalMark(mark) => choices.decimal_mark = Some(mark),
            Change::DetectAgain => choices = Choices::default(),
        }
        Ok(Preview { corrections, ..Preview::new(list, source, self.worksheet, choices) })
    }
}

/// The column that had the role loses it. Two sides change places.
fn reassigned(mut roles: Vec<Role>, column: usize, role: Role) -> Vec<Role> {
    let before = roles[column];
    let replacement = if before.is_side() && role.is_side() { before } else { Role::Ignored };
    for other in &mut roles {
        match (*other, role) {
            (Role::Length | Role::Width | Role::Section, Role::Size)
            | (Role::Size, Role::Length | Role::Width | Role::Section)
            | (Role::Width, Role::Section)
            | (Role::Section, Role::Width) => *other = Role::Ignored,
            _ if *other == role && !role.may_repeat() => *other = replacement,
            _ => {}
        }
    }
    roles[column] = role;
    roles
}
