//! Lines as people jot them down: `720 x 560 x 2`, `Side 720*560 - 2 pcs`, `720 560 2`.

use crate::files::import::table::{Budget, Cell, Notes, Remark, Row, Shape, Table};
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{all_senses, is_only};
use crate::files::lengths::{TIMES, excerpt, length_hint, units};
use crate::model::limits;
use crate::model::message::{Message, msg};

/// Of three numbers, a first one up to this may be the quantity.
const LEADING_QUANTITY: f64 = 30.0;
const COMMON_THICKNESSES: [&str; 3] = ["16", "18", "19"];
const BY: &str = "×";

pub fn read(text: &str) -> Result<Table, Message> {
    let mut table = Table { shape: Shape::FreeText, ..Table::default() };
    let mut budget = Budget::default();
    let mut notes = Notes::default();
    for (index, line) in text
        .lines()
        .enumerate()
        .filter(|(_, line)| line.contains(|letter: char| !letter.is_whitespace() && !",;|".contains(letter)))
    {
        let whole_line = |remark| (vec![Cell::text(line)], remark);
        let sorted = if line.len() > 8 * limits::TEXT_CHARS { Err(unclear(line)) } else { Line::sort(line) };
        let (cells, remark) = match sorted {
            Ok(Some(sorted)) => (sorted.cells(), sorted.doubt.map(Remark::Doubt)),
            Ok(None) => whole_line(None),
            Err(fault) => whole_line(Some(Remark::Fault(fault))),
        };
        let row = Row { number: index + 1, cells, remark };
        notes.count(&row)?;
        budget.add(&mut table, row)?;
    }
    Ok(table)
}

fn unclear(line: &str) -> Message {
    msg!("import-line-unclear", text = excerpt(line))
}

#[derive(Default)]
struct Line {
    label: String,
    sides: Vec<String>,
    quantity: String,
    thickness: String,
    material: String,
    doubt: Option<Message>,
}

impl Line {
    fn cells(&self) -> Vec<Cell> {
        let texts =
            [&self.label, &self.sides[0], &self.sides[1], &self.quantity, &self.thickness, &self.material];
        texts.map(|text| Cell::text(text)).to_vec()
    }

    /// None for a line without sizes, such as a title.
    fn sort(text: &str) -> Result<Option<Line>, Message> {
        let mut words = tokens(text);
        let mut line =
            Line { quantity: take_marked_quantity(&mut words).unwrap_or_default(), ..Line::default() };
        let is_chained =
            words.windows(3).any(|three| is_figure(&three[0]) && three[1] == BY && is_figure(&three[2]));
        let step = if is_chained { 2 } else { 1 };
        let follows = |at: usize| {
            words.get(at + step).is_some_and(|next| is_figure(next) && (step == 1 || words[at + 1] == BY))
        };
        let Some(start) = (0..words.len()).find(|&at| is_figure(&words[at]) && follows(at)) else {
            let figures = words.iter().filter(|word| word.contains(char::is_numeric)).count();
            let is_size = words.iter().any(|word| word == BY) || words.iter().all(|word| is_figure(word));
            return if figures > 0 && is_size { Err(unclear(text)) } else { Ok(None) };
        };
        let end = (start..).step_by(step).find(|&at| !follows(at)).unwrap_or(start);
        line.sides = words[start..=end].iter().step_by(step).cloned().collect();
        let (mut before, mut after) = (words[..start].to_vec(), words[end + 1..].to_vec());
        if is_chained {
            line.find_quantity(&mut before, &mut after, text)?;
        }
        line.sort_figures(text)?;
        if line.thickness.is_empty() && after.first().is_some_and(|word| has_unit(word)) {
            line.thickness = after.remove(0);
        }
        let rest = after.join(" ");
        if all_senses(&rest).has(Sense::Substance) && !before.is_empty() {
            line.material = rest;
        } else {
            before.push(rest);
        }
        before.retain(|word| word != ":");
        line.label = before.join(" ");
        Ok(Some(line))
    }

