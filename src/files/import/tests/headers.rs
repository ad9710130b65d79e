//! Column names, in many languages and from many programs.

use super::*;

const SIDE: &str = "A 720x560 *2";
const OAK_SIDE: &str = "A 720x560 *2 [Oak/18]";

#[test]
fn columns_are_known_in_every_language_order_and_case() {
    check(&[
        ("QTY,WIDTH,LENGTH,PART NAME\n2,560,720,A", SIDE),
        ("part_name,length_mm,width_mm,thickness_mm,count,material\nA,720,560,18,2,Oak", OAK_SIDE),
        ("Pos.;Bezeichnung;Stück;Länge;Breite;Stärke;Werkstoff\n1;A;2;720;560;18;Oak", OAK_SIDE),
        ("Bauteil;Anz.;Laenge [mm];Breite [mm];Materialstaerke;Material\nA;2;720;560;18;Oak", OAK_SIDE),
        ("Désignation;Nombre;Longueur;Largeur;Épaisseur;Matériau\nA;2;720;560;18;Oak", OAK_SIDE),
        ("Repère;Nom;Qté;Long.;Larg.;Ép.;Matière\nR1;A;2;720;560;18;Oak", OAK_SIDE),
        ("Nom;Nombre;Longueur;Largeur\nA;1;720;560\nB;2;700;500", "A 720x560 *1; B 700x500 *2"),
        ("Nombre;Cantidad;Largo;Ancho;Espesor;Material\nA;2;720;560;18;Oak", OAK_SIDE),
        ("Nombre de la pieza;Nº de piezas;Alto;Ancho\nA;2;720;560", SIDE),
        ("Nom de la pièce;Nombre de pièces;Hauteur;Largeur\nA;2;720;560", SIDE),
        (
            "Lp.;Nazwa elementu;Długość;Szerokość;Grubość;Ilość [szt.];Materiał\n1;A;720;560;18;2;Oak",
            OAK_SIDE,
        ),
        ("№ п/п;Деталь;Длина, мм;Ширина, мм;Толщина;К-во, шт.;Материал\n1;A;720;560;18;2;Oak", OAK_SIDE),
        ("Наименование;Длина;Ширина;К-во\nA;720;560;2", SIDE),
        ("Cantidad;Base;Altura;Detalle\n2;560;720;A", SIDE),
        ("Descrizione;Quantità;Lunghezza;Larghezza\nA;2;720;560", SIDE),
        ("Name,Lenght,Widht,Qantity\nA,720,560,2", SIDE),
        ("Part No.,Name,Length,Width,No. of pieces\n7,A,720,560,2", SIDE),
        ("Item,Length,Width,No. off\nA,720,560,2", SIDE),
        ("Number,Name,Length,Width,Amount\n5,A,720,560,2", SIDE),
        ("Number,Name,Length,Width\n1,A,720,560\n2,B,700,500", "A 720x560 *1; B 700x500 *1"),
    ]);
}

#[test]
fn letters_and_joined_sizes_name_columns() {
    check(&[
        ("Name,L,W,T,Q,Material\nA,720,560,18,2,Oak", OAK_SIDE),
        ("Teil;L;B;D;Stk;Material\nA;720;560;18;2;Oak", OAK_SIDE),
        ("Nom;L;l;Qté\nA;720;560;2", SIDE),
        ("Pieza;L;A;Cant.\nA;720;560;2", SIDE),
        ("Деталь;Д;Ш;шт\nA;720;560;2", SIDE),
        ("Name;X;Y;Qty\nA;720;560;2", SIDE),
        ("Name;Dim 1;Dim 2;Qty\nA;720;560;2", SIDE),
        ("Name;Size;Qty\nA;720 x 560;2", SIDE),
        ("Name;L x W x T;Qty;Material\nA;720x560x18;2 pcs;Oak", OAK_SIDE),
        ("Наименование;Размер, см;Кол-во\nA;72х56;2 шт.", SIDE),
        ("Name,Length,Width,X,Y,Qty\nA,720,560,10,10,2", SIDE),
    ]);
}

