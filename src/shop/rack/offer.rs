//! The offcuts that an order misses by not drawing on the store.

use super::supply::draw_from;
use crate::model::job::{Job, Stock, StockKind};
use crate::model::material::{Material, MaterialKey};
use crate::model::validate::MaterialGroup;
use crate::store::{Kind, Piece, Result, Store};
use std::collections::BTreeMap;
use std::path::Path;

#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    /// This many are free, are of the parts' materials, and hold a part.
    Offcuts(usize),
    /// Offcuts of these would hold a part, but the parts do not say that they are of them.
    Materials(Vec<Material>),
}

impl Offer {
    /// This only reads the store, and does without one.
    pub fn find(home: &Path, job: &Job) -> Option<Offer> {
        if job.from_stock || job.stock.iter().any(|stock| stock.id.is_some()) {
            return None;
        }
        let groups = job.validate().ok()?;
        let drawn = draw_from(|| Store::open_as_is(home), job, None).ok()?.value;
        let keys: Vec<MaterialKey> = groups.iter().map(|group| group.material.key()).collect();
        let mut count = 0;
        let mut others = BTreeMap::new();
        for offcut in drawn.stock.iter().filter(|stock| stock.id.is_some() && stock.kind == StockKind::Offcut)
        {
            let own = offcut.material.key();
            let suits = |key: &MaterialKey| key.serves(&own);
            for (_, key) in
                groups.iter().zip(&keys).filter(|(group, key)| suits(key) && holds(offcut, job, group))
            {
                if own == *key {
                    count += 1;
                    break;
                }
                others.entry(own.clone()).or_insert_with(|| offcut.material.clone());
            }
        }
        let is_unnamed_roll =
            job.stock.iter().all(Stock::is_roll) && keys.iter().all(|key| key.name.is_empty());
        // Drawing on the store must not decide what the parts are made of.
        let keeps_materials =
            drawn.validate().is_ok_and(|drawn| drawn.iter().map(|group| group.material.key()).eq(keys));
        match count {
            1.. if keeps_materials => Some(Offer::Offcuts(count)),
            _ if is_unnamed_roll => None,
            _ => {
                others.extend(similar_names(home, job, &groups).unwrap_or_default());
                (!others.is_empty()).then(|| Offer::Materials(others.into_values().collect()))
            }
        }
    }
}

/// The materials of usable offcuts whose names differ from the parts' only by a figure at the end,
/// as `White 18mm` does from `White`.
fn similar_names(
    home: &Path,
    job: &Job,
    groups: &[MaterialGroup],
) -> Result<BTreeMap<MaterialKey, Material>> {
    let extends = |long: &str, short: &str| {
        short.ends_with(char::is_alphabetic)
            && long
                .strip_prefix(short)
                .is_some_and(|rest| rest.trim_start_matches(',').starts_with(char::is_numeric))
    };
    let store = Store::open_as_is(home)?;
    let mut found = BTreeMap::new();
    let names: Vec<String> = groups.iter().map(|group| group.material.key().name).collect();
    for record in store.materials()? {
        let own = record.material.key();
        let alike = groups
            .iter()
            .zip(&names)
            .filter(|(_, name)| extends(name, &own.name) || extends(&own.name, name));
        for (group, _) in alike {
            let is_usable = |piece: &Piece| {
                piece.item.kind == Kind::Offcut
                    && piece.item.quantity > Some(piece.reserved)
                    && holds(&piece.as_stock(job.unit), job, group)
            };
            if store.pieces_of(&[record.id], None)?.iter().any(is_usable) {
                found.insert(own.clone(), record.material.clone());
            }
        }
    }
    Ok(found)
}

fn holds(offcut: &Stock, job: &Job, group: &MaterialGroup) -> bool {
    group.parts.iter().map(|&part| &job.parts[part]).filter(|part| part.is_bar() == offcut.is_bar()).any(
        |part| {
            part.size.fits_in(offcut.size())
                || part.may_turn_on(offcut) && part.size.turned().fits_in(offcut.size())
        },
    )
}
