//! The hidden rows and number formats of an XLS workbook, from its BIFF8 records.

use super::sheet::{Looks, NumberLook};
use std::collections::HashMap;
use std::io::{Cursor, Read};

const FORMULA: usize = 0x0006;
const END: usize = 0x000A;
const SHEET: usize = 0x0085;
const SEVERAL_NUMBERS: usize = 0x00BD;
const CELL_STYLE: usize = 0x00E0;
const NUMBER: usize = 0x0203;
const ROW: usize = 0x0208;
const SHORT_NUMBER: usize = 0x027E;
const FORMAT: usize = 0x041E;
const HIDDEN: usize = 0x20;

fn word(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?).into())
}

/// Each with its type, up to the end of this part of the stream.
fn records(mut bytes: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    std::iter::from_fn(move || {
        let kind = word(bytes, 0).filter(|&kind| kind != END)?;
        let (record, rest) = bytes.get(4..)?.split_at_checked(word(bytes, 2)?)?;
        bytes = rest;
        Some((kind, record))
    })
}

/// After its length: a flag, and then one byte or two for each letter.
fn text(bytes: &[u8]) -> Option<String> {
    let (flags, letters) = bytes.split_first()?;
    Some(match flags & 1 {
        0 => letters.iter().copied().map(char::from).collect(),
        _ => encoding_rs::UTF_16LE.decode_without_bom_handling(letters).0.into_owned(),
    })
}

fn sheet(stream: &[u8], styles: &[Option<NumberLook>]) -> Option<Looks> {
    let mut looks = Looks::default();
    for (kind, record) in records(stream) {
        let count = match kind {
            ROW if word(record, 12)? & HIDDEN != 0 => {
                looks.hidden_rows.extend(word(record, 0).map(|row| row..row + 1));
                0
            }
            NUMBER | SHORT_NUMBER | FORMULA => 1,
            SEVERAL_NUMBERS => record.len().saturating_sub(6) / 6,
            _ => 0,
        };
        for index in 0..count {
            if let Some(Some(look)) = styles.get(word(record, 4 + 6 * index)?) {
                looks.numbers.insert((word(record, 0)?, word(record, 2)? + index), look.clone());
            }
        }
    }
    looks.hidden_rows.sort_by_key(|rows| rows.start);
    Some(looks)
}

/// By the worksheet's name. Versions before Excel 97 give none.
pub fn read(bytes: &[u8]) -> Option<HashMap<String, Looks>> {
    let mut stream = Vec::new();
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    file.open_stream("Workbook").ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    let of_kind =
        |wanted: usize| records(&stream).filter(move |&(kind, _)| kind == wanted).map(|(_, record)| record);
    let format = |record: &[u8]| Some((word(record, 0)?, NumberLook::of_format(&text(record.get(4..)?)?)?));
    let formats: HashMap<usize, NumberLook> = of_kind(FORMAT).filter_map(format).collect();
    let styles: Vec<Option<NumberLook>> =
        of_kind(CELL_STYLE).map(|record| formats.get(&word(record, 2)?).cloned()).collect();
    let mut end_of_last = 0;
    let named = |record: &[u8]| {
        // Sheets that overlap would be read again and again.
        let start = Some(word(record, 0)? | word(record, 2)? << 16).filter(|&start| start >= end_of_last)?;
        let own = stream.get(start..)?;
        end_of_last = start + records(own).map(|(_, record)| 4 + record.len()).sum::<usize>();
        Some((text(record.get(7..)?)?, sheet(own, &styles)?))
    };
    Some(of_kind(SHEET).filter_map(named).collect())
}
