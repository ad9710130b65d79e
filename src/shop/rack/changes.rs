//! Keeping the rack by hand.

use super::done::Done;
use crate::model::details::Band;
use crate::model::flaws::Flaws;
use crate::model::material::Material;
use crate::model::message::msg;
use crate::model::trim::Trim;
use crate::store::{CatalogueEntry, Delivery, Kind, Piece, Profile, Result, StockItem, Store, Total};
use std::path::Path;

/// One thing that a user does to the pieces or materials in the rack.
pub enum Change {
    Add(Delivery),
    /// Only what differs from the piece as it was `seen` replaces its quantity and length.
    Edit {
        seen: Box<Piece>,
        item: StockItem,
    },
    Count {
        piece: u64,
        found: u32,
        note: String,
    },
    /// Without a count, all of each piece goes.
    WriteOff {
        pieces: Vec<u64>,
        count: Option<u32>,
        note: String,
    },
    /// `usual` is the trim that the piece has without one of its own.
    MarkFlaws {
        piece: u64,
        flaws: Flaws,
        usual: Trim,
    },
    SaveMaterial(CatalogueEntry),
    /// Without a band, the one that was called `former` goes.
    SaveBand {
        former: String,
        band: Option<Band>,
    },
}

impl Change {
    /// Gives the numbers of the pieces that it has changed.
    pub fn apply(&self, home: &Path) -> Result<Done<Vec<u64>>> {
        let mut store = Store::open(home)?;
        let numbers = match self {
            Change::Add(delivery) => store.add(std::slice::from_ref(delivery)),
            Change::SaveBand { former, band } => store.save_band(former, band.as_ref()).map(|()| Vec::new()),
            Change::Edit { seen, item } => store.edit(seen, item).map(|()| vec![seen.id]),
            Change::Count { piece, found, note } => store.count(*piece, *found, note).map(|()| vec![*piece]),
            Change::WriteOff { pieces, count, note } => {
                store.write_off(pieces, *count, note).map(|()| pieces.clone())
            }
            Change::MarkFlaws { piece, flaws, usual } => {
                store.mark_flaws(*piece, flaws, *usual).map(|id| vec![id])
            }
            Change::SaveMaterial(record) => store.save_material(record).map(|()| Vec::new()),
        }?;
        let message = match (self, &numbers[..]) {
            (Change::Add(Delivery { item, .. }), &[one]) => msg!("rack-added", numbers = item.kind.cite(one)),
            (Change::Add(Delivery { item, .. }), &[first, .., last]) => {
                msg!("rack-added", numbers = format!("{}–{last}", item.kind.mark(first)))
            }
            (Change::MarkFlaws { piece, .. }, &[new]) if new != *piece => {
                msg!("flaws-left-pile", number = Kind::Offcut.mark(new))
            }
            _ => msg!("rack-changed"),
        };
        Ok(Done { value: numbers, message })
    }
}

/// Changes the profile of a material that is known by its name, or is new. Gives what the rack holds of it.
pub fn describe_material(
    home: &Path,
    material: &Material,
    change: impl FnOnce(&mut Profile),
) -> Result<Option<Total>> {
    let mut store = Store::open(home)?;
    let record = store.describe_material(material, change)?;
    Ok(store.totals()?.into_iter().find(|total| total.record.id == record.id))
}
