//! The jobs of an experiment, and their classes.

use crate::files::{self, disk};
use crate::lab::features::{Kind, digest};
use crate::lab::generator::Recipe;
use crate::model::job::{Job, Stock};
use crate::model::limits;
use crate::model::message::{Message, msg};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Jobs {
    /// Its `.json` files.
    Folder(PathBuf),
    Generated(Vec<Recipe>),
}

pub struct Subject {
    pub name: String,
    pub class: String,
    /// Tells a file that has changed since its runs were made.
    pub digest: i64,
    pub job: Result<Arc<Job>, Message>,
}

impl Subject {
    fn new(name: String, class: String, job: Result<Job, Message>) -> Subject {
        let bytes = job.as_ref().map(files::job::to_bytes).unwrap_or_default();
        Subject { name, class, digest: digest(bytes.into_iter().map(i64::from)), job: job.map(Arc::new) }
    }
}

impl Jobs {
    /// By its whole path, so that the experiment can be resumed from anywhere.
    pub fn folder(path: &Path) -> Jobs {
        Jobs::Folder(path.canonicalize().unwrap_or_else(|_| path.to_owned()))
    }

    pub(super) fn load(&self) -> Result<Vec<Subject>, Message> {
        match self {
            Jobs::Folder(folder) => load_folder(folder),
            Jobs::Generated(recipes) => {
                let mut subjects = Vec::new();
                for recipe in recipes {
                    let most = limits::EXPERIMENT_PIECES / recipe.pieces.max(1);
                    if recipe.count > most {
                        return Err(
                            msg!("must-be-whole", least = "1", most = most.to_string()).at(msg!("lab-count"))
                        );
                    }
                    subjects.extend(
                        recipe.jobs()?.map(|job| Subject::new(job.name.clone(), recipe.class(), Ok(job))),
                    );
                }
                Ok(subjects)
            }
        }
    }
}

fn load_folder(folder: &Path) -> Result<Vec<Subject>, Message> {
    let entries = folder
        .read_dir()
        .map_err(|error| msg!("file-unreadable", file = folder, cause = disk::cause(&error)))?;
    let is_job = |path: &PathBuf| {
        path.is_file() && path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"))
    };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).filter(is_job).collect();
    if paths.is_empty() {
        return Err(msg!("lab-no-jobs").at(folder));
    }
    paths.sort();
    let load = |path: &PathBuf| {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Subject::new(
            name.to_string(),
            family(&name).to_owned(),
            disk::load(path, files::job::parse).map(|loaded| loaded.value),
        )
    };
    let mut subjects: Vec<Subject> = paths.iter().map(load).collect();
    let mut members: HashMap<String, usize> = HashMap::new();
    subjects.iter().for_each(|subject| *members.entry(subject.class.clone()).or_default() += 1);
    for subject in
        subjects.iter_mut().filter(|subject| members[&subject.class] == 1 || subject.class.is_empty())
    {
        if let Ok(job) = &subject.job {
            subject.class =
                Kind::of(job.stock.iter().any(Stock::is_roll), job.cutting.guillotine).id().to_owned();
        }
    }
    Ok(subjects)
}

/// A name without its last number, or without the letter after that: `doors-2` and `doors7b` are `doors` and `doors7`.
fn family(name: &str) -> &str {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let lettered = name.strip_suffix(char::is_alphabetic).filter(|rest| rest.ends_with(is_digit));
    lettered.unwrap_or_else(|| name.trim_end_matches(is_digit).trim_end_matches(['-', '_', ' ', '.']))
}
