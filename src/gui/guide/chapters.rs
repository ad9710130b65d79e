//! A guide's Markdown as chapters of blocks.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};
use std::mem::take;

#[derive(Debug, PartialEq)]
pub struct Chapter {
    pub title: String,
    pub blocks: Vec<Block>,
}

#[derive(Debug, PartialEq)]
pub enum Block {
    Heading(String),
    Paragraph(Vec<Span>),
    /// A bullet or a number, and its text.
    Item(String, Vec<Span>),
    /// Rows of cells. The first is the header.
    Table(Vec<Vec<Vec<Span>>>),
    Picture {
        path: String,
        description: String,
    },
}

#[derive(Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub style: Style,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Plain,
    Bold,
    /// Something to type.
    Code,
}

/// Each second-level heading starts one. What stands before the first is for readers of the file.
pub fn chapters(markdown: &str) -> Vec<Chapter> {
    let mut reader = Reader::default();
    Parser::new_ext(markdown, Options::ENABLE_TABLES).for_each(|event| reader.read(event));
    reader.chapters
}

#[derive(Default)]
struct Reader {
    chapters: Vec<Chapter>,
    spans: Vec<Span>,
    style: Style,
    /// Of the next item, in a numbered list.
    number: Option<u64>,
    picture: String,
    cells: Vec<Vec<Span>>,
    rows: Vec<Vec<Vec<Span>>>,
}

impl Reader {
    fn read(&mut self, event: Event) {
        match event {
            Event::Text(text) => self.write(&text, self.style),
            Event::Code(text) => self.write(&text, Style::Code),
            Event::SoftBreak => self.write(" ", self.style),
            Event::Start(Tag::Strong | Tag::TableHead) => self.style = Style::Bold,
            Event::Start(Tag::List(first)) => self.number = first,
            Event::Start(Tag::Image { dest_url, .. }) => self.picture = dest_url.into_string(),
            Event::End(tag) => {
                if let (Some(block), Some(chapter)) = (self.end(tag), self.chapters.last_mut()) {
                    chapter.blocks.push(block);
                }
            }
            _ => {}
        }
    }

    fn write(&mut self, text: &str, style: Style) {
        self.spans.push(Span { text: text.to_owned(), style });
    }

    fn take_text(&mut self) -> String {
        self.spans.drain(..).map(|span| span.text).collect()
    }

    fn end(&mut self, tag: TagEnd) -> Option<Block> {
        match tag {
            TagEnd::Heading(HeadingLevel::H2) => {
                let title = self.take_text();
                self.chapters.push(Chapter { title, blocks: Vec::new() });
            }
            TagEnd::Heading(_) => return Some(Block::Heading(self.take_text())),
            TagEnd::Paragraph if !self.spans.is_empty() => {
                return Some(Block::Paragraph(take(&mut self.spans)));
            }
            TagEnd::Item => {
                let mark = self.number.map_or("•".to_owned(), |number| format!("{number}."));
                self.number = self.number.map(|number| number + 1);
                return Some(Block::Item(mark, take(&mut self.spans)));
            }
            TagEnd::Image => {
                return Some(Block::Picture { path: take(&mut self.picture), description: self.take_text() });
            }
            TagEnd::Strong => self.style = Style::Plain,
            TagEnd::TableCell => self.cells.push(take(&mut self.spans)),
            TagEnd::TableHead | TagEnd::TableRow => {
                self.style = Style::Plain;
                self.rows.push(take(&mut self.cells));
            }
            TagEnd::Table => return Some(Block::Table(take(&mut self.rows))),
            _ => {}
        }
        None
    }
}
