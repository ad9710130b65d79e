//! The typeface of all paper, and the room that text takes in it.

use std::sync::LazyLock;
use ttf_parser::{Face, GlyphId};

/// Nothing is printed smaller, in points.
pub const LEAST_SIZE: f32 = 7.0;
/// Of capitals and digits, as a share of the size.
pub const CAP_HEIGHT: f32 = 0.73;
/// Latin, Greek and Cyrillic lie below this, and their widths are kept in a table.
const COMMON_LETTERS: u32 = 0x500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Regular,
    Bold,
}

pub struct Typeface {
    pub name: &'static str,
    pub file: &'static [u8],
    pub face: Face<'static>,
    common_widths: Vec<f32>,
}

static TYPEFACES: LazyLock<[Typeface; 2]> = LazyLock::new(|| {
    [
        Typeface::new("DejaVuSansCondensed", dejavu::sans_condensed::regular()),
        Typeface::new("DejaVuSansCondensed-Bold", dejavu::sans_condensed::bold()),
    ]
});

impl Weight {
    pub const BOTH: [Weight; 2] = [Weight::Regular, Weight::Bold];

    pub fn typeface(self) -> &'static Typeface {
        &TYPEFACES[self as usize]
    }
}

impl Typeface {
    fn new(name: &'static str, file: &'static [u8]) -> Typeface {
        let face = Face::parse(file, 0).expect("the built-in font is sound");
        let mut typeface = Typeface { name, file, face, common_widths: Vec::new() };
        typeface.common_widths =
            (0..COMMON_LETTERS).filter_map(char::from_u32).map(|letter| typeface.width(letter)).collect();
        typeface
    }

    /// A letter that the typeface lacks is left blank for a system font to draw, or else is an empty box.
    pub fn glyph(&self, letter: char) -> GlyphId {
        let is_blank = letter.is_control() || self.substitute(letter).is_some();
        self.face.glyph_index(if is_blank { ' ' } else { letter }).unwrap_or_default()
    }

    /// The system font that has a letter which this typeface lacks.
    pub fn substitute(&self, letter: char) -> Option<(&'static Face<'static>, GlyphId)> {
        let is_lacking = u32::from(letter) >= COMMON_LETTERS && self.face.glyph_index(letter).is_none();
        is_lacking.then(|| super::system_fonts::glyph(letter)).flatten()
    }

    /// The font that draws a letter, and its glyph there.
    pub fn drawn_by(&self, letter: char) -> (&Face<'static>, GlyphId) {
        self.substitute(letter).unwrap_or_else(|| (&self.face, self.glyph(letter)))
    }

    /// As a share of the size.
    pub fn width(&self, letter: char) -> f32 {
        self.common_widths.get(letter as usize).copied().unwrap_or_else(|| {
            let (face, glyph) = self.drawn_by(letter);
            f32::from(face.glyph_hor_advance(glyph).unwrap_or(0)) / f32::from(face.units_per_em())
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f32,
    pub weight: Weight,
}

impl Font {
    pub fn regular(size: f32) -> Font {
        Font { size: size.max(LEAST_SIZE), weight: Weight::Regular }
    }

    pub fn bold(size: f32) -> Font {
        Font { weight: Weight::Bold, ..Font::regular(size) }
    }

    pub fn line_height(self) -> f32 {
        1.2 * self.size
    }

    pub fn width(self, text: &str) -> f32 {
        let typeface = self.weight.typeface();
        self.size * text.chars().map(|letter| typeface.width(letter)).sum::<f32>()
    }

    /// This font, made smaller until `text` fits or the least size is reached.
    pub fn fitted(self, text: &str, width: f32) -> Font {
        Font { size: (self.size * width / self.width(text)).min(self.size).max(LEAST_SIZE), ..self }
    }

    /// The length in bytes of the longest start of `text` that fits.
    fn fitting(self, text: &str, width: f32) -> usize {
        // The allowance absorbs rounding, where the width was measured from this very text.
        let typeface = self.weight.typeface();
        let mut left = width + 0.01;
        let overflows = |&(_, letter): &(usize, char)| {
            left -= self.size * typeface.width(letter);
            left < 0.0
        };
        text.char_indices().find(overflows).map_or(text.len(), |(index, _)| index)
    }

    pub fn shorten(self, text: &str, width: f32) -> String {
        if self.fitting(text, width) == text.len() {
            return text.to_owned();
        }
        let room = width - self.width("…");
        if room < 0.0 { String::new() } else { format!("{}…", text[..self.fitting(text, room)].trim_end()) }
    }

    /// Breaks at spaces, and inside a word only if it is longer than a line.
    /// What `most` lines cannot hold ends in an ellipsis.
    pub fn wrap(self, text: &str, width: f32, most: usize) -> Vec<String> {
        let mut lines = Vec::new();
        let mut rest = text.trim();
        while !rest.is_empty() && lines.len() < most {
            let fits = self.fitting(rest, width);
            if fits == rest.len() || fits == 0 || lines.len() + 1 == most {
                lines.push(self.shorten(rest, width));
                break;
            }
            let end =
                if rest[fits..].starts_with(' ') { fits } else { rest[..fits].rfind(' ').unwrap_or(fits) };
            lines.push(rest[..end].trim_end().to_owned());
            rest = rest[end..].trim_start();
        }
        lines
    }

    /// The width below which wrapping breaks a word.
    pub fn widest_word(self, text: &str) -> f32 {
        text.split(' ').map(|word| self.width(word)).fold(0.0, f32::max)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_keeps_words_whole_and_marks_what_is_lost() {
        let font = Font::regular(10.0);
        let width = font.width("Полка верхняя");
        assert_eq!(font.wrap("Полка верхняя левая", width, 3), ["Полка верхняя", "левая"]);
        let cut = font.wrap(&"Щ".repeat(80), width, 2);
        assert!(cut.len() == 2 && cut[1].ends_with('…'), "{cut:?}");
        assert!(cut.iter().all(|line| font.width(line) <= width));
    }
}
