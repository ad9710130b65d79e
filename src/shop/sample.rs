//! The order that a newcomer can try.

use super::settings::usual_order;
use crate::files::job;
use crate::i18n::{Translator, tr};
use crate::model::job::Job;
use crate::model::money::Money;

/// A small kitchen, with its names in the user's language.
pub fn kitchen(tr: &Translator) -> Job {
    let mut job =
        job::parse(include_bytes!("../../assets/kitchen.json")).expect("the sample is a valid job").value;
    job.labour = Money::ONE * 30;
    job.offcut_value = usual_order(job.unit).offcut_value;
    let names = [
        ("Sample kitchen", tr!(tr, "sample-kitchen")),
        ("White board", tr!(tr, "sample-white-board")),
        ("Oak", tr!(tr, "sample-oak")),
        ("White", tr!(tr, "sample-white")),
        ("Side", tr!(tr, "sample-side")),
        ("Bottom", tr!(tr, "sample-bottom")),
        ("Shelf", tr!(tr, "sample-shelf")),
        ("Rail", tr!(tr, "sample-rail")),
        ("Door", tr!(tr, "sample-door")),
        ("Drawer front", tr!(tr, "sample-drawer-front")),
        ("Plinth", tr!(tr, "sample-plinth")),
    ];
    let of_parts = job.parts.iter_mut().flat_map(|part| [&mut part.label, &mut part.material.name]);
    let of_stock = job.stock.iter_mut().map(|stock| &mut stock.material.name);
    let of_bands = job.details.bands.iter_mut().map(|band| &mut band.name);
    for text in of_parts.chain(of_stock).chain(of_bands).chain([&mut job.name]) {
        if let Some((_, translated)) = names.iter().find(|(english, _)| english == text) {
            text.clone_from(translated);
        }
    }
    job
}
