//! Fits a piece's number, label and sizes inside its outline, each size along its own edge.

use crate::report::draw::{Align, Colour, Frame, Page, Pen, Text};
use crate::report::font::{CAP_HEIGHT, Font, LEAST_SIZE};

/// Kept clear inside the outline, and between texts.
const PADDING: f32 = 1.5;
/// The side of the square that a sign stands in, as a share of the size.
const SIGN_WIDTH: f32 = 0.8;
const LONG_WORD: usize = 20;
const MOST_LABEL_LINES: usize = 4;

pub struct Wording<'a> {
    pub number: &'a str,
    /// Signs for the grain and for a turned part.
    pub signs: &'a str,
    pub label: &'a str,
    /// The figures for the level edge and for the upright one, which a bar leaves empty.
    pub sizes: [&'a str; 2],
}

/// How much of its wording a piece has room for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    #[default]
    Nothing,
    Number,
    Sizes,
    Everything,
}

/// Texts in a piece whose corner is at the origin.
#[derive(Clone, Debug, Default)]
pub struct Caption {
    pub detail: Detail,
    texts: Vec<Text>,
    number_box: Option<Frame>,
}

impl Caption {
    /// The fullest caption that fits, in text of at most `size`.
    pub fn fit(width: f32, height: f32, wording: &Wording<'_>, size: f32) -> Caption {
        let sizes = || {
            (0..)
                .map(move |step| (size - step as f32).max(LEAST_SIZE))
                .take((size - LEAST_SIZE).ceil() as usize + 1)
        };
        let attempt = |size: f32, turned: bool, layout: Layout| {
            let (long, high) = if turned { (height, width) } else { (width, height) };
            let room = Frame::new(0.0, 0.0, long, high).inset(PADDING, PADDING);
            layout(Draft { wording, size, turned, height, room, caption: Caption::default() })
        };
        let tall = height > width;
        // Each size along its own edge is worth smaller text.
        let along_edges: &[(bool, Layout)] = &[(false, stacked), (true, stacked), (tall, in_a_row)];
        let side_by_side: &[(bool, Layout)] = &[(tall, in_one_line)];
        for layouts in [along_edges, side_by_side] {
            let mut best = Caption::default();
            for size in sizes() {
                for &(turned, layout) in layouts.iter().filter(|&&(turned, _)| tall || !turned) {
                    match attempt(size, turned, layout) {
                        Some(caption) if caption.detail == Detail::Everything => return caption,
                        Some(caption) if caption.letters() > best.letters() => best = caption,
                        _ => {}
                    }
                }
            }
            if best.detail > Detail::Nothing {
                return best;
            }
        }
        let alone = |turned| {
            sizes()
                .filter(|&less| less <= (size - 2.0).max(LEAST_SIZE) + 0.5)
                .find_map(|size| attempt(size, turned, number_alone))
        };
        alone(false).or_else(|| alone(true)).unwrap_or_default()
    }

    /// The least outline that holds a number.
    pub fn room_for_number(number: &str) -> [f32; 2] {
        [Font::bold(LEAST_SIZE).width(number) + PADDING, CAP_HEIGHT * LEAST_SIZE + PADDING]
    }

    /// `backing` clears a pattern from behind the texts.
    pub fn draw(&self, page: &mut Page, frame: Frame, backing: Option<Colour>) {
        for text in &self.texts {
            let text = Text { at: [text.at[0] + frame.x, text.at[1] + frame.y], ..text.clone() };
            if let Some(colour) = backing {
                page.fill(text.frame().inset(-PADDING + 0.2, -PADDING + 0.2), colour);
            }
            page.write(text);
        }
        if let Some(number_box) = self.number_box {
            page.outline(number_box.moved(frame.x, frame.y), Pen::black(0.5));
        }
    }

    fn letters(&self) -> usize {
        self.texts.iter().map(|text| text.text.chars().count()).sum()
    }
}

type Layout = fn(Draft<'_>) -> Option<Caption>;

/// A caption in the making. Its frames are as the reader sees them, with the page turned if `turned`.
struct Draft<'a> {
    wording: &'a Wording<'a>,
    size: f32,
    turned: bool,
    /// Of the piece on the page.
    height: f32,
    room: Frame,
    caption: Caption,
}

