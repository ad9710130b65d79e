//! Lists with no header, or with one that nobody knows.

use super::*;

#[test]
fn jotted_lines_are_read() {
    check(&[
        ("720 x 560 x 2\r\n563,5х540 4\r\n716*296\r\n", "720x560 *2; 563.5x540 *4; 716x296 *1"),
        ("563,5 x 540,5 4\n563,5x540", "563.5x540.5 *4; 563.5x540 *1"),
        (
            "Kitchen 2\nSide panel 720x560 - 2 pcs\n2. Box 700×500 (3)",
            "Side panel 720x560 *2; Box 700x500 *3",
        ),
        ("Боковина 720х560 2шт\nПолка 500 на 400 = 4 шт.", "Боковина 720x560 *2; Полка 500x400 *4"),
        (
            "2x Side 720 x 560\n3 pcs 700x500\nTop 600x400 x4\nqty 5 300x200",
            "Side 720x560 *2; 700x500 *3; Top 600x400 *4; 300x200 *5",
        ),
        ("2 x 720 x 560\n720 x 560 x 2 pcs", "720x560 *2; 720x560 *2"),
        (
            "720x560x18 2\n700 x 500 x 18mm\n600x400x18x3",
            "720x560 *2 [/18]; 700x500 *1 [/18]; 600x400 *3 [/18]",
        ),
        ("720 560 2\n563,5 540 4\nDoor 716 296", "720x560 *2; 563.5x540 *4; Door 716x296 *1"),
        ("72 x 56 cm, 2\n720mm x 560mm x 2", "720x560 *2; 720x560 *2"),
        ("1 196 x 716 x 1\n716 x 1 196", "1196x716 *1; 716x1196 *1"),
        (
            "2 @ 34 1/2\" x 23 1/4\"\n22-7/16 x 11¾ x 3\n4' 1 1/8\" x 25 in",
            "34.5x23.25 *2; 22.4375x11.75 *3; 49.125x25 *1 (in)",
        ),
        ("Side 720x560 2 MDF 18\nHDF 3:\n700x500\nTotal 3", "Side 720x560 *2 [MDF 18]; 700x500 *1 [HDF 3]"),
        ("Shelf 2: 720 x 560 x 3\nShelf 3, 700x500", "Shelf 2 720x560 *3; Shelf 3 700x500 *1"),
    ]);
}

#[test]
fn a_jotted_line_is_never_dropped_or_guessed_in_silence() {
    assert_refused("720 x 560\n720 x 56O", &["row 2", "56O"]);
    assert_refused("720 x 560\n720 x", &["row 2", "720 x"]);
    assert_refused("720 x 560\n720", &["row 2", "720"]);
    assert_refused("720 x 560 x 1.5", &["row 1", "1.5"]);
    assert_refused("720 x -560", &["row 1", "-560"]);
    assert_refused("1,196 x 560", &["row 1", "1,196"]);
    assert_refused("Shelf 2 720 x 560", &["row 1", "two ways"]);
    assert!(warnings("720 x 560 x 18").contains("“18” is read as the quantity"));
    assert!(warnings("1 196 x 716").contains("“1 196” is read as one number"));
}

#[test]
fn columns_without_names_are_told_by_what_they_hold() {
    check(&[
        ("720,560,2\n563.5,540,4", "720x560 *2; 563.5x540 *4"),
        ("Side\t720\t560\t2\nShelf\t563,5\t540\t4", "Side 720x560 *2; Shelf 563.5x540 *4"),
        ("2;720;560;Side;MDF\n4;500;400;Shelf;MDF", "Side 720x560 *2 [MDF]; Shelf 500x400 *4 [MDF]"),
        ("1;Side;720;560;18;2\n2;Shelf;500;400;18;4", "Side 720x560 *2 [/18]; Shelf 500x400 *4 [/18]"),
        ("Side,720x560,2", "Side 720x560 *2"),
        ("Nimi;Pituus;Leveys;Kpl\nSivu;720;560;2", "Sivu 720x560 *2"),
    ]);
    assert_refused("720;56O;2", &["row 1", "56O"]);
    assert!(warnings("720;560;2").contains("A: Length; B: Width; C: Quantity"));
}

#[test]
fn columns_may_be_lined_up_with_spaces_or_bars() {
    check(&[
        ("Qty  Part name    Width  Length\n2    Side panel   560    720", "Side panel 720x560 *2"),
        ("Qty Width Length\n2 560 720", "720x560 *2"),
        ("| Name | Length | Width |\n|:---|---:|---:|\n| A | 720 | 560 |", "A 720x560 *1"),
        ("Name, Length, Width\n\"A, left\", \"563,5\", 560", "A, left 563.5x560 *1"),
    ]);
}
