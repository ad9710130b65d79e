//! Tables in a terminal.

use super::console::Console;
use crate::model::message::Message;

/// The first `texts` columns are set to the left, and the numbers after them to the right.
pub fn print<const N: usize>(
    headings: [String; N],
    rows: impl Iterator<Item = [String; N]>,
    texts: usize,
    console: &Console,
) {
    let rows: Vec<[String; N]> = [headings].into_iter().chain(rows).collect();
    print_columns(&rows, &Vec::from_iter(0..N), texts, console);
}

/// All to the left. Columns that are empty throughout are left out, and so is a table without rows.
pub fn print_filled<const N: usize>(
    headings: [Message; N],
    rows: impl Iterator<Item = [String; N]>,
    console: &Console,
) {
    let mut rows: Vec<[String; N]> = rows.collect();
    let filled: Vec<usize> =
        (0..N).filter(|&column| rows.iter().any(|row| !row[column].is_empty())).collect();
    if !filled.is_empty() {
        rows.insert(0, headings.map(|heading| console.translator.say(&heading)));
        print_columns(&rows, &filled, N, console);
    }
}

fn print_columns<const N: usize>(rows: &[[String; N]], columns: &[usize], texts: usize, console: &Console) {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    for row in rows {
        let padded = columns.iter().map(|&column| match column < texts {
            true => format!("{:<1$}", row[column], widths[column]),
            false => format!("{:>1$}", row[column], widths[column]),
        });
        console.print(padded.collect::<Vec<String>>().join("  ").replace(['\n', '\t'], " ").trim_end());
    }
}