impl Draft<'_> {
    fn on_page(&self, frame: Frame) -> Frame {
        if self.turned {
            Frame::new(frame.y, self.height - frame.right(), frame.height, frame.width)
        } else {
            frame
        }
    }

    /// `across` is for text that runs across the reader's lines.
    fn put(&mut self, frame: Frame, text: &str, font: Font, across: bool) {
        let frame = self.on_page(frame);
        self.caption.texts.push(if across != self.turned {
            Text::turned(frame, text, font)
        } else {
            Text::new(frame, Align::Centre, text, font)
        });
    }

    /// The figures along the reader's lines and across them.
    fn figures(&self) -> [String; 2] {
        let [level, upright] = self.wording.sizes.map(str::to_owned);
        if self.turned { [upright, level] } else { [level, upright] }
    }

    /// Sets a figure along the left edge on the page, or the top one.
    fn put_across(&mut self, figure: &str) -> Option<()> {
        if figure.is_empty() {
            return Some(());
        }
        let font = Font::regular(self.size);
        let band = if self.turned { self.room.take_right(self.size) } else { self.room.take_left(self.size) };
        self.room = self.room.inset(PADDING / 2.0, 0.0);
        (font.width(figure) <= band.height).then(|| self.put(band, figure, font, true))
    }

    fn number_width(&self) -> f32 {
        Font::bold(self.size).width(self.wording.number) + 2.0 * PADDING
    }

    /// The number in its box, and the signs after it.
    fn head_width(&self) -> f32 {
        let signs = self.wording.signs.chars().count() as f32 * SIGN_WIDTH * self.size;
        self.number_width() + if signs > 0.0 { signs + PADDING } else { 0.0 }
    }

    fn put_head(&mut self, mut frame: Frame) {
        let number = frame.take_left(self.number_width()).centred(self.number_width(), 1.1 * self.size);
        self.put(number, self.wording.number, Font::bold(self.size), false);
        self.caption.number_box = Some(self.on_page(number));
        frame.take_left(PADDING);
        let font = Font::bold(self.size);
        for sign in self.wording.signs.chars().map(String::from) {
            // An arrow shows a direction on the sheet, so it never turns with the text.
            self.put(frame.take_left(SIGN_WIDTH * self.size), &sign, font, self.turned);
        }
    }

    /// The head and the label on one line in the middle of `line`, as much of the label as fits.
    fn put_line(&mut self, line: Frame) -> Option<bool> {
        let font = Font::regular(self.size);
        let head = self.head_width();
        let whole = self.wording.label.trim();
        let label = Some(font.shorten(whole, line.width - head - 2.0 * PADDING))
            .filter(|label| label == whole || label.chars().count() > 3)
            .unwrap_or_default();
        let width = head + if label.is_empty() { 0.0 } else { 2.0 * PADDING + font.width(&label) };
        let mut line = (width <= line.width).then(|| line.centred(width, line.height))?;
        self.put_head(line.take_left(head));
        self.put(line.take_right(font.width(&label)), &label, font, false);
        Some(label == whole)
    }

    fn finish(self, whole_label: bool) -> Caption {
        Caption { detail: if whole_label { Detail::Everything } else { Detail::Sizes }, ..self.caption }
    }
}

/// The figures on two edges, and the number above the label in the middle.
fn stacked(mut draft: Draft<'_>) -> Option<Caption> {
    let [along, across] = draft.figures();
    let font = Font::regular(draft.size);
    let whole = draft.room;
    draft.put_across(&across)?;
    let top = draft.room.take_top(draft.size);
    // The figure belongs in the middle of its edge, where that is clear of the other.
    let middle = whole.inset(whole.width - top.width, 0.0);
    let top = if font.width(&along) <= middle.width {
        Frame { y: top.y, height: top.height, ..middle }
    } else {
        top
    };
    (font.width(&along) <= top.width && draft.head_width() <= top.width).then_some(())?;
    draft.put(top, &along, font, false);
    let room = draft.room;
    let label = draft.wording.label.trim();
    let spare_lines = ((room.height / font.line_height()) as usize).checked_sub(1)?;
    if spare_lines == 0 || draft.head_width() + 2.0 * PADDING + font.width(label) <= room.width {
        let whole_label = draft.put_line(room)?;
        return Some(draft.finish(whole_label));
    }
    // An ellipsis reads better than a broken word, unless the word is a line in itself.
    let breaks_a_word =
        label.split(' ').any(|word| font.width(word) > room.width && word.chars().count() < LONG_WORD);
    let lines =
        font.wrap(label, room.width, if breaks_a_word { 1 } else { spare_lines.min(MOST_LABEL_LINES) });
    let mut block = room.centred(room.width, (1 + lines.len()) as f32 * font.line_height());
    draft.put_head(block.take_top(font.line_height()).centred(draft.head_width(), font.line_height()));
    for line in &lines {
        draft.put(block.take_top(font.line_height()), line, font, false);
    }
    let whole_label = lines.last().is_none_or(|last| label.ends_with(last.as_str()));
    Some(draft.finish(whole_label))
}

/// For a narrow piece: its width across the end, and the rest on one line.
fn in_a_row(mut draft: Draft<'_>) -> Option<Caption> {
    let [along, across] = draft.figures();
    draft.put_across(&across)?;
    row_ending_in(draft, along)
}

/// For a piece too narrow for its width to stand across it.
fn in_one_line(draft: Draft<'_>) -> Option<Caption> {
    let figures = draft.figures().join(" × ").trim_matches([' ', '×']).to_owned();
    row_ending_in(draft, figures)
}

fn row_ending_in(mut draft: Draft<'_>, figures: String) -> Option<Caption> {
    let font = Font::regular(draft.size);
    (draft.room.height + PADDING >= 1.1 * draft.size).then_some(())?;
    let wanted =
        draft.head_width() + font.width(draft.wording.label) + font.width(&figures) + 3.0 * draft.size;
    let mut line = draft.room.centred(wanted.min(draft.room.width), draft.room.height);
    draft.put(line.take_right(font.width(&figures)), &figures, font, false);
    line.take_right(draft.size / 2.0);
    let whole_label = draft.put_line(line)?;
    Some(draft.finish(whole_label))
}

fn number_alone(mut draft: Draft<'_>) -> Option<Caption> {
    let room = draft.room.inset(-PADDING / 2.0, -PADDING / 2.0);
    let font = Font::bold(draft.size);
    (font.width(draft.wording.number) <= room.width && CAP_HEIGHT * draft.size <= room.height)
        .then_some(())?;
    if draft.head_width() + PADDING <= room.width && 1.1 * draft.size + 2.0 * PADDING <= room.height {
        draft.put_head(room.centred(draft.head_width(), room.height));
    } else {
        draft.put(room, draft.wording.number, font, false);
    }
    Some(Caption { detail: Detail::Number, ..draft.caption })
}

#[cfg(test)]
mod tests;
