//! Files that cannot be written, damaged settings, and saved orders in place of plans.

use crate::shop::Shop;
use std::fs;

const ORDER: &str = include_str!("../data/document-format-1.json");

fn planned() -> Shop {
    let shop = Shop::new();
    shop.run("solve parts.csv --sheet 2800x2070 --iterations 1 -o plan.json").ends(0);
    shop
}

#[test]
fn a_protected_file_is_never_replaced_and_is_found_before_the_search() {
    let shop = planned();
    for (line, file) in [
        ("solve job.json --time 3600 -o", "old.json"),
        ("solve job.json --time 3600 --pdf", "old.pdf"),
        ("export plan.json -o", "old.dxf"),
        ("statistics -o", "old.csv"),
        ("stock export", "old.xlsx"),
        ("stock backup", "old.sqlite"),
    ] {
        shop.write(file, "old");
        let mut permissions = fs::metadata(shop.path(file)).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(shop.path(file), permissions).unwrap();
        shop.run(&format!("{line} {file}")).ends(1).complains(&[file, "permission denied"]);
        assert_eq!(shop.read(file), "old");
    }
}

/// As if the disk filled up after one block of each file.
#[cfg(unix)]
fn run_without_room(shop: &Shop, line: &str) -> crate::shop::Run {
    let cutmap = shop.command(line);
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", r#"trap "" XFSZ; ulimit -f 1; exec "$0" "$@""#]).arg(cutmap.get_program());
    shell.envs(cutmap.get_envs().filter_map(|(name, value)| Some((name, value?))));
    shell.args(cutmap.get_args()).current_dir(shop.path("")).output().unwrap().into()
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_files_and_store_as_they_were() {
    let shop = planned();
    shop.run("stock import parts.csv").ends(0);
    shop.write("maps.pdf", "old");
    let state = || {
        let files = fs::read_dir(shop.path("")).unwrap().count();
        (files, shop.read("plan.json"), shop.read("maps.pdf"), shop.run("stock list").ends(0).out.clone())
    };
    let before = state();
    for (line, word) in [
        ("solve job.json --iterations 1 -o plan.json", "plan.json"),
        ("export plan.json -o maps.pdf", "maps.pdf"),
        ("stock import parts.csv", "store"),
        ("stock backup maps.pdf", "maps.pdf"),
    ] {
        run_without_room(&shop, line).ends(1).complains(&[word]);
        assert_eq!(state(), before, "{line}");
    }
}

#[test]
fn a_plan_is_made_even_if_the_statistics_cannot_be_kept() {
    let shop = Shop::new();
    shop.write("home", "in the way");
    let run = shop.run("solve parts.csv --sheet 2800x2070 --iterations 1 -o plan.json");
    run.ends(0).complains(&["not in the statistics"]);
    shop.run("export plan.json -o parts.svg").ends(0);
}

#[test]
fn damaged_settings_give_a_warning_and_are_left_as_they_are() {
    let shop = planned();
    shop.write("home/settings.json", "{\"language\": ");
    shop.run("export plan.json -o maps.pdf").ends(0).complains(&["Warning", "settings.json", "cut short"]);
    shop.run("export plan.json -o maps.pdf --settings Office").ends(2);
    assert_eq!(shop.read("home/settings.json"), "{\"language\": ");
}

#[test]
fn a_saved_order_serves_as_its_plan_until_it_is_changed() {
    let shop = Shop::new();
    let lines =
        ["check order.json order.json", "export order.json -o maps.pdf", "confirm order.json --dry-run"];
    shop.write("order.json", ORDER);
    for line in lines {
        assert_eq!(shop.run(line).ends(0).errors, "");
    }
    shop.write("order.json", ORDER.replacen("\"kerf\": 4", "\"kerf\": 5", 1));
    for line in lines {
        shop.run(line).ends(2).complains(&["changed after its plan"]);
    }
}
