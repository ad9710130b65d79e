//! An experiment on disk: a folder with its design, a line for each run, and the runs' plans.

use super::design::{Design, Variant};
use crate::files::disk;
use crate::model::message::{Message, msg};
use serde::{Deserialize, Serialize};
use std::fs::{self, File, TryLockError};
use std::io::Write;
use std::path::{Path, PathBuf};

const FORMAT: u32 = 1;
const HEAD: &str = "experiment.json";
const RUNS: &str = "runs.jsonl";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Experiment {
    format: u32,
    pub design: Design,
    /// How many runs it has in all.
    pub planned: usize,
    pub is_finished: bool,
    #[serde(skip)]
    pub folder: PathBuf,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub job: String,
    pub class: String,
    pub digest: i64,
    pub variant: Variant,
    pub seed: u64,
    pub seconds: f64,
    pub status: Status,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Done(Figures),
    /// With the reason, in the language of the time.
    Declined(String),
    Failed(String),
}

/// Lengths are millimetres.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figures {
    pub pieces: u64,
    pub unplaced: u32,
    pub sheets: u32,
    pub roll_length: f64,
    pub bound_sheets: u32,
    pub bound_roll_length: f64,
    /// The share of the stock used that is not parts.
    pub waste: f64,
    pub gap: Option<f64>,
    pub score: f64,
    /// Seconds and waste, at each improvement that was seen.
    pub curve: Vec<[f64; 2]>,
    /// The number of its plan's file.
    pub plan: Option<usize>,
}

impl Run {
    pub fn figures(&self) -> Option<&Figures> {
        if let Status::Done(figures) = &self.status { Some(figures) } else { None }
    }

    pub fn reason(&self) -> &str {
        if let Status::Declined(reason) | Status::Failed(reason) = &self.status { reason } else { "" }
    }
}

impl Experiment {
    /// Nothing is written until it runs.
    pub fn new(home: &Path, design: Design) -> Experiment {
        let name = jiff::ZonedDateTime::now().strftime("%Y-%m-%d-%H%M%S-%6f").to_string();
        Experiment {
            format: FORMAT,
            design,
            planned: 0,
            is_finished: false,
            folder: home.join("experiments").join(name),
        }
    }

    /// The interrupted experiment of this design, or else a new one.
    pub fn resumed(home: &Path, design: Design) -> Experiment {
        let interrupted =
            Experiment::all(home).into_iter().find(|known| !known.is_finished && known.design == design);
        interrupted.unwrap_or_else(|| Experiment::new(home, design))
    }

    /// Those that can be read, the newest first.
    pub fn all(home: &Path) -> Vec<Experiment> {
        let read = |folder: PathBuf| {
            let head: Experiment = serde_json::from_slice(&disk::read(&folder.join(HEAD)).ok()?).ok()?;
            (head.format <= FORMAT && head.design.is_sound()).then_some(Experiment { folder, ..head })
        };
        let entries = home.join("experiments").read_dir().into_iter().flatten().flatten();
        let mut all: Vec<Experiment> = entries.filter_map(|entry| read(entry.path())).collect();
        all.sort_by(|first, second| second.folder.cmp(&first.folder));
        all
    }

    /// A line that a crash cut short is passed over, and its run is made again.
    pub fn runs(&self) -> Vec<Run> {
        let bytes = fs::read(self.folder.join(RUNS)).unwrap_or_default();
        bytes.split(|&byte| byte == b'\n').filter_map(|line| serde_json::from_slice(line).ok()).collect()
    }

    /// The date and time in its folder's name.
    pub fn begun(&self) -> String {
        let name = self.folder.file_name().unwrap_or_default().to_string_lossy();
        let time =
            name.get(..17).and_then(|start| jiff::civil::DateTime::strptime("%Y-%m-%d-%H%M%S", start).ok());
        time.map_or_else(|| name.to_string(), |time| time.strftime("%F %T").to_string())
    }

    pub fn plan_file(&self, number: usize) -> PathBuf {
        self.folder.join(format!("plan-{number}.json"))
    }

    pub fn delete(&self) -> Result<(), Message> {
        drop(self.lock()?);
        fs::remove_dir_all(&self.folder).map_err(|error| self.unwritable(&error))
    }

    /// Keeps other processes from running it too. None if the folder cannot be written at all.
    pub(super) fn lock(&self) -> Result<Option<File>, Message> {
        let file =
            fs::create_dir_all(&self.folder).and_then(|()| File::create(self.folder.join("lock"))).ok();
        match file.as_ref().map(File::try_lock) {
            Some(Err(TryLockError::WouldBlock)) => Err(msg!("lab-already-running")),
            _ => Ok(file),
        }
    }

    pub(super) fn save(&self, runs: &[Run]) -> Result<(), Message> {
        let head = serde_json::to_vec_pretty(self).map_err(|error| self.unwritable(&error.into()))?;
        disk::write(&self.folder.join(RUNS), &runs.iter().flat_map(line).collect::<Vec<u8>>())?;
        disk::write(&self.folder.join(HEAD), &head)
    }

    pub(super) fn append(&self, run: &Run) -> Result<(), Message> {
        let file = File::options().append(true).open(self.folder.join(RUNS));
        file.and_then(|mut file| file.write_all(&line(run))).map_err(|error| self.unwritable(&error))
    }

    fn unwritable(&self, error: &std::io::Error) -> Message {
        msg!("file-unwritable", file = self.folder.as_path(), cause = disk::cause(error))
    }
}

fn line(run: &Run) -> Vec<u8> {
    [serde_json::to_vec(run).expect("a run is plain JSON"), vec![b'\n']].concat()
}
