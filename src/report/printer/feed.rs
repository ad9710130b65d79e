//! Which of a driver's papers a page goes on, and which way round.

use crate::report::draw::POINTS_IN_MM;
use crate::report::paper::Paper;

/// Drivers round their sizes: a label that is sold as 89 × 36 is listed as 35.7 × 88.6.
const TOLERANCE: f32 = POINTS_IN_MM;

/// How a page passes through a printer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Feed {
    /// In points, across the printer and then along. It is the driver's own figure, if it lists the size.
    pub size: [f32; 2],
    /// The page's width runs along the printer.
    pub is_turned: bool,
    /// None for a roll's label.
    pub paper: Option<Paper>,
}

impl Feed {
    /// `listed` are the sizes that the driver offers.
    pub fn of([width, height]: [f32; 2], listed: &[[f32; 2]]) -> Feed {
        let nearest = |wanted: [f32; 2]| {
            let miss = |size: &[f32; 2]| (size[0] - wanted[0]).abs().max((size[1] - wanted[1]).abs());
            let near = listed.iter().copied().filter(|size| miss(size) <= TOLERANCE);
            near.min_by(|one, other| miss(one).total_cmp(&miss(other)))
        };
        let [upright, turned] = [[width, height], [height, width]];
        let paper = Paper::ALL.into_iter().find(|paper| [upright, turned].contains(&paper.size()));
        let is_too_wide = !listed.is_empty() && listed.iter().all(|size| size[0] + TOLERANCE < width);
        let is_turned = match paper {
            Some(_) => width > height,
            None => {
                nearest(upright).is_none() && (nearest(turned).is_some() || is_too_wide && width > height)
            }
        };
        let size = if is_turned { turned } else { upright };
        Feed { size: nearest(size).unwrap_or(size), is_turned, paper }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LABELWRITER: &[[f32; 2]] = &[[25.4, 54.0], [35.7, 88.6], [57.2, 31.8], [58.8, 101.6]];
    const ZEBRA: &[[f32; 2]] = &[[88.9, 25.4], [101.6, 50.8], [101.6, 152.4]];

    fn feed(label: [f32; 2], listed: &[[f32; 2]]) -> ([f32; 2], bool) {
        let points = |size: [f32; 2]| size.map(|side| side * POINTS_IN_MM);
        let feed = Feed::of(points(label), &listed.iter().copied().map(points).collect::<Vec<_>>());
        (feed.size.map(|side| (10.0 * side / POINTS_IN_MM).round() / 10.0), feed.is_turned)
    }

    #[test]
    fn a_label_goes_the_way_that_its_driver_lists_it() {
        assert_eq!(feed([89.0, 36.0], LABELWRITER), ([35.7, 88.6], true));
        assert_eq!(feed([54.0, 25.0], LABELWRITER), ([25.4, 54.0], true));
        assert_eq!(feed([36.0, 89.0], LABELWRITER), ([35.7, 88.6], false));
        assert_eq!(feed([57.0, 32.0], LABELWRITER), ([57.2, 31.8], false));
    }

    #[test]
    fn an_unlisted_label_is_turned_only_if_it_is_wider_than_the_printer() {
        assert_eq!(feed([70.0, 40.0], LABELWRITER), ([40.0, 70.0], true));
        assert_eq!(feed([89.0, 36.0], ZEBRA), ([89.0, 36.0], false));
        assert_eq!(feed([89.0, 36.0], &[]), ([89.0, 36.0], false));
    }

    #[test]
    fn office_paper_always_goes_upright() {
        assert_eq!(feed([297.0, 210.0], &[[297.0, 210.0], [210.0, 297.0]]), ([210.0, 297.0], true));
    }
}
