mod labels;
mod layout;
pub mod samples;
mod text;

use super::draw::{Command, Page, Text};
use super::{Document, Settings, pdf, plan_pages};
use crate::i18n::Translator;
use crate::model::verified::VerifiedPlan;

pub fn pages(plan: &VerifiedPlan, language: &str, settings: &Settings) -> Document {
    plan_pages(plan, &Translator::new(language).with_unit(plan.job().unit), settings)
}

pub fn texts(page: &Page) -> impl Iterator<Item = &Text> {
    page.commands
        .iter()
        .filter_map(|command| if let Command::Text(text) = command { Some(text) } else { None })
}

/// The text of each page, as a reader that shares no code with the writer finds it.
pub fn read_pdf(bytes: &[u8]) -> Vec<String> {
    let pdf = lopdf::Document::load_mem(bytes).unwrap();
    let text =
        |&page: &u32| pdf.extract_text(&[page]).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    pdf.get_pages().keys().map(text).collect()
}

fn printed(plan: &VerifiedPlan, language: &str, settings: &Settings) -> Vec<String> {
    read_pdf(&pdf::to_bytes(&pages(plan, language, settings)))
}

pub fn lies_in(text: &Text, outline: super::draw::Frame) -> bool {
    let (frame, outline) = (text.frame(), outline.inset(-0.05, -0.05));
    outline.x <= frame.x
        && frame.right() <= outline.right()
        && outline.y <= frame.y
        && frame.bottom() <= outline.bottom()
}
