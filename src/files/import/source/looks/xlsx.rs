//! The hidden rows of an XLSX workbook, which its reader does not tell.

use super::sheet::Looks;
use quick_xml::events::{BytesStart, Event};
use std::collections::HashMap;
use std::io::{BufReader, Cursor};
use zip::ZipArchive;

type Archive<'b> = ZipArchive<Cursor<&'b [u8]>>;

/// By its name without a prefix.
pub(super) fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = tag.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    quick_xml::escape::unescape(&found.value).ok().map(String::from)
}

/// Gives `visit` each tag of this name in one file of the archive.
fn each_tag(
    archive: &mut Archive<'_>,
    path: &str,
    name: &str,
    mut visit: impl FnMut(&BytesStart<'_>),
) -> Option<()> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive.by_name(path).ok()?));
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Start(tag) | Event::Empty(tag) if tag.local_name().as_ref() == name => visit(&tag),
            Event::Eof => return Some(()),
            _ => {}
        }
        buffer.clear();
    }
}

/// By the worksheet's name.
pub fn read(bytes: &[u8]) -> Option<HashMap<String, Looks>> {
    let archive = &mut ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut targets: HashMap<String, String> = HashMap::new();
    each_tag(archive, "xl/_rels/workbook.xml.rels", "Relationship", |tag| {
        targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
    })?;
    let mut sheets: Vec<(String, String)> = Vec::new();
    each_tag(archive, "xl/workbook.xml", "sheet", |tag| {
        sheets.extend(attribute(tag, "name").zip(attribute(tag, "id").and_then(|id| targets.remove(&id))));
    })?;
    let looks = |(name, target): (String, String)| {
        let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
        let mut looks = Looks::default();
        let mut number: usize = 0;
        each_tag(archive, &path, "row", |tag| {
            number = attribute(tag, "r")
                .and_then(|number| number.parse().ok())
                .unwrap_or(number.saturating_add(1));
            if attribute(tag, "hidden").is_some_and(|hidden| hidden == "1" || hidden == "true") {
                looks.hidden_rows.push(number.saturating_sub(1)..number);
            }
        });
        looks.hidden_rows.sort_by_key(|rows| rows.start);
        (name, looks)
    };
    Some(sheets.into_iter().map(looks).collect())
}
