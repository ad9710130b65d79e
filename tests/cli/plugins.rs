use crate::shop::Shop;
use std::env::consts::EXE_SUFFIX;
use std::path::Path;

const SOLVE: &str = "solve parts.csv --sheet 2800x2070 --kerf 4 --threads 1 --output plan.json";
const MANIFEST: &str = include_str!("../../examples/shelves/plugin.json");

fn install_example(shop: &Shop, folder: &str) {
    let name = format!("shelves{EXE_SUFFIX}");
    let built = Path::new(env!("CARGO_BIN_EXE_cutmap")).with_file_name("examples").join(&name);
    shop.write(&format!("{folder}/plugin.json"), MANIFEST);
    std::fs::copy(built, shop.path(folder).join(name)).expect("a plain `cargo test` builds the example");
}

#[test]
fn the_example_is_listed_and_solves() {
    let shop = Shop::new();
    install_example(&shop, "home/plugins/shelves");
    shop.run("methods").ends(0).prints(&["shelves: Shelves", "--set longest-first=true"]);
    for setting in ["true", "false"] {
        shop.run(&format!("{SOLVE} --method shelves --iterations 1 --set longest-first={setting}")).ends(0);
        let plan = shop.json("plan.json");
        assert_eq!(plan["summary"]["method"], "shelves");
        assert_eq!(plan["sheets"][0]["parts"].as_array().unwrap().len(), 8);
    }
    shop.run("solve parts.csv --sheet 600x2070 --method shelves").ends(2).complains(&["Shelves", "unturned"]);
}

#[test]
fn nothing_is_taken_from_beside_a_job() {
    let shop = Shop::new();
    install_example(&shop, "plugins/shelves");
    shop.run(&format!("{SOLVE} --method shelves")).ends(2).complains(&["no method"]);
}

#[test]
fn a_faulty_manifest_is_named_and_harms_nothing() {
    let shop = Shop::new();
    shop.write("home/plugins/a/plugin.json", MANIFEST.replace("switch", "dial"));
    shop.write("home/plugins/b/plugin.json", MANIFEST.replace(r#""id": "shelves""#, r#""id": "auto""#));
    shop.write("home/plugins/c/plugin.json", MANIFEST);
    shop.run(&format!("{SOLVE} --iterations 5")).ends(0).complains(&["options[0].type", "“auto”"]);
    shop.run(&format!("{SOLVE} --method shelves")).ends(2).complains(&["cannot be started"]);
}

#[cfg(unix)]
mod faults {
    use super::*;
    use std::process::Command;

    /// Runs a plug-in that behaves until it is asked to compute, and then does `fault`.
    fn fails(fault: &str, budget: &str, words: &[&str]) {
        let shop = Shop::new();
        shop.write("home/plugins/p/plugin.json", r#"{"id": "faulty", "command": ["sh", "faulty.sh"]}"#);
        let manners = r#"read line; echo '{"type": "accepted", "protocol": 1}'; read line || exit
            echo '{"type": "done"}'; read line; echo $$ > pid"#;
        shop.write("home/plugins/p/faulty.sh", format!("{manners}\n{fault}\n"));
        shop.write("plan.json", "earlier");
        shop.run(&format!("{SOLVE} --method faulty {budget}"))
            .ends(1)
            .complains(&["faulty"])
            .complains(words);
        assert_eq!(shop.read("plan.json"), "earlier");
        let alive = Command::new("sh")
            .args(["-c", "kill -0 $(cat pid)"])
            .current_dir(shop.path("home/plugins/p"))
            .output();
        assert!(!alive.unwrap().status.success(), "the child still runs");
    }

    #[test]
    fn a_crash() {
        fails("echo out of coffee >&2; exit 7", "--iterations 1", &["ended", "out of coffee"]);
    }

    #[test]
    fn a_hang() {
        fails("exec sleep 600", "--iterations 1", &["does not answer"]);
    }

    #[test]
    fn endless_output() {
        fails(r#"exec yes '{"type": "progress", "percent": 1}'"#, "--iterations 1", &["without end"]);
        fails("exec cat /dev/zero", "--iterations 1", &["without end"]);
        fails("exec yes", "--iterations 1", &["“y”", "not valid JSON"]);
    }

    #[test]
    fn an_invalid_plan() {
        let offer = |pieces: &str| {
            format!(
                r#"echo '{{"type": "solution", "patterns": [{{"bin": 0, "pieces": [{pieces}]}}]}}'; exec sleep 600"#
            )
        };
        let origin = r#"{"item": 0, "x": 0, "y": 0}"#;
        fails(&offer(&format!("{origin}, {origin}")), "--iterations 1", &["Map 1", "overlap"]);
        fails(&offer(r#"{"item": 9, "x": 0, "y": 0}"#), "--iterations 1", &["does not have"]);
        fails(&offer(r#"{"item": 0, "x": 9000000000000000000, "y": 0}"#), "--iterations 1", &["usable area"]);
    }
}
