//! Lists that must be refused, with the place and the cause.

use super::*;
use crate::model::limits;
use proptest::prelude::*;

const HEADER: &str = "Name,Length,Width,Qty\nSide,720,560,2\n";

#[test]
fn a_wrong_cell_gives_its_row_column_and_text() {
    for (row, column, text) in [
        ("Shelf,56O,540,4", "column B “Length”", "56O"),
        ("Shelf,600-2*18,540,4", "Length", "600-2*18"),
        ("Shelf,0,540,4", "Length", "“0”"),
        ("Shelf,560,-5,4", "column C “Width”", "-5"),
        ("Shelf,1e300,540,4", "Length", "1e300"),
        ("Shelf,560,,4", "Width", "value is needed"),
        ("Shelf,#REF!,#REF!,4", "Length", "#REF!"),
        ("Shelf,560,540,1.5", "Qty", "1.5"),
        ("Shelf,560,540,-1", "Qty", "-1"),
        ("Shelf,560,540,two", "Qty", "two"),
        ("Shelf,560,540,4000000000", "Qty", "4000000000"),
        ("Shelf,563,5,540,4", "quotation marks", "563,5"),
    ] {
        assert_refused(format!("{HEADER}{row}\n"), &["row 3", column, text]);
    }
}

#[test]
fn every_wrong_row_is_told_at_once() {
    assert_refused(
        format!("{HEADER}\n\"two\nlines\",?,1,1\n{}", "A,x,1,1\n".repeat(12)),
        &["row 4", "row 6", "rows: 3"],
    );
}

#[test]
fn a_file_that_is_no_list_is_refused() {
    assert_refused("", &["empty"]);
    assert_refused(" \n;;;\n", &["empty"]);
    assert_refused("Name,Length,Width\n", &["no parts"]);
    assert_refused("Dear customer,\nthank you.", &["no parts"]);
    assert_refused("Name,Height,Qty\nSide,720,2", &["row 1", "width"]);
    assert_refused("Length,Width,Length,Width\n720,560,718,558", &["column A", "column C"]);
    assert_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", &["not a parts list"]);
    assert_refused(format!("{HEADER}\"Shelf,560,540,4\nDoor,716,296,2\n"), &["row 3", "never closed"]);
    assert_refused(format!("{HEADER}Shelf,560,54"), &["row 3", "ends in the middle"]);
    assert_refused(["Деталь;Длина;Ширина\nПолка".as_bytes(), b"\xd0;720;560"].concat(), &["line 2", "UTF-8"]);
}

#[test]
fn limits_are_kept() {
    assert_refused(
        format!("{HEADER}{},720,560,1", "x".repeat(limits::TEXT_CHARS + 1)),
        &["row 3", "characters"],
    );
    assert_refused(format!("{HEADER}{}", "A,720,560,600000\n".repeat(2)), &["pieces"]);
    assert_refused(format!("{HEADER}{}", "1,".repeat(limits::LIST_COLUMNS + 1)), &["columns"]);
    assert_refused(vec![b'1'; limits::LIST_BYTES + 1], &["larger than"]);
    assert_refused("[".repeat(100_000), &["row 1"]);
}

fn scrap() -> impl Strategy<Value = &'static str> {
    let scraps = "Length|Width|Size|Qty|Grain|Edge 1|Banding|L|Material:|Total|Stock|720|1 196|1,196|0|2|¾|1/2|x|х|×|\"|'|\
                  cm|pcs|-|,|,|;|;|\t|\n|\n|\n| | |sep=|é|(|)|\u{a0}|=|:";
    proptest::sample::select(scraps.split('|').collect::<Vec<&str>>())
}

proptest! {
    #![proptest_config(crate::testing::seeded(400))]

    #[test]
    fn any_text_gives_a_valid_job_or_a_message(scraps in proptest::collection::vec(scrap(), 0..40), headed: bool) {
        let list = if headed { "Size;Length;Width;Qty\n" } else { "" }.to_owned() + &scraps.concat();
        match parse(list.as_bytes(), &options()) {
            Ok(read) => prop_assert!(read.value.validate().is_ok() && !read.value.parts.is_empty()),
            Err(fault) => prop_assert!(!say(&fault).is_empty()),
        }
    }
}
