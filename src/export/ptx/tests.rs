//! Files are sawn by code that shares nothing with their writer.

use crate::i18n::Translator;
use crate::model::edit::{Editor, Scope};
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::{Length, Unit};
use crate::model::verified::VerifiedPlan;
use crate::report::Settings;
use crate::report::source::Source;
use crate::report::tests::samples;
use crate::testing::{job, random_edit, random_job, solve};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use serde_json::json;
use std::collections::{BTreeSet, HashMap};

/// The text and the number of maps that it warns of, or the refusal.
fn export(plan: &VerifiedPlan, short_names: bool) -> Result<(String, usize), String> {
    let words = Translator::new("en").with_unit(plan.job().unit);
    let file = super::write(&Source::new(plan, &words, &Settings::default()), short_names);
    file.map(|file| {
        (
            String::from_utf8(file.bytes).unwrap(),
            file.warnings.iter().filter(|warning| warning.tells_of("ptx-gap-closed")).count(),
        )
    })
    .map_err(|cause| words.say(&cause))
}

struct File<'t> {
    rows: Vec<Vec<&'t str>>,
    unit: Unit,
}

impl<'t> File<'t> {
    fn read(text: &'t str) -> File<'t> {
        assert!(text.is_ascii() && text.ends_with("\r\n") && !text.contains('"'));
        let rows: Vec<Vec<&str>> =
            text.split_terminator("\r\n").map(|line| line.split(',').collect()).collect();
        File { unit: if rows[0][3] == "1" { Unit::Inch } else { Unit::Millimetre }, rows }
    }

    fn all(&self, kind: &str) -> Vec<&[&'t str]> {
        self.rows.iter().filter(|row| row[0] == kind).map(Vec::as_slice).collect()
    }

    fn record(&self, kind: &str, index: &str) -> &[&'t str] {
        self.all(kind).into_iter().find(|row| row[2] == index).unwrap()
    }

    fn length(&self, text: &str) -> Length {
        Length::from_decimal(text, self.unit).unwrap()
    }

    fn size(&self, row: &[&str]) -> Size {
        Size::new(self.length(row[5]), self.length(row[6]))
    }

    /// Makes `cuts`, of which the first is of the phase that divides `piece`. Gives what they free.
    fn saw(&self, cuts: &[&[&'t str]], piece: Rect, axis: Axis, material: &[&str]) -> Vec<(&'t str, Rect)> {
        let Some(phase) = cuts.first().map(|cut| cut[5]) else { return Vec::new() };
        let trims = match phase {
            "1" => [material[9], material[10]],
            "2" => [material[11], material[12]],
            _ => [material[14], material[15]],
        };
        let [near, far] = trims.map(|trim| self.length(trim));
        let (mut at, mut freed) = (piece.start(axis) + near, Vec::new());
        for family in cuts.chunk_by(|_, next| next[5] != phase) {
            let (cut, repeats) = (family[0], family[0][7].parse::<u32>().unwrap());
            for _ in 0..repeats.max(1) {
                let end = at + self.length(cut[6]);
                assert!(at < end && end + far <= piece.end(axis), "{cut:?}");
                assert_eq!(repeats == 0, end == piece.end(axis), "{cut:?}");
                let slice = piece.with_span(axis, at, end);
                freed.extend((cut[8] != "0").then_some((cut[8], slice)));
                freed.extend(self.saw(&family[1..], slice, axis.other(), material));
                at = end + self.length(material[7]);
            }
        }
        freed
    }
}

/// Every part and offcut comes off at its size, and in its place unless there was a warning.
fn assert_delivers(plan: &VerifiedPlan) {
    let (text, warnings) = export(plan, false).unwrap();
    let (file, job) = (File::read(&text), plan.job());
    let mut made: HashMap<&str, u32> = HashMap::new();
    let mut moved_maps = 0;
    assert_eq!(file.all("PATTERNS").len(), plan.plan().maps.len());
    for (pattern, map) in file.all("PATTERNS").into_iter().zip(&plan.plan().maps) {
        let board = file.record("BOARDS", pattern[3]);
        let [run, books, book] = [5, 6, 7].map(|field| pattern[field].parse::<u32>().unwrap());
        assert_eq!((file.size(board), run, books), (map.blank(job).size, map.count, run.div_ceil(book)));
        let cuts: Vec<&[&str]> = file.all("CUTS").into_iter().filter(|cut| cut[2] == pattern[2]).collect();
        let axis = if pattern[4] == "0" { Axis::Y } else { Axis::X };
        let freed = file.saw(&cuts, map.blank(job), axis, file.record("MATERIALS", board[4]));
        for &(name, rect) in &freed {
            let record = name
                .strip_prefix('X')
                .map_or_else(|| file.record("PARTS_REQ", name), |index| file.record("OFFCUTS", index));
            let may_turn = record.get(10) == Some(&"0");
            assert!(
                rect.size == file.size(record) || may_turn && rect.size == file.size(record).turned(),
                "{record:?}"
            );
            assert!(record[4] == board[4] && map.usable_area(job).contains(rect), "{record:?}");
            *made.entry(name).or_default() += run;
        }
        let sawn: Vec<Rect> = freed.into_iter().map(|(_, rect)| rect).collect();
        let wanted: Vec<Rect> =
            map.parts.iter().map(|placed| placed.rect(job)).chain(map.offcuts.clone()).collect();
        let sizes = |rects: &[Rect]| {
            let mut sizes: Vec<Size> = rects.iter().map(|rect| rect.size).collect();
            sizes.sort();
            sizes
        };
        assert_eq!(sizes(&sawn), sizes(&wanted));
        moved_maps += usize::from(BTreeSet::from_iter(sawn) != BTreeSet::from_iter(wanted));
    }
    assert_eq!(moved_maps, warnings);
    for part in file.all("PARTS_REQ") {
        let told = file
            .all("CUTS")
            .into_iter()
            .filter(|cut| cut[8] == part[2])
            .map(|cut| cut[9].parse::<u32>().unwrap());
        assert_eq!(
            [part[7].parse::<u32>().unwrap(), part[11].parse().unwrap(), told.sum()],
            [made[part[2]]; 3]
        );
    }
}

#[test]
fn plans_of_every_kind_are_delivered_and_so_are_their_edits() {
    [samples::kitchen(), samples::inches(), samples::small_parts()].iter().for_each(assert_delivers);
    let mut tried = 0;
    for seed in 0..60 {
        let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut plan = solve(&random_job(seed, true, false));
        for _ in 0..6 {
            if !plan.plan().maps.is_empty() {
                assert_delivers(&plan);
                tried += 1;
            }
            let editor = Editor { plan: &plan, cut: &BTreeSet::new() };
            if let Some(edited) =
                random_edit(editor, random).and_then(|edit| editor.apply(&edit, Scope::OneSheet).ok())
            {
                plan = edited.plan;
            }
        }
    }
    assert!(tried > 300, "{tried}");
}

/// Two parts of 400 × 300 in one strip, the second at `x`.
fn with_second_part_at(x: u32) -> VerifiedPlan {
    let cut = |at: u32| format!(r#"{{"axis": "x", "at": {at}, "from": 0, "to": 300, "stage": 1}}"#);
    let text = format!(
        r#"{{"format": 1, "job": {{"cutting": {{"kerf": 4}}, "stock": [{{"length": 1000, "width": 300}}],
            "parts": [{{"length": 400, "width": 300, "quantity": 2}}]}},
        "sheets": [{{"stock": 0, "count": 1, "parts": [{{"part": 0, "x": 0, "y": 0}}, {{"part": 0, "x": {x}, "y": 0}}],
            "cuts": [{}]}}]}}"#,
        [400, x - 4, x + 400].map(cut).join(", ")
    );
    verified(&text)
}

