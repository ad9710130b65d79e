//! Which language the command line speaks.

use crate::shop::Shop;

#[test]
fn lang_stands_before_or_after_the_command() {
    let shop = Shop::new();
    shop.run("--lang ru solve parts.csv --sheet 2800x2070 --iterations 1").ends(0).prints(&["1 лист"]);
    shop.run("solve missing.json --lang=ru").ends(2).complains(&["Ошибка"]);
    shop.run("solve --kref 4 --lang ru").ends(2).complains(&["нет параметра"]);
}

#[test]
fn help_is_in_every_language() {
    let shop = Shop::new();
    shop.run("help solve").ends(0).prints(&["Usage:", "--sheet", "Examples"]);
    shop.run("--version").ends(0).prints(&[env!("CARGO_PKG_VERSION")]);
    for language in ["ru", "de", "es", "fr", "pl"] {
        let run = shop.run(&format!("solve --help --lang {language}"));
        assert!(!run.ends(0).prints(&["--sheet"]).out.contains("Usage:"), "{run:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_system_gives_the_language() {
    let shop = Shop::new();
    let speak = |locale| {
        let output = shop.command("solve missing.json").env_remove("LANGUAGE").env("LC_ALL", locale).output();
        crate::shop::Run::from(output.unwrap())
    };
    speak("ru_RU.UTF-8").complains(&["Ошибка"]);
    speak("C").complains(&["Error"]);
}

#[test]
fn the_language_chosen_in_the_window_is_used_unless_lang_is_given() {
    let shop = Shop::new();
    shop.write("home/settings.json", r#"{"format": 1, "language": "pl"}"#);
    shop.run("solve missing.json").complains(&["Błąd"]);
    shop.run("solve missing.json --lang de").complains(&["Fehler"]);
}

#[test]
fn a_fluent_file_in_the_users_folder_adds_a_language() {
    let shop = Shop::new();
    shop.write(
        "home/locales/it.ftl",
        "language-name = Italiano\ncli-error = Errore: { $cause }\nbroken = { \n",
    );
    let run = shop.run("solve missing.json --lang it");
    run.ends(2).complains(&["Errore: Cannot read", "it.ftl: line"]);
}
