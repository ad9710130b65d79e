//! Each format is read back by code that shares nothing with its writer.

use super::{Format, each_map, to_bytes};
use crate::i18n::Translator;
use crate::model::verified::VerifiedPlan;
use crate::report::Settings;
use crate::report::tests::samples::{self, AWKWARD_LABEL};
use calamine::{Data, Reader, Xlsx};
use std::collections::BTreeSet;

fn export(plan: &VerifiedPlan, format: Format) -> Vec<u8> {
    to_bytes(plan, format, &Translator::new("en").with_unit(plan.job().unit), &Settings::default()).unwrap()
}

/// The size of each part as it lies, in the job's unit.
fn placed_sizes(plan: &VerifiedPlan) -> Vec<[f64; 2]> {
    let sizes = plan.plan().maps.iter().flat_map(|map| &map.parts).map(|placed| placed.rect(plan.job()).size);
    sizes.map(|size| [size.length, size.width].map(|side| side.in_unit(plan.job().unit))).collect()
}

fn cut_count(plan: &VerifiedPlan) -> usize {
    plan.plan().maps.iter().map(|map| map.cuts.len()).sum()
}

#[test]
fn svg_is_at_true_size_and_labels_stay_text() {
    for (plan, width) in [(samples::inches(), "96in"), (samples::kitchen(), "2800mm")] {
        let text = String::from_utf8(export(&plan, Format::Svg)).unwrap();
        let svg = roxmltree::Document::parse(&text).unwrap();
        let root = svg.root_element();
        assert_eq!(root.attribute("width"), Some(width));
        assert!(
            root.attribute("viewBox").unwrap().starts_with(&format!("0 0 {} ", &width[..width.len() - 2]))
        );
        let layer = |name| {
            let group = root.children().find(|group| group.attribute("id") == Some(name)).unwrap();
            group.children().filter(|node| node.is_element())
        };
        let sizes = layer("parts")
            .map(|rect| ["width", "height"].map(|side| rect.attribute(side).unwrap().parse().unwrap()));
        assert_eq!(sizes.collect::<Vec<[f64; 2]>>(), placed_sizes(&plan));
        assert_eq!(layer("cuts").count(), cut_count(&plan));
        let label = &plan.job().parts[plan.job().parts.len() - 1 - plan.plan().unplaced.len()].label;
        assert!(layer("text").any(|node| node.text() == Some(label)), "{label}");
    }
}

/// Each record of a DXF file: its pairs of group code and value.
fn dxf_records(text: &str) -> Vec<Vec<(i32, &str)>> {
    let lines: Vec<&str> = text.lines().collect();
    let pairs: Vec<(i32, &str)> =
        lines.chunks(2).map(|pair| (pair[0].trim().parse().unwrap(), pair[1].trim())).collect();
    pairs.chunk_by(|_, next| next.0 != 0 && next.0 != 9).map(<[_]>::to_vec).collect()
}

#[test]
fn dxf_has_its_unit_closed_outlines_and_layers() {
    for (plan, unit, label) in [(samples::inches(), "1", "Shelf"), (samples::kitchen(), "4", AWKWARD_LABEL)] {
        let text = String::from_utf8(export(&plan, Format::Dxf)).unwrap();
        let records = dxf_records(&text);
        assert!(records.contains(&vec![(9, "$INSUNITS"), (70, unit)]));
        let on = |layer| records.iter().filter(move |record| record.contains(&(8, layer)));
        for (outline, size) in on("PARTS").zip(placed_sizes(&plan)) {
            assert!(outline[0] == (0, "LWPOLYLINE") && outline.contains(&(70, "1")), "{outline:?}");
            for (code, side) in [10, 20].into_iter().zip(size) {
                let at: Vec<f64> = outline
                    .iter()
                    .filter(|pair| pair.0 == code)
                    .map(|pair| pair.1.parse().unwrap())
                    .collect();
                assert!(at.len() == 4 && (at[2] - at[0] - side).abs() < 1e-9, "{outline:?}");
            }
        }
        let offcuts = plan.plan().maps.iter().map(|map| map.offcuts.len()).sum();
        let expected = [plan.plan().maps.len(), placed_sizes(&plan).len(), cut_count(&plan), offcuts];
        assert_eq!(["SHEET", "PARTS", "CUTS", "OFFCUTS"].map(|layer| on(layer).count()), expected);
        assert!(on("TEXT").any(|record| record.contains(&(1, label))));
    }
}

