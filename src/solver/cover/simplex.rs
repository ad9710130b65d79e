//! A small revised simplex for covering: least cost, with every row's sum at
//! least what it wants. Columns can be added between solves.

const TOLERANCE: f64 = 1e-9;
/// The search for a column to bring in stops this many columns after it has found one.
const PRICING_WINDOW: usize = 60;

#[derive(Clone, Debug, Default)]
pub struct Column {
    pub cost: f64,
    /// `(row, coefficient)`
    pub entries: Vec<(u32, f64)>,
}

impl Column {
    pub fn reduced_cost(&self, duals: &[f64]) -> f64 {
        self.cost
            - self.entries.iter().map(|&(row, coefficient)| duals[row as usize] * coefficient).sum::<f64>()
    }
}

/// The first columns are its own: for each row a surplus, then a shortfall at a penalty.
#[derive(Debug, Default)]
pub struct Simplex {
    rows: usize,
    columns: Vec<Column>,
    basis: Vec<usize>,
    amounts: Vec<f64>,
    /// The inverse of the basis, one run of `rows` numbers for each row of the problem.
    inverse: Vec<f64>,
    pub duals: Vec<f64>,
    direction: Vec<f64>,
    cursor: usize,
}

impl Simplex {
    /// For each row: what it wants, and the penalty for each unit that it lacks.
    pub fn new(rows: &[(f64, f64)]) -> Simplex {
        let count = rows.len();
        let mut simplex = Simplex {
            rows: count,
            inverse: vec![0.0; count * count],
            direction: vec![0.0; count],
            ..Simplex::default()
        };
        for (row, &(wanted, penalty)) in rows.iter().enumerate() {
            let column = |cost: f64, sign: f64| Column { cost, entries: vec![(row as u32, sign)] };
            simplex.columns.extend([column(0.0, -1.0), column(penalty, 1.0)]);
            let is_short = wanted > 0.0;
            simplex.basis.push(2 * row + usize::from(is_short));
            // A different nudge for each row keeps ties, and so cycles, away.
            simplex.amounts.push(wanted.abs() + 1e-7 * (1.0 + (row as f64 * 0.618).fract()));
            simplex.inverse[row * count + row] = if is_short { 1.0 } else { -1.0 };
            simplex.duals.push(if is_short { penalty } else { 0.0 });
        }
        simplex
    }

    pub fn add(&mut self, column: Column) {
        self.columns.push(column);
    }

    /// The added columns, in order.
    pub fn added(&self) -> &[Column] {
        &self.columns[2 * self.rows..]
    }

    /// The added columns of the basis: position among the added, and amount.
    pub fn chosen(&self) -> impl Iterator<Item = (usize, f64)> {
        self.basis
            .iter()
            .zip(&self.amounts)
            .filter_map(|(&column, &amount)| Some((column.checked_sub(2 * self.rows)?, amount)))
    }

    pub fn cost(&self) -> f64 {
        self.basis.iter().zip(&self.amounts).map(|(&column, amount)| self.columns[column].cost * amount).sum()
    }

    /// Pivots until no column helps, or `give_up` says so. The amounts stay feasible throughout.
    pub fn solve(&mut self, give_up: impl Fn() -> bool) {
        for _ in 0..50 * self.rows {
            match self.entering() {
                Some((column, reduced_cost)) if !give_up() && self.pivot(column, reduced_cost) => {}
                _ => return,
            }
        }
    }

    fn entering(&mut self) -> Option<(usize, f64)> {
        let mut best = None;
        let mut least = -1e3 * TOLERANCE;
        let mut window = PRICING_WINDOW + self.rows;
        for _ in 0..self.columns.len() {
            self.cursor = if self.cursor == 0 { self.columns.len() } else { self.cursor } - 1;
            let reduced_cost = self.columns[self.cursor].reduced_cost(&self.duals);
            if reduced_cost < least {
                least = reduced_cost;
                best = Some((self.cursor, reduced_cost));
            }
            window -= usize::from(best.is_some());
            if window == 0 {
                break;
            }
        }
        best
    }

    fn pivot(&mut self, column: usize, reduced_cost: f64) -> bool {
        let rows = self.rows;
        self.direction.fill(0.0);
        for &(row, coefficient) in &self.columns[column].entries {
            let run = &self.inverse[row as usize * rows..][..rows];
            self.direction.iter_mut().zip(run).for_each(|(sum, entry)| *sum += coefficient * entry);
        }
        let ratio = |place: usize| (self.amounts[place] + TOLERANCE) / self.direction[place];
        let blocking = (0..rows).filter(|&place| self.direction[place] > 1e3 * TOLERANCE);
        let Some(leaving) = blocking.min_by(|&first, &second| ratio(first).total_cmp(&ratio(second))) else {
            return false;
        };
        let pivot = self.direction[leaving];
        let step = self.amounts[leaving] / pivot;
        self.amounts
            .iter_mut()
            .zip(&self.direction)
            .for_each(|(amount, rate)| *amount = (*amount - step * rate).max(0.0));
        (self.amounts[leaving], self.basis[leaving]) = (step, column);
        for (run, dual) in self.inverse.chunks_exact_mut(rows).zip(&mut self.duals) {
            let scaled = run[leaving] / pivot;
            if scaled != 0.0 {
                run.iter_mut().zip(&self.direction).for_each(|(entry, rate)| *entry -= scaled * rate);
                run[leaving] = scaled;
                *dual += reduced_cost * scaled;
            }
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mixes_patterns_within_a_limit_on_stock() {
        // Six of one item and four of another; the pattern that holds both exists only twice.
        let mut simplex = Simplex::new(&[(6.0, 100.0), (4.0, 100.0), (-2.0, 100.0)]);
        for entries in [vec![(0, 2.0)], vec![(1, 1.0)], vec![(0, 1.0), (1, 1.0), (2, -1.0)]] {
            simplex.add(Column { cost: 1.0, entries });
        }
        simplex.solve(|| false);
        assert!((simplex.cost() - 6.0).abs() < 1e-5);
        assert!(
            simplex.duals.iter().zip([0.5, 1.0, 0.5]).all(|(dual, expected)| (dual - expected).abs() < 1e-9)
        );
    }
}
