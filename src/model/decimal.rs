//! Decimal text to and from scaled integers, with no floating point between.

/// Digits beyond this many are far below a nanometre, and would overflow.
const SIGNIFICANT_DIGITS: usize = 24;

/// Reads a JSON-style number and multiplies it by `scale`, to the nearest
/// whole. A value too large to hold saturates, so that range checks reject it.
pub fn parse_scaled(text: &str, scale: i128) -> Option<i128> {
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = || whole.bytes().chain(fraction.bytes());
    if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let mut power = parse_exponent(exponent)? - fraction.len() as i64;
    let mut value: i128 = 0;
    for (index, digit) in digits().skip_while(|&digit| digit == b'0').enumerate() {
        if index < SIGNIFICANT_DIGITS {
            value = value * 10 + i128::from(digit - b'0');
        } else {
            power += 1;
        }
    }
    let value = value.saturating_mul(scale);
    let factor = 10_i128.checked_pow(power.unsigned_abs().min(64) as u32);
    Some(
        sign * match factor {
            _ if power >= 0 => value.saturating_mul(factor.unwrap_or(i128::MAX)),
            Some(divisor) => divide_rounding(value, divisor),
            None => 0,
        },
    )
}

fn parse_exponent(text: &str) -> Option<i64> {
    use std::num::IntErrorKind::{NegOverflow, PosOverflow};
    match text.parse::<i32>() {
        Ok(exponent) => Some(exponent.into()),
        Err(error) if *error.kind() == PosOverflow => Some(i32::MAX.into()),
        Err(error) if *error.kind() == NegOverflow => Some(i32::MIN.into()),
        Err(_) => None,
    }
}

/// `value / divisor` to the nearest whole, halves away from zero.
pub fn divide_rounding(value: i128, divisor: i128) -> i128 {
    value.saturating_add(value.signum() * (divisor / 2)) / divisor
}

/// `value / scale` rounded to at most `places` decimals, without trailing zeros.
pub fn format_scaled(value: i128, scale: i128, places: u32) -> String {
    let factor = 10_i128.pow(places);
    let rounded = divide_rounding(value.saturating_mul(factor), scale);
    let sign = if rounded < 0 { "-" } else { "" };
    let whole = rounded.abs() / factor;
    let fraction = rounded.abs() % factor;
    if fraction == 0 {
        return format!("{sign}{whole}");
    }
    let digits = format!("{fraction:0width$}", width = places as usize);
    format!("{sign}{whole}.{}", digits.trim_end_matches('0'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_decimals_exactly() {
        assert_eq!(parse_scaled("0.1", 1_000_000), Some(100_000));
        assert_eq!(parse_scaled("0.015625", 25_400_000), Some(396_875));
        assert_eq!(parse_scaled("-5.635e2", 10), Some(-5635));
        assert_eq!(parse_scaled("563.49999999999994315658113919198513031005859375", 10), Some(5635));
    }

    #[test]
    fn absurd_numbers_saturate_and_other_text_is_refused() {
        assert_eq!(parse_scaled("1e300", 1000), Some(i128::MAX));
        assert_eq!(parse_scaled("1e-99999999999", 1000), Some(0));
        for text in ["", ".", "-", "5O", "1e", "1.2.3"] {
            assert_eq!(parse_scaled(text, 1), None, "{text}");
        }
    }

    #[test]
    fn writes_no_trailing_zeros() {
        assert_eq!(format_scaled(563_500, 1000, 6), "563.5");
        assert_eq!(format_scaled(-250, 1000, 6), "-0.25");
        assert_eq!(format_scaled(1999, 1000, 2), "2");
    }
}
