//! Whether a part can be cut from a stock entry at all, and which rule keeps it out.

use super::geometry::{Axis, Rect, Size};
use super::job::{Job, Part, Stock};
use super::length::Length;
use super::plan::UnplacedReason;

impl Job {
    /// Why `part` fits none of `stock`, the stock of its material, if it does not. Its match is not looked at.
    pub fn why_unfit(&self, part: &Part, stock: &[usize]) -> Option<UnplacedReason> {
        use UnplacedReason::{Defect, Grain, NoMaterial, Strip, TooLarge, Trim};
        let nearness =
            |reason: &UnplacedReason| [Grain, Trim, Strip, Defect].iter().position(|near| near == reason);
        let mut reason = if stock.is_empty() { NoMaterial } else { TooLarge };
        for stock in stock.iter().map(|&index| &self.stock[index]) {
            let fits = |holds: &dyn Fn(Size) -> bool| {
                holds(part.size) || part.may_turn_on(stock) && holds(part.size.turned())
            };
            let usable = self.usable_area(stock).size;
            let own = if fits(&|size| self.has_place(size, stock, &stock.defects)) {
                return None;
            } else if fits(&|size| self.has_place(size, stock, &[])) {
                Defect
            } else if fits(&|size| size.fits_in(usable)) {
                Strip
            } else if fits(&|size| size.fits_in(stock.size())) {
                Trim
            } else if part.size.turned().fits_in(usable) {
                Grain
            } else {
                TooLarge
            };
            reason = std::cmp::max_by_key(own, reason, nearness);
        }
        Some(reason)
    }

    /// [`Job::why_unfit`] for a part of the list, which is also kept out if its set fits nowhere.
    pub fn why_kept_out(&self, part: usize, stock: &[usize]) -> Option<UnplacedReason> {
        let Some(own) = self.match_of(part) else { return self.why_unfit(&self.parts[part], stock) };
        let size = own.size(self);
        let mut entries = stock.iter().map(|&index| &self.stock[index]);
        if entries.any(|stock| self.has_place(size, stock, &stock.defects)) {
            return None;
        }
        self.why_unfit(&self.parts[part], stock).or(Some(UnplacedReason::Match))
    }

    /// Whether `size`, unturned and alone, can be cut clear of `defects`.
    pub fn has_place(&self, size: Size, stock: &Stock, defects: &[Rect]) -> bool {
        let usable = self.usable_area(stock);
        if !size.fits_in(usable.size) {
            return false;
        }
        let cutting = self.cutting_of(stock);
        let starts = |axis: Axis| {
            let first = usable.start(axis);
            let last = usable.end(axis) - Rect { size, ..usable }.extent(axis);
            // A roll is cut off at its last part.
            let is_open = axis == Axis::X && stock.is_roll();
            let is_cuttable = move |&start: &Length| {
                (first..=last).contains(&start)
                    && !cutting.leaves_thin_strip(start - first)
                    && (is_open || !cutting.leaves_thin_strip(last - start))
            };
            let after_strip = first + self.cutting.kerf + self.cutting.min_strip;
            let after_defects = defects.iter().map(move |defect| defect.end(axis));
            [first, last, after_strip].into_iter().chain(after_defects).filter(is_cuttable)
        };
        starts(Axis::X).any(|x| starts(Axis::Y).any(|y| !Rect::new(x, y, size).overlaps_any(defects)))
    }
}
