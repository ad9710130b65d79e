//! What the dialog shows, and the changes that the user can make to it. All of it runs off the window's thread.

use crate::files::import::columns::{Layout, Role};
use crate::files::import::memory::Memory;
use crate::files::import::rows::Reading;
use crate::files::import::source::{Source, Table};
use crate::files::import::{Choices, Defaults};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use encoding_rs::Encoding;
use std::sync::Arc;

/// What stays the same while the dialog is open.
pub struct List {
    pub bytes: Vec<u8>,
    pub defaults: Defaults,
    pub memory: Memory,
}

pub enum Change {
    Role(usize, Role),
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
}

impl Preview {
    pub fn open(list: Arc<List>, encoding: Option<&'static Encoding>) -> Result<Preview, Message> {
        let source = Arc::new(Source::read(&list.bytes, encoding)?);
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
        Preview {
            columns: (0..reading.layout.columns.len()).filter(is_used).collect(),
            notes: [source.notes(worksheet), reading.notes.clone()].concat(),
            obstacle: reading.obstacle(),
            reading,
            choices,
            worksheet,
            source,
            list,
        }
    }

    pub fn table(&self) -> &Table {
        &self.source.tables[self.worksheet]
    }

    pub fn changed(&self, change: Change) -> Result<Preview, Message> {
        let (list, source, mut choices) = (self.list.clone(), self.source.clone(), self.choices.clone());
        match change {
            Change::Encoding(encoding) => return Preview::open(list, Some(encoding)),
            Change::Worksheet(worksheet) => return Ok(Preview::recalled(list, worksheet, source)),
            Change::Role(column, role) => {
                choices.roles = Some(reassigned(self.reading.layout.roles(), column, role))
            }
            Change::Unit(unit) => choices.unit = Some(unit),
            Change::DecimalMark(mark) => choices.decimal_mark = Some(mark),
            Change::DetectAgain => choices = Choices::default(),
        }
        Ok(Preview::new(list, source, self.worksheet, choices))
    }
}

/// The column that had the role loses it. Two sides change places.
fn reassigned(mut roles: Vec<Role>, column: usize, role: Role) -> Vec<Role> {
    let before = roles[column];
    let replacement = if before.is_side() && role.is_side() { before } else { Role::Ignored };
    for other in &mut roles {
        match (*other, role) {
            (Role::Length | Role::Width, Role::Size) | (Role::Size, Role::Length | Role::Width) => {
                *other = Role::Ignored
            }
            _ if *other == role && !role.may_repeat() => *other = replacement,
            _ => {}
        }
    }
    roles[column] = role;
    roles
}
