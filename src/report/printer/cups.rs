//! Printing on Linux and macOS: the PDF is piped to `lp`. No name ever passes through a shell.

use super::feed::Feed;
use super::media::{self, Medium};
use crate::files::disk;
use crate::model::message::{Message, msg};
use crate::report::draw::Document;
use crate::report::margins::Margins;
use crate::report::pdf;
use std::io::{self, Write};
use std::process::{Command, Output, Stdio};

/// The system's printers, or a test's stand-ins for them.
pub struct Spooler {
    program: Box<dyn Fn(&str) -> Command + Send + Sync>,
    media: fn(&str) -> Vec<Medium>,
}

impl Spooler {
    pub fn system() -> Spooler {
        Spooler { program: Box::new(|name| Command::new(name)), media: media::of_printer }
    }

    /// The default printer comes first. A machine that cannot print has none.
    pub fn printers(&self) -> Vec<String> {
        let lines = |command: &mut Command| -> Vec<String> {
            let listing = run(command, &[]).ok().filter(|output| output.status.success());
            let text = listing
                .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
                .unwrap_or_default();
            text.lines().map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned).collect()
        };
        // The wording around a name follows the system's language, so only the name's place is relied on.
        let mut names: Vec<String> = [["-e"], ["-a"]]
            .into_iter()
            .map(|flag| lines((self.program)("lpstat").args(flag)))
            .find(|lines| !lines.is_empty())
            .unwrap_or_default()
            .iter()
            .filter_map(|line| line.split_whitespace().next().map(str::to_owned))
            .collect();
        let default = lines((self.program)("lpstat").arg("-d")).concat();
        names.sort_by_key(|name| default.split_whitespace().last() != Some(name));
        names
    }

    /// What the printer says that it cannot reach of a page of this size.
    pub fn margins(&self, printer: &str, page: [f32; 2]) -> Margins {
        let media = (self.media)(printer);
        let feed = feed(page, &media);
        // A paper may be listed again without borders, which is not how it is printed.
        let listed = media.iter().filter(|medium| medium.size == feed.size);
        let margins = listed.map(|medium| medium.margins).fold(Margins::default(), Margins::max);
        if feed.is_turned { margins.turned() } else { margins }
    }

    pub fn print(&self, document: &Document, printer: &str, copies: u32) -> Result<(), Message> {
        let page = document.pages.first().ok_or_else(|| msg!("paper-no-pages"))?;
        let mut command = (self.program)("lp");
        command.args(["-d", printer, "-n", &copies.to_string(), "-t", &document.job_name()]);
        command.args(["-o", &format!("media={}", media_name(feed(page.size(), &(self.media)(printer))))]);
        command.args(["-o", "print-scaling=none", "-o", "collate=true"]);
        if document.one_sided {
            // A driver's own option, if the user has saved one, wins over `sides`.
            command.args(["-o", "sides=one-sided", "-o", "Duplex=None"]);
        }
        let output = run(&mut command, &pdf::to_bytes(document));
        let cause = match output {
            Ok(output) if output.status.success() => return Ok(()),
            Ok(output) => msg!(
                "io-other",
                cause = String::from_utf8_lossy(&output.stderr)
                    .lines()
                    .next()
                    .map_or(output.status.to_string(), str::to_owned)
            ),
            Err(error) => disk::cause(&error),
        };
        Err(msg!("paper-printer-failed", printer = printer, cause = cause))
    }
}

fn feed(page: [f32; 2], media: &[Medium]) -> Feed {
    Feed::of(page, &media.iter().map(|medium| medium.size).collect::<Vec<_>>())
}

/// The name that CUPS knows a paper by. It turns the page to fit.
fn media_name(Feed { size: [width, length], paper, .. }: Feed) -> String {
    paper.map_or_else(|| format!("Custom.{width:.0}x{length:.0}"), |paper| paper.name().to_owned())
}

fn run(command: &mut Command, input: &[u8]) -> io::Result<Output> {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    // A program that refuses the job stops reading, and its own message is the one to show.
    let written = child.stdin.take().map_or(Ok(()), |mut pipe| pipe.write_all(input));
    let output = child.wait_with_output()?;
    if output.status.success() { written.map(|()| output) } else { Ok(output) }
}

