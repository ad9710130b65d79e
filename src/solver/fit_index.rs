//! Finds the first of a list of sizes that fits a room, in logarithmic time
//! where the list is sorted by one side, while entries come and go.

use super::problem::{Pair, X, Y, fits};

const ABSENT: Pair = [i64::MAX; 2];

/// A binary tree in which each node holds the least sides below it.
#[derive(Clone, Debug, Default)]
pub struct FitIndex {
    least: Vec<Pair>,
    leaves: usize,
}

impl FitIndex {
    /// Starts again with `sizes`, in the memory that it already has.
    pub fn reset(&mut self, sizes: impl ExactSizeIterator<Item = Pair>) {
        self.leaves = sizes.len().next_power_of_two();
        self.least.clear();
        self.least.resize(self.leaves, ABSENT);
        self.least.extend(sizes);
        self.least.resize(2 * self.leaves, ABSENT);
        for node in (1..self.leaves).rev() {
            self.least[node] = self.least_below(node);
        }
    }

    fn least_below(&self, node: usize) -> Pair {
        let (left, right) = (self.least[2 * node], self.least[2 * node + 1]);
        [left[X].min(right[X]), left[Y].min(right[Y])]
    }

    /// Puts an entry back with its size, or takes it out.
    pub fn set(&mut self, entry: usize, size: Option<Pair>) {
        let mut node = self.leaves + entry;
        self.least[node] = size.unwrap_or(ABSENT);
        while node > 1 {
            node /= 2;
            let least = self.least_below(node);
            if std::mem::replace(&mut self.least[node], least) == least {
                break;
            }
        }
    }

    pub fn first_fit(&self, room: Pair) -> Option<usize> {
        self.first_after_node(1, |size| fits(size, room))
    }

    /// The first entry from `start` on that is `small_enough`, as every smaller size must be too.
    pub fn first_from(&self, start: usize, small_enough: impl Fn(Pair) -> bool) -> Option<usize> {
        if start < self.leaves { self.first_after_node(self.leaves + start, small_enough) } else { None }
    }

    fn first_after_node(&self, mut node: usize, small_enough: impl Fn(Pair) -> bool) -> Option<usize> {
        loop {
            if !small_enough(self.least[node]) {
                // On to the next subtree on the right.
                node = (node >> node.trailing_ones()) + 1;
                if node == 1 {
                    return None;
                }
            } else if node >= self.leaves {
                return Some(node - self.leaves);
            } else {
                node *= 2;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_first_entry_that_fits_and_is_present() {
        let mut index = FitIndex::default();
        index.reset([[9, 1], [1, 9], [5, 5], [4, 4], [2, 2]].into_iter());
        assert_eq!(index.first_fit([5, 5]), Some(2));
        assert_eq!(index.first_fit([1, 1]), None);
        index.set(2, None);
        assert_eq!(index.first_fit([5, 5]), Some(3));
        index.set(2, Some([5, 5]));
        assert_eq!(index.first_fit([6, 6]), Some(2));
    }
}
