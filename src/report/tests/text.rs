//! What the PDF says.

use super::{printed, read_pdf, samples};
use crate::i18n::Translator;
use crate::report::draw::{Align, Frame, Page, Pen};
use crate::report::font::Font;
use crate::report::settings::Section;
use crate::report::{Document, PageRange, Settings, labels, pdf};
use crate::testing::{job, solve};

fn assert_says(page: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(page.contains(phrase), "no “{phrase}” in: {page}");
    }
}

#[test]
fn a_summary_comes_first_and_then_a_page_a_map() {
    let plan = samples::kitchen();
    let maps = plan.plan().maps.len();
    let pages = printed(&plan, "en", &Settings { shop: "Mill Lane".into(), ..Settings::default() });
    assert_eq!(pages.len(), maps + 2);
    let cost = format!("{:.2}", plan.summary().in_all().unwrap().to_f64());
    assert_says(
        &pages[0],
        &["Yield", "Oak, 18 mm", "2800 × 2070 mm", &cost, "Stock to fetch", "Offcuts to keep"],
    );
    for (index, page) in pages[1..=maps].iter().enumerate() {
        let place = format!("page {} of {}", index + 2, maps + 2);
        let title = format!("Map {} of {maps}", index + 1);
        assert_says(
            page,
            &[&place, &title, "Mill Lane", "Kitchen 14", "Customer: Hill Farm", "Parts", "Steps"],
        );
    }
    let most = plan.plan().maps.iter().map(|map| map.count).max().unwrap();
    assert_says(
        &pages.concat(),
        &["563.5 × 540", samples::AWKWARD_LABEL, &format!("Cut {most} sheets like this")],
    );
    assert_says(&pages[maps + 1], &["Edge banding", "Oak ABS", "712 × 392", "716 × 396"]);
}

#[test]
fn the_paper_has_a_language_of_its_own() {
    let settings = Settings { language: Some("ru".into()), ..Settings::default() };
    assert_says(
        &printed(&samples::kitchen(), "en", &settings).concat(),
        &["Карта 1 из", "563,5 × 540", "стр. 2 из"],
    );
}

#[test]
fn unplaced_parts_are_printed_whatever_the_sections() {
    let pages = printed(
        &samples::inches(),
        "en",
        &Settings { sections: [Section::Maps].into(), ..Settings::default() },
    );
    assert_says(&pages[0], &["1 part is not in this plan", "“Back”", "too large"]);
    assert_says(&pages[1..].concat(), &["22 7/16", "11 3/4"]);
    assert!(!pages.concat().contains("Steps"));
}

#[test]
fn chosen_pages_and_materials_keep_their_numbers() {
    let plan = samples::kitchen();
    let mut settings = Settings::default();
    settings.selection.pages = PageRange::parse("3").unwrap();
    let pages = printed(&plan, "en", &settings);
    assert_eq!(pages.len(), 1);
    assert_says(&pages[0], &["page 3 of", "Map 2 of"]);

    settings.selection.pages = PageRange::default();
    settings.selection.materials_left_out.insert(plan.material_of_map(0).key());
    let text = printed(&plan, "en", &settings).concat();
    assert!(!text.contains("Oak") && !text.contains("Map 1 of") && text.contains("White, 16 mm"), "{text}");
}

#[test]
fn the_numbers_and_places_of_the_rack_are_on_every_kind_of_page() {
    let plan = solve(&job(r#"{
        "offcuts": {"min_length": 300, "min_width": 100}, "from_stock": true,
        "stock": [{"length": 1000, "width": 1000},
            {"kind": "offcut", "length": 1000, "width": 650, "quantity": 1, "id": 17, "place": "Bay 4"}],
        "parts": [{"length": 1000, "width": 600, "quantity": 3, "rotate": false}]
    }"#))
    .with_first_offcut_number(40);
    let pages = printed(&plan, "en", &Settings::default());
    assert_says(&pages[0], &["Offcut R17", "Bay 4", "To buy", "R40–41"]);
    assert_says(&pages[1..].concat(), &["Offcut R17, 1000 × 650 mm, from Bay 4", "R40–41 Keep"]);
    let labels = labels::pages(&plan, &Translator::new("en"), &Settings::default()).unwrap();
    assert_says(&read_pdf(&pdf::to_bytes(&labels))[0], &["Offcut R40 ", "Offcut R41 "]);
}

#[test]
fn a_long_roll_runs_over_pages_with_each_join_marked_on_both_sides() {
    let pages = printed(&samples::long_roll(), "en", &Settings::default());
    let text = pages.concat();
    assert!(pages.iter().filter(|page| page.contains("Join ")).count() > 2);
    let joins = text.matches("◀ Join").count();
    assert!((1..=joins).all(|join| text.matches(&format!("Join {join} at")).count() == 2), "{text}");
}

#[test]
fn a_long_table_continues_with_its_header() {
    let settings = Settings { sections: [Section::Cuts].into(), ..Settings::default() };
    let pages = printed(&samples::small_parts(), "en", &settings);
    assert!(pages.len() > 1);
    pages.iter().for_each(|page| assert_says(page, &["Steps for map 1", "Piece Set Gives"]));
}

#[test]
fn a_letter_that_the_typeface_lacks_is_still_found() {
    let plan = solve(&job(r#"{"stock": [{"length": 900, "width": 900}],
        "parts": [{"label": "棚板 🪵 Полка", "length": 800, "width": 800}]}"#));
    assert_says(&printed(&plan, "en", &Settings::default()).concat(), &["棚板 🪵 Полка"]);
}

#[test]
fn a_document_of_several_batches_keeps_its_pages_in_order() {
    let page = |number: usize| {
        let mut page = Page::new([200.0, 100.0], number);
        page.text(
            Frame::new(0.0, 0.0, 200.0, 100.0),
            Align::Start,
            &format!("Лист {number}"),
            Font::bold(9.0),
        );
        (0..10_000).for_each(|_| page.line([0.0, 0.0], [9.0, 9.0], Pen::HAIRLINE));
        page
    };
    let document = Document { pages: (1..=7).map(page).collect(), ..Document::default() };
    let expected: Vec<String> = (1..=7).map(|number| format!("Лист {number}")).collect();
    assert_eq!(read_pdf(&pdf::to_bytes(&document)), expected);
}
