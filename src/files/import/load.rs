//! From a file to a job.

use super::columns::Choices;
use super::options::Options;
use super::ptx;
use super::rows::Reading;
use super::source::Source;
use super::source::ptx::is_ptx;
use crate::files::{Loaded, disk, job, plan};
use crate::model::job::Job;
use crate::model::message::{Message, msg};
use std::path::Path;

/// A parts list as a job, which has stock only if the list is PTX. The warnings name every row and column that is left out.
pub fn parse(bytes: &[u8], options: &Options) -> Result<Loaded<Job>, Message> {
    if is_ptx(bytes) {
        let has_choices = options.choices != Choices::default();
        return if has_choices {
            Err(msg!("ptx-takes-no-choices"))
        } else {
            ptx::parse(bytes, options.encoding)
        };
    }
    let source = Source::read(bytes, options.encoding)?;
    let table = source.pick(options.worksheet.as_deref())?;
    let reading = Reading::new(&source.tables[table], &options.choices, &options.defaults);
    let unused =
        reading.layout.unused_columns(&source.tables[table].rows).filter(|_| options.choices.roles.is_none());
    let Loaded { value, warnings } = reading.into_job()?;
    Ok(Loaded { value, warnings: [source.notes(table), Vec::from_iter(unused), warnings].concat() })
}

/// Whether a file is a job or a plan rather than a list.
pub fn is_json(path: &Path, bytes: &[u8]) -> bool {
    let start = encoding_rs::UTF_8.decode(&bytes[..bytes.len().min(4096)]).0;
    let mut signs = start.chars().filter(|letter| !letter.is_whitespace());
    matches!((signs.next(), signs.next()), (Some('{'), _) | (Some('['), None | Some('[' | '{' | ']')))
        || path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"))
}

/// A job file, the job in a plan file, or a parts list, which is named after its file.
pub fn load_order(path: &Path, options: &Options) -> Result<Loaded<Job>, Message> {
    disk::load(path, |bytes| {
        if is_json(path, bytes) {
            return job::parse(bytes).or_else(|fault| job_of_plan(bytes).ok_or(fault));
        }
        let mut loaded = parse(bytes, options)?;
        loaded.value.name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok(loaded)
    })
}

fn job_of_plan(bytes: &[u8]) -> Option<Loaded<Job>> {
    let Loaded { value, warnings } = plan::parse(bytes).ok()?;
    Some(Loaded { value: value.job?, warnings })
}
