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