fn verified(plan: &str) -> VerifiedPlan {
    crate::files::plan::parse(plan.as_bytes()).unwrap().value.verified().unwrap()
}

#[test]
fn a_gap_is_waste_if_two_kerfs_leave_any_and_is_closed_otherwise() {
    let (text, warnings) = export(&with_second_part_at(450), false).unwrap();
    assert!(warnings == 0 && text.contains("CUTS,1,1,3,2,1,42,1,0,0\r\n"), "{text}");
    let (text, warnings) = export(&with_second_part_at(408), false).unwrap();
    assert!(
        warnings == 1 && text.ends_with("CUTS,1,1,1,1,1,400,2,0,0\r\nCUTS,1,1,2,3,2,300,0,1,2\r\n"),
        "{text}"
    );
}

/// Each cut takes a part off what is left of a square, across the cut before it.
fn staircase(cuts: u32) -> VerifiedPlan {
    let (mut parts, mut placed, mut lines) = (Vec::new(), Vec::new(), Vec::new());
    for step in 0..cuts {
        let (x, y) = (step.div_ceil(2) * 100, step / 2 * 100);
        let (axis, size, at, from) =
            if step % 2 == 0 { ("x", [100, 1000 - y], x, y) } else { ("y", [1000 - x, 100], y, x) };
        parts.push(json!({"length": size[0], "width": size[1]}));
        placed.push(json!({"part": step, "x": x, "y": y}));
        lines.push(json!({"axis": axis, "at": at + 100, "from": from, "to": 1000, "stage": step + 1}));
    }
    let plan = json!({"format": 1, "job": {"stock": [{"length": 1000, "width": 1000}], "parts": parts},
        "sheets": [{"stock": 0, "count": 1, "parts": placed, "cuts": lines}]});
    verified(&plan.to_string())
}

