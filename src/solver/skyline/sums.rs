//! Which small sizes the remaining pieces can add up to exactly.

const WORDS: usize = 4;
const BITS: i64 = 64 * WORDS as i64;

#[derive(Clone, Copy, Debug)]
pub struct Sums {
    reachable: [u64; WORDS],
    least: i64,
}

impl Sums {
    pub const EMPTY: Sums = {
        let mut reachable = [0; WORDS];
        reachable[0] = 1;
        Sums { reachable, least: i64::MAX }
    };

    /// Takes every size from `least` up to be a sum.
    pub fn all_from(least: i64) -> Sums {
        Sums { reachable: [u64::MAX; WORDS], least }
    }

    /// Adds a piece that counts as either of `sizes`.
    pub fn add(&mut self, sizes: [i64; 2]) {
        self.least = self.least.min(sizes[0]).min(sizes[1]);
        let before = self.reachable;
        for size in sizes.into_iter().take(1 + usize::from(sizes[0] != sizes[1])).filter(|&size| size < BITS)
        {
            let words = size as usize / 64;
            let bits = size as u32 % 64;
            let mut carry = 0;
            for word in words..WORDS {
                let shifted = u128::from(before[word - words]) << bits;
                self.reachable[word] |= shifted as u64 | carry;
                carry = (shifted >> 64) as u64;
            }
        }
    }

    /// How much of `gap` is sure to stay empty.
    pub fn unfillable(&self, gap: i64) -> i64 {
        if gap < self.least {
            return gap;
        } else if gap >= BITS {
            return 0;
        }
        let below = self.reachable[gap as usize / 64] << (63 - gap % 64);
        if below == 0 { gap % 64 + 1 } else { below.leading_zeros().into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_what_no_choice_of_pieces_fills() {
        let mut sums = Sums::EMPTY;
        sums.add([5, 7]);
        sums.add([60, 60]);
        assert_eq!(
            [0, 4, 5, 6, 12, 60, 65, 66, 67].map(|gap| sums.unfillable(gap)),
            [0, 4, 0, 1, 5, 0, 0, 1, 0]
        );
    }
}
