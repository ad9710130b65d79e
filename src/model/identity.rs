//! What ties a plan to the rack: its id, its physical sheets, and the numbers of its offcuts.

use super::geometry::Size;
use super::job::Job;
use super::plan::{CutMap, OffcutNumbers, Origin, Plan};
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

    /// How many numbers its offcuts take.
    pub fn offcut_count(&self) -> u64 {
        self.offcuts.len() as u64 * self.numbered_copies()
    }

    fn numbered_copies(&self) -> u64 {
        self.origin.map_or(self.count, |origin| origin.copies).into()
    }

    /// A key that no map of a plan as first made has, and that JSON holds exactly.
    pub fn content_key(&self, job: &Job) -> u64 {
        let mut digest = Digest::new();
        digest.map(job, self, false);
        digest.0 >> 13 | 1 << 51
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
        let map = &self.maps[sheet.map];
        let first = self.offcut_numbers.get(&self.key_of(sheet.map))?;
        Some(first + offcut as u64 * map.numbered_copies() + u64::from(sheet.copy))
    }

    pub fn key_of(&self, map: usize) -> u64 {
        self.maps[map].origin.map_or(map as u64, |origin| origin.key)
    }

    /// One for each map.
    pub fn origins(&self) -> Vec<Origin> {
        let mut before = 0;
        let origin = |(index, map): (usize, &CutMap)| {
            let as_made = Origin { key: index as u64, copies: map.count, offcuts_before: Some(before) };
            before += map.offcut_count();
            map.origin.unwrap_or(as_made)
        };
        self.maps.iter().enumerate().map(origin).collect()
    }

    /// The length of the plan's own run of numbers.
    pub fn first_offcut_count(&self) -> u64 {
        self.offcuts_as_made.unwrap_or_else(|| self.maps.iter().map(CutMap::offcut_count).sum())
    }

    /// The numbers of the maps that are as first made, if the plan's run begins at `first`.
    pub fn numbers_from(&self, first: u64) -> OffcutNumbers {
        self.origins()
            .into_iter()
            .filter_map(|origin| Some((origin.key, first + origin.offcuts_before?)))
            .collect()
    }

    pub fn lacks_offcut_numbers(&self) -> bool {
        let is_numbered = |map: usize| self.offcut_numbers.contains_key(&self.key_of(map));
        self.maps.iter().enumerate().any(|(index, map)| !map.offcuts.is_empty() && !is_numbered(index))
    }

    pub fn is_edited(&self) -> bool {
        self.offcuts_as_made.is_some()
    }
}

/// FNV-1a, which is the same on every platform and in every version.
struct Digest(u64);

impl Digest {
    fn new() -> Digest {
        Digest(0xcbf2_9ce4_8422_2325)
    }

    /// Where the pieces lie and, if `with_names`, which parts they are.
    fn map(&mut self, job: &Job, map: &CutMap, with_names: bool) {
        let stock = &job.stock[map.stock];
        self.sized(&stock.material.name, stock.size());
        self.numbers(&[stock.id.unwrap_or(0) as i64, map.count.into(), map.parts.len() as i64]);
        for rect in map.parts.iter().map(|placed| placed.rect(job)).chain(map.offcuts.iter().copied()) {
            self.numbers(&[rect.x.0, rect.y.0, rect.size.length.0, rect.size.width.0]);
        }
        for placed in map.parts.iter().filter(|_| with_names) {
            self.sized(&job.parts[placed.part].label, Size::default());
            self.numbers(&[placed.part as i64]);
        }
    }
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

    /// Changes whenever a map's printed page would mislead: its number, its pieces or their names.
    pub fn digest_of_page(&self, map: usize) -> u64 {
        let mut digest = Digest::new();
        digest.numbers(&[map as i64, self.plan().key_of(map) as i64]);
        digest.map(self.job(), &self.plan().maps[map], true);
        digest.0
    }

    /// Depends only on the order's name and on what is cut from what.
    pub fn digest(&self) -> String {
        let job = self.job();
        let mut digest = Digest::new();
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
