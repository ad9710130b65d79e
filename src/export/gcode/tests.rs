//! Programs are run by code that shares nothing with their writer. Lengths are millimetres.

use super::{Corner, Holding, Router, Setting, Toolpath, to_text, warnings};
use crate::i18n::Translator;
use crate::model::geometry::{Axis, Rect};
use crate::model::length::{Length, Unit};
use crate::model::verified::VerifiedPlan;
use crate::report::Settings;
use crate::report::source::Source;
use crate::testing::{job, random_job, solve};

const THICKNESS: f64 = 18.0;
const SLACK: f64 = 0.005;
const NEST: &str = r#"{"name": "MSG, stop!", "cutting": {"guillotine": false, "kerf": 6, "trim": 10},
    "offcuts": {"min_length": 200, "min_width": 100}, "stock": [{"length": 1500, "width": 1000, "thickness": 18}],
    "parts": [{"label": "Side (left)) M3 ~?\nG0 Z-50", "length": 700, "width": 400, "quantity": 2},
    {"label": "Полка", "length": 300, "width": 150.5, "quantity": 5}, {"length": 90, "width": 40, "quantity": 9},
    {"length": 14, "width": 12, "quantity": 3}]}"#;

type Point = [f64; 3];

fn holding(holding: Holding) -> Router {
    let mut router = Router::default();
    router.holding = holding;
    router
}

fn program(plan: &VerifiedPlan, map: usize, router: &Router) -> Result<String, String> {
    let words = Translator::new("en").with_unit(plan.job().unit);
    let toolpath =
        Toolpath::of_map(plan, map, router, Some(Length::mm(18))).map_err(|cause| words.say(&cause))?;
    Ok(to_text(&toolpath, &Source::new(plan, &words, &Settings::default())))
}

/// The moves that cut. It checks the syntax, and that no rapid touches the sheet.
fn run(program: &str) -> Vec<[Point; 2]> {
    let (mut at, mut scale, mut is_turning, mut cuts) = ([f64::NAN; 3], f64::NAN, false, Vec::new());
    assert!(program.ends_with("M5\nM2\n"));
    for line in program.lines() {
        assert!(line.len() < 80, "{line}");
        if let Some(comment) = line.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            assert!(
                comment.chars().all(|letter| letter.is_ascii_alphanumeric() || " .:/_+-".contains(letter)),
                "{line}"
            );
            assert!(
                comment.starts_with("Cutmap") || comment.starts_with(|letter: char| letter.is_ascii_digit()),
                "{line}"
            );
            continue;
        }
        let from = at;
        for word in line.split(' ') {
            let number: f64 = word[1..].parse().expect(line);
            match (word, "XYZ".find(&word[..1])) {
                (_, Some(axis)) => at[axis] = number * scale,
                ("G20" | "G21", _) => scale = if word == "G20" { 25.4 } else { 1.0 },
                ("M3" | "M5", _) => is_turning = word == "M3",
                ("G0" | "G1" | "G4" | "G17" | "G40" | "G90" | "G94" | "M2", _) => {}
                _ => assert!(word.starts_with(['F', 'S', 'P']) && number > 0.0, "{line}"),
            }
        }
        if line.starts_with("G0 ") {
            assert!(at[2] > 0.0 && (from[2] > 0.0 || !line.contains(['X', 'Y'])), "{line}");
        } else if line.starts_with("G1 ") && from[2].min(at[2]) < 0.0 {
            assert!(is_turning && (from[0] == at[0] || from[1] == at[1]), "{line}");
            cuts.push([from, at]);
        }
    }
    cuts
}

fn spans(rect: Rect) -> [[f64; 2]; 2] {
    Axis::BOTH.map(|axis| [rect.start(axis), rect.end(axis)].map(|at| at.in_unit(Unit::Millimetre)))
}

/// From a cut, which runs along an axis, to a box.
fn clearance([from, to]: [Point; 2], spans: [[f64; 2]; 2]) -> f64 {
    let gap = |axis: usize| {
        (spans[axis][0] - from[axis].max(to[axis])).max(from[axis].min(to[axis]) - spans[axis][1])
    };
    gap(0).max(0.0).hypot(gap(1).max(0.0))
}

