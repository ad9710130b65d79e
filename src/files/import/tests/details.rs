//! Grain, materials, banding and extra fields.

use super::*;

#[test]
fn grain_is_the_opposite_of_can_rotate() {
    let both = "720x560 *1 locked; 700x500 *1";
    for (heading, locked, free) in [
        ("Can Rotate (0=No / 1=Yes / 2=Same As Material)", "0", "1"),
        ("Rotation", "no", "yes"),
        ("Lock rotation", "TRUE", "FALSE"),
        ("Drehbar", "", "x"),
        ("Nicht drehen", "ja", "nein"),
        ("Grain", "1", "0"),
        ("Grain direction", "Length", ""),
        ("Grain direction", "v", "none"),
        ("Ignore grain", "no", "yes"),
        ("Maserung", "längs", "ohne"),
        ("Sens du fil", "oui", "non"),
        ("Veta", "sí", "no"),
        ("Słoje", "tak", "nie"),
        ("Текстура", "вдоль", "нет"),
        ("Вращение", "-", "+"),
    ] {
        check(&[(&format!("Length;Width;{heading}\n720;560;{locked}\n700;500;{free}"), both)]);
    }
    check(&[
        ("Length;Width;Grain\n720;560;W", "560x720 *1 locked"),
        ("Length (grain);Width\n720;560", "720x560 *1"),
    ]);
    assert_refused("Length;Width;Rotate\n720;560;perhaps", &["row 2", "Rotate", "perhaps"]);
}

#[test]
fn thickness_and_colour_tell_materials_apart() {
    let job = read("Length,Width,Material,Thickness\n720,560,Oak,18\n700,500,OAK,6\n600,400,oak,18").value;
    assert_eq!(job.validate().unwrap().len(), 2);
    check(&[
        ("Длина;Ширина;Материал;Цвет\n720;560;ЛДСП;Белый", "720x560 *1 [ЛДСП Белый]"),
        ("Glass type,Width,Height\nFloat 4,600,900", "900x600 *1 [Float 4]"),
        ("Type,Length,Width,Thickness\nMDF,720,560,n/a", "720x560 *1 [MDF]"),
        ("Марка стали;Толщина;Длина;Ширина\nСт3;2;600;900", "600x900 *1 [Ст3/2]"),
        ("Length,Width,Material code,Material name\n720,560,H1145,Oak", "720x560 *1 [Oak]"),
    ]);
}

fn edges(list: &str) -> [String; 4] {
    let job = read(list).value;
    job.parts[0]
        .details
        .edges
        .map(|band| band.map(|band| job.details.bands[band].name.clone()).unwrap_or_default())
}

#[test]
fn banding_is_read_in_its_many_forms() {
    assert_eq!(
        edges("Length,Width,Edgelength1,Edgelength2,EdgeWidth1,EdgeWidth2\n720,560,,ABS,PVC,"),
        ["", "ABS", "PVC", ""]
    );
    assert_eq!(
        edges("Length,Width,Top band,Left band,Bottom band,Right band\n720,560,A1,B1,,"),
        ["A1", "", "B1", ""]
    );
    assert_eq!(edges("Wysokość;Szerokość;Lewa;Prawa;Góra;Dół\n720;560;1;;;1"), ["Band", "", "", "Band"]);
    assert_eq!(
        edges("Length;Width;Edge L1;Edge L2;Edge W1;Edge W2\n720;560;A1;B1;C1;D1"),
        ["A1", "B1", "C1", "D1"]
    );
    assert_eq!(edges("Length;Width;L1;L2;W1;W2\n720;560;x;0;-;yes"), ["Band", "", "", "Band"]);
    assert_eq!(
        edges("Длина;Ширина;Кромка по длине;Кромка по ширине\n720;560;2;1"),
        ["Band", "Band", "Band", ""]
    );
    assert_eq!(edges("Length,Width,Banding\n720,560,0W-1L"), ["Band", "", "", ""]);
    assert_eq!(
        edges("Name;Länge;Breite;Kanten;;;\n;;;vorne;hinten;links;rechts\nA;720;560;ABS;;;ABS"),
        ["ABS", "", "", "ABS"]
    );
    let bands = read("Length;Width;Edge Length 1;Edge Width 1\n720;560;ABS (1 mm x 22 mm);ПВХ 0,4х19")
        .value
        .details
        .bands;
    assert_eq!((bands[0].thickness, bands[1].thickness), (Length::mm(1), Length(400_000)));
}

#[test]
fn other_columns_become_extra_fields() {
    let job = read("Order,Cabinet name,Name,Length,Width,Area,Shelf code,Due date\n41,Base,'=1+1,720,560,0.4,Q7,2026-12-31").value;
    let part = &job.parts[0];
    assert_eq!((part.label.as_str(), part.details.order.as_str()), ("=1+1", "41"));
    let names: Vec<&str> = job.details.field_definitions.iter().map(|field| field.name.as_str()).collect();
    assert_eq!(names, ["Cabinet name", "Shelf code", "Due date"]);
    assert_eq!(part.details.fields["Due date"], "2026-12-31");
}

#[test]
fn an_accent_stored_apart_names_the_same_material() {
    let list = "Length;Width;Material\n720;560;Che\u{302}ne\n700;500;Chêne";
    let job = crate::files::import::parse(list.as_bytes(), &Default::default()).unwrap().value;
    assert_eq!(job.parts[0].material, job.parts[1].material);
}
