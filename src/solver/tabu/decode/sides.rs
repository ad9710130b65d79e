//! Finds the entries of a list of sizes that have a given side.

use crate::solver::problem::Pair;

const END: u32 = u32::MAX;

/// A hash table for one axis, whose chains are in the order of the list.
#[derive(Default)]
pub struct Sides {
    heads: Vec<u32>,
    next: Vec<u32>,
}

impl Sides {
    /// Starts again with the sides on `axis` of those `sizes` that are not `barred`.
    pub fn reset(&mut self, sizes: &[Pair], axis: usize, barred: Pair) {
        self.heads.clear();
        self.heads.resize((2 * sizes.len()).next_power_of_two(), END);
        self.next.resize(sizes.len(), END);
        for (entry, size) in sizes.iter().enumerate().rev().filter(|(_, size)| size[axis] != barred[axis]) {
            let chain = self.chain(size[axis]);
            self.next[entry] = std::mem::replace(&mut self.heads[chain], entry as u32);
        }
    }

    fn chain(&self, side: i64) -> usize {
        ((side as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize & (self.heads.len() - 1)
    }

    /// The entries that have `side`, and a few others. Those at the start that are `gone` are dropped for good.
    pub fn with(&mut self, side: i64, gone: impl Fn(usize) -> bool) -> impl Iterator<Item = usize> {
        let chain = self.chain(side);
        let Sides { heads, next } = self;
        while heads[chain] != END && gone(heads[chain] as usize) {
            heads[chain] = next[heads[chain] as usize];
        }
        let mut entry = heads[chain] as usize;
        std::iter::from_fn(move || {
            next.get(entry).map(|&after| std::mem::replace(&mut entry, after as usize))
        })
    }
}
