use super::*;

const TIMBER: &str =
    "Name;Qty;Length;Width;Thickness;Material type;Material\nTop;1;1400;750;24;Sheet Goods;Birch\n";

#[test]
fn a_list_of_lengths_is_of_bars_and_says_so() {
    let cases = [
        ("Length;Qty\n1200;4\n850,5;2\n", "1200 *4; 850.5 *2"),
        ("Name,Length,Qty,Material\nRail,1200,4,Oak 40 x 20\nTotal,4800,4,\n", "Rail 1200 *4 [Oak 40 x 20]"),
        ("Деталь;Длина, см;Кол-во;Профиль\nA;120;4;П-12\nB;80;1;П-14\n", "A 1200 *4 [П-12]; B 800 *1 [П-14]"),
        (
            "Name;Material;Foo;Length\nA;Oak;40x20;900\nB;Oak;60x20;900\n",
            "A 900 *1 [Oak 40x20]; B 900 *1 [Oak 60x20]",
        ),
        ("Rail;1200;4\nLeg;720;8\n", "Rail 1200 *4; Leg 720 *8"),
    ];
    check(&cases);
    cases.iter().for_each(|(list, _)| assert!(warnings(list).contains("read as bars"), "{list}"));
}

#[test]
fn a_forgotten_width_is_no_bar() {
    assert_refused("Name;Length;Width\nSide;720;560\nShelf;564;\n", &["row 3", "Width"]);
    assert_refused(
        "Name;Length;Width;Material\nA;720;560;MDF 2440x1220\nB;564;;MDF 2440x1220\n",
        &["row 3", "Width"],
    );
    assert_refused("Name;Width;Qty\nSide;560;2\n", &["assign the columns"]);
    assert_refused("Name;Length;Qty\nSide;720;2;560\n", &["assign the columns"]);
}

#[test]
fn a_row_among_sheet_parts_may_say_that_it_is_a_bar() {
    let list = "Name;Length;Width;Material\nSide;720;560;MDF\nRail;900;;Oak 40 × 20\n";
    check(&[(list, "Side 720x560 *1 [MDF]; Rail 900 *1 [Oak 40 × 20]")]);
    assert!(warnings(list).contains("read as bars"));
    for language in crate::i18n::languages() {
        let word = Translator::new(&language.code).say(&crate::model::message::msg!("width-bar"));
        check(&[(
            &format!("Name;Length;Width\nSide;720;560\nRail;900;{word}\n"),
            "Side 720x560 *1; Rail 900 *1",
        )]);
    }
}

#[test]
fn timber_takes_its_section_into_its_material() {
    for (row, part) in [
        ("Rail;4;900;20;40;Dimensional;Oak", "; Rail 900 *4 [Oak 40 × 20]"),
        ("Rail;4;900;40;20;Solid Wood;Oak 20x40", "; Rail 900 *4 [Oak 20x40]"),
        ("Rail;4;900;140;20;Solid Wood;Oak 40x20", "; Rail 900 *4 [Oak 40x20 140 × 20]"),
        ("Slab;1;900;600;30;Solid Wood;Oak", ""),
        ("Face;1;900;100;0,6;Veneer;Oak", ""),
    ] {
        check(&[(&format!("{TIMBER}{row}\n"), &format!("Top 1400x750 *1 [Birch/24]{part}"))]);
    }
    assert_refused(format!("{TIMBER}Rail;4;9OO;40;20;Dimensional;Oak\n"), &["row 3", "9OO"]);
}
