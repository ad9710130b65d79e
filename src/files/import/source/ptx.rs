//! The records of a Pattern Exchange file, and their fields.

use super::encoding;
use crate::files::Loaded;
use crate::files::import::table::Cell;
use crate::files::lengths::{excerpt, parse_written};
use crate::files::numbers::whole;
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::validate::check_text;
use encoding_rs::Encoding;

/// The format has commas. A spreadsheet may have saved it with the others.
const SEPARATORS: [char; 3] = [',', ';', '\t'];
const SAMPLE_BYTES: usize = 1 << 14;
/// No later field is read.
const MOST_FIELDS: usize = 40;

/// The record's name and the separator, if a line begins as a PTX file's first ones do: with a name, then a number.
fn opening(line: &str) -> Option<(&'static str, char)> {
    let line = line.trim_start_matches([' ', '"']).to_ascii_uppercase();
    let name =
        ["HEADER", "JOBS", "MATERIALS", "PARTS_REQ"].into_iter().find(|name| line.starts_with(name))?;
    let rest = line[name.len()..].trim_start_matches([' ', '"']);
    let next = rest.strip_prefix(SEPARATORS)?.trim_start_matches([' ', '"']);
    next.starts_with(|letter: char| letter.is_ascii_digit()).then_some((name, rest.chars().next()?))
}

/// By its content, in any encoding. One line is no proof, as a part may be called a header.
pub fn is_ptx(bytes: &[u8]) -> bool {
    let ascii = bytes.iter().take(SAMPLE_BYTES).filter(|byte| (1..128).contains(*byte));
    let sample: String = ascii.map(|&byte| char::from(byte)).collect();
    let names: Vec<&str> = sample.split(['\r', '\n']).filter_map(opening).map(|(name, _)| name).collect();
    names.contains(&"PARTS_REQ") || names.contains(&"HEADER") && names.iter().any(|&name| name != "HEADER")
}

/// One line of the file.
pub struct Record {
    pub line: usize,
    /// In capitals.
    pub kind: String,
    /// The record's name is the first.
    pub fields: Vec<String>,
    /// A quote that is not closed has swallowed the rest of the line.
    pub has_open_quote: bool,
    has_commas_between: bool,
}

/// A field's name in the format, and its position after the record's name.
pub type FieldName = (&'static str, usize);

pub fn read(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Loaded<Vec<Record>>, Message> {
    if bytes.len() > limits::LIST_BYTES {
        return Err(msg!("file-too-large", megabytes = limits::LIST_BYTES >> 20));
    }
    let decoded = encoding::decode(bytes, encoding)?;
    let separator = decoded.text.lines().find_map(opening).map_or(',', |(_, separator)| separator);
    let mut records: Vec<Record> = Vec::new();
    for (line, text) in (1..).zip(decoded.text.lines()) {
        let fields = split(text, separator);
        if fields.iter().any(|field| !field.is_empty()) {
            let kind = fields[0].to_uppercase();
            let opens_quote = |field: &str| field.trim_start().starts_with('"');
            let has_open_quote = text.matches('"').count() % 2 == 1 && text.split(separator).any(opens_quote);
            records.push(Record { line, kind, fields, has_open_quote, has_commas_between: separator == ',' });
        }
        if records.len() > 5 * limits::LIST_ROWS {
            return Err(msg!("ptx-too-many-lines", most = 5 * limits::LIST_ROWS));
        }
    }
    let guess = decoded.is_guess.then(|| msg!("import-encoding-guessed", encoding = decoded.encoding.name()));
    let is_cut_short = !decoded.text.trim_end_matches([' ', '\u{1a}']).ends_with('\n');
    let last = records.last().filter(|_| is_cut_short).map(|last| last.fault(msg!("ptx-ends-abruptly")));
    Ok(Loaded { value: records, warnings: guess.into_iter().chain(last).collect() })
}

/// Line by line, so that a stray quote cannot swallow the records after it.
fn split(line: &str, separator: char) -> Vec<String> {
    let clean = |field: &str| Cell::text(field).text;
    if !line.contains('"') {
        return line.split(separator).take(MOST_FIELDS).map(clean).collect();
    }
    let line = line.trim_start().replace(&format!("{separator} \""), &format!("{separator}\""));
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).delimiter(separator as u8).from_reader(line.as_bytes());
    let record = reader.records().next().and_then(Result::ok).unwrap_or_default();
    record.iter().take(MOST_FIELDS).map(clean).collect()
}

impl Record {
    pub fn fault(&self, cause: Message) -> Message {
        cause.at(msg!("ptx-line", line = self.line, record = excerpt(&self.kind)))
    }

    /// None for a field that is empty or left off.
    pub fn optional<T>(
        &self,
        (name, position): FieldName,
        read: impl FnOnce(&str) -> Result<T, Message>,
    ) -> Result<Option<T>, Message> {
        let text = self.fields.get(position).filter(|text| !text.is_empty());
        text.map(|text| read(text)).transpose().map_err(|cause| self.fault(cause.at(name)))
    }

    pub fn needed<T>(&self, (name, _): FieldName, value: Option<T>) -> Result<T, Message> {
        value.ok_or_else(|| self.fault(msg!("value-missing").at(name)))
    }

    pub fn text(&self, field: FieldName) -> Result<String, Message> {
        Ok(self.optional(field, |text| check_text(text).map(|()| text.to_owned()))?.unwrap_or_default())
    }

    /// From 0 to `most`. A spreadsheet may have added `.00`.
    pub fn count(&self, field: FieldName, most: u32) -> Result<Option<u32>, Message> {
        self.optional(field, |text| {
            let is_nought =
                |decimals: &str| decimals.len() < 3 && decimals.bytes().all(|digit| digit == b'0');
            let figure = text.split_once(['.', ',']).filter(|(_, decimals)| is_nought(decimals));
            let count = whole(figure.map_or(text, |(figure, _)| figure), 0..=most.into());
            count.map(|count| count as u32).map_err(|cause| quoting(text, cause))
        })
    }

    pub fn length(
        &self,
        field: FieldName,
        unit: Unit,
        check: fn(Length) -> Result<(), Message>,
    ) -> Result<Option<Length>, Message> {
        self.optional(field, |text| {
            // Once a spreadsheet has had the file, `1.196` may be a thousand and more.
            let is_plain = unit == Unit::Inch || self.has_commas_between;
            let length =
                parse_written(text, unit.length(), (is_plain && !text.contains(',')).then_some('.'))?;
            check(length).map(|()| length).map_err(|cause| quoting(text, cause))
        })
    }
}

fn quoting(text: &str, cause: Message) -> Message {
    msg!("import-bad-value", text = excerpt(text), cause = cause)
}
