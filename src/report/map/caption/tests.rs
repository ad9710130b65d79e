use super::*;
use crate::report::tests::lies_in;

fn wording(label: &str) -> Wording<'_> {
    Wording { number: "128", signs: "↔", label, sizes: ["563.5", "22 7/16"] }
}

#[test]
fn no_text_leaves_its_part() {
    let sides = || (1..45).map(|step| 1.13_f32.powi(step) * 2.0);
    for label in ["", "Side", &"Боковина шкафа ".repeat(6), &"Щ".repeat(80)] {
        for (width, height) in sides().flat_map(|width| sides().map(move |height| (width, height))) {
            for text in Caption::fit(width, height, &wording(label), 10.0).texts {
                assert!(
                    lies_in(&text, Frame::new(0.0, 0.0, width, height)),
                    "{text:?} in {width} × {height}"
                );
            }
        }
    }
}

#[test]
fn each_size_runs_along_its_own_edge_and_the_grain_never_turns() {
    for (width, height) in [(200.0, 100.0), (40.0, 300.0), (300.0, 36.0)] {
        let caption = Caption::fit(width, height, &wording("Drawer front"), 10.0);
        let turned = |wanted: &str| caption.texts.iter().find(|text| text.text == wanted).unwrap().turned;
        assert_eq!(caption.detail, Detail::Everything);
        assert_eq!(["563.5", "22 7/16", "↔"].map(turned), [false, true, false]);
    }
}

#[test]
fn a_small_part_keeps_its_number() {
    let [width, height] = Caption::room_for_number("128").map(|side| side + 0.01);
    assert_eq!(Caption::fit(width, height, &wording("Side"), 10.0).detail, Detail::Number);
    assert_eq!(Caption::fit(height, width, &wording("Side"), 10.0).detail, Detail::Number);
}
