//! One page's drawing commands as printpdf's operations.

use super::fonts;
use crate::report::draw::{Colour, Command, Frame, Page, Pen, Point, Text};
use crate::report::outlines;
use printpdf::{
    Color, DictItem, Greyscale, Line, LineDashPattern, LinePoint, Op, PaintMode, PdfFontHandle, PdfPage, Pt,
    Rect, Rgb, TextItem, TextMatrix,
};

pub fn page(page: &Page) -> PdfPage {
    let mut painter = Painter { height: page.height, ..Painter::default() };
    page.commands.iter().for_each(|command| painter.paint(command));
    let paper = Rect::from_wh(Pt(page.width), Pt(page.height));
    PdfPage { media_box: paper.clone(), trim_box: paper.clone(), crop_box: paper, ops: painter.operations }
}

/// Remembers the colour and the pen, so that each is written only when it changes.
#[derive(Default)]
struct Painter {
    operations: Vec<Op>,
    height: f32,
    fill: Option<Colour>,
    pen: Option<Pen>,
}

/// Hundredths of a point are finer than any printer, and keep the file short.
fn round(value: f32) -> f32 {
    (value * 100.0).round() / 100.0
}

/// A grey stays a grey, which a printer makes with black alone.
fn ink(colour: Colour) -> Color {
    match colour.0.map(|level| round(f32::from(level) / 255.0)) {
        [red, green, blue] if red == green && green == blue => Color::Greyscale(Greyscale::new(red, None)),
        [red, green, blue] => Color::Rgb(Rgb::new(red, green, blue, None)),
    }
}

impl Painter {
    fn paint(&mut self, command: &Command) {
        match command {
            Command::Fill(frame, colour) => self.with_fill(*colour).rectangle(*frame, PaintMode::Fill),
            Command::Outline(frame, pen) => self.with_pen(*pen).rectangle(*frame, PaintMode::Stroke),
            Command::Line(from, to, pen) => self.with_pen(*pen).line([*from, *to]),
            Command::Text(text) => self.with_fill(text.colour).text(text),
            Command::Mosaic(frame, boxes) => self.with_fill(Colour::BLACK).fill_boxes(*frame, boxes),
        }
    }

    fn point(&self, [x, y]: Point) -> Point {
        [round(x), round(self.height - y)]
    }

    /// The lower left corner, the width and the height.
    fn bounds(&self, frame: Frame) -> [f32; 4] {
        let [x, y] = self.point([frame.x, frame.bottom()]);
        [x, y, round(frame.width), round(frame.height)]
    }

    fn rectangle(&mut self, frame: Frame, mode: PaintMode) {
        let [x, y, width, height] = self.bounds(frame).map(Pt);
        let rectangle = Rect { x, y, width, height, mode: Some(mode), winding_order: None };
        self.operations.push(Op::DrawRectangle { rectangle });
    }

    fn line(&mut self, ends: [Point; 2]) {
        let points = ends.map(|end| {
            let [x, y] = self.point(end).map(Pt);
            LinePoint { p: printpdf::Point { x, y }, bezier: false }
        });
        self.operations.push(Op::DrawLine { line: Line { points: points.into(), is_closed: false } });
    }

    fn text(&mut self, text: &Text) {
        let [x, y] = self.point(text.at);
        let matrix = if text.turned { [0.0, 1.0, -1.0, 0.0, x, y] } else { [1.0, 0.0, 0.0, 1.0, x, y] };
        let font = PdfFontHandle::External(fonts::id(text.font.weight));
        self.operations.extend([
            Op::StartTextSection,
            Op::SetFont { font, size: Pt(round(text.font.size)) },
            Op::SetTextMatrix { matrix: TextMatrix::Raw(matrix) },
            Op::ShowText { items: vec![TextItem::Text(text.text.clone())] },
            Op::EndTextSection,
        ]);
        // A system font's letters are drawn as shapes over the text, which stays there to be searched.
        let typeface = text.font.weight.typeface();
        let rings =
            outlines::letters(text, |letter| !letter.is_ascii() && typeface.substitute(letter).is_some());
        for (index, point) in rings.iter().flat_map(|ring| ring.iter().enumerate()) {
            let value = self.point(*point).map(DictItem::Real).into();
            self.operations.push(Op::Unknown { key: if index == 0 { "m" } else { "l" }.into(), value });
        }
        self.operations
            .extend((!rings.is_empty()).then(|| Op::Unknown { key: "f".into(), value: Vec::new() }));
    }

    /// One path of rectangles. Filled one by one, they would show seams; as a polygon they take four times the room.
    fn fill_boxes(&mut self, frame: Frame, boxes: &[Frame]) {
        for share in boxes {
            let value = self.bounds(frame.locate(*share)).map(DictItem::Real).into();
            self.operations.push(Op::Unknown { key: "re".into(), value });
        }
        self.operations.push(Op::Unknown { key: "f".into(), value: Vec::new() });
    }

    fn with_fill(&mut self, colour: Colour) -> &mut Painter {
        if self.fill.replace(colour) != Some(colour) {
            self.operations.push(Op::SetFillColor { col: ink(colour) });
        }
        self
    }

    fn with_pen(&mut self, pen: Pen) -> &mut Painter {
        let former = self.pen.replace(pen);
        if former.is_none_or(|former| former.colour != pen.colour) {
            self.operations.push(Op::SetOutlineColor { col: ink(pen.colour) });
        }
        if former.is_none_or(|former| former.width != pen.width) {
            self.operations.push(Op::SetOutlineThickness { pt: Pt(pen.width) });
        }
        if former.and_then(|former| former.dash) != pen.dash {
            let dash = LineDashPattern::new(0.0, pen.dash.as_slice().as_flattened());
            self.operations.push(Op::SetLineDashPattern { dash });
        }
        self
    }
}
