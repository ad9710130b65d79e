//! A plan as a Pattern Exchange file, for beam saws.

mod cuts;
mod records;
#[cfg(test)]
mod tests;
mod text;

use super::map_list::on_maps;
use crate::model::message::{Message, msg};
use crate::report::source::Source;
use records::Records;

/// A PTX file, and where its patterns differ from the printed maps.
pub struct PtxFile {
    pub bytes: Vec<u8>,
    /// Those in which a gap is closed.
    moved_maps: Vec<usize>,
}

impl PtxFile {
    pub fn warning(&self) -> Option<Message> {
        (!self.moved_maps.is_empty()).then(|| on_maps(msg!("ptx-gap-closed"), &self.moved_maps))
    }
}

/// `short_names` is for CADmatic 3, which takes shorter names than the format does.
pub fn write(source: &Source<'_>, short_names: bool) -> Result<PtxFile, Message> {
    if !source.job.cutting.guillotine {
        return Err(msg!("ptx-free-cutting"));
    }
    let mut records = Records::default();
    let mut moved_maps: Vec<usize> = Vec::new();
    for (index, _) in source.maps() {
        let cuts = records.add_pattern(source.plan, index).map_err(|cause| on_maps(cause, &[index]))?;
        moved_maps.extend(cuts.has_closed_gap.then_some(index));
    }
    if records.patterns.is_empty() {
        return Err(msg!("export-no-maps"));
    }
    records.check_limits()?;
    Ok(PtxFile { bytes: text::of(&records, source, short_names).into_bytes(), moved_maps })
}
