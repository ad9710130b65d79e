//! `solve`, `check` and `methods`.

use crate::shop::Shop;
use serde_json::json;

const QUICK: &str = "--iterations 20 --threads 1 --output plan.json";

#[test]
fn a_parts_list_becomes_a_plan_that_check_accepts() {
    let shop = Shop::new();
    let run = shop.run(&format!("solve parts.csv --sheet 2800x2070 --kerf 3,2 --trim 1cm {QUICK}"));
    run.ends(0).prints(&["1 sheet of 2800 × 2070 mm", "8 of 8"]);
    assert_eq!(run.errors, "");
    let job = &shop.json("plan.json")["job"];
    assert_eq!((&job["cutting"]["kerf"], &job["cutting"]["trim"]), (&json!(3.2), &json!(10)));
    shop.write("solved.json", job.to_string());
    shop.run("check solved.json plan.json").ends(0).prints(&["valid"]);
}

#[test]
fn a_roll_may_be_cut_freely_and_the_plan_printed() {
    let run = Shop::new().run("solve parts.csv --roll 1500 --free --iterations 20 --output -");
    run.ends(0).complains(&["roll 1500 mm wide"]);
    let plan: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(plan["job"]["cutting"]["guillotine"], false);
    assert!(plan["sheets"][0]["length"].as_f64().unwrap() > 1000.0);
}

#[test]
fn flags_are_in_the_unit_of_the_list() {
    let shop = Shop::new();
    shop.write("inches.txt", "34 1/2\" x 23 1/4\" x 2");
    shop.run(&format!("solve inches.txt --sheet 96x48 --kerf 1/8 {QUICK}")).ends(0).prints(&["96 × 48 in"]);
    assert_eq!(shop.json("plan.json")["job"]["cutting"]["kerf"], 0.125);
    shop.run(&format!("solve inches.txt --sheet 2800x2070 {QUICK}"))
        .ends(0)
        .complains(&["inches", "2800x2070mm"]);
}

#[test]
fn unplaced_parts_are_explained_and_the_rest_is_planned() {
    let shop = Shop::new();
    shop.run(&format!("solve job.json {QUICK}")).ends(3).complains(&["Worktop", "Oak", "too large"]);
    assert_eq!(
        shop.json("plan.json")["unplaced"],
        json!([{"part": 2, "quantity": 2, "reason": "too-large"}])
    );
    shop.run("check job.json plan.json").ends(3).prints(&["valid", "8 of 10"]);
}

#[test]
fn the_same_seed_and_iterations_give_the_same_file() {
    let shop = Shop::new();
    let line = "solve job.json --method tabu --set decoder=recursive --seed 7 --iterations 20 --threads 1 --output -";
    let first = shop.run(line);
    first.ends(3).prints(&["\"seed\": 7", "\"method\": \"tabu\""]);
    assert_eq!(first.out, shop.run(line).out);
}

#[test]
fn check_names_the_fault_of_a_broken_plan() {
    let shop = Shop::new();
    let mut plan: serde_json::Value =
        serde_json::from_str(include_str!("../data/plan-format-1.json")).unwrap();
    plan["sheets"][0]["parts"][0]["x"] = json!(500);
    shop.write("plan.json", plan.to_string());
    shop.run("check job.json plan.json").ends(2).complains(&["plan.json", "Map 1", "usable area"]);
}

#[test]
fn methods_lists_each_module_with_its_options() {
    Shop::new().run("methods").ends(0).prints(&["auto:", "tabu:", "--set decoder=", "empty-bin"]);
}

#[cfg(unix)]
#[test]
fn ctrl_c_writes_the_best_plan_so_far() {
    use std::io::{BufRead, BufReader};
    use std::process::{Command, Stdio};

    let shop = Shop::new();
    let rows: String = (1..60).map(|row| format!("{},{},3\n", 200 + 13 * row, 900 - 11 * row)).collect();
    shop.write("long.csv", format!("A title\nLength,Width,Qty\n{rows}"));
    let mut command =
        shop.command("solve long.csv --sheet 2800x2070 --time 3600 --threads 1 --output plan.json");
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    // The warning about the title comes once Ctrl-C is being listened for.
    let mut errors = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(errors.next().unwrap().contains("title"));
    Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap();
    assert!(errors.any(|line| line.contains("best plan so far")));
    assert_eq!(child.wait().unwrap().code(), Some(0));
    assert_eq!(shop.json("plan.json")["unplaced"], json!([]));
}

#[test]
fn an_order_is_not_taken_for_a_plan() {
    Shop::new().run("export job.json --output maps.pdf").ends(2).complains(&["an order, not a plan"]);
}
