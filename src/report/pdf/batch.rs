//! Pages go through printpdf a batch at a time, on every core. It holds some hundred bytes for each
//! line that it is given, which for a whole order's labels would be gigabytes.

use super::fonts::EmbeddedFont;
use super::operations;
use crate::report::draw::{Command, Frame, Page, Picture};
use crate::report::font::Weight;
use flate2::Compression;
use flate2::write::ZlibEncoder;
use lopdf::{Object, ObjectId, Stream, dictionary};
use printpdf::{PdfDocument, PdfSaveOptions};
use std::io::Write;
use std::{panic, thread};

/// The lines, boxes and texts that fill a batch. Each batch embeds its own letters, at about 15 KB.
const MARKS: usize = 30_000;

/// One document for each batch, in the order of the pages.
pub fn convert_all(pages: &[Page]) -> Vec<lopdf::Document> {
    let batches = split(pages);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let workers: Vec<_> = batches
            .chunks(batches.len().div_ceil(cores).max(1))
            .map(|share| scope.spawn(|| share.iter().copied().map(convert).collect::<Vec<_>>()))
            .collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload)))
            .collect()
    })
}

fn split(pages: &[Page]) -> Vec<&[Page]> {
    let marks_of = |command: &Command| if let Command::Mosaic(_, boxes) = command { boxes.len() } else { 1 };
    let mut marks = 0;
    let fills_batch = |page: &Page| {
        marks += page.commands.iter().map(marks_of).sum::<usize>();
        let is_full = marks >= MARKS;
        if is_full {
            marks = 0;
        }
        is_full
    };
    pages.split_inclusive(fills_batch).collect()
}

fn convert(pages: &[Page]) -> lopdf::Document {
    let fonts = Weight::BOTH.map(|weight| EmbeddedFont::new(weight, pages));
    let mut source = PdfDocument::new("");
    source.resources.fonts.map.extend(fonts.iter().map(EmbeddedFont::resource));
    source.pages = pages.iter().map(operations::page).collect();
    // The boxes of a QR code need operators that printpdf has no name for, and drops if it is `secure`.
    // `optimize` would join neighbouring texts, which some readers then find as one word.
    let options = PdfSaveOptions { secure: false, optimize: false, ..PdfSaveOptions::default() };
    let mut pdf = source.to_lopdf_document(&options, &mut Vec::new());
    fonts.iter().for_each(|font| font.add_glyph_map(&mut pdf));
    for (page, id) in pages.iter().zip(pdf.get_pages().into_values()) {
        for (index, picture) in page.pictures.iter().enumerate() {
            add_picture(&mut pdf, id, page.height, &format!("P{index}"), picture)
                .expect("printpdf writes sound pages");
        }
    }
    for object in pdf.objects.values_mut() {
        if let Object::Stream(stream) = object {
            deflate(stream);
        }
    }
    pdf
}

/// printpdf takes pictures only with its image features, which bring many decoders.
fn add_picture(
    pdf: &mut lopdf::Document,
    page: ObjectId,
    page_height: f32,
    name: &str,
    picture: &Picture,
) -> lopdf::Result<()> {
    let across = i64::from(picture.dots_across);
    let entries = dictionary! {
        "Type" => "XObject", "Subtype" => "Image", "ColorSpace" => "DeviceRGB", "BitsPerComponent" => 8,
        "Width" => across, "Height" => picture.colours.len() as i64 / 3 / across,
    };
    let image = pdf.add_object(Stream::new(entries, picture.colours.clone()));
    pdf.add_xobject(page, name, image)?;
    let Frame { x, width, height, .. } = picture.frame;
    let y = page_height - picture.frame.bottom();
    pdf.add_page_contents(page, format!("\nq {width} 0 0 {height} {x} {y} cm /{name} Do Q").into_bytes())
}

/// lopdf's own compression is at the highest level, which takes several times as long.
fn deflate(stream: &mut Stream) {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(4));
    let packed = encoder.write_all(&stream.content).and_then(|()| encoder.finish());
    stream.set_content(packed.expect("memory takes every write"));
    stream.dict.set("Filter", "FlateDecode");
}
