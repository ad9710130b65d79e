//! From a job's defects and least strip to the searches' steps.

use crate::model::geometry::{Axis, Rect, Size};
use crate::model::job::{Job, Stock};
use crate::model::length::Length;
use crate::solver::shop_rules::{Blocked, Defects, ShopRules, ThinMargins};
use crate::solver::translate::Grid;

fn min_strip(job: &Job, stock: &[usize]) -> Length {
    if stock.iter().any(|&index| job.cutting_of(&job.stock[index]).guillotine) {
        job.cutting.min_strip
    } else {
        Length::ZERO
    }
}

/// What lies in the trim is cut off anyway.
fn usable_defects(job: &Job, stock: &Stock) -> impl Iterator<Item = Rect> {
    let usable = job.usable_area(stock);
    stock.defects.iter().map(move |defect| defect.within(usable)).filter(|defect| !defect.is_empty())
}

/// The sizes that must lie on the grid, for the rules to be exact in steps.
pub fn sizes(job: &Job, stock: &[usize]) -> Vec<Size> {
    let mut sizes = vec![Size::new(min_strip(job, stock), Length::ZERO)];
    for stock in stock.iter().map(|&index| &job.stock[index]) {
        let usable = job.usable_area(stock);
        let from_corner = |defect: Rect| Size::new(defect.x - usable.x, defect.y - usable.y);
        sizes.extend(usable_defects(job, stock).flat_map(|defect| [from_corner(defect), defect.size]));
    }
    sizes
}

/// For bins that are made of `stock`.
pub fn translate(job: &Job, stock: &[usize], grid: Grid) -> ShopRules {
    let of_stock = |&index: &usize| {
        let trim = job.trim_of(&job.stock[index]);
        let corner = |x: Length, y: Length| grid.corner(trim, Rect::new(x, y, Size::default()));
        let blocked = |defect: &Rect| Blocked {
            start: corner(defect.x + grid.kerf(), defect.y + grid.kerf()),
            end: corner(defect.end(Axis::X), defect.end(Axis::Y)),
        };
        let rects: Vec<Rect> = usable_defects(job, &job.stock[index]).collect();
        Defects { blocked: rects.iter().map(blocked).collect(), rects }
    };
    let mut defects: Vec<Defects> = stock.iter().map(of_stock).collect();
    if defects.iter().all(|own| own.rects.is_empty()) {
        defects = Vec::new();
    }
    let [kerf, end] = grid.steps(Size::new(Length::ZERO, min_strip(job, stock)));
    ShopRules {
        min_strip: min_strip(job, stock),
        thin: ThinMargins { start: kerf + 1, end },
        defects,
        ..ShopRules::default()
    }
}
