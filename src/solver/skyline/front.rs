//! The stepped front of a partial packing. "Up" is the direction in which it grows.

/// A level stretch of the front, from the end of the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub width: i64,
    pub level: i64,
}

/// A step below both its neighbours. The walls are as high as the ceiling.
#[derive(Clone, Copy, Debug, Default)]
pub struct Valley {
    index: usize,
    start: i64,
    pub width: i64,
    pub level: i64,
    /// The rise on the side that pieces are laid against, which is the higher one.
    pub near_rise: i64,
    pub far_rise: i64,
    near_is_left: bool,
}

/// The narrowest valley, which has the fewest ways to be filled, or else the lowest.
pub fn find_valley(front: &[Step], ceiling: i64, narrowest: bool) -> Option<Valley> {
    let mut best = None;
    let mut best_key = (i64::MAX, i64::MAX);
    let mut start = 0;
    let mut left = ceiling;
    for (index, &Step { width, level }) in front.iter().enumerate() {
        let right = front.get(index + 1).map_or(ceiling, |step| step.level);
        let key = if narrowest { (width, level) } else { (level, width) };
        if key < best_key && level < left && level < right {
            best_key = key;
            best = Some(Valley {
                index,
                start,
                width,
                level,
                near_rise: left.max(right) - level,
                far_rise: left.min(right) - level,
                near_is_left: left >= right,
            });
        }
        start += width;
        left = level;
    }
    best
}

impl Valley {
    /// Where across the front a piece of `width` starts.
    pub fn position(&self, width: i64) -> i64 {
        if self.near_is_left { self.start } else { self.start + self.width - width }
    }

    /// Raises `width` of the valley by `height`. The front is `steps[first..]`.
    pub fn raise(&self, steps: &mut Vec<Step>, first: usize, width: i64, height: i64) {
        let mut index = first + self.index;
        let raised = Step { width, level: self.level + height };
        if width < self.width {
            steps[index].width -= width;
            index += usize::from(!self.near_is_left);
            steps.insert(index, raised);
        } else {
            steps[index] = raised;
        }
        if steps.get(index + 1).is_some_and(|next| next.level == raised.level) {
            steps[index].width += steps.remove(index + 1).width;
        }
        if index > first && steps[index - 1].level == raised.level {
            steps[index - 1].width += steps.remove(index).width;
        }
    }
}
