//! How long the PDF of an order will take, before there is a plan of it.

use crate::model::job::{Job, Stock};
use std::time::Duration;

// Measured on two cores, at their slowest.
const START: Duration = Duration::from_millis(40);
const PER_PIECE: Duration = Duration::from_micros(100);
const PER_SHEET: Duration = Duration::from_millis(1);
/// Further copies of a part lie on maps that repeat, which are drawn once.
const DRAWN_COPIES: u32 = 25;

pub fn pdf_time(job: &Job) -> Duration {
    // A page shows about two squares of a roll.
    let on_a_page = |stock: &Stock| {
        if stock.is_roll() { (stock.width + stock.width) * stock.width } else { stock.size().area() }
    };
    let sheet = job.stock.iter().map(on_a_page).max().unwrap_or_default();
    let of_parts = job.parts.iter().map(|part| {
        let share = part.size.area().share_of(sheet).min(1.0);
        (PER_PIECE + PER_SHEET.mul_f64(share)) * part.quantity.min(DRAWN_COPIES)
    });
    START + of_parts.sum::<Duration>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::geometry::Size;
    use crate::model::job::Part;
    use crate::testing::mm;

    #[test]
    fn it_grows_with_the_pages_and_not_with_the_copies() {
        let time = |size: Size, rows: usize, copies: u32| {
            let parts = vec![Part::new(size, copies); rows];
            pdf_time(&Job { stock: vec![Stock::sheet(mm(2800, 2070))], parts, ..Job::default() })
        };
        assert!(time(mm(2000, 1400), 10_000, 1) > 3 * time(mm(200, 140), 10_000, 1));
        assert!(time(mm(600, 400), 10_000, 1) > 5 * time(mm(600, 400), 50, 20_000));
    }
}
