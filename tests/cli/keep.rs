//! Keeping maps of an earlier plan.

use crate::shop::Shop;

fn order(stock: &str, first_width: u32, more: &str) -> String {
    format!(
        r#"{{"name": "Hall", "offcuts": {{"min_length": 100, "min_width": 100}}, "stock": [{stock}], "parts": [
        {{"label": "Top", "length": 1000, "width": {first_width}}}, {{"length": 1000, "width": 700}},
        {{"length": 1000, "width": 600}} {more}]}}"#
    )
}

const SHEET: &str = r#"{"length": 1000, "width": 1000}"#;
const BACK: &str = r#", {"label": "Back", "length": 1000, "width": 900}"#;

#[test]
fn the_kept_maps_come_first_and_unchanged() {
    let shop = Shop::new();
    shop.write("old.json", order(SHEET, 800, ""));
    shop.run("solve old.json --method greedy -o plan.json").ends(0);
    shop.write("new.json", order(SHEET, 800, BACK));
    shop.run("solve new.json --keep plan.json --maps 1,3 --method greedy -o again.json").ends(0);
    let [old, new] = ["plan.json", "again.json"].map(|name| shop.json(name)["sheets"].clone());
    assert_eq!([&new[0], &new[1]], [&old[0], &old[2]]);
    assert_eq!(new.as_array().unwrap().len(), 4);
    shop.run("check new.json again.json").ends(0);
}

#[test]
fn a_map_that_the_job_has_outgrown_is_named_with_the_cause() {
    let shop = Shop::new();
    shop.write("old.json", order(SHEET, 800, ""));
    shop.run("solve old.json --method greedy -o plan.json").ends(0);
    shop.write("part.json", order(SHEET, 799, ""));
    shop.run("solve part.json --keep plan.json --maps 1").ends(2).complains(&["Map 1", "Top"]);
    shop.run("solve part.json --keep plan.json --method greedy").ends(0);
    shop.run("solve old.json --keep plan.json --maps 2 --sheet 1200x1000")
        .ends(2)
        .complains(&["Map 2", "stock"]);
    shop.run("solve old.json --keep plan.json --maps 2 --trim 5").ends(2).complains(&["Map 2"]);
    shop.run("solve old.json --keep plan.json --maps 4").ends(2).complains(&["no map 4"]);
}

#[test]
fn a_confirmed_sheet_is_kept_and_not_booked_again() {
    let shop = Shop::new();
    shop.run("stock add --size 1000x1000 --quantity 4").ends(0);
    shop.write("old.json", order("", 800, ""));
    shop.run("solve old.json --from-stock --method greedy -o plan.json").ends(0);
    shop.run("confirm plan.json --sheets 3").ends(0);
    shop.write("new.json", order("", 800, BACK));
    shop.run("solve new.json --keep plan.json --maps 1 --method greedy -o again.json").ends(0);
    assert_eq!(shop.json("again.json")["sheets"][1], shop.json("plan.json")["sheets"][2]);
    shop.run("confirm again.json").ends(0).prints(&["3 sheets"]);
    shop.run("confirm again.json").ends(1);
    let listed = shop.run("stock list --json").out;
    assert_eq!(listed.matches("\"offcut\"").count(), 4, "{listed}");
}