#[cfg(test)]
impl Spooler {
    /// Runs the shell scripts that `folder` holds under the programs' names. Of its printers, `LaserJet` and
    /// `LabelWriter` list a paper as their drivers do.
    pub fn stand_in(folder: &std::path::Path) -> Spooler {
        let folder = folder.to_owned();
        let program = move |name: &str| {
            let mut command = Command::new("sh");
            command.arg(name).current_dir(&folder);
            command
        };
        let media = |printer: &str| match printer {
            "LaserJet" => vec![Medium { size: [595.0, 842.0], margins: Margins { sides: 18.0, ends: 36.0 } }],
            "LabelWriter" => {
                vec![Medium { size: [101.3, 251.0], margins: Margins { sides: 4.3, ends: 16.1 } }]
            }
            _ => Vec::new(),
        };
        Spooler { program: Box::new(program), media }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Translator;
    use crate::report::Settings;
    use crate::report::label_settings::LabelStock;
    use crate::report::paper::Paper;
    use crate::report::tests::{labels_on, on_stock, pages, read_pdf, samples};
    use std::fs;

    fn spooler(scripts: &[(&str, &str)]) -> (tempfile::TempDir, Spooler) {
        let folder = tempfile::tempdir().unwrap();
        scripts.iter().for_each(|(name, script)| fs::write(folder.path().join(name), script).unwrap());
        let spooler = Spooler::stand_in(folder.path());
        (folder, spooler)
    }

    #[test]
    fn lists_the_default_printer_first_and_none_without_cups() {
        let lpstat =
            "case $1 in -e) echo Office; echo Saw;; -d) echo 'system default destination: Saw';; esac";
        assert_eq!(spooler(&[("lpstat", lpstat)]).1.printers(), ["Saw", "Office"]);
        assert!(spooler(&[("lpstat", "exit 1")]).1.printers().is_empty());
    }

    #[test]
    fn names_reach_lp_as_they_are_and_the_pdf_follows() {
        let (folder, spooler) = spooler(&[("lp", "printf '%s\\n' \"$@\" > arguments; cat > job")]);
        let title = "-x $(touch a); `touch b` \"Кухня\"";
        let document =
            Document { title: title.into(), ..pages(&samples::inches(), "en", &Settings::default()) };
        spooler.print(&document, "Saw", 3).unwrap();
        let arguments = fs::read_to_string(folder.path().join("arguments")).unwrap();
        assert_eq!(
            arguments.lines().take(8).collect::<Vec<_>>(),
            ["-d", "Saw", "-n", "3", "-t", title, "-o", "media=A4"]
        );
        assert!(read_pdf(&fs::read(folder.path().join("job")).unwrap())[0].contains("Bookcase"));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
    }

    #[test]
    fn labels_are_one_sided_and_a_roll_label_is_turned() {
        let (folder, spooler) = spooler(&[("lp", "echo \"$@\" > arguments; cat > job")]);
        let sent = |document: &Document| {
            spooler.print(document, "LabelWriter", 1).unwrap();
            let job = lopdf::Document::load(folder.path().join("job")).unwrap();
            let hints = job.catalog().unwrap().get(b"ViewerPreferences").unwrap().as_dict().unwrap();
            assert_eq!(hints.get(b"PrintScaling").unwrap().as_name().unwrap(), b"None");
            assert_eq!(hints.has(b"Duplex"), document.one_sided);
            fs::read_to_string(folder.path().join("arguments")).unwrap()
        };
        let labels = sent(&labels_on(&samples::inches(), &on_stock(LabelStock::Roll)));
        assert!(labels.contains("media=Custom.101x251") && labels.contains("sides=one-sided"), "{labels}");
        assert!(!sent(&pages(&samples::inches(), "en", &Settings::default())).contains("sides"));
    }

    #[test]
    fn margins_turn_with_the_page() {
        let (_folder, spooler) = spooler(&[]);
        let [short, long] = Paper::A4.size();
        assert_eq!(spooler.margins("LaserJet", [short, long]), Margins { sides: 18.0, ends: 36.0 });
        assert_eq!(spooler.margins("LaserJet", [long, short]), Margins { sides: 36.0, ends: 18.0 });
        assert_eq!(spooler.margins("LaserJet", Paper::A3.size()), Margins::default());
    }

    #[test]
    fn a_refusal_is_passed_on() {
        let (_folder, spooler) = spooler(&[("lp", "echo 'lp: out of paper' >&2; exit 1")]);
        let refusal =
            spooler.print(&pages(&samples::inches(), "en", &Settings::default()), "Saw", 1).unwrap_err();
        assert_eq!(Translator::new("en").say(&refusal), "Cannot print on Saw: lp: out of paper");
    }
}
