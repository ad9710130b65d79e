use super::cells::{Column, Value};
use super::recovery::{Copies, LeftCopies, Unsaved};
use super::*;
use crate::files;
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::model::length::Unit;
use crate::model::money::Money;
use crate::testing::{job, mm, random_job, solve};

const CABINET: &str = r#"{"name": "Cabinet", "stock": [{"length": 2000, "width": 1000}],
    "bands": [{"name": "Thin", "thickness": 0.5}, {"name": "ABS", "thickness": 2}],
    "parts": [{"label": "Side", "length": 720, "width": 560, "quantity": 2},
              {"label": "Door 10", "length": 716, "width": 396},
              {"label": "door 2", "length": 716, "width": 296}]}"#;

fn cabinet() -> Document {
    Document::new(&job(CABINET))
}

fn edit<T: OrderItem>(document: &mut Document, edit: RowEdit) {
    document.edit(|order| order.edit_rows::<T>(edit, &Translator::new("en")));
}

fn set<T: OrderItem>(document: &mut Document, row: usize, column: Column, text: &str) {
    edit::<T>(document, RowEdit::Set(vec![(row, column, text.to_owned())]));
}

fn plan(document: &mut Document) {
    document.add_results(
        vec![PlanResult::new(solve(&document.check().job), document.order().clone(), None)],
        None,
    );
}

fn reopened(bytes: &[u8]) -> files::Loaded<Document> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    Document::load(file.path()).unwrap()
}

#[test]
fn a_document_of_the_first_format_opens_with_its_plan() {
    let loaded = reopened(include_bytes!("../../../tests/data/document-format-1.json"));
    assert_eq!(loaded.warnings, []);
    let summary = loaded.value.plan().unwrap().summary();
    assert_eq!((summary.sheets, summary.placed, summary.bands.len()), (4, 67, 2));
}

#[test]
fn opening_a_job_changes_nothing_in_it() {
    let detailed = job(r#"{"sets": 2, "deduct_bands": true, "oversize": 1, "bands": [{"thickness": 2}],
        "parts": [{"length": 700, "width": 300, "quantity": 4, "edges": [0], "finished": {"length": 699, "width": 301}},
                  {"length": 500, "width": 300, "quantity": 2, "edges": [0, 0]}],
        "left_out": [{"row": 1, "length": 10, "width": 20, "quantity": 2}]}"#);
    for job in (0..30).map(|seed| random_job(seed, true, seed % 2 == 0)).chain([detailed]) {
        assert_eq!(*Document::new(&job).check().job, job);
    }
}

#[test]
fn bands_oversize_and_sets_make_the_cut_size_and_quantity() {
    let mut document = cabinet();
    for (edge, band) in [(0, "a"), (2, "1"), (3, "thin")] {
        set::<PartEntry>(&mut document, 0, Column::Edge(edge), band);
    }
    assert_eq!(document.check().job.parts[0].size, mm(720, 560));
    document.edit(|order| {
        let details = &mut order.terms.details;
        details.deduct_bands = true;
        details.oversize = Length::mm(5);
        details.sets = 3;
    });
    let side = &document.check().job.parts[0];
    assert_eq!((side.size, side.finished_size(), side.quantity), (mm(724, 563), mm(720, 560), 6));
    let again = reopened(&document.snapshot().to_bytes()).value;
    assert_eq!(again.order(), document.order(), "reading must not deduct again");
    document.edit(|order| order.remove_band(0));
    assert_eq!(document.check().job.parts[0].details.edges, [Some(0), None, None, None]);
}

