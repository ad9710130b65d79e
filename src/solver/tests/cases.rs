//! Small jobs with known answers, of kinds that cutting programs get wrong.

use super::best;
use crate::i18n::Translator;
use crate::model::job::StockKind;
use crate::model::length::Area;
use crate::model::verified::VerifiedPlan;
use serde_json::Value;
use std::path::Path;

pub fn figure(plan: &VerifiedPlan, name: &str) -> f64 {
    let job = plan.job();
    let maps = &plan.plan().maps;
    let summary = plan.summary();
    let in_units = |area: Area| area.share_of(job.unit.length() * job.unit.length());
    let new_stock = summary.stock.iter().filter(|row| job.stock[row.stock].kind != StockKind::Offcut);
    match name {
        "unplaced" => summary.unplaced.into(),
        "sheets" => summary.sheets.into(),
        "minutes" => (summary.minutes * 1e4).round() / 1e4,
        "total" => summary.total.unwrap().to_f64(),
        "offcuts" => summary.offcuts.into(),
        "extras" => summary.spares.into(),
        "cuts" => summary.cuts as f64,
        "maps" => summary.maps as f64,
        "cost" => summary
            .cost
            .map_or_else(|| in_units(new_stock.map(|row| row.stock_area).sum()), |cost| cost.to_f64()),
        "largest_offcut" => {
            in_units(maps.iter().flat_map(|map| &map.offcuts).map(|offcut| offcut.size.area()).max().unwrap())
        }
        _ => panic!("no figure {name}"),
    }
}

fn check(case: &str) {
    let read = |name: &str| {
        std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/cases").join(name))
            .unwrap()
    };
    let file = case.replace('_', "-") + ".json";
    let plan = best(&read(&file));
    let answers = serde_json::from_str::<Value>(&read("expected.json")).unwrap();
    for (name, expected) in answers[&file].as_object().unwrap() {
        match expected.as_str() {
            Some(word) => {
                assert!(Translator::new("en").say(&plan.explain(&plan.plan().unplaced[0])).contains(word))
            }
            None => assert!(
                (figure(&plan, name) - expected.as_f64().unwrap()).abs() < 1e-6,
                "{name} is {}",
                figure(&plan, name)
            ),
        }
    }
}

macro_rules! cases {
    ($($case:ident)*) => {$(
        #[test]
        fn $case() {
            check(stringify!($case));
        }
    )*};
}

cases! {
    cheaper_sheets decimal_fit equal_maps exact_fit grain_locked grain_one_free inch_rips
    mixed_orientations offcuts_first one_large_offcut one_short pinwheel_free pinwheel_saw
    roll_width scarce_large_sheet short_of_stock thin_waste trim_blocks_part trim_fit trim_over
    two_materials two_stage_rip
    narrow_roll one_sheet_is_enough pool_by_price pool_by_size pool_only_fit
    corner_offcut split_stubs books equal_strips labour_decides offcut_pays
    defect_blocks defect_dodged drawer_fronts extras_fill extras_spare_offcut match_too_long
    strip_too_thin strip_widened trim_far_side trim_two_sides
    bar_exact bar_prices bars_and_sheets
}