    /// A bare number next to the sizes. In `1 196 x 716` it is the thousands instead.
    fn find_quantity(
        &mut self,
        before: &mut Vec<String>,
        after: &mut Vec<String>,
        text: &str,
    ) -> Result<(), Message> {
        if self.quantity.is_empty() && after.first().is_some_and(|word| is_figure(word) && !has_unit(word)) {
            self.quantity = after.remove(0);
        }
        if before.last().is_some_and(|last| could_group(last, &self.sides[0])) {
            if before.len() > 1 {
                return Err(msg!("import-line-two-ways", text = excerpt(text)));
            }
            self.sides[0] = format!("{} {}", before.remove(0), self.sides[0]);
            if self.quantity.is_empty() && self.sides.len() == 2 {
                self.doubt = Some(msg!("import-line-thousands", text = &self.sides[0]));
            }
        } else if self.quantity.is_empty()
            && self.sides.len() == 2
            && before.first().is_some_and(|word| is_whole(word))
        {
            self.quantity = before.remove(0);
            self.doubt = Some(msg!("import-read-as-quantity", text = &self.quantity));
        }
        Ok(())
    }

    /// Leaves two sides, and finds what any further figure is.
    fn sort_figures(&mut self, text: &str) -> Result<(), Message> {
        let amount = |side: &String| length_hint(side).map_or(f64::MAX, |seen| seen.amount);
        let amounts: Vec<f64> = self.sides.iter().map(amount).collect();
        let leads = is_whole(&self.sides[0]) && amounts[0] <= LEADING_QUANTITY;
        match amounts[..] {
            [_, _] => {}
            [first, _, third]
                if self.quantity.is_empty() && leads && third > 2.0 * LEADING_QUANTITY.max(first) =>
            {
                self.quantity = self.sides.remove(0);
                self.doubt = Some(msg!("import-read-as-quantity", text = &self.quantity));
            }
            [_, _, _] => {
                let third = self.sides.remove(2);
                let is_measure =
                    length_hint(&third).is_some_and(|seen| seen.unit.is_some() || seen.is_fraction);
                if is_measure || !self.quantity.is_empty() {
                    self.thickness = third;
                } else {
                    let is_doubtful = COMMON_THICKNESSES.contains(&third.as_str());
                    self.doubt = is_doubtful.then(|| msg!("import-read-as-quantity", text = &third));
                    self.quantity = third;
                }
            }
            [length, width, third, _] if self.quantity.is_empty() && third < length.min(width) => {
                self.quantity = self.sides.remove(3);
                self.thickness = self.sides.remove(2);
                self.doubt = Some(msg!("import-read-as-quantity", text = &self.quantity));
            }
            _ => return Err(msg!("import-line-two-ways", text = excerpt(text))),
        }
        // In `72 x 56 cm` the unit holds for both.
        let unit = self.sides[1].trim_start_matches(|letter: char| !letter.is_alphabetic()).to_owned();
        if units::named(&unit).is_some() && !has_unit(&self.sides[0]) {
            self.sides[0] += &unit;
        }
        Ok(())
    }
}

fn is_figure(word: &str) -> bool {
    word.trim_start_matches(['-', '~', '.']).starts_with(char::is_numeric)
}

fn has_unit(word: &str) -> bool {
    length_hint(word).is_some_and(|seen| seen.unit.is_some())
}

