//! Paper as other programs see it. These need programs that `cargo test` does without, so `.ci/run` and
//! `.ci/drivers` ask for them by name.

use super::{labels_on, on_stock, pages, samples};
use crate::model::verified::VerifiedPlan;
use crate::report::label_settings::LabelStock;
use crate::report::labels::LabelSheet;
use crate::report::printer::Spooler;
use crate::report::{Document, Settings, pdf};
use crate::testing::{job, solve};
use std::fs;
use std::path::PathBuf;
use std::process::Command;

const WHITE: u8 = 255;

/// Three in each of the program's languages.
const NAMES: &str = "Shelf,Door “A”,Top ½,Полка,Боковина левая,Ящик №2,Tür,Rückwand,Fuß,Cajón,Puerta pequeña,\
    Travesaño,Étagère,Côté,Façade,Półka,Ściana,Cokół";

/// A full sheet of 24 labels, and the sorted texts of their codes.
fn plan_and_codes() -> (VerifiedPlan, Vec<String>) {
    let names = || (1..=24).zip(NAMES.split(',').cycle());
    let parts: Vec<String> =
        names().map(|(_, name)| format!(r#"{{"label": "{name}", "length": 564, "width": 320}}"#)).collect();
    let stock = r#"[{"length": 2800, "width": 2070}]"#;
    let plan = solve(&job(&format!(r#"{{"name": "K7", "stock": {stock}, "parts": [{}]}}"#, parts.join(","))));
    let mut codes: Vec<String> =
        names().map(|(number, name)| format!("{number};564x320;K7;{name}")).collect();
    codes.sort();
    (plan, codes)
}

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A page in levels of grey, row by row.
struct Picture {
    width: usize,
    dots: Vec<u8>,
}

impl Picture {
    fn from_pgm(file: &[u8]) -> Picture {
        let fields: Vec<&[u8]> = file.splitn(5, u8::is_ascii_whitespace).collect();
        Picture { width: str::from_utf8(fields[1]).unwrap().parse().unwrap(), dots: fields[4].to_vec() }
    }

    /// Each band between blank rows, as a PGM file with paper above and below it.
    fn bands(&self) -> Vec<Vec<u8>> {
        let rows: Vec<&[u8]> = self.dots.chunks(self.width).collect();
        let paper = vec![WHITE; 20 * self.width];
        let file = |band: &[&[u8]]| {
            let header = format!("P5 {} {} 255\n", self.width, band.len() + 40);
            [header.as_bytes(), &paper, &band.concat(), &paper].concat()
        };
        rows.split(|row| row.iter().all(|&dot| dot == WHITE))
            .filter(|band| !band.is_empty())
            .map(file)
            .collect()
    }

    /// Ink on the very edge is what is left of something that was cut off.
    fn has_ink_on_its_edge(&self) -> bool {
        let rows = || self.dots.chunks(self.width);
        let sides = rows().flat_map(|row| [&row[0], &row[self.width - 1]]);
        rows().take(1).chain(rows().next_back()).flatten().chain(sides).any(|&dot| dot != WHITE)
    }
}

/// The sorted texts of all codes. zbar overlooks some if it is shown a whole sheet of them at once.
fn scan(pages: &[Picture]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let mut zbar = Command::new("zbarimg");
    zbar.args(["--quiet", "--raw", "-Sdisable", "-Sqrcode.enable"]);
    for (index, band) in pages.iter().flat_map(Picture::bands).enumerate() {
        let file = folder.path().join(format!("{index}.pgm"));
        fs::write(&file, band).unwrap();
        zbar.arg(file);
    }
    // Its status is a failure if any band has no code.
    let text = String::from_utf8(zbar.output().expect("zbarimg is installed").stdout).unwrap();
    let mut codes: Vec<String> = text.lines().map(str::to_owned).collect();
    codes.sort();
    codes
}

#[test]
#[ignore = "needs pdftoppm and zbarimg"]
fn rendered_labels_are_scanned_with_their_margins_cut_off() {
    let (plan, codes) = plan_and_codes();
    for (stock, lost_mm) in [
        (LabelStock::A4By24, [6.35; 2]),
        (LabelStock::A4By14, [6.35; 2]),
        (LabelStock::LetterBy30, [6.35; 2]),
        (LabelStock::Roll, [5.7, 1.5]),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let document = labels_on(&plan, &on_stock(stock));
        fs::write(folder.path().join("labels.pdf"), pdf::to_bytes(&document)).unwrap();
        let [left, top] = lost_mm.map(|mm: f32| mm * 300.0 / 25.4);
        let [width, height] = document.pages[0].size().map(|points| points * 300.0 / 72.0);
        let crop =
            format!("-x {left:.0} -y {top:.0} -W {:.0} -H {:.0}", width - 2.0 * left, height - 2.0 * top);
        let mut render = Command::new("pdftoppm");
        render.args(["-r", "300", "-gray"]).args(crop.split(' ')).args(["labels.pdf", "page"]);
        output_of(render.current_dir(folder.path()));
        fs::remove_file(folder.path().join("labels.pdf")).unwrap();
        let files =
            fs::read_dir(folder.path()).unwrap().map(|entry| fs::read(entry.unwrap().path()).unwrap());
        let pages: Vec<Picture> = files.map(|file| Picture::from_pgm(&file)).collect();
        assert!(!pages.iter().any(Picture::has_ink_on_its_edge), "{stock:?}");
        assert_eq!(scan(&pages), codes, "{stock:?}");
    }
}

#[test]
#[ignore = "needs pdftotext"]
fn rendered_text_is_found_by_another_reader() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("maps.pdf");
    fs::write(&file, pdf::to_bytes(&pages(&plan_and_codes().0, "ru", &Settings::default()))).unwrap();
    let text = output_of(Command::new("pdftotext").arg(file).arg("-"));
    assert!(NAMES.split(',').chain(["Карта 1 из"]).all(|name| text.contains(name)), "{text}");
}

/// What a driver is given, which is only what its printer can reach.
#[derive(Default)]
struct Raster {
    pages: Vec<Picture>,
    is_two_sided: bool,
}

impl Raster {
    /// A CUPS raster of version 3, little-endian, in RGB or in black at one bit a dot.
    fn read(file: &[u8]) -> Raster {
        let mut raster = Raster::default();
        let mut rest = file.strip_prefix(b"3SaR").unwrap();
        while let Some((header, after)) = rest.split_at_checked(1796) {
            let field = |at: usize| u32::from_le_bytes(header[at..at + 4].try_into().unwrap()) as usize;
            let [duplex, width, height, bits, row_bytes] = [272, 372, 376, 388, 392].map(field);
            let level = move |row: &[u8], x: usize| match bits {
                24 => row[3 * x],
                _ if row[x / 8] & (0x80 >> (x % 8)) == 0 => WHITE,
                _ => 0,
            };
            let rows = after[..height * row_bytes].chunks(row_bytes);
            let dots = rows.flat_map(|row| (0..width).map(move |x| level(row, x))).collect();
            raster.pages.push(Picture { width, dots });
            raster.is_two_sided |= duplex != 0;
            rest = &after[height * row_bytes..];
        }
        raster
    }
}

/// Prints on a queue of `.ci/drivers`.
fn print_on(queue: &str, document: &Document) -> Raster {
    let folder = PathBuf::from(std::env::var_os("RASTERS").expect("`.ci/drivers` sets it"));
    Spooler::system().print(document, queue, 1).unwrap();
    while !output_of(Command::new("lpstat").args(["-o", queue])).is_empty() {
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
    let raster = Raster::read(&fs::read(folder.join(queue)).unwrap());
    assert_eq!(raster.pages.len(), document.pages.len(), "{queue}");
    assert!(!raster.pages.iter().any(Picture::has_ink_on_its_edge), "{queue} cuts something off");
    raster
}

#[test]
#[ignore = "needs the queues of .ci/drivers"]
fn drivers_print_whole_labels_on_one_side() {
    let (plan, codes) = plan_and_codes();
    let roll = |size: [f32; 2]| {
        let mut settings = on_stock(LabelStock::Roll);
        settings.labels.roll_mm = size;
        settings
    };
    for (queue, mut settings) in [
        ("laserjet", on_stock(LabelStock::A4By24)),
        ("generpcl", on_stock(LabelStock::A4By24)),
        ("generpcl", on_stock(LabelStock::LetterBy30)),
        ("lw450", roll([89.0, 36.0])),
        ("lw450", roll([57.0, 32.0])),
        ("lw450", roll([38.0, 25.0])),
        ("lw450", roll([70.0, 40.0])),
        ("zebra", roll([100.0, 50.0])),
    ] {
        let size = LabelSheet::of(&settings).unwrap().size;
        settings.selection.printer_margins = Spooler::system().margins(queue, size);
        let raster = print_on(queue, &labels_on(&plan, &settings));
        assert!(!raster.is_two_sided, "{queue}");
        assert_eq!(scan(&raster.pages), codes, "{queue}: {:?}", settings.labels);
    }
}

#[test]
#[ignore = "needs the queues of .ci/drivers"]
fn drivers_print_whole_maps_as_the_printer_is_set() {
    use crate::report::paper::Orientation::{Landscape, Portrait};
    for orientation in [Portrait, Landscape] {
        let mut settings = Settings { orientation, margin_mm: 0.0, ..Settings::default() };
        settings.selection.printer_margins = Spooler::system().margins("laserjet", settings.page_size());
        assert!(print_on("laserjet", &pages(&samples::kitchen(), "en", &settings)).is_two_sided);
    }
}
