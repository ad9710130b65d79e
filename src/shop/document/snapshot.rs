//! All of a document that is saved, to and from its file.

use super::cells::Column;
use super::order::{Order, OrderItem};
use super::parts::PartEntry;
use super::result::{PlanResult, unique};
use super::rows::Row;
use crate::files::document::DocumentFile;
use crate::files::order_sections::{UNFINISHED, VIEW, View};
use crate::files::sections::Sections;
use crate::files::{Loaded, disk, document as file};
use crate::i18n::Translator;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::job::Matched;
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::model::length::Unit;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use std::time::SystemTime;

/// The language of unfinished rows in a file.
static ENGLISH: LazyLock<Translator> = LazyLock::new(|| Translator::new("en"));

#[derive(Clone, Debug)]
pub struct Snapshot {
    pub(super) order: Arc<Order>,
    pub(super) outcome: Option<Arc<PlanResult>>,
    /// The plans of the search that gave `outcome`.
    pub(super) choices: Vec<Arc<PlanResult>>,
    /// The latest other results that were edited by hand.
    pub(super) edited: Vec<Arc<PlanResult>>,
    pub(super) plan_is_current: bool,
    pub(super) unit: Unit,
    pub(super) sections: Sections,
}

/// A file, and when it was last written as far as this program knows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Location {
    pub path: PathBuf,
    written: Option<SystemTime>,
}

/// A row that no job could hold, as the English text of its cells.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Unfinished {
    stock: bool,
    row: usize,
    left_out: bool,
    cells: Vec<(Column, String)>,
    /// What no cell holds, in nanometres.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    defects: Vec<[i64; 4]>,
    /// The key, whether it runs along the length, and the places.
    #[serde(skip_serializing_if = "Option::is_none")]
    matched: Option<(u32, bool, Vec<u32>)>,
}

/// What a row has beside its cells.
trait Attached: OrderItem {
    fn save(&self, saved: &mut Unfinished);

    fn restore(&mut self, saved: &Unfinished);
}

impl Attached for Stock {
    fn save(&self, saved: &mut Unfinished) {
        saved.defects =
            self.defects.iter().map(|at| [at.x.0, at.y.0, at.size.length.0, at.size.width.0]).collect();
    }

    fn restore(&mut self, saved: &Unfinished) {
        let rect = |[x, y, length, width]: [Length; 4]| Rect::new(x, y, Size::new(length, width));
        self.defects = saved.defects.iter().map(|defect| rect(defect.map(Length))).collect();
    }
}

impl Attached for PartEntry {
    fn save(&self, saved: &mut Unfinished) {
        saved.matched =
            self.part.matched.clone().map(|share| (share.key, share.along == Axis::X, share.places));
    }

    fn restore(&mut self, saved: &Unfinished) {
        self.part.matched = saved.matched.clone().filter(|(.., places)| !places.is_empty()).map(
            |(key, is_along_length, places)| Matched {
                key,
                along: if is_along_length { Axis::X } else { Axis::Y },
                places,
            },
        );
    }
}

impl Location {
    pub fn of(path: &Path) -> Location {
        let written = path.metadata().and_then(|metadata| metadata.modified()).ok();
        Location { path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), written }
    }

    /// Fails if saving here would destroy what another program has written.
    pub fn check_unchanged(&self) -> Result<(), Message> {
        match Location::of(&self.path).written {
            Some(written) if Some(written) != self.written => {
                Err(msg!("document-changed-elsewhere", file = self.path.as_path()))
            }
            _ => Ok(()),
        }
    }
}

impl Snapshot {
    pub(super) fn of(order: Order) -> Snapshot {
        let unit = order.terms.unit;
        let sections = Sections::default();
        Snapshot {
            order: Arc::new(order),
            outcome: None,
            choices: Vec::new(),
            edited: Vec::new(),
            plan_is_current: false,
            unit,
            sections,
        }
    }

    pub fn order(&self) -> &Order {
        &self.order
    }

    pub fn sections(&self) -> &Sections {
        &self.sections
    }

    /// With whether it holds for the order as it is.
    pub fn last_plan(&self) -> Option<(&VerifiedPlan, bool)> {
        self.outcome.as_ref().map(|outcome| (&*outcome.plan, self.plan_is_current))
    }

