//! A folder of its own for each test, with no display and an empty user's folder.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

pub const PARTS: &str = "Label,Length,Width,Quantity\nSide,720,560,2\nShelf,563.5,540,4\nDoor,716,296,2\n";

pub struct Shop(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub errors: String,
}

impl Shop {
    /// With `parts.csv`, and `job.json` of every field.
    pub fn new() -> Shop {
        let shop = Shop(tempfile::tempdir().unwrap());
        shop.write("parts.csv", PARTS);
        shop.write("job.json", include_str!("../data/job-format-1.json"));
        shop
    }

    /// The user's folder is `home`.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// `line` is split at spaces.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cutmap"));
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command.env("CUTMAP_HOME", self.path("home")).env("LANGUAGE", "en").env("LC_ALL", "en_US.UTF-8");
        for desktop in ["DISPLAY", "WAYLAND_DISPLAY", "DESKTOP_STARTUP_ID", "XDG_ACTIVATION_TOKEN"] {
            command.env_remove(desktop);
        }
        command
    }

    pub fn run(&self, line: &str) -> Run {
        self.command(line).output().unwrap().into()
    }
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap_or(-1),
            out: text(output.stdout),
            errors: text(output.stderr),
        }
    }
}

impl Run {
    #[track_caller]
    pub fn ends(&self, status: i32) -> &Run {
        assert_eq!(self.status, status, "{self:?}");
        self
    }

    #[track_caller]
    pub fn prints(&self, words: &[&str]) -> &Run {
        assert!(words.iter().all(|word| self.out.contains(word)), "{self:?} does not print {words:?}");
        self
    }

    #[track_caller]
    pub fn complains(&self, words: &[&str]) -> &Run {
        assert!(
            words.iter().all(|word| self.errors.contains(word)),
            "{self:?} does not complain of {words:?}"
        );
        self
    }
}