/// Nothing is entered, every part is cut all round but for what holds it, and that is left standing.
fn assert_cuts(plan: &VerifiedPlan, index: usize, router: &Router) {
    let (job, map) = (plan.job(), &plan.plan().maps[index]);
    let radius = router.get(Setting::Tool, job).in_unit(Unit::Millimetre) / 2.0;
    let cuts = run(&program(plan, index, router).unwrap());
    assert!(cuts.iter().all(|[_, to]| to[2] > -THICKNESS - 1.0));
    let parts = map.parts.iter().map(|placed| spans(placed.rect(job)));
    for (number, piece) in parts.chain(map.offcuts.iter().copied().map(spans)).enumerate() {
        let near: Vec<[Point; 2]> =
            cuts.iter().copied().filter(|&cut| clearance(cut, piece) < 8.0 * radius).collect();
        assert!(near.iter().all(|&cut| clearance(cut, piece) > radius - SLACK), "{piece:?}");
        if number >= map.parts.len() {
            continue;
        }
        let (mut edge, mut thick, mut held) = (0.0, 0.0, 0.0);
        for (along, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let (across, outward) = (1 - along, [-1.0, 1.0][side]);
            // The thinnest that the material is, from the part's edge out to `reach`.
            let left = |at: f64, reach: f64| {
                let mut probe = [[at; 2]; 2];
                let (inner, outer) = (piece[across][side], piece[across][side] + outward * reach);
                probe[across] = [inner.min(outer), inner.max(outer)];
                let touching = near.iter().filter(|&&cut| clearance(cut, probe) < radius + SLACK);
                THICKNESS + touching.map(|[from, to]| from[2].max(to[2])).fold(0.0, f64::min)
            };
            for step in 0..(piece[along][1] - piece[along][0]) as u32 {
                let at = piece[along][0] + f64::from(step) + 0.5;
                edge += 1.0;
                thick += f64::from(left(at, 0.0) > 1.0);
                held += f64::from(left(at, 5.0 * radius) > 0.0);
            }
        }
        assert!(thick <= 0.15 * edge, "{piece:?}: {thick} of {edge}");
        match router.holding {
            Holding::Skin => assert_eq!((held, thick), (edge, 0.0), "{piece:?}"),
            Holding::Tabs => {
                assert!(held >= 2.0 && (held < edge || edge < 400.0), "{piece:?}: {held} of {edge}")
            }
            Holding::Vacuum => assert_eq!(held, 0.0, "{piece:?}"),
        }
    }
}

#[test]
fn every_part_is_cut_out_and_held_in_the_way_that_is_set() {
    let inches = r#"{"unit": "in", "cutting": {"guillotine": false, "kerf": 0.25, "trim": 0.5},
        "stock": [{"length": 48, "width": 24}], "parts": [{"length": 10.015625, "width": 7.25, "quantity": 9}]}"#;
    let mut plans = vec![solve(&job(NEST)), solve(&job(inches))];
    let random = (0..16).map(|seed| random_job(seed, seed % 4 == 0, false));
    plans.extend(random.filter(|job| job.cutting.kerf > Length::ZERO).map(|job| solve(&job)));
    for plan in plans.iter().filter(|plan| !plan.plan().maps.is_empty()) {
        [Holding::Skin, Holding::Tabs, Holding::Vacuum]
            .into_iter()
            .for_each(|way| assert_cuts(plan, 0, &holding(way)));
    }
    let mut narrow = holding(Holding::Tabs);
    narrow.set(Setting::Tool, Length::mm(3));
    assert_cuts(&plans[0], 0, &narrow);
}

#[test]
fn passes_are_equal_and_each_is_ramped_into() {
    let mut router = holding(Holding::Vacuum);
    router.set(Setting::PassDepth, Length::mm(7));
    let cuts = run(&program(&solve(&job(NEST)), 0, &router).unwrap());
    let mut levels: Vec<f64> =
        cuts.iter().filter(|[from, to]| from[2] == to[2]).map(|[from, _]| from[2]).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    assert_eq!(levels, [-18.3, -12.2, -6.1]);
    assert!(cuts.iter().all(|[from, to]| from[..2] != to[..2]), "it plunges");
}

#[test]
fn small_parts_go_first_and_neighbours_follow_each_other() {
    let plan = solve(&job(NEST));
    let outlines = Toolpath::of_map(&plan, 0, &Router::default(), None).unwrap().outlines;
    assert!(outlines.iter().map(|outline| outline.part).rev().is_sorted());
    let plan = solve(&job(
        r#"{"cutting": {"guillotine": false, "kerf": 6}, "stock": [{"length": 1060, "width": 1060, "thickness": 6}],
        "parts": [{"length": 100, "width": 100, "quantity": 100}]}"#,
    ));
    let outlines = Toolpath::of_map(&plan, 0, &Router::default(), None).unwrap().outlines;
    let travel: f64 =
        outlines.windows(2).map(|pair| super::outline::distance(pair[0].start(), pair[1].start())).sum();
    assert!(travel < (Length::mm(106) * 100).0 as f64, "{travel}");
}

