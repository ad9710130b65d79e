//! Digits with decimal and thousands marks, in any country's way.

use super::fault::Fault;

pub const MARKS: [char; 2] = ['.', ','];

/// The numeral that `text` starts with: digits, marks, and spaces or
/// apostrophes before groups of three digits.
pub fn leading(text: &str) -> &str {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(text);
    let mut may_group = (1..=3).contains(&end);
    while let Some(next) = text[end..].chars().next() {
        let start = end + next.len_utf8();
        let after = start + digits(&text[start..]);
        if MARKS.contains(&next) && (after > start || end > 0 && text[start..].trim().is_empty()) {
            may_group = false;
        } else if !(may_group
            && is_group_gap(next)
            && after - start == 3
            && !text[after..].starts_with(['/', '"']))
        {
            break;
        }
        end = after;
    }
    &text[..end + exponent(&text[end..]).filter(|_| end > 0).unwrap_or(0)]
}

fn is_group_gap(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\'' | '’')
}

/// The length of an `E+02`, as spreadsheets write it.
fn exponent(text: &str) -> Option<usize> {
    let digits = text.strip_prefix(['e', 'E'])?;
    let digits = digits.strip_prefix(['+', '-']).unwrap_or(digits);
    let count = digits.bytes().take_while(u8::is_ascii_digit).count();
    (count > 0).then_some(text.len() - digits.len() + count)
}

/// The decimal mark that the numeral proves its writer to use, if it proves any.
pub fn proven_mark(numeral: &str) -> Option<char> {
    let at = numeral.rfind(MARKS)?;
    let before = &numeral[..at];
    let mark = char::from(numeral.as_bytes()[at]);
    let after = &numeral[at + 1..];
    if before.contains(mark) {
        return MARKS.into_iter().find(|&other| other != mark);
    }
    let might_group = after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0');
    (!might_group).then_some(mark)
}

/// The numeral as a plain decimal. `decimal_mark` settles what it leaves open itself.
pub fn plain(numeral: &str, decimal_mark: Option<char>) -> Result<String, Fault> {
    if numeral.is_empty() {
        return Err(Fault::NotALength);
    } else if !numeral.contains(MARKS) {
        return Ok(numeral.replace(is_group_gap, ""));
    }
    let mark = proven_mark(numeral).or(decimal_mark).ok_or(Fault::TwoWays)?;
    let (whole, fraction) = numeral.split_once(mark).unwrap_or((numeral, ""));
    let mut groups = whole.split(|letter| MARKS.contains(&letter) || is_group_gap(letter));
    let first_fits = groups.next().is_some_and(|first| first == whole || (1..=3).contains(&first.len()));
    if !first_fits || groups.any(|group| group.len() != 3) || fraction.contains(MARKS) {
        return Err(Fault::NotALength);
    }
    Ok(format!("{}.{fraction}", whole.replace(|letter: char| !letter.is_ascii_digit(), "")))
}
