//! A plan as a Pattern Exchange file, for beam saws.

mod cuts;
mod records;
#[cfg(test)]
mod tests;
mod text;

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
    let mut warnings: Vec<Message> = Vec::new();
    for (index, _) in source.maps() {
        let place = || msg!("machine-map", map = index + 1);
        let pattern = records.add_pattern(source.plan, index).map_err(|cause| cause.at(place()))?;
        warnings.extend(pattern.has_closed_gap.then(|| msg!("ptx-gap-closed").at(place())));
    }
    if records.patterns.is_empty() {
        return Err(msg!("export-no-maps"));
    }
    records.check_limits()?;
    Ok(PtxFile { bytes: text::of(&records, source, short_names).into_bytes(), warnings })
}
