//! Job and plan files: round trips, released formats and bad input.

use super::{disk, job, plan};
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::message::Message;
use crate::testing::{random_job, seeded, solve};
use proptest::prelude::*;

const JOB: &str = include_str!("../../tests/data/job-format-1.json");
const PLAN: &str = include_str!("../../tests/data/plan-format-1.json");

fn say(message: &Message) -> String {
    Translator::new("en").say(message)
}

#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, words: &[&str]) {
    let said = say(&job::parse(text.as_ref()).expect_err("the job is refused"));
    assert!(words.iter().all(|word| said.contains(word)), "{said} lacks {words:?}");
}

#[test]
fn a_job_with_every_field_is_written_back_as_it_was() {
    let loaded = job::parse(JOB.as_bytes()).unwrap();
    assert_eq!(loaded.warnings, []);
    assert_eq!(loaded.value.parts[3].size.width, Length(400_100_000));
    assert_eq!(String::from_utf8(job::to_bytes(&loaded.value)).unwrap(), JOB.replace("\r\n", "\n"));
}

#[test]
fn a_plan_of_format_1_opens_and_verifies() {
    let loaded = plan::parse(PLAN.as_bytes()).unwrap();
    assert_eq!(loaded.warnings, []);
    let summary = loaded.value.verified().unwrap().summary();
    assert_eq!((summary.placed, summary.unplaced), (8, 2));
}

#[test]
fn a_plan_of_format_2_opens_and_verifies() {
    let loaded = plan::parse(include_bytes!("../../tests/data/plan-format-2.json")).unwrap();
    assert_eq!(loaded.warnings, []);
    let plan = loaded.value.verified().unwrap();
    assert_eq!((plan.summary().placed, plan.book(0)), (10, 3));
}

