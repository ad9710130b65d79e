//! What one label shows, and where.

use super::code;
use crate::i18n::{Translator, tr};
use crate::model::details::Band;
use crate::model::geometry::Size;
use crate::model::length::Unit;
use crate::model::material::Material;
use crate::report::draw::{Align, Command, Frame, Page, Pen, Text};
use crate::report::font::{Font, LEAST_SIZE};
use crate::report::label_settings::LabelField;
use crate::report::marks::offcut_mark;
use crate::report::marks::{PieceNote, SPARE_SIGN};
use crate::report::patterns::{self, GRAIN_SIGN};
use crate::report::source::Source;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// With less room, a label cannot hold its size and its name beside a code.
const LEAST_ROOM: [f32; 2] = [72.0, 32.0];
/// The squares of a smaller code are too fine for a label printer.
const LEAST_CODE: f32 = 31.0;
const LEAST_SKETCH_HEIGHT: f32 = 8.0;
/// The room inside the label that the sizes of text are given for.
const PLAIN_ROOM: [f32; 2] = [150.0, 64.0];
/// For the dashes before a band's name.
const SAMPLE_WIDTH: f32 = 17.0;

/// The part of a label that is written on. None if too little of it is `printable`.
pub fn room(label: Frame, printable: Frame) -> Option<Frame> {
    // Paper never passes through a printer quite true.
    let padding = padding(label);
    let room = label.inset(1.3 * padding, padding).intersection(printable);
    (room.width >= LEAST_ROOM[0] && room.height >= LEAST_ROOM[1]).then_some(room)
}

fn padding(frame: Frame) -> f32 {
    (0.1 * frame.height.min(frame.width) - 2.0).clamp(4.0, 12.0)
}

/// What the label of an offcut tells.
pub struct Offcut<'a> {
    pub mark: String,
    pub size: Size,
    pub material: &'a Material,
    pub has_grain: bool,
    /// That it was left over from.
    pub order: String,
    /// Of the size in its code.
    pub unit: Unit,
}

/// The contents of one label, which can be drawn in any room.
pub struct Face {
    order: String,
    customer: String,
    /// Which sheet it is cut from.
    sheet: String,
    name: String,
    size: String,
    /// Which size it is, where the part has two.
    size_note: String,
    /// That it is spare, or its place in a matched set.
    note: String,
    material: String,
    fields: String,
    /// The outline of the sketch, as its height over its width.
    shape: f32,
    bands: [Option<usize>; 4],
    /// Each band of the sketch, once.
    band_names: BTreeMap<usize, String>,
    grain: bool,
    code: Arc<[Frame]>,
}

impl Face {
    pub fn of_part(source: &Source<'_>, number: usize, stock: usize) -> Face {
        let job = source.job;
        let words = &source.words;
        let part = &source.job.parts[number];
        let order =
            if part.details.order.is_empty() { source.order_name() } else { part.details.order.clone() };
        let wanted = |name: &str| !source.settings.labels.hidden_fields.contains(name);
        let fields =
            [&part.details.fields, &job.details.fields].map(|values| source.field_texts(values, wanted));
        let finished = part.finished_size();
        Face {
            name: format!("{} {}", tr!(words, "paper-part-mark", number = number + 1), part.label),
            size: words.size_with_unit(finished),
            size_note: if finished == part.size {
                String::new()
            } else {
                tr!(words, "labels-finished", cut = words.size(part.size))
            },
            material: material(words, source.plan.material_of_part(number)),
            customer: job.details.customer.clone(),
            sheet: String::new(),
            note: String::new(),
            fields: fields.concat().iter().map(|field| unbroken(field)).collect::<Vec<_>>().join("  "),
            shape: shape(finished),
            bands: part.details.edges,
            band_names: part
                .details
                .edges
                .into_iter()
                .flatten()
                .map(|band| (band, band_name(source, band)))
                .collect(),
            grain: !part.may_turn_on(&job.stock[stock]),
            code: code::boxes(&code::text(
                &(number + 1).to_string(),
                finished,
                job.unit,
                &order,
                &part.label,
            )),
            order,
        }
    }

