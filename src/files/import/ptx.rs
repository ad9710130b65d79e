//! A Pattern Exchange file as a parts list with its boards. Its patterns are not read.

use super::source::ptx::{self, FieldName, Record};
use crate::files::Loaded;
use crate::files::lengths::excerpt;
use crate::model::geometry::Size;
use crate::model::job::{Job, Part, Stock};
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::trim::Trim;
use crate::model::validate::{check_allowance, check_side};
use encoding_rs::Encoding;
use std::collections::{BTreeMap, HashMap, HashSet};

const READ: [&str; 5] = ["HEADER", "JOBS", "MATERIALS", "PARTS_REQ", "BOARDS"];
/// Those that hold no part and no board.
const PASSED_OVER: [&str; 9] =
    ["NOTES", "PARTS_INF", "PARTS_UDI", "PARTS_DST", "OFFCUTS", "PATTERNS", "PTN_UDI", "CUTS", "VECTORS"];
const MOST_STRANGE_LINES_TOLD: usize = 10;

const UNITS: FieldName = ("UNITS", 3);
const JOB: FieldName = ("JOB_INDEX", 1);
const JOB_NAME: FieldName = ("NAME", 2);
const CUSTOMER: FieldName = ("CUSTOMER", 6);
const INDEX: FieldName = ("INDEX", 2);
const CODE: FieldName = ("CODE", 3);
const MATERIAL: FieldName = ("MAT_INDEX", 4);
const SIDES: [FieldName; 2] = [("LENGTH", 5), ("WIDTH", 6)];
const QUANTITY: FieldName = ("QTY_REQ", 7);
const TOLERANCES: [FieldName; 2] = [("QTY_OVER", 8), ("QTY_UNDER", 9)];
const GRAIN: FieldName = ("GRAIN", 10);
const IN_STOCK: FieldName = ("QTY_STOCK", 7);
const DESCRIPTION: FieldName = ("DESC", 4);
const THICKNESS: FieldName = ("THICK", 5);
const KERFS: [FieldName; 2] = [("KERF_RIP", 7), ("KERF_XCT", 8)];
const TRIMS: [FieldName; 4] = [("TRIM_FRIP", 9), ("TRIM_VRIP", 10), ("TRIM_FXCT", 11), ("TRIM_VXCT", 12)];

/// A job's index, and a record's index within that job.
type Key = (u32, u32);

/// What a `MATERIALS` record says.
#[derive(Clone, Default)]
struct Sawing {
    material: Material,
    kerf: Length,
    /// In the order of [`TRIMS`].
    trims: [Length; 4],
}

/// With the file's boards as its stock, and the file's kerf and trim.
pub fn parse(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Loaded<Job>, Message> {
    let Loaded { value: records, warnings } = ptx::read(bytes, encoding)?;
    if let Some(broken) =
        records.iter().find(|record| record.has_open_quote && READ.contains(&record.kind.as_str()))
    {
        return Err(broken.fault(msg!("ptx-open-quote")));
    }
    let mut reader = Reader { records: &records, job: Job::default(), materials: HashMap::new(), warnings };
    reader.header()?;
    reader.materials()?;
    reader.parts()?;
    reader.boards()?;
    reader.tell_doubts();
    if reader.job.parts.is_empty() {
        return Err(msg!("import-no-parts"));
    }
    reader.job.validate()?;
    Ok(Loaded { value: reader.job, warnings: reader.warnings })
}

/// The job as it grows.
struct Reader<'r> {
    records: &'r [Record],
    job: Job,
    materials: HashMap<Key, Sawing>,
    warnings: Vec<Message>,
}

fn index(record: &Record, field: FieldName) -> Result<u32, Message> {
    record.needed(field, record.count(field, limits::PIECES)?)
}

impl<'r> Reader<'r> {
    fn all(&self, kind: &'static str) -> impl Iterator<Item = &'r Record> + use<'r> {
        self.records.iter().filter(move |record| record.kind == kind)
    }