#[test]
fn dxf_has_the_sections_and_handles_of_its_version_and_opens_on_the_whole_drawing() {
    let text = String::from_utf8(export(&samples::kitchen(), Format::Dxf)).unwrap();
    let records = dxf_records(&text);
    let value = |record: &[(i32, &str)], code| {
        record.iter().find(|pair| pair.0 == code).map(|pair| pair.1.to_owned())
    };
    let named = |kind| {
        records
            .iter()
            .filter(|record| record[0] == (0, kind))
            .filter_map(|record| value(record, 2))
            .collect::<Vec<String>>()
    };
    assert_eq!(named("SECTION"), ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"]);
    assert_eq!(
        named("TABLE"),
        ["VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"]
    );
    assert_eq!([named("BLOCK"), named("BLOCK_RECORD")], [["*Model_Space", "*Paper_Space"]; 2]);

    let first = |name| records.iter().find(|record| record[0].1 == name).unwrap();
    let handle = |text: &str| u32::from_str_radix(text, 16).unwrap();
    let frames = ["SECTION", "ENDSEC", "ENDTAB", "CLASS", "EOF"];
    let objects: Vec<_> =
        records.iter().filter(|record| record[0].0 == 0 && !frames.contains(&record[0].1)).collect();
    let handles: BTreeSet<u32> =
        objects.iter().map(|record| handle(&value(record, 5).or(value(record, 105)).unwrap())).collect();
    assert!(handles.len() == objects.len() && handles.last() < Some(&handle(first("$HANDSEED")[1].1)));
    let mut links =
        objects.iter().flat_map(|record| record.iter()).filter(|pair| [330, 340, 350, 390].contains(&pair.0));
    assert!(links.all(|pair| pair.1 == "0" || handles.contains(&handle(pair.1))));
    assert!(first("DICTIONARY").contains(&(3, "ACAD_GROUP")));

    let number = |name, code| value(first(name), code).unwrap().parse::<f64>().unwrap();
    let height = number("VPORT", 40);
    for (code, seen) in [(10, height * number("VPORT", 41)), (20, height)] {
        let mut corners =
            objects.iter().filter(|record| record[0].1 == "LWPOLYLINE").flat_map(|record| record.iter());
        let centre = number("VPORT", code + 2);
        assert!(
            corners
                .all(|pair| pair.0 != code || (pair.1.parse::<f64>().unwrap() - centre).abs() < seen / 2.0)
        );
    }
}

#[test]
fn the_dxf_of_each_map_has_its_sheet_at_the_origin() {
    let plan = samples::kitchen();
    let files = each_map(&plan, Format::Dxf, &Translator::new("en"), &Settings::default()).unwrap();
    assert_eq!(files.len(), plan.plan().maps.len());
    for (map, bytes) in files {
        let records = dxf_records(str::from_utf8(&bytes).unwrap());
        let on = |layer| records.iter().filter(move |record| record.contains(&(8, layer)));
        let corners = on("SHEET").flatten().filter(|pair| [10, 20].contains(&pair.0)).map(|pair| pair.1);
        assert_eq!(corners.collect::<Vec<&str>>(), ["0", "0", "2800", "0", "2800", "2070", "0", "2070"]);
        assert_eq!(on("PARTS").count(), plan.plan().maps[map].parts.len());
    }
}

#[test]
fn csv_is_one_table_and_guards_formulas() {
    let plan = samples::kitchen();
    let text = String::from_utf8(export(&plan, Format::Csv)).unwrap();
    let rows: Vec<Vec<&str>> =
        text.trim_start_matches('\u{feff}').lines().map(|line| line.split(',').collect()).collect();
    assert_eq!(rows[0][..7], ["kind", "map", "number", "label", "length", "width", "quantity"]);
    assert!(rows.iter().all(|row| row.len() == rows[0].len()));
    let total = |kind| {
        rows.iter().filter(|row| row[0] == kind).map(|row| row[6].parse::<u32>().unwrap()).sum::<u32>()
    };
    let summary = plan.summary();
    assert_eq!(
        ["part", "cut", "stock", "offcut"].map(total),
        [summary.placed, summary.cuts as u32, summary.sheets, summary.offcuts]
    );
    assert!(rows.iter().any(|row| row[3] == format!("'{AWKWARD_LABEL}")));
    assert!(rows.iter().any(|row| row[3..6] == ["Shelf", "563.5", "540"]));
}

#[test]
fn xlsx_has_a_worksheet_a_table_with_numbers_as_numbers() {
    let plan = samples::kitchen();
    let mut workbook = Xlsx::new(std::io::Cursor::new(export(&plan, Format::Xlsx))).unwrap();
    assert_eq!(workbook.sheet_names(), ["Parts", "Cuts", "Stock", "Offcuts"]);
    assert!(workbook.worksheet_formula("Parts").unwrap().is_empty());
    assert_eq!(workbook.worksheet_range("Cuts").unwrap().height(), cut_count(&plan) + 1);
    let parts = workbook.worksheet_range("Parts").unwrap();
    let has = |label: &str, length| {
        parts.rows().any(|row| row[2..4] == [Data::String(label.into()), Data::Float(length)])
    };
    assert!(has("Shelf", 563.5) && has(AWKWARD_LABEL, 900.0));
}
