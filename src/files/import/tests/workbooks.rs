//! A workbook is read as its user sees it.

use super::*;
use std::io::Write;

const SEEN: &str = "0012 2100x560 *2 [/18]; Shelf 564x540 *4 [/18]";

#[test]
fn an_xls_file_has_its_hidden_rows_merged_numbers_and_formats() {
    let list = include_bytes!("../../../../tests/data/looks.xls");
    assert_eq!(parts_of(&read(list).value), SEEN);
    assert!(warnings(list).contains("hidden"));
}

fn ods(rows: &str) -> Vec<u8> {
    let text = |name: &str| {
        format!(r#"<table:table-cell office:value-type="string"><text:p>{name}</text:p></table:table-cell>"#)
    };
    let header = ["Name", "Length", "Width", "Qty", "Thickness"].map(text).concat();
    let content = format!(
        r#"<office:document-content><office:body><office:spreadsheet><table:table table:name="Parts">
        <table:table-row>{header}</table:table-row>{rows}</table:table></office:spreadsheet></office:body></office:document-content>"#
    );
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let files = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest/>"),
        ("content.xml", &content),
    ];
    for (name, text) in files {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn number(value: f64, shown: &str, more: &str) -> String {
    format!(
        r#"<table:table-cell office:value-type="float" office:value="{value}" {more}><text:p>{shown}</text:p></table:table-cell>"#
    )
}

#[test]
fn so_has_an_ods_file() {
    let shelf = r#"<table:table-cell office:value-type="string"><text:p>Shelf</text:p></table:table-cell>"#;
    let sizes = |length: f64, width: f64| {
        [length, width].map(|side| number(side, &format!("{side} cm"), "")).concat()
    };
    let count = |count: f64| number(count, "", "");
    let merged = number(18.0, "18", r#"table:number-rows-spanned="3""#);
    let list = ods(&format!(
        r#"<table:table-row>{}{}{}{merged}</table:table-row>
        <table:table-row table:visibility="filter">{shelf}{}{}</table:table-row><table:table-row>{shelf}{}{}</table:table-row>"#,
        number(12.0, "0012", ""),
        sizes(210.0, 56.0),
        count(2.0),
        sizes(50.0, 50.0),
        count(1.0),
        sizes(56.4, 54.0),
        count(4.0),
    ));
    assert_eq!(parts_of(&read(&list).value), SEEN);
    assert_eq!(read(&list).value.details.left_out.len(), 1);
    let formula = r#"<table:table-cell table:formula="of:=2*3"/>"#;
    assert_refused(
        ods(&format!("<table:table-row>{shelf}{}{formula}</table:table-row>", sizes(50.0, 50.0))),
        &["row 2", "Qty", "save it"],
    );
}

#[test]
fn a_part_whose_cells_are_merged_over_two_lines_is_one_part() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    let plain = rust_xlsxwriter::Format::new();
    sheet.write_row(0, 0, ["Name", "Length", "Width", "Note"]).unwrap();
    (0..3).for_each(|column| _ = sheet.merge_range(1, column, 2, column, "", &plain).unwrap());
    sheet.write_with_format(1, 0, 12, &plain.clone().set_num_format("0000")).unwrap();
    sheet.write_row(1, 1, [720, 560]).unwrap().write_column(1, 3, ["drill", "sand"]).unwrap();
    assert_eq!(parts_of(&read(book.save_to_buffer().unwrap()).value), "0012 720x560 *1");
}

#[test]
fn an_error_is_a_bad_cell_only_where_it_is_read() {
    assert_refused("Name;Length;Width;Material\nSide;720;560;#BEZUG!\n", &["Material", "#BEZUG!"]);
    check(&[("Name;Length;Width;Area\n#1;720;560;#DIV/0!\n", "#1 720x560 *1")]);
}
