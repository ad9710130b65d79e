//! What the store has for an order.

use super::messages;
use crate::files::Loaded;
use crate::model::job::{Job, Stock, StockKind};
use crate::model::material::MaterialKey;
use crate::model::message::{Message, msg};
use crate::model::trim::Trim;
use crate::model::verified::VerifiedPlan;
use crate::store::{Kind, Piece, Result, Store};
use std::collections::BTreeSet;
use std::path::Path;

/// The job with what the store in `home` holds for its parts, and has not reserved for others,
/// added to its stock. `own_plan` is the id of any earlier plan of the order, whose reservation it may use.
pub fn draw(home: &Path, job: &Job, own_plan: Option<&str>) -> Result<Loaded<Job>> {
    draw_from(|| Store::open(home), job, own_plan)
}

/// The entries that [`draw`] would add. None for an order whose `plan` is cut: it has used up its
/// stock, and lacks nothing.
pub fn supply(
    home: &Path,
    job: &Job,
    plan: Option<&VerifiedPlan>,
    own_plan: Option<&str>,
) -> Result<Option<Vec<Stock>>> {
    if let Some(plan) = plan
        && Store::open_as_is(home)?.plan_history(plan)?.booked_at.is_some()
    {
        return Ok(None);
    }
    let mut stock = draw(home, job, own_plan)?.value.stock;
    stock.retain(|stock| stock.id.is_some());
    Ok(Some(stock))
}

/// What the store could give to an operator who adds a sheet to `plan`. A shop without a store has nothing.
pub fn stock_to_add(home: &Path, plan: &VerifiedPlan) -> Vec<Stock> {
    let drawn = draw_from(|| Store::open_as_is(home), plan.job(), Some(&plan.id()));
    let mut stock = drawn.map(|drawn| drawn.value.stock).unwrap_or_default();
    stock.retain(|stock| stock.id.is_some());
    stock
}

/// The store is opened only for a sound job.
pub(super) fn draw_from(
    open: impl FnOnce() -> Result<Store>,
    job: &Job,
    own_plan: Option<&str>,
) -> Result<Loaded<Job>> {
    let mut job = Job { from_stock: true, ..job.clone() };
    // Entries that were drawn earlier are out of date.
    job.stock.retain(|stock| stock.id.is_none());
    let groups = job.validate()?;
    let wanted: Vec<MaterialKey> = groups.iter().map(|group| group.material.key()).collect();
    let store = open()?;
    let mut materials = store.materials()?;
    materials.retain(|record| wanted.iter().any(|key| key.agrees_with(&record.material.key())));
    let ids: Vec<i64> = materials.iter().map(|record| record.id).collect();
    let mut pieces = store.pieces_of(&ids, own_plan)?;
    // A bar's part also draws the sheets of its very name, by which a forgotten width is told.
    pieces.retain(|Piece { item, .. }| {
        let own = item.material.key();
        groups.iter().zip(&wanted).any(|(group, key)| {
            match (job.parts[group.parts[0]].is_bar(), item.is_bar()) {
                (true, false) => !own.name.is_empty() && own.name == key.name,
                (wants_bar, is_bar) => wants_bar == is_bar && key.agrees_with(&own),
            }
        })
    });
    let mut warnings = Vec::from_iter(pass_over_offcuts(&mut pieces, &wanted));
    let trims = store.trims()?;
    let trim_of = |piece: &Piece| {
        let record = materials.iter().find(|record| record.material == piece.item.material)?;
        trims
            .iter()
            .find(|(id, _)| *id == record.id && piece.item.kind != Kind::Offcut)
            .map(|&(_, trim)| Trim::all(trim))
    };
    let mut seen = BTreeSet::new();
    for piece in pieces {
        let mut stock =
            Stock { trim: piece.item.flaws.trim.or_else(|| trim_of(&piece)), ..piece.as_stock(job.unit) };
        stock.quantity = stock.quantity.map(|held| held.saturating_sub(piece.reserved));
        if stock.quantity == Some(0) {
            warnings.extend(shortage(&piece));
            continue;
        }
        let key = stock.material.key();
        let is_offcut = stock.kind == StockKind::Offcut;
        if seen.insert((key.clone(), stock.is_bar())) {
            let keeps_nothing = job.least_offcut_of(&stock).is_none();
            warnings.extend(keeps_nothing.then(|| msg!("stock-no-least-offcut", material = &stock.material)));
        } else if is_offcut {
            // An offcut that holds no part is left out, but never a material's first piece:
            // by that a part is told to be too large, and not to lack its material.
            let served = groups.iter().zip(&wanted).filter(|(_, wanted)| wanted.agrees_with(&key));
            let mut parts = served.flat_map(|(group, _)| &group.parts).map(|&part| &job.parts[part]);
            if !parts.any(|part| part.size.fits_either_way_in(stock.size())) {
                continue;
            }
        }
        job.stock.push(stock);
    }
    Ok(Loaded { value: job, warnings })
}

/// Takes out the offcuts that are not known to be of a `wanted` material, and asks for their names.
fn pass_over_offcuts(pieces: &mut Vec<Piece>, wanted: &[MaterialKey]) -> Option<Message> {
    let held: BTreeSet<MaterialKey> = pieces.iter().map(|piece| piece.item.material.key()).collect();
    let mut unnamed = Vec::new();
    pieces.retain(|piece| {
        let own = piece.item.material.key();
        // An offcut says what parts of an open material are made of only if nothing is held as they state it.
        let suits = |key: &MaterialKey| own == *key || key.serves(&own) && !held.contains(key);
        let stays = piece.item.kind != Kind::Offcut || wanted.iter().any(suits);
        unnamed.extend((!stays && wanted.iter().any(|key| own.serves(key))).then_some(piece.id));
        stays
    });
    messages::unnamed_offcuts(&unnamed)
}

/// Tells of a size that the order could have used, and that must be bought.
fn shortage(piece: &Piece) -> Option<Message> {
    (piece.item.kind != Kind::Offcut).then(|| match piece.item.quantity {
        Some(0) => msg!("stock-none-left", piece = piece.name()),
        _ => msg!("stock-all-reserved", piece = piece.name()),
    })
}
