//! Examples, completions and the manual page, and starting without a display.

use crate::shop::Shop;

#[test]
fn the_examples_in_the_help_run() {
    let shop = Shop::new();
    shop.run("import parts.csv --output list.json").ends(0);
    shop.run("solve list.json --sheet 2800x2070 --iterations 1 --output plan.json").ends(0);
    shop.write("kitchen.json", shop.json("plan.json")["job"].to_string());
    for command in ["check", "confirm", "generate", "statistics"] {
        let help = shop.run(&format!("{command} --help")).out;
        let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  cutmap ")).collect();
        assert!(!examples.is_empty(), "{help}");
        for example in examples {
            shop.run(example).ends(0);
        }
    }
}

#[test]
fn completions_know_commands_and_options() {
    let shop = Shop::new();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        shop.run(&format!("completions {shell}")).ends(0).prints(&["solve", "from-stock", "backup"]);
    }
    shop.run("completions dos").ends(2).complains(&["dos"]);
}

#[test]
fn the_manual_page_has_every_command_in_the_users_language() {
    let shop = Shop::new();
    let words =
        [".TH CUTMAP 1", ".SS \"cutmap stock add\"", r"\-\-kerf <SIZE>", "CUTMAP_HOME", "Exit status"];
    shop.run("manual").ends(0).prints(&words);
    let russian = shop.run("manual --lang ru");
    assert!(!russian.ends(0).prints(&[".SH КОМАНДЫ"]).out.contains("Usage"));
}

#[cfg(all(target_os = "linux", feature = "gui"))]
#[test]
fn with_no_display_the_window_says_what_to_do() {
    Shop::new().run("").ends(1).complains(&["needs a display", "--help"]);
}

#[cfg(all(target_os = "linux", feature = "gui"))]
#[test]
fn without_libxkbcommon_the_window_says_what_to_install() {
    for (display, library) in [("DISPLAY", "libxkbcommon-x11"), ("WAYLAND_DISPLAY", "libxkbcommon")] {
        let shop = Shop::new();
        // An empty file cannot be loaded, and hides the system's.
        ["so", "so.0"].iter().for_each(|ending| shop.write(&format!("lib/{library}.{ending}"), ""));
        let mut command = shop.command("");
        command.env("LD_LIBRARY_PATH", shop.path("lib")).env(display, shop.path("no-display"));
        let run = crate::shop::Run::from(command.output().unwrap());
        assert!(!run.ends(1).complains(&["install libxkbcommon"]).errors.contains("panicked"), "{run:?}");
    }
}