    pub fn is_same(&self, other: &Snapshot) -> bool {
        let version = |snapshot: &Snapshot| snapshot.outcome.as_ref().map(|outcome| outcome.version);
        Arc::ptr_eq(&self.order, &other.order)
            && version(self) == version(other)
            && self.sections == other.sections
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut sections = self.sections.clone();
        let view = View {
            inches: Some(self.unit == Unit::Inch),
            plan_out_of_date: self.outcome.is_some() && !self.plan_is_current,
        };
        sections.set(VIEW, &view);
        let english = ENGLISH.with_unit(self.unit);
        let mut rows = unfinished::<PartEntry>(&self.order, false, &english);
        rows.extend(unfinished::<Stock>(&self.order, true, &english));
        sections.set(UNFINISHED, &rows);
        let others = self
            .choices
            .iter()
            .chain(&self.edited)
            .filter(|&choice| self.outcome.as_ref().is_some_and(|chosen| !Arc::ptr_eq(chosen, choice)));
        let plans: Vec<&VerifiedPlan> =
            self.outcome.iter().chain(others).map(|result| &*result.plan).collect();
        file::to_bytes(&self.order.to_job().0, &plans, &sections)
    }

    pub fn save(&self, path: &Path) -> Result<Loaded<Location>, Message> {
        self.save_within(path, limits::FILE_BYTES)
    }

    /// A file that is too large would not open again. The plan gives way, since it can be made anew.
    pub(super) fn save_within(&self, path: &Path, most: u64) -> Result<Loaded<Location>, Message> {
        let mut bytes = self.to_bytes();
        let mut warnings = Vec::new();
        let too_large = msg!("file-too-large", megabytes = most >> 20);
        if bytes.len() as u64 > most && self.choices.len() + self.edited.len() > 1 {
            bytes = Snapshot { choices: Vec::new(), edited: Vec::new(), ..self.clone() }.to_bytes();
        }
        if bytes.len() as u64 > most {
            bytes = Snapshot { outcome: None, ..self.clone() }.to_bytes();
            warnings.push(msg!("document-saved-without-plan", megabytes = most >> 20));
        }
        if bytes.len() as u64 > most {
            return Err(msg!("file-unwritable", file = path, cause = too_large));
        }
        disk::write(path, &bytes).map(|()| Loaded { value: Location::of(path), warnings })
    }

    pub fn read(DocumentFile { job, plans, mut sections, .. }: DocumentFile) -> Snapshot {
        let view: View = sections.get(VIEW);
        let unit = view.inches.map_or(job.unit, |inches| if inches { Unit::Inch } else { Unit::Millimetre });
        let mut order = Order::of(&job);
        let rows = sections.get::<Vec<Unfinished>>(UNFINISHED);
        for row in &rows {
            let restore = if row.stock { restore::<Stock> } else { restore::<PartEntry> };
            restore(&mut order, row, &ENGLISH.with_unit(unit));
        }
        order.renumber_matches();
        [VIEW, UNFINISHED].iter().for_each(|name| sections.set(name, &()));
        let order = Arc::new(order);
        let result = |plan: VerifiedPlan| {
            let planned = Arc::new(Order::of(plan.job()));
            let search = if plan.plan().is_edited() { unique() } else { 0 };
            Arc::new(PlanResult { search, ..PlanResult::new(plan, planned, None) })
        };
        let choices: Vec<Arc<PlanResult>> = plans.into_iter().map(result).collect();
        let outcome = choices.first().cloned();

        Snapshot { order, outcome, choices, edited: Vec::new(), plan_is_current: false, unit, sections }
    }
}

fn unfinished<T: Attached>(order: &Order, stock: bool, english: &Translator) -> Vec<Unfinished> {
    let columns = T::columns(order);
    let terms = &order.terms;
    let rows = T::rows(order).iter().filter(|row| !row.is_blank()).enumerate();
    let written = |(index, row): (usize, &Arc<Row<T>>)| {
        let cell = |column: &Column| (column.clone(), row.value(column, terms, english).typed(english));
        let cells = columns.iter().filter(|column| row.is_entered(column)).map(cell).collect();
        let mut saved =
            Unfinished { stock, row: index, left_out: row.left_out, cells, ..Unfinished::default() };
        row.item.save(&mut saved);
        saved
    };
    rows.filter(|(_, row)| !row.faults(terms).is_empty()).map(written).collect()
}

fn restore<T: Attached>(order: &mut Order, saved: &Unfinished, english: &Translator) {
    order.lists_spares |= saved.cells.iter().any(|(column, _)| *column == Column::Extra);
    let (rows, terms) = T::rows_mut(order);
    let mut row = Row::new(T::following(None));
    row.left_out = saved.left_out;
    row.item.restore(saved);
    saved.cells.iter().for_each(|(column, text)| row.set(column, text, terms, english));
    rows.insert(saved.row.min(rows.len()), Arc::new(row));
}
