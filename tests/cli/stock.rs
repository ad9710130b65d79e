//! The store: from stock to a confirmed cut, lists, several processes, and crashes.

use crate::shop::{Run, Shop};
use serde_json::{Value, json};
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

fn with_oak(quantity: u32) -> Shop {
    let shop = Shop::new();
    shop.run(&format!("stock add --size 2000x1000 --quantity {quantity} --material Oak")).ends(0);
    shop
}

/// Plans parts from stock into `name`.
fn solve(shop: &Shop, name: &str, (length, width, quantity): (u32, u32, u32)) -> Run {
    let part =
        json!({"length": length, "width": width, "quantity": quantity, "material": "oak", "rotate": false});
    let job =
        json!({"cutting": {"kerf": 4}, "offcuts": {"min_length": 300, "min_width": 100}, "parts": [part]});
    shop.write("order.json", job.to_string());
    shop.run(&format!("solve order.json --from-stock --iterations 50 --threads 1 --output {name}"))
}

fn listed(shop: &Shop) -> Vec<Value> {
    serde_json::from_str(&shop.run("stock list --json").ends(0).out).unwrap()
}

fn held(shop: &Shop) -> Vec<String> {
    let line = |entry: &Value| {
        format!(
            "{} {} {}x{}",
            entry["quantity"],
            entry["kind"].as_str().unwrap(),
            entry["length"],
            entry["width"]
        )
    };
    listed(shop).iter().map(line).collect()
}

