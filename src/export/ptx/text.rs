//! The lines of a PTX file.

use super::cuts::{CutRecord, Product};
use super::records::{MOST_QUANTITY, Pattern, Records};
use crate::export::plain_text::plain;
use crate::model::decimal::format_scaled;
use crate::model::geometry::{Axis, Size};
use crate::model::length::{Length, Unit};
use crate::report::marks::rack_mark;
use crate::report::source::Source;
use std::collections::HashSet;

const TITLE_CHARS: usize = 25;
const TEXT_CHARS: usize = 50;
const SHORT_NAME_CHARS: usize = 8;
const SHORT_CODE_CHARS: usize = 25;

pub fn of(records: &Records, source: &Source<'_>, short_names: bool) -> String {
    let code_chars = if short_names { SHORT_CODE_CHARS } else { TEXT_CHARS };
    let mut file = Lines { records, source, code_chars, text: String::new() };
    let order = source.order_name();
    let name = code(&order, if short_names { SHORT_NAME_CHARS } else { TEXT_CHARS }).replace(' ', "_");
    let customer = plain(&source.job.details.customer, TEXT_CHARS);
    let units = u8::from(source.job.unit == Unit::Inch);
    file.add(format!("HEADER,1.08,{},{units},0,1", plain(&order, TITLE_CHARS)));
    file.add(format!("JOBS,1,{name},{},,,{customer},1", plain(&order, TEXT_CHARS)));
    file.parts();
    file.boards();
    file.materials();
    file.offcuts();
    (1..).zip(&records.patterns).for_each(|(number, pattern)| file.pattern(number, pattern));
    file.text
}

/// In capitals, as importers would make it.
fn code(text: &str, most_chars: usize) -> String {
    plain(text, most_chars).to_ascii_uppercase()
}

/// The file as it grows.
struct Lines<'a> {
    records: &'a Records,
    source: &'a Source<'a>,
    code_chars: usize,
    text: String,
}

/// How far the `CUTS` records of one pattern have come.
struct CutCount {
    pattern: usize,
    records: usize,
    sequence: u32,
}

