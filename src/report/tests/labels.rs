use super::layout::assert_legible;
use super::{assert_blank_border, labels_on, on_stock, read_pdf, samples};
use crate::i18n::Translator;
use crate::report::draw::Page;
use crate::report::label_settings::LabelStock;
use crate::report::labels::{self, LabelSheet};
use crate::report::margins::Margins;
use crate::report::{Settings, pdf};

/// Every ready-made stock, an upright label, and the smallest: on a roll, in a sheet's corner, in a LabelWriter.
fn stocks() -> Vec<Settings> {
    let [mut smallest, mut upright] = [LabelStock::Roll; 2].map(on_stock);
    smallest.labels.roll_mm = [38.0, 20.0];
    upright.labels.roll_mm = [40.0, 60.0];
    let mut cornered = on_stock(LabelStock::Custom);
    cornered.labels.grid.label_mm = [38.0, 20.0];
    cornered.labels.grid.offset_mm = [0.0; 2];
    let mut narrowed = on_stock(LabelStock::Roll);
    narrowed.labels.roll_mm = [38.0, 25.0];
    narrowed.selection.printer_margins = Margins { sides: 16.4, ends: 4.1 };
    LabelStock::ALL.map(on_stock).into_iter().chain([smallest, upright, cornered, narrowed]).collect()
}

/// Paints the filled rectangles of the PDF's first page at 300 dpi, and reads the codes in the picture.
fn scan(bytes: &[u8], [width, height]: [f32; 2]) -> Vec<String> {
    let dots = |points: f32| (points * 300.0 / 72.0).round() as usize;
    let pdf = lopdf::Document::load_mem(bytes).unwrap();
    let mut dark = vec![vec![false; dots(width)]; dots(height)];
    let mut path = Vec::new();
    for operation in pdf.get_and_decode_page_content(pdf.get_pages()[&1]).unwrap().operations {
        match operation.operator.as_str() {
            "re" => path.push([0, 1, 2, 3].map(|index| operation.operands[index].as_float().unwrap())),
            "f" => path.drain(..).for_each(|[x, y, across, up]| {
                let rows = &mut dark[dots(height - y - up)..dots(height - y)];
                rows.iter_mut().for_each(|row| row[dots(x)..dots(x + across)].fill(true));
            }),
            _ => path.clear(),
        }
    }
    let mut picture = rqrr::PreparedImage::prepare_from_bitmap(dots(width), dots(height), |x, y| dark[y][x]);
    picture.detect_grids().iter().map(|grid| grid.decode().unwrap().1).collect()
}

#[test]
fn a_code_is_read_back_from_the_rendered_page() {
    let mut document = labels_on(&samples::kitchen(), &on_stock(LabelStock::Roll));
    document.pages.retain(|page| page.texts().any(|text| text.text.contains("Полка")));
    let codes = scan(&pdf::to_bytes(&document), [document.pages[0].width, document.pages[0].height]);
    assert_eq!(codes, [format!("8;900x300;Kitchen 14;{}", samples::AWKWARD_LABEL)]);
}

#[test]
fn every_part_and_offcut_has_one_label_in_the_order_of_the_saw() {
    let plan = samples::kitchen();
    let mut settings = on_stock(LabelStock::Roll);
    settings.labels.hidden_fields.insert("Due".into());
    let labels = read_pdf(&pdf::to_bytes(&labels_on(&plan, &settings)));
    assert_eq!(labels.len() as u32, plan.summary().placed + plan.summary().offcuts);

    let mut parts = labels.iter().filter(|label| !label.contains("Offcut"));
    for (index, map) in plan.plan().maps.iter().enumerate() {
        let steps = crate::report::steps::Steps::of(&plan, index);
        for freed in (0..map.count).flat_map(|_| steps.parts_after(usize::MAX)) {
            assert!(parts.next().unwrap().contains(&format!("#{} ", map.parts[freed].part + 1)));
        }
    }
    let door = labels.iter().find(|label| label.contains("Door")).unwrap();
    for phrase in ["Kitchen 14", "716 × 396 mm", "cut 712 × 392", "Oak, 18 mm", "Oak ABS", "Cabinet: B2", "↔"]
    {
        assert!(door.contains(phrase), "no “{phrase}” in: {door}");
    }
    assert!(!door.contains("Due"));
}

#[test]
fn texts_stay_on_their_label_and_a_used_sheet_is_resumed() {
    for mut settings in stocks() {
        let sheet = LabelSheet::of(&settings).unwrap();
        settings.selection.labels_used = sheet.places() / 2;
        for plan in [samples::kitchen(), samples::inches(), samples::long_labels()] {
            let document = labels_on(&plan, &settings);
            assert_legible(&document, &format!("{:?}", settings.labels));
            let place_of =
                |text| (0..sheet.places()).find(|&place| super::lies_in(text, sheet.frame(place))).unwrap();
            assert_eq!(document.pages[0].texts().map(place_of).min(), Some(sheet.places() / 2));
        }
    }
}

#[test]
fn labels_keep_clear_of_the_margins_of_any_printer_and_of_the_chosen_one() {
    for plan in [samples::kitchen(), samples::inches(), samples::long_labels()] {
        for settings in stocks() {
            let border = match (settings.labels.stock, settings.labels.roll_mm) {
                (LabelStock::Roll, [89.0, 36.0]) => [5.7, 1.5],
                (LabelStock::Roll, [40.0, 60.0]) => [1.5, 5.7],
                (LabelStock::Roll, _) => [1.5; 2],
                _ => [6.35; 2],
            };
            assert_blank_border(&labels_on(&plan, &settings), border, &format!("{:?}", settings.labels));
        }
        let mut settings = Settings::default();
        settings.selection.printer_margins = Margins { sides: 0.0, ends: 36.0 };
        assert_blank_border(&labels_on(&plan, &settings), [6.35, 12.7], "a LaserJet");
    }
}

#[test]
fn a_size_is_never_cut_short() {
    for plan in [samples::kitchen(), samples::inches()] {
        for settings in stocks() {
            let document = labels_on(&plan, &settings);
            let texts: Vec<&str> =
                document.pages.iter().flat_map(Page::texts).map(|text| text.text.as_str()).collect();
            let is_cut_size =
                |text: &&&str| text.ends_with('…') && (text.contains('×') || text.contains("finished"));
            assert_eq!(texts.iter().find(is_cut_size), None, "{:?}", settings.labels);
            let sizes = texts.iter().filter(|text| text.contains('×')).count() as u32;
            assert!(sizes >= plan.summary().placed + plan.summary().offcuts, "{:?}", settings.labels);
        }
    }
}

#[test]
fn labels_that_the_printer_can_hardly_reach_are_refused() {
    let mut settings = on_stock(LabelStock::Roll);
    settings.selection.printer_margins = Margins { sides: 0.0, ends: 36.0 };
    let refusal = labels::pages(&samples::inches(), &Translator::new("en"), &settings).unwrap_err();
    assert_eq!(refusal.id, "labels-out-of-reach");
}

#[test]
fn a_grid_that_leaves_the_paper_is_refused() {
    let mut settings = on_stock(LabelStock::Custom);
    settings.labels.grid.count = [4, 8];
    assert_eq!(LabelSheet::of(&settings).err().map(|error| error.id), Some("labels-grid-too-large"));
}
