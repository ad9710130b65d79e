//! Embeds the letters that some pages use, so that their text can be read and searched.
//!
//! printpdf's own subsetting needs its HTML layout engine, and loses from a search every letter that the
//! typeface lacks. So it is handed a font that is already cut down.

use crate::report::draw::Page;
use crate::report::font::Weight;
use lopdf::{Dictionary, Object, Stream};
use printpdf::{FontId, FontMetrics, ParsedFont, PdfFont};
use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use subsetter::GlyphRemapper;

/// A PDF measures letters in thousandths of their size.
const UNITS: u16 = 1000;

/// Each letter has a code of its own, so even one without a glyph stays itself when it is copied.
pub struct EmbeddedFont {
    weight: Weight,
    /// Their codes count from 1.
    letters: Vec<char>,
    kept: GlyphRemapper,
    /// The glyph of each code, in the font that is cut down.
    glyphs: Vec<u16>,
}

/// What a page calls the font.
pub fn id(weight: Weight) -> FontId {
    FontId(["R", "B"][weight as usize].to_owned())
}

impl EmbeddedFont {
    pub fn new(weight: Weight, pages: &[Page]) -> EmbeddedFont {
        let mut used = BTreeSet::new();
        for text in pages.iter().flat_map(Page::texts).filter(|text| text.font.weight == weight) {
            used.extend(text.text.chars());
        }
        let letters: Vec<char> = used.into_iter().take(usize::from(u16::MAX) - 1).collect();
        let mut kept = GlyphRemapper::new();
        let of_letters = letters.iter().map(|&letter| kept.remap(weight.typeface().glyph(letter).0));
        let glyphs = [0].into_iter().chain(of_letters).collect();
        EmbeddedFont { weight, letters, kept, glyphs }
    }

    /// printpdf takes the codes for glyphs, which [`Self::add_glyph_map`] then puts right.
    pub fn resource(&self) -> (FontId, PdfFont) {
        let typeface = self.weight.typeface();
        let face = &typeface.face;
        let scaled =
            |units: i16| (f32::from(UNITS) * f32::from(units) / f32::from(face.units_per_em())) as i16;
        let width = |letter: char| (f32::from(UNITS) * typeface.width(letter)).round() as u16;
        let coded = || self.letters.iter().copied().zip(1..);
        let mut font = ParsedFont::with_glyph_data(
            subsetter::subset(typeface.file, 0, &self.kept).expect("the built-in font is sound"),
            0,
            Some(self.subset_name()),
            coded().map(|(letter, code)| (letter.into(), code)).collect(),
            coded().map(|(letter, code)| (code, width(letter))).collect(),
            UNITS,
            FontMetrics { ascent: scaled(face.ascender()), descent: scaled(face.descender()) },
        );
        let bounds = face.global_bounding_box();
        let metrics = &mut font.pdf_font_metrics;
        [metrics.x_min, metrics.y_min, metrics.x_max, metrics.y_max] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(scaled);
        (id(self.weight), PdfFont::new(font))
    }

    /// Tells a viewer which glyph each code is drawn with.
    pub fn add_glyph_map(&self, pdf: &mut lopdf::Document) {
        let name = Object::from(self.subset_name());
        let map = pdf.new_object_id();
        let mut descendants = pdf.objects.values_mut().filter_map(|object| {
            let list = object.as_dict_mut().ok()?.get_mut(b"DescendantFonts").ok()?;
            list.as_array_mut().ok()?.first_mut()?.as_dict_mut().ok()
        });
        // A font that no page uses is not there.
        if let Some(font) = descendants.find(|font| font.get(b"BaseFont").is_ok_and(|own| *own == name)) {
            font.set("CIDToGIDMap", map);
            let glyphs = self.glyphs.iter().flat_map(|glyph| glyph.to_be_bytes()).collect();
            pdf.set_object(map, Stream::new(Dictionary::new(), glyphs));
        }
    }

    /// Six capitals tell this subset from others, when documents are merged.
    fn subset_name(&self) -> String {
        let mut hasher = DefaultHasher::new();
        self.letters.hash(&mut hasher);
        let tag: String =
            hasher.finish().to_le_bytes()[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect();
        format!("{tag}+{}", self.weight.typeface().name)
    }
}