fn is_whole(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

fn could_group(thousands: &str, rest: &str) -> bool {
    is_whole(thousands) && thousands.len() == 1 && rest.bytes().take_while(u8::is_ascii_digit).count() == 3
}

/// `2 pcs`, `2шт`, `qty 2`, `2x` and `x2`.
fn take_marked_quantity(words: &mut Vec<String>) -> Option<String> {
    let is_mark = |word: &str| word == "@" || word == "off" || is_only(word, &[Sense::Quantity]);
    let is_chained =
        |at: usize| at > 0 && words[at - 1] == BY || words.get(at + 1).is_some_and(|next| next == BY);
    let is_free = |at: usize| words.get(at).is_some_and(|word| is_whole(word)) && !is_chained(at);
    let marks = || (0..words.len()).filter(|&at| is_mark(&words[at]));
    let spaced = marks().find_map(|at| match at.checked_sub(1) {
        Some(before) if is_free(before) => Some((before, at)),
        _ => is_free(at + 1).then_some((at + 1, at)),
    });
    if let Some((number, mark)) = spaced {
        let quantity = words[number].clone();
        words.drain(number.min(mark)..=number.max(mark));
        return Some(quantity);
    }
    let glued = |word: &str| {
        let mark = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let number = if is_mark(mark) { &word[..word.len() - mark.len()] } else { word.trim_matches(TIMES) };
        (is_whole(number) && number != word).then(|| number.to_owned())
    };
    if let Some((at, quantity)) = words.iter().enumerate().find_map(|(at, word)| Some((at, glued(word)?))) {
        words.remove(at);
        return Some(quantity);
    }
    // After `720 x 560 x 2 pcs` the mark has nothing more to say.
    words.retain(|word| !is_only(word, &[Sense::Quantity]));
    None
}

/// Words and whole figures, with [`BY`] between the sides of a size.
fn tokens(line: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (at, letter) in line.char_indices() {
        let (before, after) = (line[..at].trim_end(), line[at + letter.len_utf8()..].trim_start());
        let is_between_digits =
            || line[..at].ends_with(char::is_numeric) && line[at + 1..].starts_with(char::is_numeric);
        let ends_figure = || {
            let stem = before.trim_end_matches(char::is_alphabetic);
            let is_unit = stem == before || units::named(&before[stem.len()..]).is_some();
            is_unit && stem.trim_end().ends_with(|last: char| last.is_numeric() || "\"″”'′".contains(last))
        };
        match letter {
            _ if TIMES.contains(&letter) && is_figure(after) && ends_figure() => spaced.push_str(" × "),
            ',' if is_between_digits() => spaced.push(letter),
            // It keeps the 2 of `Shelf 2: 720 x 560` with the label.
            ',' | ';' | ':'
                if before.ends_with(char::is_numeric) && !spaced.contains(BY) && after.contains(TIMES) =>
            {
                spaced.push_str(" : ")
            }
            ',' | ';' | ':' | '=' | '(' | ')' | '|' => spaced.push(' '),
            '\u{a0}' | '\u{202f}' => {
                spaced.push(if before.ends_with(char::is_numeric) && is_figure(after) { letter } else { ' ' })
            }
            _ => spaced.push(letter),
        }
    }
    let mut words: Vec<String> = Vec::new();
    for word in spaced.split([' ', '\t']).filter(|word| !word.trim_matches(['-', '–', '—', '•']).is_empty())
    {
        let word =
            if word == "by" || word == "на" || word.trim_matches(TIMES).is_empty() { BY } else { word };
        let follows_by = words.len() > 1 && words[words.len() - 2] == BY;
        match words.last_mut() {
            Some(last) if continues(last, word) || follows_by && could_group(last, word) => {
                *last = format!("{last} {word}")
            }
            // The number of a list item, as in `1. Side`.
            None if word.strip_suffix('.').is_some_and(is_whole) => {}
            _ => words.push(word.to_owned()),
        }
    }
    words
}

/// Whether `word` is the unit, the fraction or the inches of the figure before it.
fn continues(figure: &str, word: &str) -> bool {
    let is_more = units::leading(word).is_some()
        || length_hint(word).is_some_and(|seen| seen.is_fraction)
        || length_hint(figure).is_some_and(|seen| seen.unit == Some(units::FOOT));
    is_figure(figure) && is_more && length_hint(&format!("{figure} {word}")).is_some()
}
