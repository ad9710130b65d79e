//! `cutmap export`, and `solve --pdf`.

use crate::shop::Shop;
use std::fs;

const SOLVE: &str = "solve parts.csv --sheet 2800x2070 --kerf 4 --trim 10 --iterations 5 --output plan.json";

fn planned() -> Shop {
    let shop = Shop::new();
    shop.run(SOLVE).ends(0);
    shop
}

/// The width of each page in whole points, and all the text.
fn read_pdf(shop: &Shop, name: &str) -> (Vec<u32>, String) {
    let pdf = lopdf::Document::load(shop.path(name)).unwrap();
    let (numbers, pages): (Vec<u32>, Vec<_>) = pdf.get_pages().into_iter().unzip();
    let width =
        |page| pdf.get_dictionary(page).unwrap().get(b"MediaBox").unwrap().as_array().unwrap()[2].as_float();
    (
        pages.into_iter().map(|page| width(page).unwrap().round() as u32).collect(),
        pdf.extract_text(&numbers).unwrap(),
    )
}

#[test]
fn solve_writes_a_summary_and_a_map() {
    let shop = Shop::new();
    shop.run(&format!("{SOLVE} --pdf map.pdf")).ends(0);
    let (widths, text) = read_pdf(&shop, "map.pdf");
    assert_eq!(widths, [595, 595]);
    assert!(text.contains("563.5") && text.contains("Map 1 of 1"), "{text}");
}

#[test]
fn the_sample_is_a_small_file() {
    let shop = Shop::new();
    shop.write("kitchen.json", include_str!("../../assets/kitchen.json"));
    shop.run("solve kitchen.json --iterations 5 --pdf maps.pdf").ends(0);
    assert!(fs::metadata(shop.path("maps.pdf")).unwrap().len() < 150_000);
}

#[test]
fn no_margin_and_the_smallest_labels_are_accepted() {
    let shop = planned();
    for flags in
        ["--margin 0", "--label-size 38x20", "--label-grid 5x14 --label-size 38x20 --label-offset 0x0"]
    {
        shop.run(&format!("export plan.json --output paper.pdf {flags}")).ends(0);
        assert!(read_pdf(&shop, "paper.pdf").1.contains("563.5"), "{flags}");
    }
}

#[test]
fn flags_set_the_paper() {
    let shop = planned();
    let flags =
        "--paper letter --orientation landscape --sections maps,parts --shop Joinery --black-and-white";
    shop.run(&format!("export plan.json --output map.pdf --lang ru {flags}")).ends(0);
    let (widths, text) = read_pdf(&shop, "map.pdf");
    assert_eq!(widths, [792]);
    assert!(text.contains("563,5") && text.contains("Joinery") && !text.contains("Резы"), "{text}");
}

#[test]
fn saved_settings_are_the_start_for_flags() {
    let shop = planned();
    shop.write(
        "home/settings.json",
        r#"{"format": 1, "print": {"named": {"Saw": {"paper": "a3", "shop": "Mill"}}}}"#,
    );
    shop.run("export plan.json --output map.pdf --settings saw --pages 2").ends(0);
    let (widths, text) = read_pdf(&shop, "map.pdf");
    assert!(widths == [842] && text.contains("Mill"), "{text}");
    shop.run("export plan.json --output map.pdf --settings Office")
        .ends(2)
        .complains(&["--settings Office", "Saw"]);
}

#[test]
fn labels_go_on_sheets_or_a_roll() {
    let shop = planned();
    shop.run("export plan.json --output labels.pdf --labels --label-start 20").ends(0);
    assert_eq!(read_pdf(&shop, "labels.pdf").0, [595, 595]);
    shop.run("export plan.json --output labels.pdf --label-size 100x50").ends(0);
    assert_eq!(read_pdf(&shop, "labels.pdf").0, [283; 8]);
    shop.run("export plan.json --output labels.pdf --label-grid 2x2 --label-size 100x50").ends(0);
    assert_eq!(read_pdf(&shop, "labels.pdf").0, [595, 595]);
}

#[test]
fn the_ending_gives_the_format() {
    let shop = planned();
    for (name, start) in [("a.SVG", "<?xml"), ("a.dxf", "  0"), ("a.csv", "kind,"), ("a.xlsx", "PK")] {
        shop.run(&format!("export plan.json --output {name}")).ends(0);
        assert!(fs::read(shop.path(name)).unwrap().starts_with(start.as_bytes()), "{name}");
    }
    shop.run("export plan.json --output a.doc").ends(2).complains(&["a.doc", ".xlsx"]);
}

#[test]
fn exported_tables_are_imported_as_their_parts() {
    let shop = Shop::new();
    shop.write(
        "job.json",
        r#"{"offcuts": {"min_length": 100, "min_width": 100}, "stock": [{"length": 2800, "width": 2070}],
            "parts": [{"label": "=1+1 <b>&Полка", "length": 563.5, "width": 540}]}"#,
    );
    shop.run("solve job.json --iterations 5 --output plan.json").ends(0);
    for name in ["plan.csv", "plan.xlsx"] {
        shop.run(&format!("export plan.json --output {name}")).ends(0);
        let job: serde_json::Value =
            serde_json::from_str(&shop.run(&format!("import {name}")).ends(0).out).unwrap();
        assert_eq!(job["parts"].as_array().unwrap().len(), 1, "{name}: {job}");
        assert_eq!(job["parts"][0]["label"], "=1+1 <b>&Полка");
        assert_eq!(job["parts"][0]["length"], 563.5);
    }
}