#[test]
fn the_least_of_three_sides_is_the_thickness() {
    check(&[
        ("name,width,height,depth,qty,material\nA,560,720,18,2,Oak", OAK_SIDE),
        (
            "count,material,length (in),width (in),height (in),names\n2,Ply,30,11.25,0.75,\"L,R\"",
            "L,R 30x11.25 *2 [Ply/0.75] (in)",
        ),
        (
            "Name;Länge;Breite;Höhe\nA;720;560;18\nB;700;500;18\nC;18;400;600",
            "A 720x560 *1 [/18]; B 700x500 *1 [/18]; C 600x400 *1 [/18]",
        ),
        (
            "Part #,Description,Copies,Thick,Width(W),Length(L),Material Name\n1,A,2,3/4,23 1/4,34 1/2,Ply",
            "A 34.5x23.25 *2 [Ply/0.75] (in)",
        ),
    ]);
}

#[test]
fn the_cut_size_wins_over_the_finished_size() {
    for list in [
        "Name,Length,Width,Cut length,Cut width,Qty\nA,722,562,720,560,2",
        "Name,Finished Length,Finished Width,Length,Width,Qty\nA,722,562,720,560,2",
        "Name;Fertiglänge;Fertigbreite;Zuschnittlänge;Zuschnittbreite;Anzahl\nA;722;562;720;560;2",
        "Nom;Longueur brute;Largeur brute;Longueur finie;Largeur finie;Quantité\nA;720 mm;560 mm;722 mm;562 mm;2",
        "Деталь;Длина с кромкой;Ширина с кромкой;Длина без кромки;Ширина без кромки;Кол-во\nA;722;562;720;560;2",
        "Деталь;Готовая деталь;;Заготовка;;Кол-во\n;Длина;Ширина;Длина;Ширина;\nA;722;562;720;560;2",
        "Cut list\n,Finished size,,Cut size,,\nName,L,W,L,W,Qty\nA,722,562,720,560,2",
        "Name;Fertigmaß;Rohmaß;Menge\nA;722x562;720x560;2",
    ] {
        let job = read(list).value;
        assert_eq!(parts_of(&job), SIDE, "{list}");
        assert_eq!(job.parts[0].details.finished, Some(crate::testing::mm(722, 562)), "{list}");
    }
}

#[test]
fn units_come_from_headers_titles_and_cells() {
    check(&[
        ("Name,Length (cm),Width (cm),Qty,Thickness,Material\nA,72,56,2,18,Oak", OAK_SIDE),
        ("Name;Length in m;Width in cm;Qty\nA;0,72;56;2", SIDE),
        ("Name,Length,Width,Qty\n,cm,cm,pcs\nA,72,56,2", SIDE),
        ("Name,Length,Width,Qty\n-,[cm],[cm],[-]\nA,72,56,2", SIDE),
        ("All sizes in cm\n\nName,Length,Width,Qty\nA,72,56,2", SIDE),
        ("Name,Length,Width,Qty,Unit\nA,72,56,2,cm", SIDE),
        ("Name,Length,Width,Qty\nA,720,56 cm,2", SIDE),
        ("Name,Length,Width,Qty\nA,\"34 1/2\"\"\",23,2", "A 34.5x23 *2 (in)"),
        ("Name,Length,Width,Qty\nA,4' - 1 1/8\",22-7/16\",2", "A 49.125x22.4375 *2 (in)"),
        ("Name,Length [in],Width [in],Thickness\nA,22.125,11.375,0.750", "A 22.125x11.375 *1 [/0.75] (in)"),
    ]);
    assert!(warnings("Name,Length,Width,Qty\nA,72,56,2").contains("millimetres"));
}

#[test]
fn other_cells_settle_a_mark_before_three_digits() {
    check(&[
        ("Length;Width\n1,196;563.5", "1196x563.5 *1"),
        ("Length;Width\n1.196;563,5", "1196x563.5 *1"),
        ("Length;Width;Area\n1.196;560;0,67", "1196x560 *1"),
        ("Length,Width,Qty\n720.000,56.000,2.000", "720x56 *2"),
    ]);
    assert_refused("Pos;Length;Width\n1.1;1,196;560", &["row 2", "Length", "1,196"]);
    let chosen = Options { choices: Choices { decimal_mark: Some('.'), ..Choices::default() }, ..options() };
    assert_eq!(parts_of(&parse(b"Length;Width\n1,196;560", &chosen).unwrap().value), "1196x560 *1");
}