#[test]
fn a_wrong_cell_blocks_optimising_and_survives_saving() {
    let mut document = cabinet();
    set::<PartEntry>(&mut document, 1, Column::Width, "39O");
    set::<Stock>(&mut document, 1, Column::Length, "900");
    let fault = document.check().part_fault.clone().unwrap();
    assert_eq!((fault.row, fault.column), (1, Column::Width));
    assert!(document.check().obstacle().is_some());
    let bytes = document.snapshot().to_bytes();
    let again = reopened(&bytes).value;
    assert_eq!(again.check().part_fault, document.check().part_fault);
    assert_eq!(again.order().parts[1].item.part.label, "Door 10");
    assert_eq!(again.order().stock, document.order().stock);
    assert_eq!(files::job::parse(&bytes).unwrap().warnings[0].id, "document-has-unfinished-rows");
}

#[test]
fn a_saved_document_is_a_job_with_its_plan() {
    let mut document = cabinet();
    plan(&mut document);
    document.set_section("other", &[1, 2]);
    let bytes = document.snapshot().to_bytes();
    let as_job = files::job::parse(&bytes).unwrap();
    assert_eq!((as_job.value, as_job.warnings), (job(CABINET), vec![]));
    let again = reopened(&bytes).value;
    assert_eq!(again.plan().unwrap().plan().maps, document.plan().unwrap().plan().maps);
    assert_eq!(again.sections().get::<Vec<u8>>("other"), [1, 2]);
    assert!(!again.is_modified());
}

#[test]
fn a_plan_is_withheld_once_the_file_or_the_order_is_edited() {
    let mut document = cabinet();
    plan(&mut document);
    let text = String::from_utf8(document.snapshot().to_bytes()).unwrap();
    let edited = reopened(text.replacen("560", "561", 1).as_bytes()).value;
    assert!(edited.plan().is_none() && edited.outcome().is_some());
    let broken = reopened(text.replace("\"x\": 0", "\"x\": 1999").as_bytes());
    assert!(broken.value.outcome().is_none());
    assert_eq!(broken.warnings.len(), 1);
    set::<PartEntry>(&mut document, 0, Column::Quantity, "3");
    assert!(document.plan().is_none());
    assert!(reopened(&document.snapshot().to_bytes()).value.plan().is_none());
    document.undo();
    assert!(document.plan().is_some());
}

#[test]
fn a_corrected_label_and_sorted_rows_keep_the_plan_and_what_was_spoiled() {
    use crate::shop::sawing::{Progress, SECTION};
    let mut document = cabinet();
    plan(&mut document);
    let before = document.plan().unwrap().clone();
    let mut progress = Progress::of(&before, document.sections());
    progress.set_spoiled(0, 1);
    document.set_section(SECTION, &progress);
    set::<PartEntry>(&mut document, 0, Column::Label, "Zed");
    edit::<PartEntry>(&mut document, RowEdit::Sort(Column::Label));
    document.edit(|order| order.terms.name = "Named".into());
    let bytes = document.snapshot().to_bytes();
    assert_eq!(files::plan::parse(&bytes).unwrap().value.verified().unwrap().id(), before.id());
    for document in [&document, &reopened(&bytes).value] {
        let after = document.plan().unwrap();
        let zed = after.job().parts.iter().position(|part| part.label == "Zed").unwrap();
        assert_eq!((after.id(), after.job().name.as_str()), (before.id(), "Named"));
        assert!(zed > 0 && Progress::of(after, document.sections()).spoiled(zed) == 1);
    }
    set::<PartEntry>(&mut document, 9, Column::Label, "Not finished");
    assert!(document.plan().is_none() && files::plan::parse(&document.snapshot().to_bytes()).is_err());
}

#[test]
fn a_plan_file_opens_but_is_never_saved_over() {
    let document = reopened(&files::plan::to_bytes(&solve(&job(CABINET)))).value;
    assert!(document.plan().is_some() && document.location.is_none());
}

#[test]
fn sorting_is_natural_and_reverses_the_second_time() {
    let mut document = cabinet();
    for expected in [["door 2", "Door 10", "Side"], ["Side", "Door 10", "door 2"]] {
        edit::<PartEntry>(&mut document, RowEdit::Sort(Column::Label));
        assert!(document.check().job.parts.iter().map(|part| &part.label).eq(expected));
    }
}

