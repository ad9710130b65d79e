use super::book::Book;
use super::chapters::{Block, Chapter, Span, Style, chapters};
use crate::gui::tests::harness::Window;
use crate::i18n::Translator;
use egui::{Key, Modifiers};
use std::mem::discriminant;

const LANGUAGES: [&str; 6] = ["en", "ru", "de", "es", "fr", "pl"];

fn guide(language: &str) -> Vec<Chapter> {
    chapters(Book::in_language(language).markdown)
}

#[test]
fn markdown_becomes_chapters_of_blocks() {
    let span = |text: &str, style| Span { text: text.into(), style };
    let read = chapters(
        "# Guide\n\nSkipped.\n\n## One\n\n1. Press **Go**\n2. `4`\n\n| Key |\n|---|\n| F5 |\n\n![Map](a.png)",
    );
    let blocks = vec![
        Block::Item("1.".into(), vec![span("Press ", Style::Plain), span("Go", Style::Bold)]),
        Block::Item("2.".into(), vec![span("4", Style::Code)]),
        Block::Table(vec![vec![vec![span("Key", Style::Bold)]], vec![vec![span("F5", Style::Plain)]]]),
        Block::Picture { path: "a.png".into(), description: "Map".into() },
    ];
    assert_eq!(read, [Chapter { title: "One".into(), blocks }]);
}

#[test]
fn every_guide_has_the_english_ones_blocks() {
    let shape = |language| -> Vec<Vec<_>> {
        guide(language).iter().map(|chapter| chapter.blocks.iter().map(discriminant).collect()).collect()
    };
    LANGUAGES.into_iter().for_each(|language| assert_eq!(shape(language), shape("en"), "{language}"));
}

#[test]
fn every_picture_is_built_in_and_unpacks() {
    for language in LANGUAGES {
        for block in guide(language).iter().flat_map(|chapter| &chapter.blocks) {
            if let Block::Picture { path, .. } = block {
                let png = Book::in_language(language).picture(path).expect(path);
                assert!(eframe::icon_data::from_png_bytes(png).is_ok(), "{path}");
            }
        }
    }
}

/// So that a renamed button cannot leave the guide behind.
#[test]
fn every_name_in_bold_is_one_that_the_window_shows() {
    for language in LANGUAGES {
        let files = std::fs::read_dir(format!("{}/locales/{language}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let messages: String =
            files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
        let text =
            |line: &str| Some(line.split_once(['=', ']'])?.1.trim().trim_end_matches(['…', ':']).to_owned());
        let shown: Vec<_> = messages.lines().filter_map(text).collect();
        let bold = Book::in_language(language).markdown.split("**").skip(1).step_by(2);
        let names: Vec<_> = bold.map(|name| name.replace('\n', " ")).collect();
        let unknown: Vec<_> = names
            .iter()
            .flat_map(|path| path.split(" → "))
            .filter(|name| !shown.iter().any(|text| text == name))
            .collect();
        assert!(unknown.is_empty(), "{language}: {unknown:?}");
    }
}

#[test]
fn f1_opens_the_guide_in_the_users_language_or_in_english() {
    for (language, written_in) in [("de", "de"), ("sv", "en")] {
        let mut window = Window::new();
        let chapters = guide(written_in);
        window.app().shell.tr = Translator::new(language);
        window.press(Modifiers::NONE, Key::F1);
        for chapter in &chapters[1..] {
            window.click(&chapter.title);
            let first_words = chapter.blocks.iter().find_map(|block| match block {
                Block::Paragraph(spans) | Block::Item(_, spans) => Some(&spans[0].text),
                _ => None,
            });
            assert!(window.shows(first_words.unwrap()), "{}", chapter.title);
        }
        window.press(Modifiers::NONE, Key::Escape);
        assert!(!window.shows(&chapters[1].title));
    }
}