    pub fn of_offcut(source: &Source<'_>, index: usize, offcut: usize, copy: u32) -> Face {
        let map = source.map(index);
        let offcut = Offcut {
            mark: offcut_mark(source.plan, index, offcut, copy..copy + 1),
            size: map.offcuts[offcut].size,
            material: source.plan.material_of_map(index),
            has_grain: source.shows_grain(map),
            order: source.order_name(),
            unit: source.job.unit,
        };
        Face::of_leftover(&offcut, &source.words)
    }

    pub fn of_leftover(offcut: &Offcut<'_>, words: &Translator) -> Face {
        let Offcut { ref mark, size, ref order, unit, .. } = *offcut;
        Face {
            customer: String::new(),
            sheet: String::new(),
            note: String::new(),
            name: tr!(words, "labels-offcut", mark = mark),
            size: words.size_with_unit(size),
            size_note: String::new(),
            material: material(words, offcut.material),
            fields: String::new(),
            shape: shape(size),
            bands: [None; 4],
            band_names: BTreeMap::new(),
            grain: offcut.has_grain,
            code: code::boxes(&code::text(mark, size, unit, order, &offcut.material.name)),
            order: order.clone(),
        }
    }

    /// By its position among all the plan's sheets, as they are counted at the saw.
    pub fn name_sheet(&mut self, source: &Source<'_>, map: usize, position: u32) {
        self.sheet = match source.plan.is_bar(map) {
            true => tr!(source.words, "labels-bar", number = position + 1),
            false => tr!(source.words, "labels-sheet", number = position + 1),
        };
    }

    /// `sets_before` are the plan's sets on earlier sheets, so that each set has a number of its own.
    pub fn set_note(&mut self, words: &Translator, note: Option<PieceNote>, sets_before: usize) {
        self.note = match note {
            None => String::new(),
            Some(PieceNote::Spare) => format!("{SPARE_SIGN} {}", tr!(words, "spare-part")),
            Some(PieceNote::Member { set, place, members }) => {
                tr!(words, "match-label", set = sets_before + set + 1, place = place + 1, members = members)
            }
        };
    }

    pub fn draw(&self, page: &mut Page, mut room: Frame, hidden: &BTreeSet<LabelField>) {
        let shows = |field: LabelField| !hidden.contains(&field);
        if !shows(LabelField::Code) && !shows(LabelField::Edges) {
            return self.draw_texts(page, room, &shows);
        }
        let padding = padding(room);
        let (code, sketch);
        if room.height > 0.8 * room.width {
            let mut foot = room.take_bottom((0.4 * room.height.min(room.width)).max(LEAST_CODE));
            room.take_bottom(padding);
            code = foot.take_right(foot.height);
            sketch = foot.inset(padding, 0.0);
        } else {
            let mut side = room.take_right((0.64 * room.height).min(0.33 * room.width).max(LEAST_CODE));
            room.take_right(padding);
            code = side.take_top(side.width);
            // The code needs clear paper around it.
            side.take_top(0.12 * code.width);
            sketch = side;
        }
        page.commands.extend(shows(LabelField::Code).then(|| Command::Mosaic(code, self.code.clone())));
        if sketch.height >= LEAST_SKETCH_HEIGHT && shows(LabelField::Edges) {
            self.draw_sketch(page, sketch);
        }
        self.draw_texts(page, room, &shows);
    }

    /// The length lies level, with the grain.
    fn draw_sketch(&self, page: &mut Page, room: Frame) {
        let width = room.width.min(room.height / self.shape).max(room.width.min(14.0));
        let frame = room.centred(width, (width * self.shape).max(11.0).min(room.height));
        page.outline(frame, Pen::black(0.4));
        patterns::bands(page, frame, self.bands);
        if self.grain {
            page.write(Text::new(
                frame,
                Align::Centre,
                GRAIN_SIGN,
                Font::regular((0.5 * width).min(frame.height)),
            ));
        }
    }

