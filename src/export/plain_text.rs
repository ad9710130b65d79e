//! Users' text in the few characters that no machine takes for a command.

/// Latin letters, digits, single spaces and `. : / _ + -`, beginning with a letter or a digit.
pub fn plain(text: &str, most_chars: usize) -> String {
    let latin: Vec<char> = deunicode::deunicode_with_tofu(text, " ").chars().collect();
    let is_digit = |index: usize| latin.get(index).is_some_and(char::is_ascii_digit);
    let harmless = latin.iter().enumerate().map(|(index, &letter)| match letter {
        ',' if index > 0 && is_digit(index - 1) && is_digit(index + 1) => '.',
        _ if letter.is_ascii_alphanumeric() || ".:/_+-".contains(letter) => letter,
        _ => ' ',
    });
    let harmless: String = harmless.skip_while(|letter| !letter.is_ascii_alphanumeric()).collect();
    let mut text = harmless.split_whitespace().collect::<Vec<&str>>().join(" ");
    text.truncate(most_chars);
    text.trim_end().to_owned()
}

#[cfg(test)]
mod tests {
    use super::plain;

    #[test]
    fn commands_and_separators_are_taken_out() {
        assert_eq!(plain("=Side, \"left\" (563,5)!\r\nM3 ~?;%", 50), "Side left 563.5 M3");
        assert_eq!(plain("Полка Tür", 50), "Polka Tur");
        assert_eq!(plain("Top shelf", 4), "Top");
    }
}
