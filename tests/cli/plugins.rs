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

    /// With a plug-in that behaves until it is asked to compute, and then does `fault`.
    fn with_plugin(fault: &str) -> Shop {
        let shop = Shop::new();
        shop.write("home/plugins/p/plugin.json", r#"{"id": "faulty", "command": ["sh", "faulty.sh"]}"#);
        let manners = r#"read line; echo '{"type": "accepted", "protocol": 1}'; read line || exit
            echo '{"type": "done"}'; read line; echo $$ > pid"#;
        shop.write("home/plugins/p/faulty.sh", format!("{manners}\n{fault}\n"));
        shop
    }

    fn fails(fault: &str, budget: &str, words: &[&str]) {
        let shop = with_plugin(fault);
        shop.write("plan.json", "earlier");
        shop.run(&format!("{SOLVE} --method faulty {budget}"))
            .ends(1)
            .complains(&["faulty"])
            .complains(words);
        assert_eq!(shop.read("plan.json"), "earlier");
        assert_ended(&shop);
    }

    /// Of the process whose number the plug-in has left in `pid`.
    fn assert_ended(shop: &Shop) {
        let pid = shop.read("home/plugins/p/pid");
        // An orphan that has ended takes signals until something collects it, which in a container may be never.
        let probe = r#"kill -0 $0 && ! grep -qs ') Z' /proc/$0/stat"#;
        let is_running =
            || Command::new("sh").args(["-c", probe, pid.trim()]).output().unwrap().status.success();
        assert!((0..500).any(|_| !is_running()), "the child still runs");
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
    fn what_the_shell_has_started_ends_with_it() {
        let start = "sleep 600 >/dev/null 2>&1 & echo $! > pid";
        fails(&format!("{start}; wait"), "--iterations 1", &["does not answer"]);
        fails(&format!("{start}; exit 7"), "--iterations 1", &["ended"]);
    }

    #[test]
    fn blank_lines_are_no_fault() {
        let solution =
            r#"{"type": "solution", "patterns": [{"bin": 0, "pieces": [{"item": 0, "x": 0, "y": 0}]}]}"#;
        let done = r#"printf '\n \t\r\n{"type": "done"}\r\n\n'"#;
        let shop = with_plugin(&format!("echo; echo '{solution}'; {done}; read line; {done}; read line"));
        shop.run(&format!("{SOLVE} --method faulty --iterations 1")).ends(0);
    }

    #[test]
    fn text_that_is_not_utf_8() {
        fails(r#"printf '{"type": "done", "note": "\374"}\n'; read line"#, "--iterations 1", &["UTF-8"]);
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
