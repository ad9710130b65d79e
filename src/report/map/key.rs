//! The line under a map that explains its signs. It names only what the map has.

use crate::i18n::tr;
use crate::model::length::Length;
use crate::model::trim::Trim;
use crate::report::draw::{Align, Frame, Page, Pen};
use crate::report::flow::GAP;
use crate::report::font::Font;
use crate::report::marks::{PieceNote, SPARE_SIGN};
use crate::report::patterns::{self, GRAIN_SIGN, TURNED_SIGN};
use crate::report::settings::Section;
use crate::report::source::Source;
use std::collections::BTreeSet;

const SAMPLE_WIDTH: f32 = 20.0;

#[derive(Clone, Copy, PartialEq)]
enum Sample {
    None,
    Waste,
    Trim,
    Offcut,
    Defect,
    Corner,
    Set,
    Band(usize),
}

pub struct Key {
    font: Font,
    colour: bool,
    entries: Vec<(Sample, String)>,
}

impl Key {
    pub fn new(source: &Source<'_>, index: usize) -> Key {
        let job = source.job;
        let words = &source.words;
        let map = source.map(index);
        let trim = job.trim_of(&job.stock[map.stock]);
        let kerf = job.cutting.kerf;
        let mut entries = Vec::new();
        let mut add =
            |shown: bool, sample: Sample, text: String| entries.extend(shown.then_some((sample, text)));
        add(source.shows_grain(map), Sample::None, format!("{GRAIN_SIGN} {}", tr!(words, "paper-key-grain")));
        let turned = map.parts.iter().any(|placed| placed.rotated);
        add(turned, Sample::None, format!("{TURNED_SIGN} {}", tr!(words, "paper-key-turned")));
        let is_flawed = !job.stock[map.stock].defects.is_empty();
        add(is_flawed, Sample::Defect, tr!(words, "flaws-defect"));
        add(is_flawed, Sample::Corner, tr!(words, "flaws-key-corner"));
        add(!source.plan.sets(index).is_empty(), Sample::Set, tr!(words, "match-key"));
        let has_spares = PieceNote::all(source.plan, index, 0).contains(&Some(PieceNote::Spare));
        add(has_spares, Sample::None, format!("{SPARE_SIGN} {}", tr!(words, "spare-part")));
        add(true, Sample::Waste, tr!(words, "paper-waste"));
        // One key serves a whole stack of bars.
        let is_bar = source.plan.is_bar(index);
        let has_offcuts =
            || source.maps().any(|(other, map)| source.plan.is_bar(other) && !map.offcuts.is_empty());
        add(
            !map.offcuts.is_empty() || is_bar && has_offcuts(),
            Sample::Offcut,
            tr!(words, "paper-key-offcut"),
        );
        let trim_named = if is_bar && trim.x_min == trim.x_max { Trim::all(trim.x_min) } else { trim };
        add(
            trim != Trim::default(),
            Sample::Trim,
            tr!(words, "paper-key-trim", trim = trim_named.describe()),
        );
        let bands: BTreeSet<usize> =
            map.parts.iter().flat_map(|placed| job.parts[placed.part].details.edges).flatten().collect();
        for band in bands {
            let name = &job.details.bands[band].name;
            add(true, Sample::Band(band), tr!(words, "paper-key-band", number = band + 1, name = name));
        }
        add(kerf > Length::ZERO, Sample::None, tr!(words, "paper-key-kerf", kerf = kerf));
        add(true, Sample::None, tr!(words, "paper-key-cut-sizes"));
        let has_steps = job.cutting.guillotine && !is_bar && source.settings.shows(Section::Cuts);
        add(
            has_steps,
            Sample::None,
            format!("━━ {}   ┃ {}", tr!(words, "saw-rip"), tr!(words, "saw-cross-cut")),
        );
        add(has_steps, Sample::None, tr!(words, "paper-key-marks"));
        Key { font: Font::regular(source.size - 2.0), colour: source.settings.colour, entries }
    }

    pub fn height(&self, width: f32) -> f32 {
        self.frames(width).last().map_or(0.0, |frame| frame.bottom())
    }

    pub fn draw(&self, page: &mut Page, room: Frame) {
        for ((sample, text), frame) in self.entries.iter().zip(self.frames(room.width)) {
            let mut frame = frame.moved(room.x, room.y);
            if *sample != Sample::None {
                let patch = frame
                    .take_left(SAMPLE_WIDTH)
                    .centred(SAMPLE_WIDTH - 4.0, self.font.size)
                    .moved(-1.5, 0.0);
                self.draw_sample(page, *sample, patch);
            }
            page.text(frame, Align::Start, text, self.font);
        }
    }

    fn draw_sample(&self, page: &mut Page, sample: Sample, patch: Frame) {
        match sample {
            Sample::None => {}
            Sample::Waste => {
                patterns::waste(page, patch);
                page.outline(patch, Pen::black(0.4));
            }
            Sample::Trim => page.fill(patch.centred(patch.width, 3.0), patterns::TRIM),
            Sample::Offcut => _ = patterns::offcut(page, patch, self.colour),
            Sample::Defect => patterns::defect(page, patch.centred(patch.height, patch.height), self.colour),
            Sample::Corner => {
                patterns::marked_corner(page, [patch.x + 6.0, patch.y + 1.0], patch.height, self.colour)
            }
            Sample::Set => patterns::set_outline(page, patch, self.colour),
            Sample::Band(band) => page.underline(patch.centred(patch.width, 0.0), patterns::band_pen(band)),
        }
    }

    /// In at most a few lines, so that a long list of bands cannot crowd out the map.
    fn frames(&self, width: f32) -> Vec<Frame> {
        const MOST_LINES: f32 = 5.0;
        let mut x = 0.0;
        let mut y = 0.0;
        let height = 1.5 * self.font.size;
        let place = |(sample, text): &(Sample, String)| {
            let sample = if *sample == Sample::None { 0.0 } else { SAMPLE_WIDTH };
            let wanted = (sample + self.font.width(text)).min(width);
            if x + wanted > width {
                (x, y) = (0.0, y + height);
            }
            x += wanted + GAP;
            (y < (MOST_LINES - 0.5) * height).then_some(Frame::new(x - wanted - GAP, y, wanted, height))
        };
        self.entries.iter().map_while(place).collect()
    }
}
