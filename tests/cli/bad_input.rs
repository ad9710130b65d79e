//! Exit statuses and messages when something is wrong.

use crate::shop::{PARTS, Shop};

#[test]
fn a_wrong_argument_is_named_with_its_cause() {
    let shop = Shop::new();
    for (line, words) in [
        ("solv job.json", ["solv", "“solve”"]),
        ("solve", ["FILE", "needed"]),
        ("solve job.json --kref 4", ["--kref", "--kerf"]),
        ("solve job.json --kerf", ["--kerf", "needed"]),
        ("solve job.json --kerf -1", ["--kerf -1", "negative"]),
        ("solve job.json --trim wide", ["--trim", "not a size"]),
        ("solve job.json --time nan", ["--time", "seconds"]),
        ("solve job.json --threads 0", ["--threads 0", "whole number"]),
        ("solve job.json --method magic", ["magic", "tabu"]),
        ("solve job.json --method tabu --set speed=9", ["speed", "decoder"]),
        ("solve job.json --method tabu --set decoder=fast", ["fast", "recursive"]),
        ("solve job.json --set decoder", ["--set", "OPTION=VALUE"]),
        ("solve job.json --lang xx", ["xx", "ru"]),
        ("solve parts.csv", ["--sheet", "--roll"]),
        ("solve parts.csv --sheet 2800", ["--sheet 2800", "2800x2070"]),
        ("solve parts.csv --sheet 0x2070", ["--sheet", "more than 0"]),
        ("solve parts.csv --roll 1e300", ["--roll", "too large"]),
        ("solve missing.json", ["missing.json", "no such file"]),
        ("import parts.csv --columns label,depth", ["depth", "length"]),
    ] {
        shop.run(line).ends(2).complains(&words);
    }
}

#[test]
fn a_wrong_file_leaves_the_old_plan_as_it_was() {
    let shop = Shop::new();
    shop.write("plan.json", "old");
    shop.write("bad.json", shop.read("job.json").replace("563.5", "-5"));
    shop.run("solve bad.json --output plan.json").ends(2).complains(&[
        "bad.json",
        "line 15",
        "parts[1].length",
        "-5",
    ]);
    assert_eq!(shop.read("plan.json"), "old");
}

#[test]
fn a_misspelt_field_gives_a_warning() {
    let shop = Shop::new();
    shop.write("typo.json", shop.read("job.json").replace("kerf", "kref"));
    shop.run("solve typo.json --iterations 1").ends(3).complains(&["Warning", "kref", "“kerf”"]);
}

#[test]
fn the_input_is_never_overwritten() {
    let shop = Shop::new();
    shop.run("solve parts.csv --sheet 2800x2070 --output ./parts.csv").ends(2).complains(&["being read"]);
    assert_eq!(shop.read("parts.csv"), PARTS);
}

#[test]
fn a_missing_folder_is_found_before_the_search() {
    let run = Shop::new().run("solve job.json --time 3600 --output nowhere/plan.json");
    run.ends(1).complains(&["nowhere", "no such file or folder"]);
}

#[test]
fn a_label_cannot_command_the_terminal() {
    let shop = Shop::new();
    shop.write("list.csv", "Label,Length,Width,Qty\nA\u{1b}[2J,9000,560,1\n");
    let run = shop.run("solve list.csv --sheet 2800x2070 --iterations 1");
    assert!(!run.ends(3).errors.contains('\u{1b}'));
}
