//! Encodings and workbooks.

use super::*;
use encoding_rs::{IBM866, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use rust_xlsxwriter::{Format, Workbook};
use std::io::{Cursor, Write};

#[test]
fn the_encoding_is_found() {
    let russian = ("Деталь;Длина;Ширина\r\nПолка;720;560\r\n", "Полка 720x560 *1");
    let polish = ("Nazwa;Długość;Szerokość\nPółka;720;560", "Półka 720x560 *1");
    let french = ("Désignation;Longueur;Largeur\rÉtagère;720;560\r", "Étagère 720x560 *1");
    for ((list, expected), code_page) in
        [(russian, WINDOWS_1251), (russian, IBM866), (polish, WINDOWS_1250), (french, WINDOWS_1252)]
    {
        let wide =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        let marked = format!("\u{feff}{list}");
        for bytes in [
            code_page.encode(list).0.into_owned(),
            list.into(),
            marked.clone().into(),
            wide(&marked, u16::to_le_bytes),
            wide(&marked, u16::to_be_bytes),
            wide(list, u16::to_le_bytes),
        ] {
            assert_eq!(parts_of(&read(&bytes).value), expected);
        }
    }
    assert_eq!(parts_of(&read(WINDOWS_1251.encode("720х560х2").0).value), "720x560 *2");
    assert_eq!(parts_of(&read(WINDOWS_1252.encode("Length,Width\n22,11¾\"").0).value), "22x11.75 *1 (in)");
    assert!(warnings(WINDOWS_1252.encode("Name,Length,Width,Qty\nTür,720,560,1").0).contains("windows-1252"));
}

#[test]
fn a_sep_line_names_the_separator() {
    check(&[
        ("sep=:\nName:Length:Width\nA;B:720:560", "A;B 720x560 *1"),
        ("\"sep=\t\"\nLength\tWidth\n720\t560", "720x560 *1"),
    ]);
    assert_refused("sep=;\n\nLength;Width\n720;?", &["row 4"]);
}

#[test]
fn the_parts_are_found_among_the_worksheets() {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Cover").unwrap().write(0, 0, "Order 41").unwrap();
    let stock = book.add_worksheet().set_name("Stock").unwrap();
    stock.write_row(0, 0, ["Length", "Width"]).unwrap().write_row(1, 0, [2800, 2070]).unwrap();
    let parts = book.add_worksheet().set_name("Kitchen").unwrap();
    parts.write_row(2, 1, ["Name", "Length", "Width", "Qty", "Material", "Rotate"]).unwrap();
    parts.write(3, 1, 7).unwrap().write_row(3, 2, [563.499_999_999_999_9, 54.125, 2.0]).unwrap();
    parts.write_row(4, 1, ["B", "700,5", "500", "1"]).unwrap().write(4, 6, false).unwrap();
    parts.merge_range(3, 5, 4, 5, "Oak", &Format::new()).unwrap();
    let bytes = book.save_to_buffer().unwrap();
    assert_eq!(parts_of(&read(&bytes).value), "7 563.5x54.125 *2 [Oak]; B 700.5x500 *1 [Oak] locked");
    assert!(warnings(&bytes).contains("not “Stock”"));
    let stock = Options { worksheet: Some("stock".into()), ..options() };
    assert_eq!(parts_of(&parse(&bytes, &stock).unwrap().value), "2800x2070 *1");
    assert_refused(&bytes[..bytes.len() / 2], &["damaged"]);
}

#[test]
fn an_old_excel_workbook_is_read() {
    let job = read(include_bytes!("../../../../tests/data/parts.xls")).value;
    assert_eq!(parts_of(&job), "Боковина 720x560 *2; Полка 563.5x540 *4");
}

fn open_document(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"List\">{rows}\
         </table:table></office:spreadsheet></office:body></office:document-content>"
    );
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn an_open_document_is_read_unless_its_repeats_are_huge() {
    let text = |text| {
        format!("<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>")
    };
    let list = |rows: u32, columns: u32| {
        open_document(&format!(
            "<table:table-row>{}{}</table:table-row><table:table-row table:number-rows-repeated=\"{rows}\">\
             <table:table-cell table:number-columns-repeated=\"{columns}\" office:value-type=\"float\" office:value=\"300.5\"/>\
             </table:table-row><table:table-row table:number-rows-repeated=\"1048000\">\
             <table:table-cell table:number-columns-repeated=\"1024\"/></table:table-row>",
            text("Length"),
            text("Width"),
        ))
    };
    assert_eq!(parts_of(&read(list(2, 2)).value), "300.5x300.5 *1; 300.5x300.5 *1");
    assert_refused(list(1_000_000, 99), &["at most"]);
}

#[test]
fn a_workbook_with_cells_far_apart_takes_no_more_memory() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, ["Length", "Width"]).unwrap();
    sheet.write_row(1, 0, [720, 560]).unwrap().write(1_000_000, 90, "a note").unwrap();
    assert_eq!(parts_of(&read(book.save_to_buffer().unwrap()).value), "720x560 *1");
}
