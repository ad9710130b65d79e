//! Drawing commands as a vector PDF.

mod fonts;

use super::draw::{Colour, Command, Document, Frame, Page, Pen};
use super::font::Weight;
use flate2::Compression;
use flate2::write::ZlibEncoder;
use fonts::EmbeddedFont;
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};
use std::io::Write;

const FONT_NAMES: [Name<'static>; 2] = [Name(b"R"), Name(b"B")];

pub fn to_bytes(document: &Document) -> Vec<u8> {
    let (mut pdf, mut ids) = (Pdf::new(), Ref::new(1));
    let (catalog, tree, font_ids) = (ids.bump(), ids.bump(), [ids.bump(), ids.bump()]);
    let mut fonts = Weight::BOTH.map(EmbeddedFont::new);
    let mut page_ids = Vec::new();
    for page in &document.pages {
        let (id, contents) = (ids.bump(), ids.bump());
        let mut entry = pdf.page(id);
        entry.parent(tree).media_box(Rect::new(0.0, 0.0, page.width, page.height)).contents(contents);
        entry.resources().fonts().pairs(FONT_NAMES.into_iter().zip(font_ids));
        entry.finish();
        write_stream(&mut pdf, contents, &paint(page, &mut fonts));
        page_ids.push(id);
    }
    for (font, id) in fonts.into_iter().zip(font_ids) {
        font.write(&mut pdf, id, &mut ids);
    }
    pdf.pages(tree).count(page_ids.len() as i32).kids(page_ids);
    // Labels miss their sheet if a viewer shrinks the page to fit.
    pdf.catalog(catalog).pages(tree).viewer_preferences().pair(Name(b"PrintScaling"), Name(b"None"));
    pdf.document_info(ids.bump()).title(TextStr(&document.title)).producer(TextStr("Cutmap"));
    pdf.finish()
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(4));
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("memory takes every write")
}

fn write_stream(pdf: &mut Pdf, id: Ref, bytes: &[u8]) {
    pdf.stream(id, &deflate(bytes)).filter(Filter::FlateDecode);
}

fn paint(page: &Page, fonts: &mut [EmbeddedFont; 2]) -> Vec<u8> {
    let mut painter = Painter { content: Content::new(), height: page.height, fill: None, pen: None };
    page.commands.iter().for_each(|command| painter.paint(command, fonts));
    painter.content.finish().into_vec()
}

/// Remembers the colour and the pen, so that each is written only when it changes.
struct Painter {
    content: Content,
    height: f32,
    fill: Option<Colour>,
    pen: Option<Pen>,
}

/// Hundredths of a point are finer than any printer, and keep the file short.
fn round(value: f32) -> f32 {
    (value * 100.0).round() / 100.0
}

fn shares(colour: Colour) -> [f32; 3] {
    colour.0.map(|level| round(f32::from(level) / 255.0))
}

impl Painter {
    fn paint(&mut self, command: &Command, fonts: &mut [EmbeddedFont; 2]) {
        match command {
            Command::Fill(frame, colour) => self.with_fill(*colour).rectangle(*frame).fill_nonzero(),
            Command::Outline(frame, pen) => self.with_pen(*pen).rectangle(*frame).stroke(),
            Command::Line(from, to, pen) => {
                let (from, to) = (self.point(*from), self.point(*to));
                self.with_pen(*pen).content.move_to(from[0], from[1]).line_to(to[0], to[1]).stroke()
            }
            Command::Text(text) => {
                let ([x, y], weight) = (self.point(text.at), text.font.weight as usize);
                let matrix =
                    if text.turned { [0.0, 1.0, -1.0, 0.0, x, y] } else { [1.0, 0.0, 0.0, 1.0, x, y] };
                let content = self.with_fill(text.colour).content.begin_text();
                content.set_font(FONT_NAMES[weight], round(text.font.size)).set_text_matrix(matrix);
                content.show(Str(&fonts[weight].encode(&text.text))).end_text()
            }
            Command::Mosaic(frame, boxes) => {
                self.with_fill(Colour::BLACK);
                for share in boxes.iter() {
                    self.rectangle(frame.locate(*share));
                }
                self.content.fill_nonzero()
            }
        };
    }

    fn point(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        [round(x), round(self.height - y)]
    }

    fn rectangle(&mut self, frame: Frame) -> &mut Content {
        let [x, y] = self.point([frame.x, frame.bottom()]);
        self.content.rect(x, y, round(frame.width), round(frame.height))
    }

    fn with_fill(&mut self, colour: Colour) -> &mut Painter {
        if self.fill.replace(colour) != Some(colour) {
            // A grey stays a grey, which a printer makes with black alone.
            match shares(colour) {
                [red, green, blue] if red == green && green == blue => self.content.set_fill_gray(red),
                [red, green, blue] => self.content.set_fill_rgb(red, green, blue),
            };
        }
        self
    }

    fn with_pen(&mut self, pen: Pen) -> &mut Painter {
        if self.pen.replace(pen) != Some(pen) {
            match shares(pen.colour) {
                [red, green, blue] if red == green && green == blue => self.content.set_stroke_gray(red),
                [red, green, blue] => self.content.set_stroke_rgb(red, green, blue),
            };
            self.content.set_line_width(pen.width).set_dash_pattern(pen.dash.into_iter().flatten(), 0.0);
        }
        self
    }
}
