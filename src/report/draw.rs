//! Pages as drawing commands, in points from the top left corner.

use super::font::{CAP_HEIGHT, Font};
use std::sync::Arc;

pub const POINTS_IN_MM: f32 = 72.0 / 25.4;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub title: String,
    pub pages: Vec<Page>,
    /// Nothing may be printed on the back of a page, whatever the printer's own setting.
    pub one_sided: bool,
}

impl Document {
    /// What a printer's queue calls it.
    pub fn job_name(&self) -> String {
        self.title.chars().filter(|letter| !letter.is_control()).take(60).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub width: f32,
    pub height: f32,
    /// In the whole document, from 1, whichever pages are printed.
    pub number: usize,
    pub commands: Vec<Command>,
    /// Only a PDF shows them.
    pub pictures: Vec<Picture>,
}

/// A bitmap, such as a logo.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    pub frame: Frame,
    pub dots_across: u32,
    /// Red, green and blue of each dot, row by row from the top.
    pub colours: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Fill(Frame, Colour),
    Outline(Frame, Pen),
    Line(Point, Point, Pen),
    Text(Text),
    /// Black boxes given in shares of the frame, filled as one shape.
    Mosaic(Frame, Arc<[Frame]>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// The start of the baseline.
    pub at: Point,
    pub text: String,
    pub font: Font,
    pub colour: Colour,
    /// Reads from the bottom upward.
    pub turned: bool,
}

pub type Point = [f32; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    pub const BLACK: Colour = Colour::grey(0);
    pub const WHITE: Colour = Colour::grey(255);
    pub const RULE: Colour = Colour::grey(150);
    pub const SHADE: Colour = Colour::grey(232);

    pub const fn grey(level: u8) -> Colour {
        Colour([level; 3])
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f32,
    pub colour: Colour,
    /// The lengths of a dash and of a gap.
    pub dash: Option<[f32; 2]>,
}

impl Pen {
    pub const HAIRLINE: Pen = Pen { width: 0.4, colour: Colour::RULE, dash: None };

    pub const fn black(width: f32) -> Pen {
        Pen { width, colour: Colour::BLACK, dash: None }
    }

    pub const fn dashed(self, dash: f32, gap: f32) -> Pen {
        Pen { dash: Some([dash, gap]), ..self }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    #[default]
    Start,
    Centre,
    End,
}

impl Align {
    /// How much of the spare room goes before the text.
    pub fn share(self) -> f32 {
        match self {
            Align::Start => 0.0,
            Align::Centre => 0.5,
            Align::End => 1.0,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frame {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Frame {
    pub const fn new(x: f32, y: f32, width: f32, height: f32) -> Frame {
        Frame { x, y, width, height }
    }

    pub fn right(self) -> f32 {
        self.x + self.width
    }

    pub fn bottom(self) -> f32 {
        self.y + self.height
    }

    pub fn inset(self, sides: f32, ends: f32) -> Frame {
        Frame::new(self.x + sides, self.y + ends, self.width - 2.0 * sides, self.height - 2.0 * ends)
    }

    pub fn moved(self, right: f32, down: f32) -> Frame {
        Frame { x: self.x + right, y: self.y + down, ..self }
    }

    /// What the two share. Its width or its height is negative if they do not meet.
    pub fn intersection(self, other: Frame) -> Frame {
        let [x, y] = [self.x.max(other.x), self.y.max(other.y)];
        Frame::new(x, y, self.right().min(other.right()) - x, self.bottom().min(other.bottom()) - y)
    }

    /// A frame of the given size with the same centre.
    pub fn centred(self, width: f32, height: f32) -> Frame {
        self.inset((self.width - width) / 2.0, (self.height - height) / 2.0)
    }

    /// Takes a band off this frame, and returns it.
    pub fn take_top(&mut self, height: f32) -> Frame {
        let band = Frame { height, ..*self };
        self.y += height;
        self.height -= height;
        band
    }

    pub fn take_bottom(&mut self, height: f32) -> Frame {
        self.height -= height;
        Frame { y: self.bottom(), height, ..*self }
    }

    pub fn take_left(&mut self, width: f32) -> Frame {
        let band = Frame { width, ..*self };
        self.x += width;
        self.width -= width;
        band
    }

    pub fn take_right(&mut self, width: f32) -> Frame {
        self.width -= width;
        Frame { x: self.right(), width, ..*self }
    }

    /// Where `share`, which is given in shares of this frame, lies.
    pub fn locate(self, share: Frame) -> Frame {
        let Frame { x, y, width, height } = self;
        Frame::new(x + share.x * width, y + share.y * height, share.width * width, share.height * height)
    }
}

impl Text {
    /// One black line, with its capitals centred between the top and the bottom of `frame`.
    pub fn new(frame: Frame, align: Align, text: &str, font: Font) -> Text {
        let x = frame.x + (frame.width - font.width(text)) * align.share();
        let y = frame.y + (frame.height + CAP_HEIGHT * font.size) / 2.0;
        let text = text.chars().map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
        Text { at: [x, y], text, font, colour: Colour::BLACK, turned: false }
    }

    /// One line that reads upward, in the centre of `frame`.
    pub fn turned(frame: Frame, text: &str, font: Font) -> Text {
        let x = frame.x + (frame.width + CAP_HEIGHT * font.size) / 2.0;
        let y = frame.y + (frame.height + font.width(text)) / 2.0;
        Text { at: [x, y], turned: true, ..Text::new(frame, Align::Start, text, font) }
    }

    /// From the baseline to the top of the capitals.
    pub fn frame(&self) -> Frame {
        let [x, y] = self.at;
        let long = self.font.width(&self.text);
        let high = CAP_HEIGHT * self.font.size;
        if self.turned {
            Frame::new(x - high, y - long, high, long)
        } else {
            Frame::new(x, y - high, long, high)
        }
    }
}

impl Page {
    pub fn new([width, height]: [f32; 2], number: usize) -> Page {
        Page { width, height, number, commands: Vec::new(), pictures: Vec::new() }
    }

    pub fn size(&self) -> [f32; 2] {
        [self.width, self.height]
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        self.commands
            .iter()
            .filter_map(|command| if let Command::Text(text) = command { Some(text) } else { None })
    }

    pub fn fill(&mut self, frame: Frame, colour: Colour) {
        self.commands.push(Command::Fill(frame, colour));
    }

    pub fn outline(&mut self, frame: Frame, pen: Pen) {
        self.commands.push(Command::Outline(frame, pen));
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.commands.push(Command::Line(from, to, pen));
    }

    pub fn underline(&mut self, frame: Frame, pen: Pen) {
        self.line([frame.x, frame.bottom()], [frame.right(), frame.bottom()], pen);
    }

    pub fn write(&mut self, text: Text) {
        if !text.text.is_empty() {
            self.commands.push(Command::Text(text));
        }
    }

    /// One line, shortened if it is too long for `frame`.
    pub fn text(&mut self, frame: Frame, align: Align, text: &str, font: Font) {
        self.write(Text::new(frame, align, &font.shorten(text, frame.width), font));
    }

    /// Writes lines from the top of `room`, and takes their height off it.
    pub fn lines(&mut self, room: &mut Frame, align: Align, lines: &[String], font: Font) {
        for line in lines {
            self.write(Text::new(room.take_top(font.line_height()), align, line, font));
        }
    }

    /// White on black, for what must not be missed.
    pub fn badge(&mut self, frame: Frame, text: &str, font: Font) {
        self.fill(frame, Colour::BLACK);
        self.write(Text { colour: Colour::WHITE, ..Text::new(frame, Align::Centre, text, font) });
    }
}
