//! Fills pages from the top, and heads each of them.

use super::draw::{Align, Frame, Page, Pen};
use super::font::Font;
use super::source::Source;
use crate::i18n::tr;

/// Between blocks, and between the columns of a page.
pub const GAP: f32 = 9.0;
const MOST_FIELD_LINES: usize = 3;

pub struct Flow<'a> {
    source: &'a Source<'a>,
    pages: Vec<Page>,
    header: Frame,
    fields: Vec<String>,
    /// A page without its margins and header.
    pub body: Frame,
    /// What is still free on the last page.
    pub room: Frame,
    /// More room on the last page, for when the first is used up.
    pub spare: Option<Frame>,
    /// Stands at the top of a page that a block runs on to.
    pub continuing: Option<String>,
}

impl<'a> Flow<'a> {
    pub fn new(source: &'a Source<'a>) -> Flow<'a> {
        let [width, height] = source.settings.page_size();
        let margins = source.settings.margins();
        let mut body = Frame::new(0.0, 0.0, width, height).inset(margins.sides, margins.ends);
        let font = Font::regular(source.size - 1.0);
        let details = &source.job.details;
        let words = &source.words;
        let due = details.due.map(|due| words.date(due)).unwrap_or_default();
        let usual = [(tr!(words, "book-customer"), &details.customer), (tr!(words, "book-due"), &due)];
        let usual = usual.into_iter().filter(|(_, value)| !value.is_empty());
        let usual = usual.map(|(name, value)| tr!(words, "paper-field", name = name, value = value));
        let fields =
            usual.chain(source.field_texts(&details.fields, |_| true)).collect::<Vec<String>>().join("  ·  ");
        let fields = font.wrap(&fields, body.width, MOST_FIELD_LINES);
        let header = body.take_top(1.6 * source.size + fields.len() as f32 * font.line_height() + 2.0);
        body.take_top(GAP);
        let room = Frame::default();
        Flow { source, pages: Vec::new(), header, fields, body, room, spare: None, continuing: None }
    }

    pub fn page(&mut self) -> &mut Page {
        self.pages.last_mut().expect("room is only given on a page")
    }

    pub fn new_page(&mut self) {
        self.pages.push(Page::new(self.source.settings.page_size(), self.pages.len() + 1));
        self.room = self.body;
        self.spare = None;
    }

    /// Whatever comes next starts a page.
    pub fn end_page(&mut self) {
        self.room = Frame::default();
        self.spare = None;
        self.continuing = None;
    }

    /// Moves on to the spare room or a new page. Tells whether it is a new page.
    pub fn advance(&mut self) -> bool {
        if let Some(spare) = self.spare.take() {
            self.room = spare;
            return false;
        }
        self.new_page();
        if let Some(title) = self.continuing.clone() {
            let font = Font::bold(self.source.size + 3.0);
            let line = self.room.take_top(font.line_height());
            self.room.take_top(GAP / 2.0);
            self.page().text(line, Align::Start, &title, font);
        }
        true
    }

    /// Moves on until `height` is free, or the page is new.
    pub fn need(&mut self, height: f32) {
        while self.room.height < height && !self.advance() {}
    }

    pub fn take(&mut self, height: f32) -> Frame {
        self.need(height);
        self.room.take_top(height)
    }

    pub fn paragraph(&mut self, text: &str, font: Font) {
        for line in font.wrap(text, self.body.width, usize::MAX) {
            let frame = self.take(font.line_height());
            self.page().text(frame, Align::Start, &line, font);
        }
    }

    /// Heads the pages, now that their number is known.
    pub fn finish(self) -> Vec<Page> {
        let Flow { source, mut pages, header, fields, .. } = self;
        let words = &source.words;
        let count = pages.len();
        let date = words.date(jiff::ZonedDateTime::now().date());
        let plain = Font::regular(source.size);
        let bold = Font::bold(source.size);
        for page in &mut pages {
            page.underline(header, Pen::black(0.6));
            let mut room = header;
            let mut line = room.take_top(1.6 * source.size);
            let place =
                format!("{date}  ·  {}", tr!(words, "paper-page-of", page = page.number, pages = count));
            page.text(line.take_right(plain.width(&place) + GAP), Align::End, &place, plain);
            let shop = plain.shorten(source.settings.shop.trim(), line.width / 2.0);
            if !shop.is_empty() {
                page.text(line.take_left(plain.width(&shop) + GAP), Align::Start, &shop, plain);
            }
            page.text(line, Align::Start, &source.order_name(), bold);
            page.lines(&mut room, Align::Start, &fields, Font::regular(source.size - 1.0));
        }
        pages
    }
}