#[test]
fn a_wrong_rule_is_refused_with_its_place() {
    let with = |rest: &str| {
        format!(
            r#"{{"parts": [{{"length": 1, "width": 1, "quantity": 3}}, {{"length": 1, "width": 1, "material": "Ash"}}], {rest}}}"#
        )
    };
    let defect =
        r#""stock": [{"length": 9, "width": 9, "defects": [{"x": 5, "y": 0, "length": 5, "width": 1}]}]"#;
    assert_refused(with(defect), &["stock[0].defects[0]", "beyond the edge"]);
    assert_refused(with(r#""cutting": {"trim": {"y_max": -1}}"#), &["cutting.trim.y_max"]);
    assert_refused(
        with(r#""matches": [{"parts": [0, 2], "along": "width"}]"#),
        &["matches[0].parts[1]", "no such part"],
    );
    let twice = r#""matches": [{"parts": [0], "along": "width"}, {"parts": [0], "along": "width"}]"#;
    assert_refused(with(twice), &["matches[1].parts[0]", "earlier match"]);
    assert_refused(r#"{"parts": [{"length": 1, "width": 1, "quantity": 0}]}"#, &["parts[0].quantity"]);
    for (parts, id) in [("0, 0", "match-not-whole"), ("0, 0, 0, 1", "match-two-materials")] {
        let job =
            crate::testing::job(&with(&format!(r#""matches": [{{"parts": [{parts}], "along": "width"}}]"#)));
        assert!(job.validate().unwrap_err().tells_of(id), "{parts}");
    }
}

#[test]
fn a_shops_rules_are_written_back_whole_and_in_format_2() {
    for seed in 0..60 {
        let job = crate::testing::random_job_with_rules(seed, true, seed % 4 == 0);
        let bytes = job::to_bytes(&job);
        assert_eq!(job::parse(&bytes).unwrap().value, job);
        let has_rules = job != crate::testing::random_job(seed, true, seed % 4 == 0);
        assert_eq!(String::from_utf8(bytes).unwrap().contains(r#""format": 2"#), has_rules, "seed {seed}");
    }
}

#[test]
fn absent_fields_take_their_defaults() {
    let job = crate::testing::job(
        r#"{"parts": [{"length": 1, "width": 0.015625, "quantity": null}], "unit": "in"}"#,
    );
    let part = &job.parts[0];
    assert_eq!((part.quantity, part.rotate, part.size.width), (1, true, Length(396_875)));
    assert_eq!((job.unit, job.cutting), (Unit::Inch, Default::default()));
}

#[test]
fn a_wrong_value_gives_its_line_path_and_cause() {
    for (from, to, words) in [
        ("563.5", "0", ["line 15", "parts[1].length", "more than 0"]),
        ("563.5", "-5", ["line 15", "parts[1].length", "-5"]),
        ("563.5", "1e300", ["parts[1].length", "at most", "1e300"]),
        ("563.5", "\"wide\"", ["parts[1].length", "a number", "wide"]),
        ("\"quantity\": 4, \"r", "\"quantity\": 1.5, \"r", ["parts[1].quantity", "whole", "1.5"]),
        (
            "\"quantity\": 4, \"r",
            "\"quantity\": 4000000000, \"r",
            ["parts[1].quantity", "whole", "4000000000"],
        ),
        ("3.2", "-1", ["line 6", "cutting.kerf", "negative"]),
        ("\"rip\"", "\"ripped\"", ["cutting.first_cut", "any, rip, cross", "ripped"]),
        ("\"length\": 563.5,", "", ["parts[1]", "length", "missing"]),
        ("\"width\": 540,", "\"width\": 540, \"width\": 5,", ["line 15", "parts[1].width", "twice"]),
        ("\"format\": 1", "\"format\": 3", ["format 3", "up to 2", "update"]),
        ("563.5", "563,5", ["line 15", "column", "not valid JSON"]),
    ] {
        assert_refused(JOB.replacen(from, to, 1), &words);
    }
}

#[test]
fn a_file_that_is_no_job_is_refused() {
    assert_refused("", &["empty"]);
    assert_refused(&JOB[..JOB.len() / 2], &["cut short"]);
    assert_refused("[".repeat(100_000), &["line 1", "nested"]);
    assert_refused("[]", &["an object"]);
    assert_refused(b"{\n\"name\": \"T\xfcr\"}", &["line 2", "UTF-8"]);
    assert_refused(
        format!("{{\"parts\": [{}0]}}", "0,".repeat(limits::PART_TYPES + 5)),
        &["parts", "at most"],
    );
    assert_refused(format!("{{{}\"parts\": []}}", "\"a\": 0,".repeat(20_000)), &["at most"]);
}

#[test]
fn brackets_count_as_nesting_only_outside_text() {
    let nested = |depth: usize| {
        let name = "[".repeat(500);
        let deep = "[".repeat(depth) + &"]".repeat(depth);
        format!(r#"{{"name": "\\\"{name}", "parts": [], "x": {deep}}}"#)
    };
    assert_eq!(job::parse(nested(limits::JSON_DEPTH - 1).as_bytes()).unwrap().warnings.len(), 1);
    assert_refused(nested(limits::JSON_DEPTH), &["nested"]);
}

#[test]
fn an_unknown_field_gives_a_warning_with_the_nearest_known_one() {
    let loaded = job::parse(JOB.replace("kerf", "kref").as_bytes()).unwrap();
    let said: Vec<String> = loaded.warnings.iter().map(say).collect();
    assert!(
        matches!(&said[..], [only] if only.contains("cutting.kref") && only.contains("“kerf”")),
        "{said:?}"
    );
}

#[test]
fn a_cutting_setting_in_the_wrong_place_is_pointed_to_the_right_one() {
    for name in ["kerf", "kref"] {
        let loaded = job::parse(JOB.replacen('{', &format!(r#"{{"{name}": 4, "#), 1).as_bytes()).unwrap();
        assert!(say(&loaded.warnings[0]).contains("“cutting.kerf”"), "{:?}", loaded.warnings);
    }
}

#[test]
fn a_failed_write_names_the_file_and_leaves_nothing_behind() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.json");
    disk::write(&path, b"old").unwrap();
    disk::write(&path, b"new").unwrap();
    let fault = disk::write(&folder.path().join("missing").join("plan.json"), b"lost").unwrap_err();
    assert!(say(&fault).contains("missing"));
    assert_eq!(disk::read(&path).unwrap(), b"new");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn jobs_and_plans_survive_a_round_trip(seed: u64, guillotine: bool, roll: bool, inches: bool) {
        let unit = if inches { Unit::Inch } else { Unit::Millimetre };
        let job = Job { unit, ..random_job(seed, guillotine, roll) };
        prop_assert_eq!(&job::parse(&job::to_bytes(&job)).unwrap().value, &job);
        let solved = solve(&job);
        let loaded = plan::parse(&plan::to_bytes(&solved)).unwrap();
        prop_assert_eq!(loaded.warnings, []);
        prop_assert_eq!(&loaded.value.plan, solved.plan());
        prop_assert_eq!(loaded.value.job, Some(job));
    }

    #[test]
    fn a_damaged_plan_is_refused_or_still_accounts_for_every_piece(
        place in 0..PLAN.len(),
        scrap in "[-0-9e\",:{}\\]]{0,3}",
    ) {
        let damaged = [&PLAN.as_bytes()[..place], scrap.as_bytes(), &PLAN.as_bytes()[place + 1..]].concat();
        match plan::parse(&damaged).and_then(|loaded| loaded.value.verified()) {
            Ok(plan) => prop_assert_eq!(u64::from(plan.summary().placed + plan.summary().unplaced), plan.job().piece_count()),
            Err(fault) => prop_assert!(!say(&fault).is_empty()),
        }
    }
}
