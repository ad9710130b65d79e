//! Small lists, run through one helper. The lists were written for these tests.

mod bad_input;
mod bars;
mod details;
mod files;
mod headers;
mod misreadings;
mod no_header;
mod ptx;
mod workbooks;

use super::columns::Role;
use super::*;
use crate::files::Loaded;
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::job::Part;
use crate::model::length::{Length, Unit};
use crate::model::message::Message;

fn options() -> Options {
    Options { defaults: Defaults { band_name: "Band".into(), ..Defaults::default() }, ..Options::default() }
}

fn say(message: &Message) -> String {
    Translator::new("en").say(message)
}

fn read(list: impl AsRef<[u8]>) -> Loaded<Job> {
    parse(list.as_ref(), &options())
        .unwrap_or_else(|fault| panic!("{}\n{}", String::from_utf8_lossy(list.as_ref()), say(&fault)))
}

/// `Side 720x560 *2 [Oak/18] locked`, in the job's unit.
fn describe(part: &Part, unit: Unit) -> String {
    let length = part.size.length.to_decimal(unit);
    let width =
        part.size.stated_width().map(|width| format!("x{}", width.to_decimal(unit))).unwrap_or_default();
    let thickness = part.material.thickness.map(|thickness| format!("/{}", thickness.to_decimal(unit)));
    let material = part.material.name.clone() + &thickness.unwrap_or_default();
    let material = if material.is_empty() { material } else { format!(" [{material}]") };
    let locked = if part.rotate { "" } else { " locked" };
    format!("{} {length}{width} *{}{material}{locked}", part.label, part.quantity).trim().to_owned()
}

fn parts_of(job: &Job) -> String {
    let parts: Vec<String> = job.parts.iter().map(|part| describe(part, job.unit)).collect();
    parts.join("; ") + if job.unit == Unit::Inch { " (in)" } else { "" }
}

/// Reports every list that is misread, not only the first.
#[track_caller]
fn check(cases: &[(&str, &str)]) {
    let outcome = |list: &str| {
        parse(list.as_bytes(), &options()).map_or_else(|fault| say(&fault), |read| parts_of(&read.value))
    };
    let wrong = cases.iter().filter(|(list, expected)| outcome(list) != *expected);
    let wrong: Vec<String> = wrong
        .map(|(list, expected)| format!("{list}\n  gave {}\n  not  {expected}\n", outcome(list)))
        .collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

fn warnings(list: impl AsRef<[u8]>) -> String {
    read(list).warnings.iter().map(say).collect::<Vec<String>>().join("\n")
}

#[track_caller]
fn assert_refused(list: impl AsRef<[u8]>, words: &[&str]) {
    let said = parse(list.as_ref(), &options())
        .map_or_else(|fault| say(&fault), |read| format!("read {}", parts_of(&read.value)));
    assert!(
        !said.starts_with("read ") && words.iter().all(|word| said.contains(word)),
        "{said} lacks {words:?}"
    );
}