impl Lines<'_> {
    fn add(&mut self, line: String) {
        self.text.extend([&line, "\r\n"]);
    }

    fn number(&self, length: Length) -> String {
        length.to_decimal(self.source.job.unit)
    }

    fn size(&self, size: Size) -> String {
        format!("{},{}", self.number(size.length), self.number(size.width))
    }

    /// The material's name and thickness, then `sizes`, and a number if the code is `taken`. The name gives way.
    fn material_code(&self, record: usize, sizes: &[Length], taken: &mut HashSet<String>) -> String {
        let material = &self.records.materials.entries[record].0.material;
        let unit = self.source.job.unit.length();
        let figure = |length: &Length| format_scaled(length.0.into(), unit.0.into(), 3);
        let sizes = sizes.iter().map(figure).collect::<Vec<String>>().join("X");
        let figures = format!("{} {sizes}", material.thickness.as_ref().map(figure).unwrap_or_default());
        let numbered = (1..).map(|copy: usize| {
            let ending =
                if copy > 1 { format!("{} {copy}", figures.trim()) } else { figures.trim().to_owned() };
            let name = code(&material.name, self.code_chars.saturating_sub(ending.len() + 1));
            let whole = format!("{} {ending}", if name.is_empty() { "M" } else { &name });
            whole.split_whitespace().collect::<Vec<&str>>().join("_")
        });
        numbered.into_iter().find(|code| taken.insert(code.clone())).expect("the numbers never end")
    }

    fn parts(&mut self) {
        for (number, &(record, quantity)) in (1..).zip(&self.records.parts.entries) {
            let part = &self.source.job.parts[record.part];
            let label = Some(code(&part.label, self.code_chars)).filter(|label| !label.is_empty());
            let code = label.unwrap_or_else(|| (record.part + 1).to_string());
            let (material, size, grain) =
                (record.material + 1, self.size(part.size), u8::from(!record.may_turn));
            self.add(format!(
                "PARTS_REQ,1,{number},{code},{material},{size},{quantity},0,0,{grain},{quantity}"
            ));
        }
    }

    fn boards(&mut self) {
        let mut taken: HashSet<String> = HashSet::new();
        for (number, &(record, used)) in (1..).zip(&self.records.boards.entries) {
            let stock = &self.source.job.stock[record.stock];
            let code = match stock.id.filter(|_| stock.is_rack_offcut()) {
                Some(id) => format!("R{id}"),
                None => self.material_code(record.material, &[stock.size().length, stock.width], &mut taken),
            };
            let held = stock.quantity.unwrap_or(used).min(MOST_QUANTITY);
            let (material, size) = (record.material + 1, self.size(stock.size()));
            self.add(format!("BOARDS,1,{number},{code},{material},{size},{held},{used}"));
        }
    }

    fn materials(&mut self) {
        let mut taken: HashSet<String> = HashSet::new();
        let cutting = &self.source.job.cutting;
        for (index, (record, _)) in self.records.materials.entries.iter().enumerate() {
            let patterns = self.records.patterns.iter().filter(|pattern| pattern.material == index);
            let fields = [
                (index + 1).to_string(),
                self.material_code(index, &[], &mut taken),
                plain(&record.material.name, TEXT_CHARS),
                record.material.thickness.map(|thickness| self.number(thickness)).unwrap_or_default(),
                cutting.book(&record.material).min(MOST_QUANTITY).to_string(),
                self.number(cutting.kerf),
                self.number(cutting.kerf),
                record.trims.map(|trim| self.number(trim)).join(","),
            ];
            let phases = patterns.map(|pattern| pattern.cuts.phases).max().unwrap_or_default();
            self.add(format!("MATERIALS,1,{},0,0,0,{phases},0,1,0", fields.join(",")));
        }
    }

    fn offcuts(&mut self) {
        for (number, record) in (1..).zip(&self.records.offcuts) {
            let map = self.source.map(record.map);
            let mark = rack_mark(self.source.plan, record.map, record.offcut, map.copies());
            let code = mark.map_or_else(|| format!("OFFCUT_{number}"), |mark| code(&mark, self.code_chars));
            let (material, size) = (record.material + 1, self.size(map.offcuts[record.offcut].size));
            self.add(format!("OFFCUTS,1,{number},{code},{material},{size},{}", map.count));
        }
    }

    fn pattern(&mut self, number: usize, pattern: &Pattern) {
        let run = self.source.map(pattern.map).count;
        let book = self.source.plan.book(pattern.map).min(run);
        let (board, kind) = (pattern.board + 1, u8::from(pattern.strip_axis == Axis::X));
        self.add(format!("PATTERNS,1,{number},{board},{kind},{run},{},{book}", run.div_ceil(book)));
        self.cuts(&pattern.cuts.strips, 1, run, &mut CutCount { pattern: number, records: 0, sequence: 1 });
    }

    /// The cuts of one piece, of which the run has `copies`. All are sawn before any that lie inside them.
    fn cuts(&mut self, cuts: &[CutRecord], phase: u32, copies: u32, count: &mut CutCount) {
        let mut sequence = count.sequence;
        count.sequence += cuts.iter().map(CutRecord::pieces).sum::<u32>();
        for cut in cuts {
            let copies = copies * cut.pieces();
            let product = match cut.product {
                Some(Product::Part(part)) => format!("{},{copies}", part + 1),
                Some(Product::Offcut(offcut)) => format!("X{},{copies}", offcut + 1),
                None => "0,0".to_owned(),
            };
            count.records += 1;
            let (pattern, number, size) = (count.pattern, count.records, self.number(cut.size));
            self.add(format!(
                "CUTS,1,{pattern},{number},{sequence},{phase},{size},{},{product}",
                cut.repeats
            ));
            sequence += cut.pieces();
            self.cuts(&cut.inner, phase + 1, copies, count);
        }
    }
}
