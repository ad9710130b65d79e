//! Files beyond the limits, and files that are no job, given to every command that reads them.

use crate::shop::{PARTS, Shop};
use std::fs::File;

const PART: &str = r#"{"length": 5, "width": 5}"#;

fn job(parts: &str) -> String {
    format!(r#"{{"stock": [{{"length": 100, "width": 100}}], "parts": [{parts}]}}"#)
}

fn repeated(entry: &str, count: usize) -> String {
    vec![entry; count].join(",")
}

fn assert_no_job(shop: &Shop, words: &[&str]) {
    for line in ["solve bad.json", "import bad.json", "check bad.json job.json"] {
        shop.run(line).ends(2).complains(&["bad.json"]).complains(words);
    }
}

fn assert_no_plan(shop: &Shop, words: &[&str]) {
    for line in ["check job.json bad.json", "export bad.json -o maps.pdf", "confirm bad.json"] {
        shop.run(line).ends(2).complains(&["bad.json"]).complains(words);
    }
}

#[test]
fn a_file_that_is_empty_cut_short_newer_nested_or_huge_is_refused() {
    let shop = Shop::new();
    for (text, word) in [
        ("", "empty"),
        (&shop.read("job.json")[..200], "cut short"),
        (r#"{"format": 3, "parts": []}"#, "update Cutmap"),
        (&"[".repeat(100_000), "nested"),
        (&format!("{{{}}}", repeated(r#""a": 0"#, 10_001)), "10000 fields"),
    ] {
        shop.write("bad.json", text);
        assert_no_job(&shop, &[word]);
        assert_no_plan(&shop, &[word]);
    }
    File::create(shop.path("bad.json")).unwrap().set_len((128 << 20) + 1).unwrap();
    assert_no_job(&shop, &["128 MB"]);
    assert_no_plan(&shop, &["128 MB"]);
}

#[test]
fn a_wrong_value_is_refused_in_a_job_a_plan_and_a_list() {
    let shop = Shop::new();
    let long = "x".repeat(1001);
    for (label, length, quantity, word) in [
        ("a", "0", "1", "more than 0"),
        ("a", "-5", "1", "more than 0"),
        ("a", "1e300", "1", "1e300"),
        ("a", "1000001", "1", "at most"),
        ("a", "720", "1.5", "whole"),
        ("a", "720", "1000001", "whole"),
        ("a", "720", "4000000000", "whole"),
        (&long, "720", "1", "1000 characters"),
    ] {
        let job = job(&format!(
            r#"{{"label": "{label}", "length": {length}, "width": 5, "quantity": {quantity}}}"#
        ));
        shop.write("bad.json", &job);
        assert_no_job(&shop, &["parts[0]", word]);
        shop.write("bad.json", format!(r#"{{"sheets": [], "job": {job}}}"#));
        assert_no_plan(&shop, &["parts[0]", word]);
        shop.write("bad.csv", format!("{PARTS}{label},{length},560,{quantity}\n"));
        for line in ["import bad.csv", "solve bad.csv --roll 900", "stock import bad.csv"] {
            shop.run(line).ends(2).complains(&["row 5", word]);
        }
    }
}

#[test]
fn an_order_with_too_much_of_anything_is_refused() {
    let shop = Shop::new();
    let materials: Vec<String> =
        (0..4000).map(|name| format!(r#"{{"length": 5, "width": 5, "material": "{name}"}}"#)).collect();
    for (text, word) in [
        (job(&repeated(PART, 100_001)), "100000 entries"),
        (format!(r#"{{"parts": [], "stock": [{}]}}"#, repeated(PART, 100_001)), "100000 entries"),
        (job(&format!(r#"{PART}, {{"length": 5, "width": 5, "quantity": 1000000}}"#)), "1000000 pieces"),
        (
            format!(r#"{{"parts": [{}], "stock": [{}]}}"#, materials.join(","), repeated(PART, 2501)),
            "choices",
        ),
    ] {
        shop.write("bad.json", text);
        shop.run("solve bad.json").ends(2).complains(&["bad.json", word]);
    }
    shop.write("bad.json", format!(r#"{{"sheets": [{}]}}"#, repeated("0", 1_000_001)));
    shop.run("export bad.json -o maps.pdf").ends(2).complains(&["sheets", "1000000 entries"]);
}

#[test]
fn a_list_with_too_much_of_anything_is_refused() {
    let shop = Shop::new();
    for (rows, word) in [
        ("Side,720,560,1\n".repeat(200_000), "200000 rows"),
        ("1,".repeat(501), "500 columns"),
        ("Length of a cabinet,Width\n".repeat(20_000), "20000 rows without sizes"),
        (format!("{}\n", "note ".repeat(200)).repeat(1100), "1 MB of text"),
        ("\n".repeat(32 << 20), "32 MB"),
    ] {
        shop.write("bad.csv", PARTS.to_owned() + &rows);
        shop.run("import bad.csv").ends(2).complains(&["bad.csv", word]);
    }
}

#[test]
fn generated_jobs_keep_within_the_limits() {
    let shop = Shop::new();
    for flag in ["--pieces 4000000000", "--count 4000000000", "--stock 1e300x5", "--copies 1.5"] {
        shop.run(&format!("generate -o jobs {flag}")).ends(2).complains(&[flag]);
    }
    assert!(!shop.path("jobs").exists());
}

#[test]
fn a_plan_with_too_many_labels_is_printed_by_pages() {
    let shop = Shop::new();
    let job = job(r#"{"length": 100, "width": 100, "quantity": 500001}"#);
    let map = r#"{"stock": 0, "count": 500001, "parts": [{"part": 0, "x": 0, "y": 0}]}"#;
    shop.write("plan.json", format!(r#"{{"job": {job}, "sheets": [{map}]}}"#));
    shop.run("export plan.json --labels -o labels.pdf").ends(2).complains(&["500000 labels", "pages"]);
    shop.run("export plan.json --labels --pages 1 -o labels.pdf").ends(0);
}
