//! Lists that could be misread without anybody noticing.

use super::*;
use std::collections::BTreeSet;

#[test]
fn the_lists_written_for_this_give_what_they_hold() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/lists");
    let expected: serde_json::Value =
        serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
    for (name, expected) in expected.as_object().unwrap() {
        let bytes = std::fs::read(folder.join(name)).unwrap();
        if let Some(error) = expected["error"].as_str() {
            assert_refused(&bytes, &[error.trim_start_matches("(?i)")]);
            continue;
        }
        let mut parts = read(&bytes).value.parts;
        parts.retain(|part| !part.is_bar());
        let piece =
            |sides: [i64; 2], quantity: i64| [sides[0].max(sides[1]), sides[0].min(sides[1]), quantity];
        let pieces: Vec<[i64; 3]> = parts
            .iter()
            .map(|part| {
                piece(
                    [part.size.length, part.size.width].map(|side| side.0 / 1_000_000),
                    part.quantity.into(),
                )
            })
            .collect();
        let count = |is_counted: fn(&&Part) -> bool| {
            parts.iter().filter(is_counted).map(|part| part.quantity).sum::<u32>()
        };
        for (key, value) in expected.as_object().unwrap() {
            match key.as_str() {
                "pieces" => {
                    let rows: Vec<[i64; 3]> = serde_json::from_value(value.clone()).unwrap();
                    assert_eq!(
                        pieces,
                        rows.iter().map(|row| piece([row[0], row[1]], row[2])).collect::<Vec<_>>(),
                        "{name}"
                    );
                }
                "materials" => assert_eq!(
                    parts.iter().map(|part| part.material.key()).collect::<BTreeSet<_>>().len(),
                    *value,
                    "{name}"
                ),
                "count" => assert_eq!(count(|_| true), *value, "{name}"),
                "locked" => assert_eq!(count(|part| !part.rotate), *value, "{name}"),
                "banded_edges" => {
                    assert_eq!(parts[0].details.edges.iter().flatten().count(), value[0], "{name}")
                }
                _ => assert!(warnings(&bytes).contains(value.as_str().unwrap()), "{name}"),
            }
        }
    }
}

#[test]
fn further_tables_are_told_by_their_shape_in_any_language() {
    let parts = "Name;Length;Width;Qty\nSide;720;560;2\nTop;800;560;1\n\n";
    let others = [
        "Yhteenveto\nAine;Osia;Ala;Levyjä\nKoivu;3;1,25;1\n",
        "Foo;Bar\nFirst;12\nSecond;49,5\n",
        "Kerf;4\nTrim;10\n",
        "Name;Length;Width;Board\nSide 1;560;720;1\nSide 2;720;560;1\nTop;800;560;1\n",
        "Boards\nLength;Width;Qty\n2800;2070;1\n",
    ];
    for other in others {
        check(&[(&format!("{parts}{other}"), "Side 720x560 *2; Top 800x560 *1")]);
        let said = warnings(format!("{parts}{other}"));
        assert!(said.contains("passed over") || said.contains("stock"), "{said}");
    }
    check(&[
        (
            "Sheets\nLength;Width;Qty\n2800;2070;3\n\nName;Length;Width;Qty\nSide;720;560;2\n",
            "Side 720x560 *2",
        ),
        (
            &format!("{parts}Doors\nPart;Qty;Height;Width\nDoor;2;716;396\n"),
            "Side 720x560 *2; Top 800x560 *1; Door 716x396 *2",
        ),
        (&format!("{parts}Hardware\nLeg;100;40;4\n"), "Side 720x560 *2; Top 800x560 *1"),
    ]);
}