#[test]
fn a_failed_export_leaves_the_file_as_it_was() {
    let shop = planned();
    shop.write("map.pdf", "earlier");
    shop.write("broken.json", shop.read("plan.json").replacen("\"count\": 1", "\"count\": 2", 1));
    for (arguments, cause) in [
        ("broken.json", "ordered"),
        ("plan.json --pages 40", "no pages"),
        ("plan.json --pages 3-1", "--pages 3-1"),
        ("plan.json --paper a9", "a4, a3, letter, legal"),
        ("plan.json --text-size 5", "from 7 to 14"),
        ("plan.json --material Teak", "--material Teak"),
        ("plan.json --label-start 25", "24"),
        ("plan.json --label-grid 9x9", "does not fit"),
    ] {
        shop.run(&format!("export {arguments} --output map.pdf")).ends(2).complains(&[cause]);
        assert_eq!(shop.read("map.pdf"), "earlier");
    }
}

#[test]
fn a_pdf_is_finished_however_short_the_time_as_the_help_says() {
    let shop = Shop::new();
    shop.run("solve parts.csv --sheet 2800x2070 --time 0.001 --pdf maps.pdf").ends(0);
    assert!(read_pdf(&shop, "maps.pdf").1.contains("Map 1 of 1"));
    shop.run("solve --help").ends(0).prints(&["its PDF are always finished"]);
}

#[test]
fn ptx_is_written_for_a_saw_and_is_solved_again_with_its_boards() {
    let shop = planned();
    shop.run("export plan.json --output saw.PTX").ends(0).prints(&["simulation only"]);
    assert!(shop.read("saw.PTX").starts_with("HEADER,1.08,parts,0,0,1\r\n"));
    shop.run("solve saw.PTX --iterations 5 --output again.json").ends(0).complains(&["PATTERNS"]);
    let [first, again] = ["plan.json", "again.json"].map(|name| shop.json(name)["job"].clone());
    assert_eq!((&again["cutting"], again["parts"].as_array().unwrap().len()), (&first["cutting"], 3));
    shop.run("export plan.json --output saw.ptx --tool 4").ends(2).complains(&["--tool", ".nc"]);
}

/// Two maps, cut freely.
fn routed() -> Shop {
    let shop = Shop::new();
    shop.run("solve parts.csv --sheet 2000x1200 --free --kerf 6 --trim 10 --iterations 5 --output plan.json")
        .ends(0);
    assert_eq!(shop.json("plan.json")["sheets"].as_array().unwrap().len(), 2);
    shop
}

#[test]
fn gcode_and_dxf_are_written_for_one_map_or_for_each() {
    let shop = routed();
    shop.run("export plan.json --output one.nc --map 2 --tool 6 --depth 18")
        .ends(0)
        .prints(&["simulation only"]);
    shop.write("all-03.nc", "older");
    shop.run("export plan.json --output all.nc --depth 18")
        .ends(0)
        .prints(&["all-01.nc"])
        .complains(&["all-03.nc"]);
    assert!(shop.read("one.nc").contains("Z-17.7") && shop.read("one.nc") == shop.read("all-02.nc"));
    shop.run("export plan.json --output one.dxf --map 2").ends(0);
    shop.run("export plan.json --output all.dxf --each-map").ends(0).prints(&["all-01.dxf"]);
    assert_eq!(shop.read("one.dxf"), shop.read("all-02.dxf"));
}

#[test]
fn a_router_is_refused_what_it_cannot_cut_and_no_file_is_written() {
    let shop = routed();
    for (arguments, cause) in [
        ("a.nc", "Map 1: the material has no thickness, which is the depth to cut. Give it with --depth"),
        ("a.nc --depth 18 --tool 8", "8 mm is wider"),
        ("a.nc --depth 18 --map 3", "no map 3"),
        ("a.nc --depth 18 --holding glue", "skin, tabs, vacuum"),
        ("a.nc --depth 18 --feed 0", "--feed 0"),
        ("a.nc --depth 18 --machine Mill", "--machine Mill"),
        ("a.ptx", "cut freely"),
        ("a.svg --each-map", "--each-map"),
    ] {
        shop.run(&format!("export plan.json --output {arguments}")).ends(2).complains(&[cause]);
    }
    assert!(["a.nc", "a-01.nc", "a.ptx"].iter().all(|name| !shop.path(name).exists()));
}

#[test]
fn a_routers_saved_settings_are_the_start_for_flags() {
    let shop = routed();
    let settings = r#"{"format": 1, "presets": [{"name": "Mill", "cutting": {"guillotine": false}, "parts": []}],
        "machine_files": {"routers": {"Mill": {"millimetres": {"feed": 4500}, "holding": "vacuum", "start_block": "G55"}}}}"#;
    shop.write("home/settings.json", settings);
    let export = "export plan.json --output a.nc --map 1 --depth 18 --machine mill --spindle 9000";
    shop.run(export).ends(0);
    assert!(["G55", "F4500", "Z-18.3", "S9000"].iter().all(|word| shop.read("a.nc").contains(word)));
    shop.write("home/settings.json", settings.replace("vacuum", "glue"));
    shop.run(export).complains(&["machine_files"]);
}