#[test]
fn a_copied_length_reads_back_exactly_in_any_unit() {
    for (language, unit) in [("en", Unit::Inch), ("ru", Unit::Inch), ("ru", Unit::Millimetre)] {
        let tr = Translator::new(language).with_unit(unit);
        for length in [720_000_000, 569_912_500, 1_196_000, 123_456_789].map(Length) {
            assert_eq!(cells::read_length(&Value::Length(length).typed(&tr), &tr, |_| Ok(())), Ok(length));
        }
    }
}

#[test]
fn a_roll_is_priced_by_the_metre() {
    let mut document = cabinet();
    set::<Stock>(&mut document, 0, Column::Kind, "r");
    set::<Stock>(&mut document, 0, Column::Price, "12.5");
    assert_eq!(document.check().job.stock[0].cost, Money::from_decimal("0.0125"));
}

#[test]
fn merged_parts_keep_their_order_material_bands_and_cut_size() {
    let other = job(r#"{"sets": 2, "deduct_bands": true, "bands": [{"name": "abs", "thickness": 2}],
        "field_definitions": [{"name": "Customer", "scope": "order", "kind": "text"}], "fields": {"Customer": "School"},
        "stock": [{"length": 2000, "width": 1000, "material": "Oak"}],
        "parts": [{"length": 500, "width": 298, "quantity": 4, "edges": [0], "finished": {"length": 500, "width": 300}}]}"#);
    let first = job(&CABINET.replace("1000}", "1000, \"material\": \"Ash\"}"));
    let merged = Document::unsaved(Order::merged(&[("A".into(), first.into()), ("B".into(), other.into())]));
    let job = &merged.check().job;
    let part = &merged.check().job.parts[3];
    assert_eq!((part.size, part.finished_size(), part.quantity), (mm(500, 298), mm(500, 300), 4));
    assert_eq!((&*part.details.order, &*part.material.name, part.details.edges[0]), ("B", "Oak", Some(1)));
    assert_eq!(part.details.fields["Customer"], "School");
    assert_eq!((&*job.parts[0].details.order, job.stock.len(), merged.check().obstacle()), ("A", 2, None));
}

#[test]
fn copies_are_offered_only_once_their_window_has_gone() {
    let home = tempfile::tempdir().unwrap();
    let mut copies = Copies::new(home.path());
    copies.keep(Unsaved::of(&cabinet(), 1)).unwrap();
    assert!(LeftCopies::find(home.path()).documents.is_empty());
    drop(copies);
    let orphans = LeftCopies::find(home.path());
    assert_eq!(orphans.documents[0].1.order(), cabinet().order());
    assert!(orphans.documents[0].1.is_modified());
    orphans.hand_over(&mut Copies::new(home.path()), Vec::new()).unwrap();
    assert!(LeftCopies::find(home.path()).documents.is_empty());
}

#[test]
fn copies_keep_their_numbers_unless_two_windows_used_the_same() {
    let home = tempfile::tempdir().unwrap();
    for numbers in [&[2, 10][..], &[2]] {
        let mut copies = Copies::new(home.path());
        numbers.iter().for_each(|&number| copies.keep(Unsaved::of(&cabinet(), number)).unwrap());
    }
    let numbers: Vec<_> = LeftCopies::find(home.path()).documents.iter().map(|&(number, _)| number).collect();
    assert_eq!(numbers, [2, 3, 10]);
}

#[test]
fn old_copies_stay_if_the_new_ones_cannot_be_written() {
    let home = tempfile::tempdir().unwrap();
    Copies::new(home.path()).keep(Unsaved::of(&cabinet(), 1)).unwrap();
    let orphans = LeftCopies::find(home.path());
    let blocked = home.path().join("file");
    std::fs::write(&blocked, "").unwrap();
    let restored = vec![Unsaved::of(&orphans.documents[0].1, 1)];
    assert!(orphans.hand_over(&mut Copies::new(&blocked), restored).is_err());
    assert_eq!(LeftCopies::find(home.path()).documents.len(), 1);
}

