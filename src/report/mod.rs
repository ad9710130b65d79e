//! Paper: pages as drawing commands, which become a PDF or the print preview.

mod checklists;
pub mod draw;
mod flow;
pub mod font;
pub mod label_settings;
pub mod labels;
pub mod map;
pub mod margins;
pub mod marks;
mod outlines;
mod overview;
mod page_range;
pub mod paper;
pub mod patterns;
pub mod pdf;
pub mod presets;
pub mod printer;
pub mod quote;
pub mod settings;
pub mod source;
pub mod steps;
mod system_fonts;
mod table;
#[cfg(test)]
pub mod tests;

pub use draw::Document;
pub use page_range::PageRange;
pub use settings::Settings;

use crate::i18n::Translator;
use crate::model::verified::VerifiedPlan;
use flow::Flow;
use settings::Section;
use source::Source;

/// The chosen pages of a plan. There are none if the settings leave nothing to print.
pub fn plan_pages(plan: &VerifiedPlan, translator: &Translator, settings: &Settings) -> Document {
    let source = &Source::new(plan, translator, settings);
    let summary = &plan.summary_of(&|material| settings.selection.includes(material));
    let mut flow = Flow::new(source);
    overview::draw_unplaced(&mut flow, source);
    if settings.shows(Section::Summary) {
        overview::draw_summary(&mut flow, source, summary);
    }
    if settings.shows(Section::Stock) {
        checklists::stock(source, summary).draw(&mut flow);
    }
    if settings.shows(Section::Offcuts) {
        checklists::offcuts(source).draw(&mut flow);
    }
    map::draw_all(&mut flow, source);
    if settings.shows(Section::Banding) {
        checklists::banding(source, summary).draw(&mut flow);
    }
    let mut pages = flow.finish();
    pages.retain(|page| settings.selection.pages.contains(page.number));
    Document { title: source.order_name(), pages, one_sided: false }
}