const ONE_PART: &str = r#"{"cutting": {"guillotine": false, "kerf": 6, "trim": 10},
    "stock": [{"length": 514, "width": 314, "thickness": 6}], "parts": [{"length": 494, "width": 294}]}"#;

#[test]
fn the_zero_gives_the_signs_and_never_turns_the_milling_round() {
    let plan = solve(&job(ONE_PART));
    for (origin, first) in [
        (Corner::FrontLeft, [7.0, 7.0]),
        (Corner::FrontRight, [-7.0, 7.0]),
        (Corner::BackLeft, [7.0, -7.0]),
        (Corner::BackRight, [-7.0, -7.0]),
    ] {
        for climb in [false, true] {
            let mut router = Router::default();
            (router.origin, router.climb) = (origin, climb);
            let cuts = run(&program(&plan, 0, &router).unwrap());
            let anticlockwise: f64 = cuts.iter().map(|[from, to]| from[0] * to[1] - to[0] * from[1]).sum();
            assert_eq!((&cuts[0][0][..2], anticlockwise < 0.0), (&first[..], climb), "{origin:?}");
        }
    }
}

#[test]
fn the_time_is_the_travel_at_the_feeds() {
    let plan = solve(&job(ONE_PART));
    let minutes = Toolpath::of_map(&plan, 0, &Router::default(), None).unwrap().minutes(plan.job());
    // The outline, the way down with the ramp, the rapids, and the spindle's start.
    assert!(
        (minutes - (1600.0 / 3000.0 + 72.3 / 1000.0 + 30.6 / 10_000.0 + 0.05)).abs() < 0.001,
        "{minutes}"
    );
}

#[test]
fn the_shops_blocks_stand_around_the_cutting() {
    let plan = solve(&job(ONE_PART));
    let mut router = Router::default();
    (router.start_block, router.end_block) = ("G54\r\n G91 ".into(), "G0 X0 Y0\nM30\n".into());
    let text = program(&plan, 0, &router).unwrap();
    assert!(text.contains("\nG54\nG91\nG17 G90 G94 G40 G21\nG0 Z15\nM3 S18000\n"), "{text}");
    assert!(text.ends_with("G0 Z15\nM5\nG0 X0 Y0\nM30\n"), "{text}");
    router.end_block = "M9\n(done!)".into();
    assert!(program(&plan, 0, &router).unwrap_err().starts_with("End block: line 2 has “!”"));
}

#[test]
fn it_refuses_what_would_ruin_the_parts_and_warns_of_the_edges() {
    let said = |from: &str, to: &str, setting: Setting, millimetres: i64| {
        let mut router = Router::default();
        router.set(setting, Length::mm(millimetres));
        let toolpath = Toolpath::of_map(&solve(&job(&ONE_PART.replace(from, to))), 0, &router, None);
        let messages = toolpath.map_or_else(|cause| vec![cause], |toolpath| warnings([&toolpath]));
        let ids = [
            "gcode-tool-too-wide",
            "gcode-no-gap",
            "gcode-no-thickness",
            "router-out-of-range",
            "gcode-leaves-sheet",
            "gcode-meets-clamp",
        ];
        ids.into_iter()
            .filter(|id| messages.iter().any(|message| message.tells_of(id)))
            .collect::<Vec<&str>>()
            .join(" ")
    };
    assert_eq!(said("10}", "6}", Setting::Tool, 6), "");
    assert_eq!(said("10}", "5}", Setting::Tool, 6), "gcode-meets-clamp");
    assert_eq!(said("10}", "10}", Setting::ClampReach, 5), "gcode-meets-clamp");
    assert_eq!(said("10}", "2}", Setting::Tool, 6), "gcode-leaves-sheet gcode-meets-clamp");
    assert_eq!(said("10}", "10}", Setting::Tool, 7), "gcode-tool-too-wide");
    assert_eq!(said("10}", "10}", Setting::Overcut, 2), "router-out-of-range");
    assert_eq!(said(r#""kerf": 6, "#, "", Setting::Feed, 900), "gcode-no-gap");
    assert_eq!(said(r#", "thickness": 6"#, "", Setting::Tool, 6), "gcode-no-thickness");
}

#[test]
fn a_sheet_with_defects_is_never_mirrored() {
    let plan = solve(&job(
        r#"{"cutting": {"guillotine": false, "kerf": 6}, "parts": [{"length": 300, "width": 200}],
        "stock": [{"length": 900, "width": 600, "defects": [{"x": 20, "y": 20, "length": 30, "width": 30}]}]}"#,
    ));
    let mut router = Router::default();
    assert!(program(&plan, 0, &router).unwrap_err().contains("mirror image"));
    router.origin = Corner::BackLeft;
    assert!(!run(&program(&plan, 0, &router).unwrap()).is_empty());
}
