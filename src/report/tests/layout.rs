//! Texts stay legible, on the page, and clear of each other.

use super::{assert_blank_border, lies_in, pages, samples};
use crate::report::draw::{Colour, Command, Frame};
use crate::report::font::{LEAST_SIZE, Weight};
use crate::report::margins::Margins;
use crate::report::paper::{Orientation, Paper};
use crate::report::settings::Section;
use crate::report::{Document, Settings};
use crate::testing::{random_job, solve};
use std::collections::HashSet;

fn overlap(one: Frame, other: Frame) -> bool {
    one.x.max(other.x) + 0.05 < one.right().min(other.right())
        && one.y.max(other.y) + 0.05 < one.bottom().min(other.bottom())
}

pub fn assert_legible(document: &Document, case: &str) {
    for page in &document.pages {
        let mut frames: Vec<_> = page.texts().map(|text| (text.frame(), text)).collect();
        frames.sort_by(|one, other| one.0.y.total_cmp(&other.0.y));
        for (index, (frame, text)) in frames.iter().enumerate() {
            let place = || format!("{case}, page {}: {text:?}", page.number);
            assert!(text.font.size >= LEAST_SIZE, "{}", place());
            let inside = frame.x >= 0.0
                && frame.y >= 0.0
                && frame.right() <= page.width + 0.05
                && frame.bottom() <= page.height;
            assert!(inside, "{} leaves the page", place());
            for (other, other_text) in
                frames[index + 1..].iter().take_while(|(other, _)| other.y < frame.bottom())
            {
                assert!(!overlap(*frame, *other), "{} overlaps {other_text:?}", place());
            }
        }
    }
}

fn settings(variant: usize) -> Settings {
    Settings {
        paper: Paper::ALL[variant % 4],
        orientation: [Orientation::Portrait, Orientation::Landscape][variant / 3 % 2],
        maps_per_page: [1, 2, 4][variant % 3],
        text_size: [9.0, 7.0, 14.0, 11.5, 9.0][variant % 5],
        margin_mm: [10.0, 0.0, 30.0, 10.0, 10.0, 30.0, 30.0][variant % 7],
        shop: "Столярная мастерская на Мельничной улице".repeat(variant % 4),
        ..Settings::default()
    }
}

#[test]
fn hard_plans_are_legible_on_any_paper() {
    for (name, plan) in samples::all() {
        for variant in 0..18 {
            let document = pages(
                &plan,
                ["en", "ru", "de", "es", "fr", "pl"][(variant + variant / 6) % 6],
                &settings(variant),
            );
            assert_legible(&document, &format!("{name} {variant}"));
            assert_blank_border(&document, [6.35; 2], &format!("{name} {variant}"));
        }
    }
}

#[test]
fn random_plans_are_legible() {
    for seed in 0..60 {
        let plan = solve(&random_job(seed, seed % 4 != 0, seed % 5 == 0));
        assert_legible(&pages(&plan, "ru", &settings(seed as usize)), &format!("seed {seed}"));
    }
}

#[test]
fn maps_keep_clear_of_the_margins_of_any_printer_and_of_the_chosen_one() {
    for (name, plan) in samples::all() {
        for variant in 0..6 {
            let mut settings = Settings { margin_mm: 0.0, ..settings(variant) };
            settings.selection.printer_margins = Margins { sides: 0.0, ends: 36.0 };
            assert_blank_border(&pages(&plan, "ru", &settings), [6.35, 12.7], &format!("{name} {variant}"));
        }
    }
}

#[test]
fn each_of_300_small_parts_has_its_number_on_a_drawing() {
    let plan = samples::small_parts();
    let document = pages(&plan, "en", &Settings { sections: [Section::Maps].into(), ..Settings::default() });
    let tinted = |command: &Command| match command {
        Command::Fill(frame, Colour([red, _, blue])) if red != blue => Some(*frame),
        _ => None,
    };
    let mut numbered = HashSet::new();
    for page in &document.pages {
        let parts: Vec<Frame> = page.commands.iter().filter_map(tinted).collect();
        let numbers = page.texts().filter(|text| text.font.weight == Weight::Bold);
        numbered.extend(
            numbers.filter(|text| parts.iter().any(|&part| lies_in(text, part))).map(|text| &text.text),
        );
    }
    assert!((1..=plan.job().parts.len()).all(|number| numbered.contains(&number.to_string())));
    assert!(document.pages.last().unwrap().texts().any(|text| text.text == "Legend of map 1"));
}

#[test]
fn black_and_white_has_no_colour_and_four_maps_share_a_page() {
    let plan = samples::kitchen();
    let settings =
        Settings { colour: false, maps_per_page: 4, sections: [Section::Maps].into(), ..Settings::default() };
    let document = pages(&plan, "en", &settings);
    assert_eq!(document.pages[0].texts().filter(|text| text.text.starts_with("Map ")).count(), 4);
    for command in document.pages.iter().flat_map(|page| &page.commands) {
        assert!(
            !matches!(command, Command::Fill(_, Colour([red, green, blue])) if red != green || green != blue)
        );
    }
}
