//! Sequential construction: a hollow of the packing's front takes the piece
//! that fits it best, and one that nothing fits is closed.

use super::filler::Filler;
use super::queue::Feed;
use crate::solver::problem::{Pair, X, Y, area};

/// A level stretch of the front.
#[derive(Clone, Copy)]
struct Step {
    x: i64,
    y: i64,
    width: i64,
}

/// The boundary of what has been laid.
pub struct Front {
    /// From one side to the other. Neighbours differ in depth.
    steps: Vec<Step>,
    /// Otherwise the deepest step takes the first piece that fits, at its near side.
    best_fit: bool,
}

impl Front {
    pub fn new(best_fit: bool) -> Front {
        Front { steps: Vec::new(), best_fit }
    }

    /// Of equally deep steps, the one nearest to the side.
    fn deepest(&self) -> usize {
        let deeper = |best: (usize, i64), (index, step): (usize, &Step)| {
            if step.x < best.1 { (index, step.x) } else { best }
        };
        self.steps.iter().enumerate().fold((0, i64::MAX), deeper).0
    }

    /// Of the steps that are deeper than both their neighbours. It has the fewest ways to be filled.
    fn narrowest(&self) -> usize {
        let mut best = (0, i64::MAX);
        let mut before = i64::MAX;
        for (index, step) in self.steps.iter().enumerate() {
            let after = self.steps.get(index + 1).map_or(i64::MAX, |next| next.x);
            best = if (step.x < before) & (step.x < after) & (step.width < best.1) {
                (index, step.width)
            } else {
                best
            };
            before = step.x;
        }
        best.0
    }

    /// Moves a step forward to `x`, and joins it with the neighbours that it meets there.
    fn advance(&mut self, index: usize, x: i64) {
        let steps = &mut self.steps;
        steps[index].x = x;
        if steps.get(index + 1).is_some_and(|next| next.x == x) {
            steps[index].width += steps.remove(index + 1).width;
        }
        if index > 0 && steps[index - 1].x == x {
            steps[index - 1].width += steps.remove(index).width;
        }
    }

    /// Divides a step in two, of which the first is `width` wide.
    fn split(&mut self, index: usize, width: i64) {
        let step = self.steps[index];
        self.steps.insert(index + 1, Step { y: step.y + width, width: step.width - width, ..step });
        self.steps[index].width = width;
    }
}

/// The piece for a `gap` whose neighbours stand out by `long` and `short`: one that spans it, ends level with
/// a neighbour, or both. Failing those, one that leaves just the width of another.
fn choose(feed: &mut Feed<'_>, gap: Pair, long: i64, short: i64) -> Option<(usize, Pair)> {
    let rating = |size: Pair| {
        let spans = size[Y] == gap[Y];
        2 * u8::from(spans) + u8::from(size[X] == long) + u8::from(spans & (size[X] == short))
    };
    let (way, size) = feed.best_fit(gap, [(Y, gap[Y]), (X, long)], rating)?;
    let paired = if rating(size) == 0 { feed.first_of_pair(way, gap) } else { None };
    paired.or(Some((way, size)))
}

impl Filler for Front {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_>) {
        self.steps.clear();
        self.steps.push(Step { x: 0, y: 0, width: room[Y] });
        loop {
            let mut index = if self.best_fit { self.narrowest() } else { self.deepest() };
            let step = self.steps[index];
            let gap = [room[X] - step.x, step.width];
            // How far the neighbours stand out. The bin's sides reach to its end.
            let rises = [index.wrapping_sub(1), index + 1]
                .map(|index| self.steps.get(index).map_or(gap[X], |next| next.x - step.x));
            let (long, short) = (rises[0].max(rises[1]), rises[0].min(rises[1]));
            let chosen = if self.best_fit { choose(feed, gap, long, short) } else { feed.first_fit(gap) };
            if let Some((way, size)) = chosen {
                let is_far = (self.best_fit && rises[1] > rises[0]) != feed.entry(way).contrary;
                if size[Y] < step.width {
                    self.split(index, if is_far { step.width - size[Y] } else { size[Y] });
                    index += usize::from(is_far);
                }
                feed.lay(way, [step.x, self.steps[index].y]);
                self.advance(index, step.x + size[X]);
            } else if self.steps.len() == 1 || feed.is_halted() {
                return;
            } else {
                feed.lose(area([short, step.width]));
                self.advance(index, step.x + short);
            }
        }
    }
}
