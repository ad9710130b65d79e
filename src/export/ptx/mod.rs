//! A plan as a Pattern Exchange file, for beam saws.

mod cuts;
mod records;
#[cfg(test)]
mod tests;
mod text;

use super::map_list::{on_maps, without_bars};
use crate::model::message::{Message, msg};
use crate::report::source::Source;
use records::Records;

/// A PTX file, and where its patterns differ from the printed maps.
pub struct PtxFile {
    pub bytes: Vec<u8>,
    pub warnings: Vec<Message>,
}

/// `short_names` is for CADmatic 3, which takes shorter names than the format does.
pub fn write(source: &Source<'_>, short_names: bool) -> Result<PtxFile, Message> {
    if !source.job.cutting.guillotine {
        return Err(msg!("ptx-free-cutting"));
    }
    let mut records = Records::default();
    let mut moved_maps: Vec<usize> = Vec::new();
    let (maps, bars) = without_bars(source.plan, source.maps().map(|(index, _)| index))?;
    let is_flawed = |&index: &usize| !source.job.stock[source.map(index).stock].defects.is_empty();
    let flawed: Vec<usize> = maps.iter().copied().filter(is_flawed).collect();
    for index in maps {
        let cuts = records.add_pattern(source.plan, index).map_err(|cause| on_maps(cause, &[index]))?;
        moved_maps.extend(cuts.has_closed_gap.then_some(index));
    }
    if records.patterns.is_empty() {
        return Err(msg!("export-no-maps"));
    }
    records.check_limits()?;
    let about = [(msg!("ptx-gap-closed"), moved_maps), (msg!("ptx-defects"), flawed)];
    let warnings =
        about.into_iter().filter(|(_, maps)| !maps.is_empty()).map(|(cause, maps)| on_maps(cause, &maps));
    Ok(PtxFile {
        bytes: text::of(&records, source, short_names).into_bytes(),
        warnings: warnings.chain(bars).collect(),
    })
}