#[test]
fn values_tell_what_unknown_headings_hold() {
    check(&[
        (
            "Osa;Length;Foo;Bar;Baz\nSide;720;560;18;2\nTop;800;540;18;1\n",
            "Side 720x560 *2 [/18]; Top 800x540 *1 [/18]",
        ),
        ("Name;Width;Foo;X;Y\nSide;720;560;0;0\nTop;800;540;724;0\n", "Side 560x720 *1; Top 540x800 *1"),
        (
            "Name;Foo;Length;Width\nA;Koivu;720;560\nB;Koivu;700;500\nC;Tammi;600;300\n",
            "A 720x560 *1 [Koivu]; B 700x500 *1 [Koivu]; C 600x300 *1 [Tammi]",
        ),
        ("Name;Length;Thickness x Width;Qty\nTread;860;18 x 290;3\n", "Tread 860x290 *3 [/18]"),
        (
            "Name;Material;Thickness;Qty;Foo A;Bar B;Mass\nBase;Steel;2;1;446;416;2,9\nSlat;Steel;1,5;16;368;162;0,3\n",
            "Base 446x416 *1 [Steel/2]; Slat 368x162 *16 [Steel/1.5]",
        ),
        ("Name;Length;Width\nBack;900;600\nSolid wood (on hand)\nRail;900;90\n", "Back 900x600 *1"),
        (
            "Name;Mass;Length;Width;Height\nSide;4.5;18;1,350;320\nLid;2;810;18;320\nBack;3;1,350;810;6\n",
            "Side 320x1350 *1 [/18]; Lid 810x320 *1 [/18]; Back 1350x810 *1 [/6]",
        ),
        (
            "Name;Length;Width;Cut (m)\nA;400;100;1\nB;500;400;1,8\nC;600;300;1,8\n",
            "A 400x100 *1; B 500x400 *1; C 600x300 *1",
        ),
        ("Name;Size;Qty\nSide;18 x 720 x 560;2\n", "Side 720x560 *2 [/18]"),
        ("Name;Maße;;;Anzahl\nSide;720;560;18;2\n", "Side 720x560 *2 [/18]"),
        ("Name;Length;Width;Thickness\nSide;18;720;560\n", "Side 560x720 *1 [/18]"),
        (
            "Part,Stock,Length,Width\nBack,plywood,900,600\nTop,plywood,900,400\nPost,2x4,1800,89\n",
            "Back 900x600 *1 [plywood]; Top 900x400 *1 [plywood]; Post 1800 *1 [2x4]",
        ),
    ]);
    assert!(warnings("Name;Length;Foo;Mass (g)\nSide;720;560;4100\n").contains("not used: column D"));
    assert_refused("Name;Foo;Length;Bar\nSide;540;720;560\n", &["could each be"]);
    assert_refused("Side;720;560;700;2\nTop;800;540;780;1\n", &["could each be"]);
}

#[test]
fn opencutlist_is_known_by_its_shape() {
    let rows = |sheet: &str, bar: &str, band: &str| {
        format!(
            "A;Top;2;898 mm;598 mm;18 mm;900 mm;600 mm;18 mm;0,54 m²;{sheet};Oak;;;;ABS;;;ABS\n\
             A;Leg;4;750 mm;45 mm;45 mm;700 mm;45 mm;45 mm;;{bar};Ash;;;;;;;\n\
             A;Edge;2;940 mm;22 mm;1 mm;900 mm;22 mm;1 mm;;{band};ABS;;;;;;;\n"
        )
    };
    let lists = [
        "编号;名称;数量;长度 - 原始;宽度 - 原始;厚度 - 原始;长度;宽度;厚度;面积;类型;材质;甲;乙;丙;边缘长度 1;边缘长度 2;边缘宽度 1;边缘宽度 2\n".to_owned() + &rows("面板", "尺寸", "封边"),
        "N°;Определение;Количество;Длина - пильная;Ширина - пильная;Толщина - пильная;Пильная длина;Ширина;Толщина;Площадь;Тип материала;Имя материала;Экземпляры;Описание;Метки;Кромка по длине 1;Кромка по длине 2;Кромка по ширине 1;Кромка по ширине 2\n".to_owned()
            + &rows("Панель", "Погонаж", "Кромочный"),
        "Broj;Opis;Količina;Dužina komada;Širina komada;Debljina komada;Dostupna dužina;Dostupna širina;Dostupna debljina;Površina;Vrsta materijala;Naziv materijala;Instance;Opis;Oznake;Ivice Dužina 1;Ivice Dužina 2;Ivice Širina 1;Ivice Širina 2\n".to_owned()
            + &rows("Pločasti materijali", "Ploča", "Kantovanje"),
        "Aa;Bb;Cc;Dd;Ee;Ff;Gg;Hh;Ii;Jj;Kk;Ll;Mm;Nn;Oo;Pp 1;Pp 2;Qq 1;Qq 2\n".to_owned() + &rows("Foo", "Bar", "Baz"),
    ];
    for list in lists {
        check(&[(&list, "Top 898x598 *2 [Oak/18]; Leg 750 *4 [Ash 45 × 45]")]);
        assert_eq!(read(&list).value.parts[0].details.edges, [Some(0), None, None, Some(0)], "{list}");
    }
}

#[test]
fn four_short_headings_are_four_edges() {
    for edges in [
        "Kante V;Kante H;Kante L;Kante R",
        "Edge T;Edge B;Edge L;Edge R",
        "Canto sup.;Canto inf.;Canto izq.;Canto dcha.",
    ] {
        let job = read(format!("Name;Length;Width;{edges}\nSide;720;560;ABS;ABS;PVC;PVC\n")).value;
        let names = job.parts[0].details.edges.map(|band| job.details.bands[band.expect(edges)].name.clone());
        assert_eq!(names, ["ABS", "ABS", "PVC", "PVC"], "{edges}");
    }
}
