mod bars;
mod labels;
mod layout;
pub mod samples;
#[cfg(target_os = "linux")]
mod scans;
mod text;

use super::draw::{Command, Frame, POINTS_IN_MM, Text};
use super::label_settings::LabelStock;
use super::printer::shapes::shape;
use super::{Document, Settings, pdf, plan_pages};
use crate::i18n::Translator;
use crate::model::verified::VerifiedPlan;

pub fn pages(plan: &VerifiedPlan, language: &str, settings: &Settings) -> Document {
    plan_pages(plan, &Translator::new(language).with_unit(plan.job().unit), settings)
}

pub fn labels_on(plan: &VerifiedPlan, settings: &Settings) -> Document {
    super::labels::pages(plan, &Translator::new("en").with_unit(plan.job().unit), settings).unwrap()
}

pub fn on_stock(stock: LabelStock) -> Settings {
    let mut settings = Settings::default();
    settings.labels.stock = stock;
    settings
}

/// No ink, down to the edge of a line and the tail of a letter, lies within these distances of the paper's
/// sides and of its top and bottom.
pub fn assert_blank_border(document: &Document, border_mm: [f32; 2], case: &str) {
    let [sides, ends] = border_mm.map(|mm| mm * POINTS_IN_MM);
    for page in &document.pages {
        let room = Frame::new(0.0, 0.0, page.width, page.height).inset(sides, ends);
        let is_inside = |&[x, y]: &[f32; 2]| {
            (room.x..=room.right()).contains(&x) && (room.y..=room.bottom()).contains(&y)
        };
        for command in &page.commands {
            // Letters are slow to outline.
            if !matches!(command, Command::Text(text) if lies_in(text, room.inset(text.font.size, text.font.size)))
            {
                let ink = shape(command, 0.0).rings;
                assert!(ink.iter().flatten().all(is_inside), "{case}, page {}: {command:?}", page.number);
            }
        }
    }
}

/// The text of each page, as a reader of the file finds it.
pub fn read_pdf(bytes: &[u8]) -> Vec<String> {
    let pdf = lopdf::Document::load_mem(bytes).unwrap();
    let text =
        |&page: &u32| pdf.extract_text(&[page]).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    pdf.get_pages().keys().map(text).collect()
}

fn printed(plan: &VerifiedPlan, language: &str, settings: &Settings) -> Vec<String> {
    read_pdf(&pdf::to_bytes(&pages(plan, language, settings)))
}

pub fn lies_in(text: &Text, outline: Frame) -> bool {
    let frame = text.frame();
    let outline = outline.inset(-0.05, -0.05);
    outline.x <= frame.x
        && frame.right() <= outline.right()
        && outline.y <= frame.y
        && frame.bottom() <= outline.bottom()
}
