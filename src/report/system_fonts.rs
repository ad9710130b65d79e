//! The system's fonts, for the letters that the built-in one lacks.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};
use ttf_parser::{Face, GlyphId};

/// The fonts that have been needed so far, and what each letter came to.
#[derive(Default)]
struct Found {
    faces: Vec<&'static Face<'static>>,
    letters: HashMap<char, Option<(&'static Face<'static>, GlyphId)>>,
}

static FOUND: LazyLock<Mutex<Found>> = LazyLock::new(Mutex::default);

/// Listing them takes a while, which only a text with such a letter pays for.
static INSTALLED: LazyLock<fontdb::Database> = LazyLock::new(|| {
    let mut database = fontdb::Database::new();
    database.load_system_fonts();
    database
});

/// A colour font has no outlines.
fn outlined(face: &Face<'_>, letter: char) -> Option<GlyphId> {
    face.glyph_index(letter).filter(|&glyph| face.glyph_bounding_box(glyph).is_some())
}

/// The plainest font that has `letter`. It stays in memory.
fn load(letter: char) -> Option<&'static Face<'static>> {
    let mut all: Vec<&fontdb::FaceInfo> = INSTALLED.faces().collect();
    all.sort_by_key(|info| {
        let name = &info.post_script_name;
        (
            info.style != fontdb::Style::Normal,
            info.weight.0.abs_diff(400),
            name.contains("Serif"),
            name.clone(),
        )
    });
    let read = |data: &[u8], index: u32| {
        outlined(&Face::parse(data, index).ok()?, letter).map(|_| (data.to_vec(), index))
    };
    let (data, index) = all.into_iter().find_map(|info| INSTALLED.with_face_data(info.id, read).flatten())?;
    Some(Box::leak(Box::new(Face::parse(data.leak(), index).ok()?)))
}

pub fn glyph(letter: char) -> Option<(&'static Face<'static>, GlyphId)> {
    let Found { faces, letters } = &mut *FOUND.lock().unwrap_or_else(PoisonError::into_inner);
    *letters.entry(letter).or_insert_with(|| {
        let known = faces.iter().copied().find(|face| outlined(face, letter).is_some());
        let face = known.or_else(|| load(letter).inspect(|face| faces.push(face)))?;
        Some((face, outlined(face, letter)?))
    })
}
