//! What ties a plan to the rack: its id, its physical sheets, and the numbers of its offcuts.

use super::geometry::Size;
use super::plan::{CutMap, Plan};
use super::verified::VerifiedPlan;
use std::ops::Range;

/// One physical sheet, offcut or length of roll that a plan cuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SheetOfPlan {
    pub map: usize,
    /// Which of the sheets that are cut to this map, from 0.
    pub copy: u32,
}

impl CutMap {
    /// All the sheets that are cut to this map.
    pub fn copies(&self) -> Range<u32> {
        0..self.count
    }

    /// On all the sheets that are cut to this map.
    pub fn offcut_count(&self) -> u64 {
        self.offcuts.len() as u64 * u64::from(self.count)
    }

    /// The position of one copy of an offcut among those.
    pub fn offcut_rank(&self, copy: u32, offcut: usize) -> u64 {
        offcut as u64 * u64::from(self.count) + u64::from(copy)
    }
}

impl Plan {
    /// In the order of cutting.
    pub fn sheets(&self) -> impl Iterator<Item = SheetOfPlan> {
        let maps = self.maps.iter().enumerate();
        maps.flat_map(|(map, cut)| (0..cut.count).map(move |copy| SheetOfPlan { map, copy }))
    }

    /// The number to write on an offcut of a sheet, once the store has given the plan its numbers.
    /// The copies of one offcut of a map have consecutive numbers.
    pub fn offcut_number(&self, sheet: SheetOfPlan, offcut: usize) -> Option<u64> {
        let first = self.first_offcut_number?;
        Some(first + self.offcuts_before(sheet.map) + self.maps[sheet.map].offcut_rank(sheet.copy, offcut))
    }

    pub fn offcuts_before(&self, map: usize) -> u64 {
        self.maps[..map].iter().map(CutMap::offcut_count).sum()
    }
}

/// FNV-1a, which is the same on every platform and in every version.
struct Digest(u64);

impl Digest {
    fn bytes(&mut self, bytes: &[u8]) {
        self.0 =
            bytes.iter().fold(self.0, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    }

    fn numbers(&mut self, numbers: &[i64]) {
        numbers.iter().for_each(|number| self.bytes(&number.to_le_bytes()));
    }

    fn sized(&mut self, text: &str, size: Size) {
        self.numbers(&[text.len() as i64, size.length.0, size.width.0]);
        self.bytes(text.as_bytes());
    }
}

/// What the ids of one order's plans have in common. An id is `DIGEST` or `DIGEST.MARK`,
/// and a repeat has `-2` or `+2` after that.
pub fn order_mark(id: &str) -> &str {
    let stem = id.split(['-', '+']).next().unwrap_or(id);
    stem.rsplit('.').next().unwrap_or(stem)
}

/// Whether two ids are of one order. Without a mark, equal digests may be two orders that are alike.
pub fn is_same_order(first: &str, second: &str) -> bool {
    first == second
        || order_mark(first) == order_mark(second) && (first.contains('.') || second.contains('.'))
}

impl VerifiedPlan {
    /// The id that it was given, or else its digest.
    pub fn id(&self) -> String {
        self.plan().id.clone().unwrap_or_else(|| self.digest())
    }

    /// Depends only on the order's name and on what is cut from what.
    pub fn digest(&self) -> String {
        let job = self.job();
        let mut digest = Digest(0xcbf2_9ce4_8422_2325);
        digest.sized(&job.name, Size::default());
        for (index, map) in self.plan().maps.iter().enumerate() {
            let stock = &job.stock[map.stock];
            let material = self.material_of_map(index);
            digest.sized(&material.name, stock.size());
            let thickness = material.thickness.unwrap_or_default();
            digest.numbers(&[
                stock.id.unwrap_or(0) as i64,
                thickness.0,
                map.count.into(),
                map.parts.len() as i64,
            ]);
            let parts =
                map.parts.iter().map(|placed| (job.parts[placed.part].label.as_str(), placed.rect(job)));
            for (label, rect) in parts.chain(map.offcuts.iter().map(|&offcut| ("", offcut))) {
                digest.sized(label, rect.size);
                digest.numbers(&[rect.x.0, rect.y.0]);
            }
        }
        format!("{:016x}", digest.0)
    }
}
