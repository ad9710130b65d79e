//! What became of each row of a table, and the job that they make.

use super::cells::Fault;
use crate::files::Loaded;
use crate::files::import::columns::Layout;
use crate::model::job::{Job, Stock};
use crate::model::message::{Message, msg};

/// More faults than this tell of one wrong choice, not of many wrong cells.
const MOST_FAULTS_TOLD: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub enum RowStatus {
    Header,
    /// Its position among the job's parts.
    Part(usize),
    /// With the reason.
    LeftOut(Message),
    /// Of a table that is passed over whole, with the reason.
    OtherTable(Message),
    Wrong(Fault),
}

/// All that was understood of a table.
#[derive(Clone, Debug)]
pub struct Reading {
    pub layout: Layout,
    /// One for each of the table's rows.
    pub statuses: Vec<RowStatus>,
    /// The parts of the rows that are right.
    pub job: Job,
    /// The rows that are stock.
    pub stock: Vec<Stock>,
    /// What was guessed, and the tables that are passed over.
    pub notes: Vec<Message>,
    /// Each row that is left out, with its reason.
    pub left_out: Vec<Message>,
    /// Each row that is wrong, with its place and cause.
    pub faults: Vec<Message>,
}

impl Reading {
    /// Why not even the right rows make a job.
    pub fn obstacle(&self) -> Option<Message> {
        let is_empty = self.job.parts.is_empty().then(|| msg!("import-no-parts"));
        self.layout.fault.clone().or(is_empty).or_else(|| self.job.validate().err())
    }

    /// Fails if any row is wrong.
    pub fn into_job(self) -> Result<Loaded<Job>, Message> {
        let untold = self.faults.len().saturating_sub(MOST_FAULTS_TOLD);
        let mut faults: Vec<Message> = self.faults.iter().take(MOST_FAULTS_TOLD).cloned().collect();
        faults.extend((untold > 0).then(|| msg!("import-more-faults", count = untold)));
        if faults.is_empty() {
            faults.extend(self.obstacle());
            if self.job.parts.is_empty() && self.layout.fault.is_none() {
                faults.extend(self.left_out.iter().take(MOST_FAULTS_TOLD).cloned());
            }
        }
        match faults.into_iter().reduce(|first, next| msg!("import-lines", first = first, next = next)) {
            Some(faults) => Err(faults),
            None => Ok(Loaded { value: self.job, warnings: [self.notes, self.left_out].concat() }),
        }
    }
}
