//! Bars in a plan's file, figures, pages and quote.

use super::{pages, read_pdf};
use crate::files::plan;
use crate::i18n::Translator;
use crate::model::money::Money;
use crate::model::quote::{MaterialCharge, Pricing, Quote};
use crate::model::summary::Summary;
use crate::report::{Settings, pdf};
use crate::testing::{TABLE_WITH_RAILS, job, solve};

#[test]
fn a_bar_is_saved_without_anything_across_it() {
    let made = solve(&job(TABLE_WITH_RAILS));
    let bytes = plan::to_bytes(&made);
    let file: serde_json::Value = serde_json::from_slice(&bytes).unwrap();
    let names = |value: &serde_json::Value| {
        let mut names: Vec<String> = value.as_object().unwrap().keys().cloned().collect();
        names.sort();
        names.join(" ")
    };
    let bar = &file["sheets"][2];
    assert_eq!(
        ["parts", "cuts", "offcuts"].map(|list| names(&bar[list][0])),
        ["part x", "at stage", "length x"]
    );
    assert_eq!(names(&file["job"]["stock"][1]), "cost kind length material");
    let read = plan::parse(&bytes).unwrap().value.verified().unwrap();
    assert_eq!((read.job(), &read.plan().maps), (made.job(), &made.plan().maps));
}

#[test]
fn a_forgotten_width_is_no_bar() {
    let fault = |from: &str, to: &str| job(&TABLE_WITH_RAILS.replace(from, to)).validate().err();
    assert!(fault(r#", "width": 500"#, "").unwrap().tells_of("width-forgotten"));
    assert_eq!(fault(r#"7, "material": "Oak 40 × 20""#, r#"7, "material": "Ash 50 × 50""#), None);
}

#[test]
fn bars_are_counted_and_priced_by_their_length() {
    let made = solve(&job(TABLE_WITH_RAILS));
    let summary = made.summary();
    assert_eq!((summary.sheet_count(), summary.bar_count()), (1, 3));
    let parts = Translator::new("en").figure(&summary, |summary: &Summary| summary.part_area);
    assert_eq!(parts, "0.45 m² + 6.3 m");
    let pricing = Pricing { material_by: MaterialCharge::AreaUsed, ..Pricing::default() };
    // An offcut of 2077 stays in the shop, and the rest of the three bars costs 4 a metre.
    assert_eq!(Quote::of(&made, &pricing).unwrap().lines[1].price, Money::from_decimal("27.69").unwrap());
}

#[test]
fn bars_share_a_page_and_equal_ones_are_drawn_once() {
    let texts = read_pdf(&pdf::to_bytes(&pages(&solve(&job(TABLE_WITH_RAILS)), "en", &Settings::default())));
    let last = texts.last().unwrap().split_whitespace().collect::<Vec<&str>>().join(" ");
    for wanted in ["Map 2 of 3", "Cut 2 bars like this", "Map 3 of 3", "#2 Rail: 900 ×3", "900 ×3 (#2 ×3)"]
    {
        assert!(last.contains(wanted), "{wanted} in {last}");
    }
}
