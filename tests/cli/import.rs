//! `import`

use crate::shop::Shop;
use serde_json::{Value, json};

#[test]
fn a_list_is_printed_as_a_job_and_rows_left_out_are_reported() {
    let shop = Shop::new();
    shop.write(
        "kitchen.csv",
        "Заказ 41\nДеталь;Длина, мм;Ширина, мм;Кол-во\nПолка;563,5;1 196;4\nИтого;;;4\n",
    );
    let run = shop.run("import kitchen.csv");
    run.ends(0).complains(&["row 1", "title", "row 4", "total"]);
    let job: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(job["name"], "kitchen");
    assert_eq!(
        job["parts"],
        json!([{"label": "Полка", "length": 563.5, "width": 1196, "quantity": 4, "rotate": true}])
    );
}

#[test]
fn an_imported_job_can_be_solved() {
    let shop = Shop::new();
    assert_eq!(shop.run("import parts.csv --output imported.json").ends(0).out, "");
    shop.run("solve imported.json --sheet 2800x2070 --iterations 1").ends(0).prints(&["8 of 8"]);
}

#[test]
fn a_bad_cell_stops_the_import() {
    let shop = Shop::new();
    shop.write("bad.csv", "Name,Length,Width,Qty\nSide,720,560,2\nShelf,56O,540,4\n");
    assert_eq!(shop.run("import bad.csv").ends(2).complains(&["row 3", "Length", "56O"]).out, "");
}

#[test]
fn flags_settle_what_a_list_leaves_open() {
    let shop = Shop::new();
    shop.write("list.txt", b"2;P\xf3\xb3ka;56;1,196\n");
    let settled = "import list.txt --columns quantity,label,width,length --unit cm --encoding windows-1250";
    shop.run(settled).ends(2).complains(&["1,196", "decimal mark"]);
    let run = shop.run(&format!("{settled} --decimal-mark comma"));
    run.ends(0).prints(&[r#""label": "Półka", "length": 11.96, "width": 560, "quantity": 2"#]);
}

#[test]
fn timber_is_cut_only_if_there_are_bars() {
    let shop = Shop::new();
    let header = "Name;Qty;Length;Width;Thickness;Material type;Material";
    shop.write(
        "table.csv",
        format!("{header}\nTop;1;1400;750;24;Sheet Goods;Birch\nLeg;4;716;60;60;Dimensional;Ash\n"),
    );
    let solve = "solve table.csv --sheet 2800x2070 --iterations 1";
    shop.run(solve).ends(0).prints(&["1 of 1"]).complains(&["row 3", "left out"]);
    shop.run(&format!("{solve} --bar 3000 --output plan.json")).ends(0).prints(&["5 of 5"]);
    for list in ["plan.csv", "plan.xlsx"] {
        shop.run(&format!("export plan.json --output {list}")).ends(0);
        shop.run(&format!("import {list}"))
            .ends(0)
            .prints(&[r#""label": "Leg", "length": 716, "quantity": 1"#]);
    }
}

#[test]
fn bars_in_the_store_go_through_a_stock_list() {
    let shop = Shop::new();
    shop.run("stock add --bar 6000 --quantity 5 --material Alu40x20").ends(0).prints(&["Bar", "6000 mm"]);
    shop.run("stock add --bar 900 --kind offcut --material Alu40x20").ends(0);
    shop.run("stock add --size 900x400 --material Alu40x20").ends(2).complains(&["bars"]);
    shop.run("stock add --size 2800x2070 --material MDF").ends(0);
    let bars = shop.run("stock list --fits 1000").out;
    assert!(bars.contains("6000 mm") && !bars.contains("900 mm") && !bars.contains("MDF"), "{bars}");
    for list in ["stock.csv", "stock.xlsx"] {
        shop.run(&format!("stock export {list}")).ends(0);
        let other = Shop::new();
        other.write(list, std::fs::read(shop.path(list)).unwrap());
        other.run(&format!("stock import {list}")).ends(0);
        other.run("stock list --bars").ends(0).prints(&["Bar", "6000 mm", "Offcut", "900 mm"]);
    }
}

#[test]
fn a_list_of_lengths_is_cut_from_bars_and_comes_back_from_its_plan() {
    let shop = Shop::new();
    shop.write("rails.csv", "Length;Qty\n1200;4\n");
    shop.run("solve rails.csv --sheet 2800x2070 --iterations 1").ends(2).complains(&["width"]);
    let run = shop.run("solve rails.csv --bar 3000 --iterations 1 --output plan.json");
    run.ends(0).prints(&["4 of 4"]).complains(&["read as bars"]);
    for list in ["plan.csv", "plan.xlsx"] {
        shop.run(&format!("export plan.json --output {list}")).ends(0);
        let job: Value = serde_json::from_str(&shop.run(&format!("import {list}")).ends(0).out).unwrap();
        let parts = job["parts"].as_array().unwrap();
        assert!(parts.iter().all(|part| part["length"] == 1200 && part.get("width").is_none()), "{job}");
        assert_eq!(parts.iter().filter_map(|part| part["quantity"].as_u64()).sum::<u64>(), 4);
    }
}