    fn draw_texts(&self, page: &mut Page, mut room: Frame, shows: &dyn Fn(LabelField) -> bool) {
        const ORDER: usize = 0;
        const NAME: usize = 1;
        const SIZE: usize = 2;
        const NOTE: usize = 3;
        const ROLE: usize = 4;
        const MATERIAL: usize = 5;
        const BANDS: usize = 6;
        let fields = BANDS + self.band_names.len();
        let wanted_height =
            PLAIN_ROOM[1] + Font::regular(LEAST_SIZE).line_height() * self.band_names.len() as f32;
        let scale = (room.height / wanted_height).min(1.4 * room.width / PLAIN_ROOM[0]).min(2.5);
        let small = Font::regular(LEAST_SIZE * scale);
        let name = Font::bold(9.0 * scale);
        let name = if name.width(&self.name) > 2.0 * room.width { Font::bold(small.size) } else { name };
        let nothing = String::new();
        let shown = |field: LabelField, text| if shows(field) { text } else { &nothing };
        // The sheet comes first, since a long name is cut short at its end.
        let origin = [
            (LabelField::Sheet, &self.sheet),
            (LabelField::Order, &self.order),
            (LabelField::Customer, &self.customer),
        ];
        let origin: Vec<&str> = origin
            .map(|(field, text)| shown(field, text).as_str())
            .into_iter()
            .filter(|text| !text.is_empty())
            .collect();
        let origin = origin.join(" · ");
        let mut texts = vec![
            (&origin, small),
            (&self.name, name),
            (&self.size, Font::bold(12.0 * scale).fitted(&self.size, room.width)),
            (&self.size_note, small.fitted(&self.size_note, room.width)),
            (&self.note, Font::bold(small.size).fitted(&self.note, room.width)),
            (shown(LabelField::Material, &self.material), small),
        ];
        texts.extend(
            self.band_names
                .values()
                .map(|name| (shown(LabelField::Edges, name), small.fitted(name, room.width - SAMPLE_WIDTH))),
        );
        texts.push((&self.fields, small));
        let band_of = |text: usize| self.band_names.keys().nth(text.checked_sub(BANDS)?).copied();
        // Lines are granted in the order of need, for as long as there is room.
        let mut granted = vec![0; texts.len()];
        let mut left = room.height + 1.0;
        let needed = [SIZE, NAME, NOTE, ROLE, MATERIAL, ORDER, fields].into_iter().chain(BANDS..fields);
        for wish in needed.chain([NAME, fields, NAME, MATERIAL, ORDER, fields, NAME]) {
            let (text, font) = texts[wish];
            // A size that is cut short reads as another size, so it gets all its lines or none.
            let most = if matches!(wish, SIZE | NOTE) { usize::MAX } else { granted[wish] + 1 };
            let lines = font.wrap(text, room.width, most).len();
            let height = (lines - granted[wish]) as f32 * font.line_height();
            if height <= left {
                granted[wish] = lines;
                left -= height;
            }
        }
        for (index, (text, font)) in texts.into_iter().enumerate().filter(|(index, _)| granted[*index] > 0) {
            if let Some(band) = band_of(index) {
                let mut line = room.take_top(font.line_height());
                let sample = line.take_left(SAMPLE_WIDTH).centred(SAMPLE_WIDTH - 2.5, 0.0).moved(-1.25, 0.0);
                page.underline(sample, patterns::band_pen(band));
                page.text(line, Align::Start, text, font);
            } else {
                let lines = font.wrap(text, room.width, granted[index]);
                page.lines(&mut room, Align::Start, &lines, font);
                room.take_top((left - 1.0).clamp(0.0, 16.0 * scale) / 5.0);
            }
        }
    }
}

fn material(words: &Translator, material: &Material) -> String {
    if *material == Default::default() { String::new() } else { words.material(material) }
}

fn band_name(source: &Source<'_>, band: usize) -> String {
    let Band { name, thickness, .. } = &source.job.details.bands[band];
    if name.is_empty() { source.words.length_with_unit(*thickness) } else { name.clone() }
}

/// A short field moves to the next line whole.
fn unbroken(field: &str) -> String {
    if field.chars().count() < 24 { field.replace(' ', "\u{a0}") } else { field.to_owned() }
}

fn shape(size: Size) -> f32 {
    size.width.0 as f32 / size.length.0 as f32
}