#[test]
fn nine_phases_are_the_most() {
    assert_delivers(&staircase(9));
    assert!(export(&staircase(10), false).unwrap_err().contains("at most 9 stages"));
}

const SHELVES: &str = r#"{"name": "Hall, \"west\" wing", "customer": "Müller, J.",
    "cutting": {"kerf": 4, "trim": 10, "stack": 60, "first_cut": "rip"},
    "stock": [{"length": 2440, "width": 830, "material": "Дуб, светлый", "thickness": 18}],
    "parts": [{"label": "Side,\r\nCUTS (left)", "length": 800, "width": 400, "quantity": 30, "rotate": false}]}"#;

#[test]
fn books_and_repeats_are_counted_and_text_stays_in_its_field() {
    let plan = solve(&job(SHELVES));
    let expected = [
        "HEADER,1.08,Hall west wing,0,0,1",
        "JOBS,1,HALL_WEST_WING,Hall west wing,,,Muller J.,1",
        "PARTS_REQ,1,1,SIDE CUTS LEFT,1,800,400,30,0,0,1,30",
        "BOARDS,1,1,DUB_SVETLYI_18_2440X830,1,2440,830,5,5",
        "MATERIALS,1,1,DUB_SVETLYI_18,Dub svetlyi,18,3,4,4,10,10,10,10,0,0,0,2,0,1,0",
        "PATTERNS,1,1,1,0,5,2,3",
        "CUTS,1,1,1,1,1,400,2,0,0",
        "CUTS,1,1,2,3,2,800,3,1,30",
    ];
    assert_eq!(export(&plan, false).unwrap().0.lines().collect::<Vec<&str>>(), expected);
    assert!(export(&plan, true).unwrap().0.contains("JOBS,1,HALL_WES,"));
}

#[test]
fn what_the_format_cannot_hold_is_refused_with_the_reason() {
    for (from, to, reason) in [
        (r#""kerf""#, r#""guillotine": false, "kerf""#, "cut freely"),
        (r#""length": 2440"#, r#""kind": "roll""#, "Map 1: it is cut from a roll"),
        ("2440", "10000", "9999.9 mm"),
        (r#""quantity": 30"#, r#""quantity": 100000"#, "99999"),
    ] {
        let refusal = export(&solve(&job(&SHELVES.replace(from, to))), false).unwrap_err();
        assert!(refusal.contains(reason), "{refusal}");
    }
}

#[test]
fn bars_are_left_out_with_a_warning() {
    let plan = solve(&job(crate::testing::TABLE_WITH_RAILS));
    let file =
        super::write(&Source::new(&plan, &Translator::new("en"), &Settings::default()), false).unwrap();
    assert!(file.warnings[0].tells_of("machine-no-bars"));
    assert!(!String::from_utf8(file.bytes).unwrap().contains("Rail"));
}
