//! Printing on Linux and macOS: the PDF is piped to `lp`. No name ever passes through a shell.

use super::known_paper;
use crate::files::disk;
use crate::model::message::{Message, msg};
use crate::report::{Document, pdf};
use std::io::{self, Write};
use std::process::{Command, Output, Stdio};

/// Starts the system's programs, or a test's stand-ins for them.
pub struct Spooler(Box<dyn Fn(&str) -> Command + Send + Sync>);

impl Spooler {
    pub fn system() -> Spooler {
        Spooler(Box::new(|program| Command::new(program)))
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
            .map(|flag| lines(self.0("lpstat").args(flag)))
            .find(|lines| !lines.is_empty())
            .unwrap_or_default()
            .iter()
            .filter_map(|line| line.split_whitespace().next().map(str::to_owned))
            .collect();
        let default = lines(self.0("lpstat").arg("-d")).concat();
        names.sort_by_key(|name| default.split_whitespace().last() != Some(name));
        names
    }

    pub fn print(&self, document: &Document, printer: &str, copies: u32) -> Result<(), Message> {
        let page = document.pages.first().ok_or_else(|| msg!("paper-no-pages"))?;
        let mut command = self.0("lp");
        command.args(["-d", printer, "-n", &copies.to_string(), "-t", &super::job_name(document)]);
        command.args(["-o", &format!("media={}", media(page.width, page.height))]);
        command.args(["-o", "print-scaling=none", "-o", "collate=true"]);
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

/// The name that CUPS knows a page size by.
fn media(width: f32, height: f32) -> String {
    known_paper(width, height)
        .map_or_else(|| format!("Custom.{width:.0}x{height:.0}"), |paper| paper.name().to_owned())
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
    /// Runs the shell scripts that `folder` holds under the programs' names.
    pub fn stand_in(folder: &std::path::Path) -> Spooler {
        let folder = folder.to_owned();
        Spooler(Box::new(move |program| {
            let mut command = Command::new("sh");
            command.arg(program).current_dir(&folder);
            command
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Translator;
    use crate::report::Settings;
    use crate::report::tests::{pages, read_pdf, samples};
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
    fn a_refusal_is_passed_on() {
        let (_folder, spooler) = spooler(&[("lp", "echo 'lp: out of paper' >&2; exit 1")]);
        let refusal =
            spooler.print(&pages(&samples::inches(), "en", &Settings::default()), "Saw", 1).unwrap_err();
        assert_eq!(Translator::new("en").say(&refusal), "Cannot print on Saw: lp: out of paper");
    }
}