#[test]
fn titles_headings_and_totals_are_passed_over_and_reported() {
    let list = "Order 41, kitchen\nSheet length;2800;Sheet width;2070\n\nLength;Width;Qty;Name\nCabinet 1\n720;560;2;A\n\
                ;;;\nSubtotal;;2;\nLength;Width;Qty;Name\n700;500;1;Total height filler\n0;0;0;\n600;400;0;B\n\
                128;;4;Handle\n2020;1460;3;Total:";
    assert_eq!(parts_of(&read(list).value), "A 720x560 *2; Total height filler 700x500 *1");
    let said = warnings(list);
    for (row, reason) in
        [(1, "title"), (5, "heading"), (8, "total"), (12, "is 0"), (13, "hardware"), (14, "total")]
    {
        assert!(
            said.lines().any(|line| line.starts_with(&format!("row {row} ")) && line.contains(reason)),
            "{said}"
        );
    }
}

#[test]
fn a_list_may_have_sections() {
    check(&[
        ("Name;Length;Width\nCabinet;Base 600\nA;720;560\nDate:;21.12.2026\nArea, m2;0,4", "A 720x560 *1"),
        (
            "Material: Oak\nName,Length,Width\nA,720,560\nMaterial: Ash\nB,700,500",
            "A 720x560 *1 [Oak]; B 700x500 *1 [Ash]",
        ),
        (
            "Деталь;Длина;Ширина\nЛДСП 16;;\nA;720;560\nХДФ 3;;\nB;700;500",
            "A 720x560 *1 [ЛДСП 16]; B 700x500 *1 [ХДФ 3]",
        ),
        (
            "MDF 18\nName,Length,Width\nA,720,560\n\nPlywood 6\nWidth,Length,Name\n500,700,B",
            "A 720x560 *1 [MDF 18]; B 700x500 *1 [Plywood 6]",
        ),
        ("Stock\nLength,Width,Qty\n2800,2070,5\nParts\nLength,Width,Qty\n720,560,2", "720x560 *2"),
        ("Length,Width,Qty\n720,560,2\n\nStock sheets\nLength,Width,Qty\n2800,2070,5", "720x560 *2"),
    ]);
}

#[test]
fn rows_that_are_not_sheet_parts_are_left_out() {
    check(&[
        ("Length,Width,Qty,Label,Enabled\n720,560,2,A,true\n500,400,1,B,false", SIDE),
        ("Name;Länge;Breite;Anzahl;Aktiv\nA;720;560;2;WAHR\nB;500;400;1;FALSCH", SIDE),
        ("Name,Length,Width,Qty,Status\nA,720,560,2,Active\nB,500,400,1,Disabled", SIDE),
        ("Name,Length,Width,Qty,Exclude\nA,720,560,2,\nB,500,400,1,x", SIDE),
        (
            "Sep=,\nType,Name,Length,Width,Quantity\nInput Panel,A,720,560,2\nInput Edging,E,900,22,1\nInput Hardware,H,,,4",
            SIDE,
        ),
        (
            "Désignation;Quantité;Longueur;Largeur;Type de matière;Nom de la matière\nA;2;720;560;Panneau;Oak\n\
             B;1;900;22;Chant;ABS\nC;4;35;35;Accessoire;Inox\nD;1;900;60;Bois massif;Oak",
            "A 720x560 *2 [Oak]",
        ),
        ("Name;Length;Width;Material type\nA;720;560;Solid Wood", "A 720x560 *1"),
        (
            "kind,label,length,width,rotated\npart,A,720,560,false\nstock,,2800,2070,\noffcut,,900,600,",
            "A 720x560 *1",
        ),
        ("Name;Length;Width;Material type\nA;720;560;MDF", "A 720x560 *1 [MDF]"),
        ("Деталь;Длина;Ширина;Материал\nA;720;560;ЛДСП\nB;900;22;Кромка ПВХ", "A 720x560 *1 [ЛДСП]"),
        (
            "Name,Length,Width,Material\nEdge strip,720,56,Edge glued pine",
            "Edge strip 720x56 *1 [Edge glued pine]",
        ),
    ]);
    let job = read("Length,Width,Label,Enabled\n720,560,A,1\n500,400,B,0").value;
    assert_eq!((job.details.left_out[0].row, job.details.left_out[0].part.label.as_str()), (1, "B"));
}

#[test]
fn the_user_may_assign_the_columns_and_the_unit() {
    let roles = vec![Role::Quantity, Role::Ignored, Role::Width, Role::Length];
    let choices = Choices { roles: Some(roles), unit: Some(Length::mm(10)), decimal_mark: None };
    let read =
        parse("Foo;Bar;Length (mm);Width\n2;9;56;72".as_bytes(), &Options { choices, ..options() }).unwrap();
    assert_eq!((parts_of(&read.value).as_str(), read.warnings.len()), ("720x560 *2", 0));
}
