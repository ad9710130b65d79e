//! What sets one sheet apart from its like: defects, and edges that need a trim of their own.

use super::geometry::Rect;
use super::job::{Job, Stock, StockKind};
use super::trim::Trim;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Flaws {
    /// None is the usual one.
    pub trim: Option<Trim>,
    pub defects: Vec<Rect>,
}

impl Stock {
    pub fn flaws(&self) -> Flaws {
        Flaws { trim: self.trim, defects: self.defects.clone() }
    }

    /// Whether a defect would be on one sheet of several.
    pub fn is_pile(&self) -> bool {
        self.quantity != Some(1) && self.defects.is_empty()
    }

    /// This entry once `flaws` are marked on it and, where a sheet leaves its pile for that, the sheet.
    /// That counts as an offcut, since a plan would otherwise always prefer a sound one.
    pub fn with_flaws(&self, Flaws { trim, defects }: Flaws, job: &Job) -> (Stock, Option<Stock>) {
        if defects.is_empty() || !self.is_pile() {
            return (Stock { trim, defects, ..self.clone() }, None);
        }
        let kind = if self.is_roll() { StockKind::Roll } else { StockKind::Offcut };
        let trim = trim.or(Some(job.trim_of(&Stock { trim: None, ..self.clone() })));
        let pile = Stock { quantity: self.quantity.map(|count| count - 1), ..self.clone() };
        (pile, Some(Stock { kind, quantity: Some(1), trim, defects, ..self.clone() }))
    }
}
