//! From the bytes of a file, or pasted text, to tables of cells.

mod delimited;
mod encoding;
mod free_text;
mod looks;
pub mod ptx;
mod unpacked;
mod workbook;

pub use encoding::CODE_PAGES;

use super::columns;
use super::table::Table;
use super::vocabulary::Sense;
use super::words::all_senses;
use crate::model::limits;
use crate::model::material::fold_name;
use crate::model::message::{Message, msg};
use encoding::Decoded;
use encoding_rs::Encoding;

#[derive(Clone, Debug)]
pub struct Source {
    /// One for a text, and one for each worksheet that is not empty. Never none.
    pub tables: Vec<Table>,
    /// Of a text that is not Unicode.
    pub code_page: Option<&'static Encoding>,
    /// The text had no known word to settle its code page.
    is_guessed: bool,
    /// For each table, whether it has a header and rows below it.
    holds_list: Vec<bool>,
}

impl Source {
    /// Tells a workbook from text by its content, whatever the file is called.
    pub fn read(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Source, Message> {
        if bytes.len() > limits::LIST_BYTES {
            return Err(msg!("file-too-large", megabytes = limits::LIST_BYTES >> 20));
        }
        if ptx::is_ptx(bytes) {
            return Err(msg!("ptx-is-no-table"));
        }
        let (mut tables, code_page, is_guessed) = if workbook::is_workbook(bytes) {
            (workbook::read(bytes)?, None, false)
        } else {
            let Decoded { text, encoding, is_guess } = encoding::decode(bytes, encoding)?;
            let is_unicode = encoding.output_encoding() == encoding_rs::UTF_8;
            (vec![delimited::read(&text)?], (!is_unicode).then_some(encoding), is_guess)
        };
        tables.retain(|table| !table.rows.is_empty());
        if tables.is_empty() {
            return Err(msg!("file-empty"));
        }
        let holds_list = tables.iter().map(columns::holds_list).collect();
        Ok(Source { tables, code_page, is_guessed, holds_list })
    }

    /// The table most likely to be the parts list.
    pub fn likeliest(&self) -> usize {
        let doubt = |&index: &usize| {
            let table = &self.tables[index];
            let name = all_senses(&self.tables[index].name);
            let is_stock = name.has_any(&[Sense::Stock, Sense::Sheet, Sense::Material]);
            (!self.holds_list[index], table.is_hidden, !name.has(Sense::Part), is_stock, !table.has_figures())
        };
        (0..self.tables.len()).min_by_key(doubt).unwrap_or(0)
    }

    /// The worksheet of that name or number, or else the likeliest.
    pub fn pick(&self, wanted: Option<&str>) -> Result<usize, Message> {
        let Some(wanted) = wanted else { return Ok(self.likeliest()) };
        let named = self.tables.iter().position(|table| fold_name(&table.name) == fold_name(wanted));
        let numbered = (0..self.tables.len()).find(|index| (index + 1).to_string() == wanted);
        let known = || self.tables.iter().map(|table| table.name.as_str()).collect::<Vec<&str>>().join(", ");
        named.or(numbered).ok_or_else(|| msg!("import-no-worksheet", name = wanted, known = known()))
    }

    /// What was guessed or passed over in reading only `table`.
    pub fn notes(&self, table: usize) -> Vec<Message> {
        let guess = self
            .code_page
            .filter(|_| self.is_guessed)
            .map(|guessed| msg!("import-encoding-guessed", encoding = guessed.name()));
        let others =
            (0..self.tables.len()).filter(|&other| other != table && self.tables[other].has_figures());
        let passed_over = others.map(|other| {
            msg!(
                "import-worksheet-passed-over",
                name = &self.tables[other].name,
                read = &self.tables[table].name
            )
        });
        guess.into_iter().chain(passed_over).collect()
    }
}