fn start(shop: &Shop, line: &str) -> Child {
    shop.command(line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn statuses(children: Vec<Child>) -> Vec<i32> {
    let ended = children.into_iter().map(|child| Run::from(child.wait_with_output().unwrap()).status);
    let mut statuses: Vec<i32> = ended.collect();
    statuses.sort_unstable();
    statuses
}

#[test]
fn an_offcut_goes_into_the_store_and_serves_the_next_order() {
    let shop = with_oak(2);
    solve(&shop, "first.json", (2000, 400, 1)).ends(0).prints(&["Fetch No. 1"]);
    solve(&shop, "twin.json", (2000, 400, 1)).ends(0);
    assert_eq!(shop.read("first.json"), shop.read("twin.json"));
    shop.run("confirm first.json --dry-run").ends(0).prints(&["2000 × 596"]);
    assert_eq!(held(&shop), ["2 sheet 2000x1000"]);
    shop.run("confirm first.json --place B2").ends(0);
    assert_eq!(held(&shop), ["1 sheet 2000x1000", "1 offcut 2000x596"]);
    shop.run("confirm first.json").ends(1).complains(&["already confirmed on 20"]);
    solve(&shop, "second.json", (1900, 590, 1)).ends(0).prints(&["Fetch R2 from B2"]);
    shop.run("confirm second.json").ends(0);
    assert_eq!(held(&shop), ["1 sheet 2000x1000"]);
    shop.run("confirm first.json --undo").ends(1).complains(&["R2", "used"]);
    shop.run("stock history 2").ends(0).prints(&["Left over", "Cut"]);
}

#[test]
fn the_second_of_two_identical_orders_is_confirmed_as_a_repeat_and_undone_first() {
    let shop = with_oak(4);
    solve(&shop, "plan.json", (2000, 700, 2)).ends(0);
    shop.run("confirm plan.json").ends(0).prints(&["R2", "R3"]);
    shop.run("confirm plan.json --again --sheets 1").ends(0).prints(&["R4"]);
    shop.run("confirm plan.json --again").ends(0).prints(&["R5", "1 sheet is confirmed"]);
    shop.run("confirm plan.json --again").ends(1).complains(&["no longer in the store"]);
    shop.run("confirm plan.json --undo").ends(0).prints(&["R5"]);
    shop.run("confirm plan.json").ends(1).complains(&["already confirmed"]);
}

#[test]
fn some_sheets_are_confirmed_with_corrections_and_the_rest_later() {
    let shop = with_oak(3);
    solve(&shop, "plan.json", (2000, 700, 3)).ends(0);
    shop.run("confirm plan.json --sheets 1 --drop 3").ends(2).complains(&["R3"]);
    shop.run("confirm plan.json --sheets 1-2 --drop 2 --resize 3=1500x200").ends(0);
    assert_eq!(held(&shop), ["1 sheet 2000x1000", "1 offcut 1500x200"]);
    shop.run("confirm plan.json").ends(0).prints(&["1 sheet is confirmed"]);
    assert_eq!(held(&shop), ["1 offcut 1500x200", "1 offcut 2000x296"]);
    solve(&shop, "next.json", (2000, 700, 1)).ends(3).complains(&["buy more"]);
}

#[test]
fn the_list_serves_as_a_jobs_stock_and_such_a_plan_is_booked() {
    let shop = with_oak(2);
    let job = json!({"stock": listed(&shop), "parts": [{"length": 2000, "width": 1000}]});
    shop.write("order.json", job.to_string());
    assert_eq!(shop.run("solve order.json --iterations 5 --output plan.json").ends(0).errors, "");
    shop.run("confirm plan.json").ends(0);
    assert_eq!(held(&shop), ["1 sheet 2000x1000"]);
}

#[test]
fn bad_values_are_refused_and_change_nothing() {
    let shop = with_oak(2);
    for line in [
        "stock add --size 0x100",
        "stock add --size 100x100 --quantity -1",
        "stock add --size 100x100 --price cheap",
        "stock add --size 100x100 --kind offcut --unlimited",
        "stock add --size 100x100 --kind plank",
        "stock remove 1 99",
        "stock history 99",
        "stock import job.json",
        "stock export list.pdf",
        "stock restore parts.csv",
        "stock backup home/store.sqlite",
        "confirm job.json",
    ] {
        shop.run(line).ends(2);
    }
    shop.run("stock remove 1 --quantity 3").ends(1).complains(&["holds 2"]);
    assert_eq!(held(&shop), ["2 sheet 2000x1000"]);
}

#[test]
fn an_exported_store_is_imported_as_it_was_in_any_language() {
    let shop = with_oak(2);
    for line in [
        "stock add --size 563.125x300 --kind offcut --material =1+1<b>&Полка --thickness 18 --place @B2 --order Кухня",
        "stock add --size 1200x900 --kind non-standard --material Oak --price 12.125",
        "stock add --size 2800x2070 --unlimited --material Glass --low-at 2",
        "stock add --roll 1500 --length 2500000 --material Vinyl --price 4.5",
        "stock add --roll 1200 --material Vinyl",
        "stock material Glass --grain no",
        "stock remove 1 --quantity 2",
    ] {
        shop.run(line).ends(0);
    }
    // Only an offcut keeps its number, which is written on it.
    let content = |shop: &Shop| {
        let mut entries = listed(shop);
        entries
            .iter_mut()
            .filter(|entry| entry["kind"] != "offcut")
            .for_each(|entry| entry["id"] = Value::Null);
        (entries, shop.run("stock list").out.lines().count())
    };
    let workbooks = ["en", "ru", "de", "es", "fr", "pl"].map(|language| ("list.xlsx", language));
    for (file, language) in [("list.csv", "ru")].into_iter().chain(workbooks) {
        shop.run(&format!("stock export {file} --lang {language}")).ends(0);
        let other = Shop::new();
        other.write(file, std::fs::read(shop.path(file)).unwrap());
        assert_eq!(other.run(&format!("stock import {file}")).ends(0).errors, "", "{file} in {language}");
        other.run(&format!("stock import {file}")).ends(2).complains(&["R2"]);
        assert_eq!(content(&other), content(&shop), "{file} in {language}");
    }
    assert!(shop.read("list.csv").contains("'=1+1"));
}

#[test]
fn a_shops_own_list_is_imported_whole_or_not_at_all() {
    let shop = Shop::new();
    let list = "Остатки\nНаименование;Длина;Ширина;Кол-во;Цена;Стеллаж\nДуб;900,5;400;2;1 250,50 руб.;Б2\n";
    shop.write("bad.csv", format!("{list}Дуб;900;400;1;даром;Б2\n"));
    shop.run("stock import bad.csv").ends(2).complains(&["row 4", "Цена"]);
    shop.write("good.csv", list);
    shop.run("stock import good.csv --kind offcut").ends(0);
    assert_eq!(held(&shop), ["1 offcut 900.5x400", "1 offcut 900.5x400"]);
    shop.run("stock list --material ДУБ").prints(&["1250.50", "Б2"]);
}

#[test]
fn a_damaged_store_stops_only_what_needs_it_and_a_backup_mends_it() {
    let shop = with_oak(2);
    shop.run("stock backup saved.sqlite").ends(0);
    shop.write("home/store.sqlite", "rubbish ".repeat(999));
    shop.run("stock list").ends(1).complains(&["store.sqlite", "damaged"]);
    solve(&shop, "plan.json", (100, 100, 1)).ends(1);
    shop.run("solve job.json --iterations 5 --pdf map.pdf").ends(3).complains(&["without their numbers"]);
    assert!(shop.path("map.pdf").exists());
    assert_eq!(shop.read("home/store.sqlite"), "rubbish ".repeat(999));
    shop.run("stock restore saved.sqlite").ends(0).prints(&["damaged.sqlite"]);
    assert_eq!(held(&shop), ["2 sheet 2000x1000"]);
}

#[test]
fn several_processes_create_and_fill_one_store() {
    let shop = Shop::new();
    let adding = (0..6).map(|_| start(&shop, "stock add --size 2000x1000 --material Oak")).collect();
    assert_eq!(statuses(adding), [0; 6]);
    assert_eq!(held(&shop), ["6 sheet 2000x1000"]);
}

#[test]
fn of_two_processes_that_confirm_the_same_offcut_exactly_one_succeeds() {
    let shop = Shop::new();
    for round in 0..5 {
        shop.run("stock add --size 900x500 --kind offcut --material Oak").ends(0);
        solve(&shop, "first.json", (850, 480, 1)).ends(0);
        solve(&shop, "second.json", (860, 490, 1)).ends(0);
        let rival = if round == 0 { "confirm first.json" } else { "confirm second.json" };
        assert_eq!(statuses(vec![start(&shop, "confirm first.json"), start(&shop, rival)]), [0, 1]);
        assert!(held(&shop).is_empty());
    }
}

#[test]
fn a_confirmation_that_is_killed_leaves_the_store_as_before_or_as_after() {
    let shop = with_oak(400);
    solve(&shop, "plan.json", (1500, 700, 300)).ends(0);
    let file = shop.path("home/store.sqlite");
    let journal = shop.path("home/store.sqlite-journal");
    let pristine = std::fs::read(&file).unwrap();
    let before = held(&shop);
    // The journal is there for as long as the transaction writes. Tells for how long that was seen.
    let confirm = |patience: Duration| {
        std::fs::write(&file, &pristine).unwrap();
        let mut child = shop.command("confirm plan.json").stdout(Stdio::null()).spawn().unwrap();
        while !journal.exists() && child.try_wait().unwrap().is_none() {
            std::thread::yield_now();
        }
        let began = Instant::now();
        while journal.exists() && began.elapsed() < patience {
            std::thread::yield_now();
        }
        let seen = began.elapsed();
        child.kill().unwrap();
        child.wait().unwrap();
        seen
    };
    let writing = confirm(Duration::MAX);
    let after = held(&shop);
    let mut interrupted = 0;
    assert_eq!(after.len(), 601);
    for point in 0..24 {
        confirm(writing * point / 20);
        interrupted += usize::from(journal.exists());
        let found = held(&shop);
        assert!(found == before || found == after, "point {point}: {} entries", found.len());
        shop.run("confirm plan.json").ends(i32::from(found == after));
        assert_eq!(held(&shop), after);
    }
    assert!(interrupted > 0, "no kill fell within the transaction");
}

#[test]
fn a_plan_that_is_solved_again_uses_its_own_reservation_and_ends_it() {
    let shop = with_oak(1);
    solve(&shop, "first.json", (2000, 400, 1)).ends(0);
    shop.run("stock reserve first.json").ends(0);
    solve(&shop, "rival.json", (2000, 300, 1)).ends(3);
    shop.run("solve first.json --kerf 3 --iterations 9 --output second.json")
        .ends(0)
        .prints(&["Fetch No. 1"]);
    shop.run("confirm second.json").ends(0);
    assert!(!shop.run("stock totals").out.contains("reserved"));
}

#[test]
fn a_sheet_that_the_plan_lacks_is_refused() {
    let shop = with_oak(3);
    solve(&shop, "plan.json", (2000, 900, 3)).ends(0);
    for sheets in ["2,7", "2-7", "7-"] {
        shop.run(&format!("confirm plan.json --sheets {sheets}"))
            .ends(2)
            .complains(&["no sheet 7", "sheet 3"]);
    }
    shop.run("confirm plan.json --sheets 2-").ends(0).prints(&["2 sheets are confirmed"]);
}

#[test]
fn a_plan_from_the_store_is_checked_against_its_job() {
    let shop = with_oak(1);
    solve(&shop, "plan.json", (2000, 400, 1)).ends(0);
    shop.run("check order.json plan.json").ends(0).prints(&["draws on the store"]);
    shop.run("solve parts.csv --sheet 2800x2070 --iterations 9 --output own.json").ends(0);
    shop.run("check parts.csv own.json").ends(2).complains(&["--sheet"]);
    shop.run("check own.json own.json").ends(0);
}

#[test]
fn a_store_that_has_gone_is_missed_until_the_user_decides() {
    let shop = with_oak(1);
    std::fs::remove_file(shop.path("home/store.sqlite")).unwrap();
    shop.run("solve parts.csv --sheet 2800x2070 --iterations 9").ends(0).complains(&["has gone"]);
    shop.run("stock list").ends(1).complains(&["has gone", "-daily.sqlite"]);
    shop.run("stock restore --empty").ends(0);
    shop.run("stock add --size 900x400 --kind offcut").ends(0).complains(&["R2", "name it"]);
}
