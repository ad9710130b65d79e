//! Embeds the letters that a document uses, so that its text can be read and searched.

use super::{deflate, write_stream};
use crate::report::font::{CAP_HEIGHT, Typeface, Weight};
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str};
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use subsetter::GlyphRemapper;

const IDENTITY: SystemInfo<'static> =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// Each letter has a code of its own, so even one without a glyph stays itself when it is copied.
pub struct EmbeddedFont {
    typeface: &'static Typeface,
    /// By code.
    letters: Vec<char>,
    codes: HashMap<char, u16>,
}

impl EmbeddedFont {
    pub fn new(weight: Weight) -> EmbeddedFont {
        let letters = vec![char::REPLACEMENT_CHARACTER];
        EmbeddedFont { typeface: weight.typeface(), letters, codes: HashMap::new() }
    }

    pub fn encode(&mut self, text: &str) -> Vec<u8> {
        let code = |letter: char| {
            *self.codes.entry(letter).or_insert_with(|| {
                let free = u16::try_from(self.letters.len()).ok().filter(|&code| code < u16::MAX);
                free.inspect(|_| self.letters.push(letter)).unwrap_or(0)
            })
        };
        text.chars().map(code).flat_map(u16::to_be_bytes).collect()
    }

    pub fn write(self, pdf: &mut Pdf, id: Ref, ids: &mut Ref) {
        let [descendant, descriptor, to_unicode, to_glyphs] = [(); 4].map(|()| ids.bump());
        let name = self.subset_name();
        let name = Name(name.as_bytes());
        let mut font = pdf.type0_font(id);
        font.base_font(name).encoding_predefined(Name(b"Identity-H"));
        font.descendant_font(descendant).to_unicode(to_unicode);
        font.finish();

        let mut font = pdf.cid_font(descendant);
        font.subtype(CidFontType::Type2).base_font(name).system_info(IDENTITY);
        font.font_descriptor(descriptor).cid_to_gid_map_stream(to_glyphs);
        font.widths().consecutive(0, self.letters.iter().map(|&letter| 1000.0 * self.typeface.width(letter)));
        font.finish();

        let mut letters = UnicodeCmap::<u16>::new(Name(b"Custom"), IDENTITY);
        (0..u16::MAX).zip(&self.letters).for_each(|(code, &letter)| letters.pair(code, letter));
        write_stream(pdf, to_unicode, &letters.finish());

        let mut kept = GlyphRemapper::new();
        let glyphs = self.letters.iter().map(|&letter| kept.remap(self.typeface.glyph(letter).0));
        write_stream(pdf, to_glyphs, &glyphs.flat_map(u16::to_be_bytes).collect::<Vec<u8>>());

        let file = ids.bump();
        let subset = subsetter::subset(self.typeface.file, 0, &kept).expect("the built-in font is sound");
        pdf.stream(file, &deflate(&subset))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Length1"), subset.len() as i32);
        self.describe(pdf, descriptor, name, file);
    }

    fn describe(&self, pdf: &mut Pdf, id: Ref, name: Name<'_>, file: Ref) {
        let face = &self.typeface.face;
        let scaled = |units: i16| 1000.0 * f32::from(units) / f32::from(face.units_per_em());
        let bounds = face.global_bounding_box();
        let [left, bottom, right, top] = [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(scaled);
        pdf.font_descriptor(id)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(left, bottom, right, top))
            .italic_angle(0.0)
            .ascent(scaled(face.ascender()))
            .descent(scaled(face.descender()))
            .cap_height(1000.0 * CAP_HEIGHT)
            .stem_v(90.0)
            .font_file2(file);
    }

    /// Six capitals tell this subset from others, when documents are merged.
    fn subset_name(&self) -> String {
        let mut hasher = DefaultHasher::new();
        self.letters.hash(&mut hasher);
        let tag: String = Hasher::finish(&hasher).to_le_bytes()[..6]
            .iter()
            .map(|byte| char::from(b'A' + byte % 26))
            .collect();
        format!("{tag}+{}", self.typeface.name)
    }
}
