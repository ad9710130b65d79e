//! Copies of unsaved documents, which outlive a crash.
//!
//! Each window keeps its copies in a folder of its own, and holds a lock on a
//! file in it. A folder whose lock is free belongs to a window that has gone.

use super::snapshot::{Location, Snapshot};
use super::state::Document;
use crate::files::disk;
use crate::model::message::Message;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

const FOLDER: &str = "unsaved";
const LOCK: &str = "lock";
const LOCATION: &str = "location";

/// A document as it is to be copied, and the number that its window knows it by.
pub struct Unsaved {
    number: u64,
    snapshot: Snapshot,
    location: Option<Location>,
}

impl Unsaved {
    pub fn of(document: &Document, number: u64) -> Unsaved {
        Unsaved { number, snapshot: document.snapshot().clone(), location: document.location.clone() }
    }
}

/// One window's folder, which is made when it is first needed.
pub struct Copies {
    folder: PathBuf,
    lock: Option<File>,
}

impl Copies {
    pub fn new(home: &Path) -> Copies {
        let name = format!("{}-{}", jiff::Timestamp::now().as_nanosecond(), std::process::id());
        Copies { folder: home.join(FOLDER).join(name), lock: None }
    }

    fn file(&self, number: u64) -> PathBuf {
        self.folder.join(format!("{number}.json"))
    }

    pub fn keep(&mut self, Unsaved { number, mut snapshot, location }: Unsaved) -> Result<(), Message> {
        if self.lock.is_none() {
            let lock = fs::create_dir_all(&self.folder).and_then(|()| take_lock(&self.folder));
            self.lock = Some(lock.map_err(|error| disk::unwritable(&self.folder, &error))?);
        }
        snapshot.sections.set(LOCATION, &location);
        snapshot.save(&self.file(number)).map(drop)
    }

    pub fn discard(&self, number: u64) {
        // A copy that stays is merely offered once too often.
        fs::remove_file(self.file(number)).ok();
    }
}

impl Drop for Copies {
    fn drop(&mut self) {
        self.lock = None;
        remove_if_empty(&self.folder);
    }
}

fn take_lock(folder: &Path) -> std::io::Result<File> {
    let file = File::create(folder.join(LOCK))?;
    file.try_lock()?;
    Ok(file)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn copies_in(folder: &Path) -> Vec<PathBuf> {
    entries(folder).into_iter().filter(|path| path.extension().is_some_and(|end| end == "json")).collect()
}

fn remove_if_empty(folder: &Path) {
    if copies_in(folder).is_empty() {
        fs::remove_dir_all(folder).ok();
    }
}

/// The documents that windows now gone left unsaved. No other window is offered them meanwhile.
#[derive(Default)]
pub struct LeftCopies {
    /// With rising numbers: those that their window knew them by, unless two windows used the same.
    pub documents: Vec<(u64, Document)>,
    /// Of copies that cannot be read. Those files are left alone.
    pub faults: Vec<Message>,
    files: Vec<PathBuf>,
    folders: Vec<Copies>,
}

impl LeftCopies {
    pub fn find(home: &Path) -> LeftCopies {
        let mut orphans = LeftCopies::default();
        for folder in entries(&home.join(FOLDER)) {
            let Ok(lock) = take_lock(&folder) else { continue };
            for file in copies_in(&folder) {
                match Document::load(&file) {
                    Ok(loaded) => {
                        let mut document = loaded.value;
                        document.saved = None;
                        document.location = document.sections().get(LOCATION);
                        document.set_section(LOCATION, &());
                        let number = file.file_stem().and_then(|stem| stem.to_str()?.parse::<u32>().ok());
                        orphans.documents.push((number.unwrap_or_default().into(), document));
                        orphans.files.push(file);
                    }
                    Err(fault) => orphans.faults.push(fault),
                }
            }
            orphans.folders.push(Copies { folder, lock: Some(lock) });
        }
        orphans.documents.sort_by_key(|&(number, _)| number);
        let mut last = 0;
        for (number, _) in &mut orphans.documents {
            last = (last + 1).max(*number);
            *number = last;
        }
        orphans
    }

    /// Removes the old copies, but only once those of the `restored` documents are written.
    pub fn hand_over(self, copies: &mut Copies, restored: Vec<Unsaved>) -> Result<(), Message> {
        restored.into_iter().try_for_each(|unsaved| copies.keep(unsaved))?;
        self.files.iter().for_each(|file| drop(fs::remove_file(file)));
        Ok(())
    }
}
