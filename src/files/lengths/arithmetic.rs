//! Sums in a typed cell, such as `600-2*18`.

use super::fault::Fault;
use super::scanner::{Measure, Scanner};
use crate::model::limits;

pub fn evaluate(scanner: &mut Scanner<'_>) -> Result<Measure, Fault> {
    let value = sum(scanner, 0)?;
    scanner.finish(value)
}

fn sum(scanner: &mut Scanner<'_>, depth: u32) -> Result<Measure, Fault> {
    let mut total = product(scanner, depth)?;
    loop {
        let term = if scanner.take(&['+']) {
            product(scanner, depth)?
        } else if scanner.take_minus() {
            product(scanner, depth)?.negated()
        } else {
            return Ok(total);
        };
        total = total.plus(term, scanner.unit)?;
    }
}

/// A length may be multiplied or divided by a bare number only.
fn product(scanner: &mut Scanner<'_>, depth: u32) -> Result<Measure, Fault> {
    let mut total = factor(scanner, depth, true)?;
    loop {
        if scanner.take(&['*', '×', '·']) {
            let by = factor(scanner, depth, true)?;
            if total.unit.is_some() && by.unit.is_some() {
                return Err(Fault::NotALength);
            }
            total = Measure { amount: total.amount.times(by.amount)?, unit: total.unit.or(by.unit) };
        } else if scanner.take(&['/', '÷']) {
            // Not a fraction, or 1200/3/4 would be 1600.
            let by = factor(scanner, depth, false)?;
            if by.unit.is_some() {
                return Err(Fault::NotALength);
            }
            total.amount = total.amount.over(by.amount)?;
        } else {
            return Ok(total);
        }
    }
}

fn factor(scanner: &mut Scanner<'_>, depth: u32, may_be_fraction: bool) -> Result<Measure, Fault> {
    if depth > limits::SUM_DEPTH {
        Err(Fault::NotALength)
    } else if scanner.take_minus() {
        factor(scanner, depth + 1, may_be_fraction).map(Measure::negated)
    } else if scanner.take(&['(']) {
        let inner = sum(scanner, depth + 1)?;
        if scanner.take(&[')']) { Ok(inner) } else { Err(Fault::NotALength) }
    } else {
        scanner.measure(may_be_fraction)
    }
}
