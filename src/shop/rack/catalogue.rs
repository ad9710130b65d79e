//! What an order takes from the shop's catalogue.

use crate::model::details::Band;
use crate::model::geometry::Size;
use crate::model::job::StockKind;
use crate::model::job::{Job, Part, Stock};
use crate::model::length::{Length, Unit};
use crate::model::material::{Material, fold_name};
use crate::model::trim::Trim;
use crate::shop::settings::usual_order;
use crate::store::{Catalogue, CatalogueEntry, Result, Store};
use std::path::Path;

/// How alike a name must be, from 0 to 1, to be taken for a slip of the finger.
const LEAST_LIKENESS: f64 = 0.6;

/// A shop without a store has an empty one.
pub fn read(home: &Path) -> Result<Catalogue> {
    Store::open_if_any(home)?.map_or(Ok(Catalogue::default()), |store| store.catalogue())
}

fn entry_for<'c>(catalogue: &'c Catalogue, material: &Material) -> Option<&'c CatalogueEntry> {
    let key = material.key();
    catalogue
        .materials
        .iter()
        .find(|entry| entry.material.key().name == key.name && entry.material.key().agrees_with(&key))
}

/// The trim that a piece in the store has in `job` without one of its own.
pub fn usual_trim(catalogue: &Catalogue, job: &Job, stock: &Stock) -> Trim {
    let of_material = entry_for(catalogue, &stock.material).filter(|_| stock.kind != StockKind::Offcut);
    job.trim_of(&Stock { trim: of_material.and_then(|entry| entry.trim).map(Trim::all), ..stock.clone() })
}

/// The usual bands of the job's materials, in the order of its parts.
pub fn usual_bands(catalogue: &Catalogue, job: &Job) -> Vec<Band> {
    let mut bands: Vec<Band> = Vec::new();
    for entry in job.parts.iter().filter_map(|part| entry_for(catalogue, &part.material)) {
        let band = catalogue.bands.iter().find(|band| fold_name(&band.name) == fold_name(&entry.band));
        bands.extend(band.filter(|band| !bands.contains(band)).cloned());
    }
    bands
}

/// The material of the order's stock or of the catalogue that `typed` may have been meant as.
pub fn likely_meant(catalogue: &Catalogue, job: &Job, typed: &Material) -> Option<Material> {
    let key = typed.key();
    let held = catalogue.materials.iter().filter(|_| job.from_stock).map(|entry| &entry.material);
    let likeness = |material: &Material| {
        let own = material.key();
        let begins_alike = own.name.starts_with(&key.name) || key.name.starts_with(&own.name);
        let of_name = strsim::normalized_damerau_levenshtein(&own.name, &key.name).max(if begins_alike {
            LEAST_LIKENESS
        } else {
            0.0
        });
        (of_name, own.thickness == key.thickness)
    };
    let known = job.stock.iter().map(|stock| &stock.material).chain(held);
    let others = known.filter(|material| !material.name.is_empty() && !material.key().agrees_with(&key));
    let best = others
        .map(|material| (likeness(material), material))
        .max_by(|(one, _), (other, _)| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)))?;
    (best.0.0 >= LEAST_LIKENESS)
        .then(|| Material { thickness: best.1.thickness.or(typed.thickness), ..best.1.clone() })
}

/// A sheet of `material` for the order's own stock, or a bar if its parts are cut from those: as the catalogue
/// sells it, or else of the order's usual size.
pub fn sheet_of(catalogue: &Catalogue, job: &Job, material: &Material) -> Stock {
    let key = material.key();
    let is_bar = job.parts.iter().find(|part| part.material.key() == key).is_some_and(Part::is_bar);
    let entry = entry_for(catalogue, material);
    let for_sale = entry.and_then(|entry| entry.sheets.iter().find(|sheet| sheet.size.is_bar() == is_bar));
    let usual = || -> Size {
        let own = job.stock.iter().find(|stock| !stock.is_roll() && stock.is_bar() == is_bar);
        match (own, is_bar, job.unit) {
            (Some(stock), ..) => stock.size(),
            (None, true, Unit::Millimetre) => Size::bar(Length::mm(3000)),
            (None, true, Unit::Inch) => Size::bar(Unit::Inch.length() * 96),
            (None, false, unit) => usual_order(unit).stock[0].size(),
        }
    };
    Stock {
        material: material.clone(),
        cost: for_sale.and_then(|sheet| sheet.price),
        trim: entry.and_then(|entry| entry.trim).map(Trim::all),
        offcuts: entry.and_then(|entry| entry.profile.least_offcut_in_job()),
        grain: entry.is_none_or(|entry| entry.profile.grain),
        ..Stock::sheet(for_sale.map_or_else(usual, |sheet| sheet.size))
    }
}