    /// A record that comes twice would double its parts, or hide another.
    fn indexed(&self, kind: &'static str) -> Result<Vec<(Key, &'r Record)>, Message> {
        let mut seen: HashSet<Key> = HashSet::new();
        let keyed = |record: &'r Record| {
            let key = (index(record, JOB)?, index(record, INDEX)?);
            if seen.insert(key) {
                Ok((key, record))
            } else {
                Err(record.fault(msg!("ptx-index-twice", index = key.1)))
            }
        };
        self.all(kind).map(keyed).collect()
    }

    /// One that is longer than the others of its kind may have a comma too many.
    fn fewest_fields(&self, kind: &'static str) -> usize {
        self.all(kind).map(|record| record.fields.len()).min().unwrap_or_default()
    }

    fn header(&mut self) -> Result<(), Message> {
        let mut headers = self.all("HEADER");
        let (Some(header), None) = (headers.next(), headers.next()) else {
            return Err(msg!("ptx-one-header"));
        };
        self.job.unit =
            [Unit::Millimetre, Unit::Inch][header.needed(UNITS, header.count(UNITS, 1)?)? as usize];
        if let [only] = self.all("JOBS").collect::<Vec<&Record>>()[..] {
            self.job.details.customer = only.text(CUSTOMER)?;
        }
        Ok(())
    }

    fn materials(&mut self) -> Result<(), Message> {
        for (key, record) in self.indexed("MATERIALS")? {
            let allowance = |field: FieldName| {
                record.length(field, self.job.unit, check_allowance).map(Option::unwrap_or_default)
            };
            // Only the code is sure to tell two materials apart.
            let names = [record.text(CODE)?, record.text(DESCRIPTION)?, key.1.to_string()];
            let name = names.into_iter().find(|name| !name.is_empty()).unwrap_or_default();
            let thickness = Some(allowance(THICKNESS)?).filter(|&thickness| thickness > Length::ZERO);
            let kerf = allowance(KERFS[0])?.max(allowance(KERFS[1])?);
            let trims =
                [allowance(TRIMS[0])?, allowance(TRIMS[1])?, allowance(TRIMS[2])?, allowance(TRIMS[3])?];
            self.materials.insert(key, Sawing { material: Material { name, thickness }, kerf, trims });
        }
        let kerfs = || self.materials.values().map(|sawing| sawing.kerf);
        self.job.cutting.kerf = kerfs().max().unwrap_or_default();
        if kerfs().any(|kerf| kerf != self.job.cutting.kerf) {
            self.warnings.push(msg!("ptx-widest-kerf", kerf = self.job.cutting.kerf));
        }
        Ok(())
    }

    /// The size and the material of a part or a board.
    fn panel(&self, record: &Record, job: u32) -> Result<(Size, Sawing), Message> {
        let material = index(record, MATERIAL)?;
        let unknown = || record.fault(msg!("ptx-no-such-material", index = material));
        let sawing = self.materials.get(&(job, material)).ok_or_else(unknown)?;
        let side = |field: FieldName| record.needed(field, record.length(field, self.job.unit, check_side)?);
        Ok((Size::new(side(SIDES[0])?, side(SIDES[1])?), sawing.clone()))
    }

    fn parts(&mut self) -> Result<(), Message> {
        let orders = self.all("JOBS").map(|record| Ok((index(record, JOB)?, record.text(JOB_NAME)?)));
        let orders: HashMap<u32, String> = orders.collect::<Result<_, Message>>()?;
        let fewest_fields = self.fewest_fields("PARTS_REQ");
        for ((job, _), record) in self.indexed("PARTS_REQ")? {
            let (size, sawing) = self.panel(record, job)?;
            let quantity = index(record, QUANTITY)?;
            let [over, under] = TOLERANCES.map(|field| record.count(field, limits::PIECES));
            if over?.max(under?).unwrap_or(0) > 0 {
                // A comma too many moves the quantity into these fields.
                if record.fields.len() > fewest_fields {
                    return Err(record.fault(msg!("ptx-comma-too-many")));
                }
                self.warnings.push(record.fault(msg!(
                    "ptx-exact-quantity",
                    size = size,
                    quantity = quantity
                )));
            }
            let grain = record.count(GRAIN, 2)?.unwrap_or(0);
            // With 2 the part's width follows the board's grain, and here the length always does.
            let mut part = Part::new(if grain == 2 { size.turned() } else { size }, quantity);
            (part.label, part.rotate, part.material) = (record.text(CODE)?, grain == 0, sawing.material);
            if orders.len() > 1 {
                part.details.order = orders.get(&job).cloned().unwrap_or_default();
            }
            if quantity > 0 {
                self.job.parts.push(part);
            } else {
                let reason = msg!("import-is-zero");
                self.warnings.push(msg!(
                    "import-left-out",
                    row = record.line,
                    text = excerpt(&part.label),
                    reason = reason
                ));
            }
        }
        Ok(())
    }

    fn boards(&mut self) -> Result<(), Message> {
        let mut boards: Vec<(Stock, [Length; 4])> = Vec::new();
        let mut job_of_board: HashMap<(Size, Material), u32> = HashMap::new();
        for ((job, _), record) in self.indexed("BOARDS")? {
            let (size, Sawing { material, trims, .. }) = self.panel(record, job)?;
            let held = record.count(IN_STOCK, limits::PIECES)?;
            self.warnings.extend((held == Some(0)).then(|| record.fault(msg!("ptx-none-in-stock"))));
            // Two jobs that list the same board mean the same sheets in the rack.
            if *job_of_board.entry((size, material.clone())).or_insert(job) == job {
                let quantity = held.filter(|&held| held > 0);
                boards.push((Stock { material, quantity, ..Stock::sheet(size) }, trims));
            }
        }
        let mut counts: BTreeMap<[Length; 4], usize> = BTreeMap::new();
        boards.iter().for_each(|(_, trims)| *counts.entry(*trims).or_default() += 1);
        // Which cuts come first is not known yet, so the rips are taken to run along the length.
        let trim_of = |[y_min, y_max, x_min, x_max]: [Length; 4]| Trim { x_min, x_max, y_min, y_max };
        let usual =
            counts.into_iter().max_by_key(|&(_, count)| count).map(|(trims, _)| trims).unwrap_or_default();
        self.job.cutting.trim = trim_of(usual);
        let with_trim = |(stock, trims)| Stock { trim: (trims != usual).then(|| trim_of(trims)), ..stock };
        self.job.stock = boards.into_iter().map(with_trim).collect();
        Ok(())
    }

    fn tell_doubts(&mut self) {
        for kind in ["MATERIALS", "BOARDS"] {
            let fewest_fields = self.fewest_fields(kind);
            let longer = self.all(kind).find(|record| record.fields.len() > fewest_fields);
            self.warnings.extend(longer.map(|record| record.fault(msg!("ptx-comma-too-many"))));
        }
        let present: Vec<&str> =
            PASSED_OVER.into_iter().filter(|kind| self.all(kind).next().is_some()).collect();
        if !present.is_empty() {
            self.warnings.push(msg!("ptx-records-passed-over", records = present.join(", ")));
        }
        let is_strange =
            |record: &&Record| !READ.iter().chain(&PASSED_OVER).any(|known| *known == record.kind);
        let mut strange = self.records.iter().filter(is_strange);
        let told = strange.by_ref().take(MOST_STRANGE_LINES_TOLD);
        self.warnings.extend(told.map(|record| record.fault(msg!("ptx-unknown-record"))));
        let untold = strange.count();
        self.warnings.extend((untold > 0).then(|| msg!("import-more-faults", count = untold)));
    }
}
