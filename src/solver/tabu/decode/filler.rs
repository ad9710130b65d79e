//! What every decoder does with one bin.

use super::queue::Feed;
use crate::solver::problem::Pair;

/// Lays waiting pieces into an empty `room`.
pub(super) trait Filler {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_>);
}
