//! The searches' random numbers.

use rand::Rng;

/// The same numbers on every platform, so a seed means the same everywhere.
pub type Random = rand::rngs::Xoshiro256PlusPlus;

/// The few kinds of draw that inner loops need, at one word each.
pub trait Draw {
    /// From 0 to `count - 1`.
    fn below(&mut self, count: usize) -> usize;
    /// From 0 up to, but not including, 1.
    fn unit(&mut self) -> f64;

    fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// How much worse a move may be and still be taken, by the Metropolis rule.
    fn tolerance(&mut self, temperature: f64) -> f64 {
        -temperature * (1.0 - self.unit()).ln()
    }
}

impl Draw for Random {
    fn below(&mut self, count: usize) -> usize {
        (((self.next_u64() >> 32) * count as u64) >> 32) as usize
    }

    fn unit(&mut self) -> f64 {
        (self.next_u64() >> 11) as i64 as f64 / (1_u64 << 53) as f64
    }
}

/// Spreads the bits of `value`, for digests.
pub fn mix(value: u64) -> u64 {
    let value = (value ^ value >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (value ^ value >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
}
