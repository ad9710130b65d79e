//! A label for each part and each kept offcut, in the order in which they come off the saw.

mod code;
mod face;
mod sheet;

pub use face::Offcut;
pub use sheet::LabelSheet;

use super::draw::{Document, Page};
use super::label_settings::LabelStock;
use super::settings::Settings;
use super::source::Source;
use crate::i18n::Translator;
use crate::model::identity::SheetOfPlan;
use crate::model::job::Job;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::tree::Piece;
use crate::model::verified::VerifiedPlan;
use crate::report::marks::PieceNote;
use face::Face;
use std::collections::{BTreeSet, HashMap};

pub fn pages(plan: &VerifiedPlan, translator: &Translator, settings: &Settings) -> Result<Document, Message> {
    let source = &Source::new(plan, translator, settings);
    let sheet = LabelSheet::of(settings)?;
    let used = if settings.labels.stock == LabelStock::Roll { 0 } else { settings.selection.labels_used };
    if used >= sheet.places() {
        return Err(msg!("labels-bad-start", most = sheet.places()));
    }
    let sets: Vec<usize> = (0..plan.plan().maps.len()).map(|map| plan.sets(map).len()).collect();
    let on_maps = plan.plan().maps.iter().zip(&sets).map(|(map, sets)| map.count as usize * sets);
    let on_earlier_maps: Vec<usize> =
        on_maps.scan(0, |sum, own| Some(std::mem::replace(sum, *sum + own))).collect();
    let sets_before = |map: usize, copy: u32| on_earlier_maps[map] + copy as usize * sets[map];
    if let Some((SheetOfPlan { map, copy }, piece)) = settings.selection.one_label {
        let mut face = match piece {
            Piece::Part(at) => Face::of_part(source, source.map(map).parts[at].part, source.map(map).stock),
            Piece::Offcut(offcut) => Face::of_offcut(source, map, offcut, copy),
        };
        if let Piece::Part(at) = piece {
            face.set_note(&source.words, PieceNote::all(plan, map, copy)[at], sets_before(map, copy));
        }
        face.name_sheet(source, map, plan.plan().maps[..map].iter().map(|map| map.count).sum::<u32>() + copy);
        return alone(&face, source.order_name(), settings);
    }
    let sheets_before: Vec<u32> =
        plan.plan().maps.iter().scan(0, |sum, map| Some(std::mem::replace(sum, *sum + map.count))).collect();
    let total: usize =
        source.maps().map(|(_, map)| (map.parts.len() + map.offcuts.len()) * map.count as usize).sum();
    let mut chosen =
        (used..used + total).filter(|place| settings.selection.pages.contains(place / sheet.places() + 1));
    if chosen.nth(limits::LABELS).is_some() {
        return Err(msg!("too-many-labels", most = limits::LABELS));
    }
    let (mut pages, mut place): (Vec<Page>, usize) = (Vec::new(), used);
    let printable = sheet.printable(settings.selection.printer_margins);
    let mut faces_of_parts = HashMap::new();
    for (index, map) in source.maps() {
        let pieces = plan.tree(index).pieces_in_order();
        let on_first_sheet = PieceNote::all(plan, index, 0);
        for (copy, piece) in (0..map.count).flat_map(|copy| pieces.iter().map(move |piece| (copy, piece))) {
            let number = place / sheet.places() + 1;
            let frame = sheet.frame(place % sheet.places());
            place += 1;
            if !settings.selection.pages.contains(number) {
                continue;
            }
            let room = face::room(frame, printable).ok_or_else(|| msg!("labels-out-of-reach"))?;
            if pages.last().is_none_or(|page| page.number != number) {
                pages.push(Page::new(sheet.size, number));
            }
            let page = pages.last_mut().expect("one was just added");
            let mut of_offcut;
            let face = match *piece {
                Piece::Offcut(offcut) => {
                    of_offcut = Face::of_offcut(source, index, offcut, copy);
                    &mut of_offcut
                }
                Piece::Part(at) => {
                    let part = map.parts[at].part;
                    let face = faces_of_parts
                        .entry((part, map.stock))
                        .or_insert_with(|| Face::of_part(source, part, map.stock));
                    let spare = (copy >= plan.ordered_copies(index, at)).then_some(PieceNote::Spare);
                    face.set_note(&source.words, on_first_sheet[at].or(spare), sets_before(index, copy));
                    face
                }
            };
            face.name_sheet(source, index, sheets_before[index] + copy);
            face.draw(page, room, &settings.labels.hidden);
        }
    }
    Ok(Document { title: source.order_name(), pages, one_sided: true })
}

/// The label of an offcut that lies in the rack.
pub fn of_rack_offcut(
    offcut: &Offcut<'_>,
    translator: &Translator,
    settings: &Settings,
) -> Result<Document, Message> {
    alone(&Face::of_leftover(offcut, translator), offcut.mark.clone(), settings)
}

/// At the first free place.
fn alone(face: &Face, title: String, settings: &Settings) -> Result<Document, Message> {
    let sheet = LabelSheet::of(settings)?;
    let frame = sheet.frame(settings.selection.labels_used.min(sheet.places() - 1));
    let room = face::room(frame, sheet.printable(settings.selection.printer_margins));
    let mut page = Page::new(sheet.size, 1);
    face.draw(&mut page, room.ok_or_else(|| msg!("labels-out-of-reach"))?, &settings.labels.hidden);
    Ok(Document { title, pages: vec![page], one_sided: true })
}

/// The extra fields that some label of the order could show.
pub fn field_names(job: &Job) -> BTreeSet<String> {
    let of_parts = job.parts.iter().flat_map(|part| part.details.fields.keys());
    of_parts.chain(job.details.fields.keys()).cloned().collect()
}
