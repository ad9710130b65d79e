use super::*;
use crate::model::length::{Length, Unit};
use proptest::prelude::*;

fn typed(text: &str, unit: Unit, mark: char) -> String {
    parse_typed(text, unit, mark).map_or_else(|fault| fault.id.to_owned(), |length| length.to_decimal(unit))
}

#[test]
fn millimetres_are_read_as_people_type_them() {
    for (text, expected) in [
        ("563,5", "563.5"),
        (" 563.5 ", "563.5"),
        (",5", "0.5"),
        ("720.", "720"),
        ("1 196", "1196"),
        ("1\u{202f}196,5", "1196.5"),
        ("1'196", "1196"),
        ("1.196,5", "1196.5"),
        ("1,196.5", "1196.5"),
        ("56 cm", "560"),
        ("56СМ.", "560"),
        ("1.196 m", "1196"),
        ("1 m 20 cm", "1200"),
        ("1\"", "25.4"),
        ("600-2*18", "564"),
        ("=(600 - 36) / 2", "282"),
        ("600-36/2", "582"),
        ("1200/3/4", "100"),
        ("100/3*3", "100"),
        ("60 cm - 2*18", "564"),
        ("≈569,9", "569.9"),
        ("-5", "-5"),
    ] {
        for mark in ['.', ','] {
            assert_eq!(typed(text, Unit::Millimetre, mark), expected, "{text}");
        }
    }
}

#[test]
fn inches_are_read_with_fractions_and_feet() {
    for (text, expected) in [
        ("22 7/16", "22.4375"),
        ("22-7/16", "22.4375"),
        ("22 - 7/16", "21.5625"),
        ("11¾\"", "11.75"),
        ("3/4 in", "0.75"),
        ("4' 1 1/8\"", "49.125"),
        ("4'-1-1/8''", "49.125"),
        ("4ft 6", "54"),
        ("4' - 1\"", "47"),
        ("24-2*3/4", "22.5"),
        ("22.125", "22.125"),
        ("254 mm", "10"),
    ] {
        assert_eq!(typed(text, Unit::Inch, ','), expected, "{text}");
    }
}

#[test]
fn a_mark_before_three_digits_follows_the_language() {
    assert_eq!(typed("1,196", Unit::Millimetre, '.'), "1196");
    assert_eq!(typed("1,196", Unit::Millimetre, ','), "1.196");
    assert_eq!(typed("1.196", Unit::Millimetre, ','), "1196");
    assert_eq!(typed("0,196", Unit::Millimetre, '.'), "0.196");
}

#[test]
fn other_text_is_refused_with_its_cause() {
    let brackets = "(".repeat(100_000);
    for text in ["56O", "720x560", "720 560 2", "72 0", "1,2,3", "2cm*3cm", "(5", "5+", ".", &brackets] {
        assert_eq!(typed(text, Unit::Millimetre, '.'), "length-unreadable", "{text}");
    }
    assert_eq!(typed(" ", Unit::Millimetre, '.'), "value-missing");
    assert_eq!(typed("1e300", Unit::Millimetre, '.'), "length-absurd");
    assert_eq!(typed("5/0", Unit::Millimetre, '.'), "length-division-by-zero");
}

#[test]
fn a_size_has_two_sides() {
    let size = |text| parse_size(text, Unit::Millimetre, '.').ok();
    assert_eq!(size("2800x2070"), Some(crate::testing::mm(2800, 2070)));
    assert_eq!(size("280 × 207 cm"), Some(crate::testing::mm(2800, 2070)));
    assert_eq!(size("2800"), None);
}

proptest! {
    #![proptest_config(crate::testing::seeded(500))]

    #[test]
    fn no_text_panics(text in "[0-9 .,'\"/*()+eE¾мmcft-]{0,24}") {
        prop_assert_eq!(parse_typed(&text, Unit::Inch, ','), parse_typed(&format!(" {text} "), Unit::Inch, ','));
    }

    #[test]
    fn a_length_on_screen_reads_back(sixty_fourths in 1..100_000_i64) {
        let length = Length(sixty_fourths * Unit::Inch.length().0 / 64);
        let shown = crate::i18n::Translator::new("ru").with_unit(Unit::Inch).length_with_unit(length);
        prop_assert_eq!(parse_typed(&shown, Unit::Millimetre, ','), Ok(length));
    }
}
