//! The shop's day: the order book, quotes, tidying the rack, and a store in a shared folder.

use crate::shop::Shop;
use serde_json::{Value, json};

fn job(name: &str, quantity: u32) -> String {
    json!({"name": name, "customer": "Mill Lane", "due": "2031-02-03", "offcuts": {"min_length": 100, "min_width": 100},
        "stock": [{"length": 1000, "width": 600, "cost": 40, "material": "Oak"}],
        "parts": [{"label": "Top shelf", "length": 800, "width": 600, "quantity": quantity, "material": "Oak"}]})
    .to_string()
}

fn listed(shop: &Shop, flags: &str) -> Vec<Value> {
    serde_json::from_str(&shop.run(&format!("orders --json {flags}")).ends(0).out).unwrap()
}

#[test]
fn the_book_follows_an_order_until_it_is_cut_and_tells_when_it_has_moved() {
    let shop = Shop::new();
    assert_eq!(listed(&shop, ""), [] as [Value; 0]);
    shop.write("draft.json", job("Loft", 1));
    shop.write("hall.json", job("Hall", 3));
    shop.run("stock add --size 1000x600 --quantity 1 --material oak").ends(0);
    shop.run("solve hall.json --method greedy -o plan.json").ends(0);
    shop.run("orders --add draft.json plan.json").ends(0).prints(&["Hall", "Planned", "Loft", "Draft"]);
    assert_eq!(listed(&shop, "--to-buy")[0]["quantity"], 2);
    for (text, found) in [("SHELF", 2), ("mill", 2), ("planned", 1), ("2031-02", 2), ("hall", 1), ("door", 0)]
    {
        assert_eq!(listed(&shop, &format!("--search {text}")).len(), found, "{text}");
    }
    shop.run("confirm plan.json").ends(0);
    assert_eq!(
        (listed(&shop, "--search hall")[0]["state"].as_str(), listed(&shop, "--to-buy").len()),
        (Some("cut"), 0)
    );
    std::fs::rename(shop.path("draft.json"), shop.path("later.json")).unwrap();
    assert_eq!(listed(&shop, "--search loft")[0]["moved"], true);
    let found = listed(&shop, "--search loft --add later.json");
    assert_eq!((found.len(), &found[0]["moved"]), (1, &json!(false)));
}

#[test]
fn a_quote_is_one_page_and_uses_up_no_number() {
    let shop = Shop::new();
    shop.write("hall.json", job("Hall", 3));
    shop.run("solve hall.json --method greedy -o plan.json").ends(0);
    shop.run("export plan.json --quote -o quote.pdf").ends(0);
    assert_eq!(lopdf::Document::load(shop.path("quote.pdf")).unwrap().get_pages().len(), 1);
    shop.run("export plan.json --quote -o quote.csv").ends(2).complains(&["PDF"]);
    shop.run("stock add --size 900x400 --kind offcut --material Oak").ends(0).prints(&["R1 "]);
}

#[test]
fn offcuts_that_hold_no_part_of_the_shops_orders_are_written_off_together() {
    let shop = Shop::new();
    shop.run("stock add --size 900x700 --kind offcut --material Oak").ends(0);
    for number in 1..=5 {
        shop.run("stock tidy").ends(0).prints(&["five confirmed orders"]);
        shop.write("job.json", job(&format!("Order{number}"), 1));
        shop.run("solve job.json --method greedy -o plan.json").ends(0);
        shop.run("confirm plan.json").ends(0);
    }
    shop.run("stock tidy --write-off").ends(0).prints(&["200 × 600", "800 × 600"]);
    let left: Vec<Value> = serde_json::from_str(&shop.run("stock list --json").out).unwrap();
    assert_eq!((left.len(), &left[0]["length"]), (1, &json!(900)));
    assert_eq!(shop.run("stock history --search order3").ends(0).out.lines().count(), 2);
}

#[test]
fn an_offcut_without_a_price_takes_that_of_its_materials_sheet() {
    let shop = Shop::new();
    shop.run("stock add --size 2000x1000 --unlimited --material Oak --price 50").ends(0);
    shop.run("stock add --size 1000x500 --kind offcut --material Oak").ends(0).prints(&["12.50"]);
}

#[test]
fn a_store_in_a_chosen_folder_is_shared_and_never_made_anew() {
    let shop = Shop::new();
    shop.run("stock add --size 1000x600 --quantity 4 --material Oak").ends(0);
    shop.run("stock folder nowhere").ends(2).complains(&["no folder"]);
    shop.write("share/note.txt", "");
    shop.run("stock folder share").ends(0).prints(&["copied"]);
    let saw = Shop::new();
    saw.command("stock folder").arg(shop.path("share")).output().unwrap();
    saw.run("stock count 1 --quantity 7").ends(0);
    shop.run("stock list").prints(&[" 7 "]);

    std::fs::rename(shop.path("share"), shop.path("Dropbox")).unwrap();
    std::fs::create_dir(shop.path("share")).unwrap();
    for line in ["stock list", "stock add --size 5x5", "orders", "stock backup"] {
        shop.run(line).ends(1).complains(&["cannot be reached"]);
    }
    assert_eq!(shop.path("share").read_dir().unwrap().count(), 0);
    shop.run("stock folder Dropbox").ends(0).complains(&["lose changes"]);
}
