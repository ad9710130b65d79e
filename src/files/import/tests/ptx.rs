//! Pattern Exchange files as parts lists.

use super::*;

const FILE: &str = "HEADER,1.13,\"Hall, west\",0,0,1\r
JOBS,1,HALL,,,,Hill Farm,1\r
PARTS_REQ,1,1, \"Side, left\",2,720.0,563.5,2,0,0,1\r
PARTS_REQ,1,2,Total,2,300,600,1,0,0,2\r
\r
PARTS_REQ,1,3,Back,1,900,700,4,0,0,0\r
BOARDS,1,1,B1,2,2800,2070,12\r
BOARDS,1,2,B2,1,2440,1220,\r
MATERIALS,1,1,HDF,Hardboard, 3.0,8,4.4,4.4,10,10,10,10\r
MATERIALS,1,2,OAK,,18,3,4.4,4.4,10,10,10,10\r
";
const PARTS: &str =
    "Side, left 720x563.5 *2 [OAK/18] locked; Total 600x300 *1 [OAK/18] locked; Back 900x700 *4 [HDF/3]";

#[test]
fn parts_come_with_their_grain_boards_kerf_and_trim() {
    let Loaded { value: job, warnings } = read(FILE);
    assert_eq!((parts_of(&job).as_str(), warnings), (PARTS, vec![]));
    let boards = job
        .stock
        .iter()
        .map(|stock| (job.usable_area(stock).size, stock.material.name.as_str(), stock.quantity));
    let mm = crate::testing::mm;
    assert_eq!(
        boards.collect::<Vec<_>>(),
        [(mm(2780, 2050), "OAK", Some(12)), (mm(2420, 1200), "HDF", None)]
    );
    assert_eq!((job.cutting.kerf, job.details.customer.as_str()), (Length(4_400_000), "Hill Farm"));
}

#[test]
fn the_header_gives_the_unit_and_a_spreadsheet_may_have_saved_the_file() {
    assert_eq!(parts_of(&read(FILE.replace("west\",0", "west\",1")).value), format!("{PARTS} (in)"));
    let saved = FILE.replace(',', ";").replace('.', ",").replace("Side; left", "Side, left");
    assert_eq!(parts_of(&read(saved).value), PARTS);
    assert_eq!(parts_of(&read("Label,Qty,Length,Width\nHeader,1,600,400\n").value), "Header 600x400 *1");
}

#[test]
fn a_fault_names_its_line_and_field() {
    for (from, to, told) in [
        ("900,700", "900,7OO", "line 6, PARTS_REQ: WIDTH: "),
        ("900,700", "900,5,700", "line 6, PARTS_REQ: it seems to have a comma too many"),
        ("700,4,0,0,0", "700", "line 6, PARTS_REQ: QTY_REQ: a value is needed"),
        ("4,0,0,0", "4,0,0,3", "line 6, PARTS_REQ: GRAIN: "),
        ("Back,1", "Back,7", "line 6, PARTS_REQ: no MATERIALS record has the index 7"),
        ("1,3,Back", "1,2,Back", "line 6, PARTS_REQ: the index 2 is used twice"),
        ("west\",0", "west\",2", "line 1, HEADER: UNITS: "),
        ("HEADER", "NOTES", "one HEADER"),
        ("Hardboard", "\"Hard\r\nboard\"", "line 9, MATERIALS: a quotation mark"),
    ] {
        let fault = say(&parse(FILE.replace(from, to).as_bytes(), &options()).unwrap_err());
        assert!(fault.contains(told), "{fault}");
    }
}

#[test]
fn whatever_is_not_taken_as_it_stands_is_told() {
    for (from, to, told) in [
        ("PARTS_REQ,1,3", "PART_REQ,1,3", "line 6, PART_REQ: PTX has no such record"),
        ("700,4,", "700,0,", "row 6 “Back” is left out"),
        ("BOARDS,1,2", "PATTERNS,1,1,1,0,1\r\nBOARDS,1,2", "are not read: PATTERNS"),
        ("2070,12", "2070,0", "line 7, BOARDS: none is in stock"),
        ("18,3,4.4", "18,3,5", "5 mm"),
        (" 3.0", "3,2", "line 9, MATERIALS: it seems to have a comma too many"),
        ("18,3,4.4,4.4,10,10,10,10\r\n", "1", "line 10, MATERIALS: the file ends"),
    ] {
        let warnings: Vec<String> = read(FILE.replace(from, to)).warnings.iter().map(say).collect();
        assert!(warnings.iter().any(|warning| warning.contains(told)), "{warnings:?}");
    }
}