#[test]
fn no_file_is_saved_that_would_be_too_large_to_open() {
    let folder = tempfile::tempdir().unwrap();
    let mut document = cabinet();
    let path = folder.path().join("order.json");
    let bare = document.snapshot().to_bytes();
    plan(&mut document);
    assert_eq!(document.snapshot().save_within(&path, bare.len() as u64).unwrap().warnings.len(), 1);
    assert!(document.snapshot().save_within(&path, 10).is_err());
    assert_eq!(std::fs::read(&path).unwrap(), bare);
}

#[test]
fn documents_survive_a_round_trip() {
    for seed in 0..60 {
        let unit = if seed % 5 == 0 { Unit::Inch } else { Unit::Millimetre };
        let mut document = Document::new(&Job { unit, ..random_job(seed, seed % 3 != 0, seed % 4 == 0) });
        plan(&mut document);
        if seed % 2 == 0 {
            set::<PartEntry>(&mut document, 0, Column::Width, "5O");
        }
        let bytes = document.snapshot().to_bytes();
        let again = reopened(&bytes);
        assert_eq!((again.value.snapshot().to_bytes(), again.warnings), (bytes, Vec::new()), "seed {seed}");
        assert_eq!(again.value.plan().map(|plan| plan.plan()), document.plan().map(|plan| plan.plan()));
    }
}

#[test]
fn any_edits_undos_and_redos_leave_a_verified_plan_with_every_part_once() {
    use crate::model::edit::{Editor, Scope};
    use rand::{RngExt, SeedableRng};
    for seed in 100..160 {
        let random = &mut rand::rngs::Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut document = Document::new(&random_job(seed, seed % 3 != 0, seed % 4 == 0));
        let first = solve(&document.check().job);
        document.add_results(vec![PlanResult::new(first.clone(), document.order().clone(), None)], None);
        let mut states = vec![first.plan().clone()];
        let mut now = 0;
        for _ in 0..20 {
            let plan = document.plan().unwrap().clone();
            let editor = Editor { plan: &plan, cut: &Default::default() };
            match random.random_range(0..6) {
                0 => {
                    document.undo();
                    now -= usize::from(now > 0);
                }
                1 => {
                    document.redo();
                    now = (now + 1).min(states.len() - 1);
                }
                draw => {
                    let scope = if draw % 2 == 0 { Scope::OneSheet } else { Scope::AllSheets };
                    let edit = crate::testing::random_edit(editor, random);
                    if let Some(edited) = edit.and_then(|edit| editor.apply(&edit, scope).ok()) {
                        now += 1;
                        states.truncate(now);
                        states.push(edited.plan.plan().clone());
                        document.edit_plan(edited.plan);
                    }
                }
            }
            let plan = document.plan().unwrap();
            assert_eq!(*plan.plan(), states[now], "seed {seed}");
            assert!(crate::model::verify::check_plan(&document.check().job, plan.plan()).is_ok());
            assert_eq!(u64::from(plan.summary().placed + plan.summary().unplaced), plan.job().piece_count());
        }
        let again = reopened(&document.snapshot().to_bytes());
        assert_eq!(again.value.plan().unwrap().plan().maps, states[now].maps, "seed {seed}");
    }
}

#[test]
fn orders_of_one_name_stay_apart_in_a_run() {
    let of = |customer: &str| {
        let text = format!(r#"{{"customer": "{customer}", "parts": [{{"length": 5, "width": 5}}]}}"#);
        ("Hall".to_owned(), std::sync::Arc::new(job(&text)))
    };
    let parts = Order::merged(&[of("Mill"), of("Forge"), of("Mill")]).to_job().0.parts;
    let orders: Vec<_> = parts.iter().map(|part| part.details.order.as_str()).collect();
    assert_eq!(orders, ["Hall · Mill", "Hall · Forge", "Hall · Mill (2)"]);
}
