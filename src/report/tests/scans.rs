//! Paper as other programs see it. These need programs that `cargo test` does without, so `.ci/run` and
//! `.ci/drivers` ask for them by name.

use super::{labels_on, on_stock, pages, samples};
use crate::model::verify::VerifiedPlan;
use crate::report::labels::{LabelSheet, LabelStock};
use crate::report::printer::Spooler;
use crate::report::{Document, Settings, pdf};
use crate::testing::{job, solve};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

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

/// The sorted texts of the codes in every picture of `folder`.
fn scan(folder: &Path) -> Vec<String> {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let pictures = files.filter(|file| file.extension().is_some_and(|ending| ending == "pgm"));
    let flags = ["--quiet", "--raw", "-Sdisable", "-Sqrcode.enable"];
    let text = output_of(Command::new("zbarimg").args(flags).args(pictures));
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
        let (folder, document) = (tempfile::tempdir().unwrap(), labels_on(&plan, &on_stock(stock)));
        fs::write(folder.path().join("labels.pdf"), pdf::to_bytes(&document)).unwrap();
        let [left, top] = lost_mm.map(|mm: f32| mm * 300.0 / 25.4);
        let [width, height] = document.pages[0].size().map(|points| points * 300.0 / 72.0);
        let crop =
            format!("-x {left:.0} -y {top:.0} -W {:.0} -H {:.0}", width - 2.0 * left, height - 2.0 * top);
        let mut render = Command::new("pdftoppm");
        render.args(["-r", "300", "-gray"]).args(crop.split(' ')).args(["labels.pdf", "page"]);
        output_of(render.current_dir(folder.path()));
        assert_eq!(scan(folder.path()), codes, "{stock:?}");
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

/// One page of a CUPS raster, which holds only what the printer can reach.
struct Raster {
    is_two_sided: bool,
    width: usize,
    /// Row by row.
    dark: Vec<bool>,
}

impl Raster {
    /// The pages of version 3, little-endian, in black at one bit a dot.
    fn read_all(file: &[u8]) -> Vec<Raster> {
        let (mut rest, mut pages) = (file.strip_prefix(b"3SaR").unwrap(), Vec::new());
        while let Some((header, after)) = rest.split_at_checked(1796) {
            let field = |at: usize| u32::from_le_bytes(header[at..at + 4].try_into().unwrap()) as usize;
            let [duplex, width, height, bits, row_bytes] = [272, 372, 376, 388, 392].map(field);
            assert_eq!(bits, 1);
            let rows = after[..height * row_bytes].chunks(row_bytes);
            let dark = rows.flat_map(|row| (0..width).map(|x| row[x / 8] & (0x80 >> (x % 8)) != 0)).collect();
            pages.push(Raster { is_two_sided: duplex != 0, width, dark });
            rest = &after[height * row_bytes..];
        }
        pages
    }

    /// Ink on the very edge is what is left of something that was cut off.
    fn has_ink_on_its_edge(&self) -> bool {
        let mut rows = self.dark.chunks(self.width);
        rows.clone().any(|row| row[0] || row[self.width - 1])
            || [rows.next(), rows.next_back()].into_iter().flatten().any(|row| row.contains(&true))
    }

    fn to_pgm(&self) -> Vec<u8> {
        let header = format!("P5 {} {} 255\n", self.width, self.dark.len() / self.width);
        header.bytes().chain(self.dark.iter().map(|&dark| if dark { 0 } else { 255 })).collect()
    }
}

/// Prints on a queue of `.ci/drivers`, and returns what its driver is given.
fn print_on(queue: &str, document: &Document) -> Vec<Raster> {
    let folder = PathBuf::from(std::env::var_os("RASTERS").expect("`.ci/drivers` sets it"));
    Spooler::system().print(document, queue, 1).unwrap();
    while !output_of(Command::new("lpstat").args(["-o", queue])).is_empty() {
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
    let rasters = Raster::read_all(&fs::read(folder.join(queue)).unwrap());
    assert_eq!(rasters.len(), document.pages.len(), "{queue}");
    assert!(!rasters.iter().any(Raster::has_ink_on_its_edge), "{queue} cuts something off");
    rasters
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
        let folder = tempfile::tempdir().unwrap();
        for (index, raster) in print_on(queue, &labels_on(&plan, &settings)).iter().enumerate() {
            assert!(!raster.is_two_sided, "{queue}");
            fs::write(folder.path().join(format!("{index}.pgm")), raster.to_pgm()).unwrap();
        }
        assert_eq!(scan(folder.path()), codes, "{queue}: {:?}", settings.labels);
    }
}

#[test]
#[ignore = "needs the queues of .ci/drivers"]
fn drivers_print_whole_maps_as_the_printer_is_set() {
    use crate::report::settings::Orientation::{Landscape, Portrait};
    for orientation in [Portrait, Landscape] {
        let mut settings = Settings { orientation, margin_mm: 0.0, ..Settings::default() };
        settings.selection.printer_margins = Spooler::system().margins("laserjet", settings.page_size());
        let rasters = print_on("laserjet", &pages(&samples::kitchen(), "en", &settings));
        assert!(rasters[0].is_two_sided);
    }
}
