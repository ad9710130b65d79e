//! Each format is read back by code that shares nothing with its writer.

use super::{Format, to_bytes};
use crate::i18n::Translator;
use crate::model::verified::VerifiedPlan;
use crate::report::Settings;
use crate::report::tests::samples::{self, AWKWARD_LABEL};
use calamine::{Data, Reader, Xlsx};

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
