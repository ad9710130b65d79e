//! The record of every solve, and the comparisons of methods that it holds.

use super::error::Result;
use super::handle::Store;
use super::sql::{execute, rows};
use super::time::Time;
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::plan::LowerBound;
use rusqlite::types::Value;
use rusqlite::{Row, params};

/// The contests that are looked at on each side of a job's number of pieces.
const NEARBY: u32 = 500;
const FEATURES: &str = "kind, pieces, types, length, width, length_spread, width_spread, turning, aspect, stock_sizes, stages, leftovers";

/// The header of an export. Scripts rely on it, so new columns go at the end.
pub const SOLVE_COLUMNS: [&str; 32] = [
    "time",
    "source",
    "material",
    "thickness",
    "kind",
    "pieces",
    "types",
    "copies",
    "length",
    "width",
    "length_spread",
    "width_spread",
    "turning",
    "stock_sizes",
    "stages",
    "method",
    "options",
    "version",
    "seconds_allowed",
    "iterations",
    "threads",
    "seed",
    "seconds",
    "sheets",
    "roll_length",
    "unplaced",
    "part_area",
    "stock_area",
    "yield",
    "bound_sheets",
    "bound_roll_length",
    "outlay",
];

/// What one material of a job is like. The migration explains each.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Features {
    pub kind: String,
    pub pieces: u32,
    pub types: u32,
    /// Length and width.
    pub size: [f64; 2],
    pub spread: [f64; 2],
    pub turning: f64,
    pub aspect: f64,
    pub stock_sizes: u32,
    pub stages: Option<u32>,
    pub leftovers: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Solve {
    pub source: &'static str,
    pub material: Material,
    pub job: i64,
    pub features: Features,
    pub method: String,
    pub options: String,
    pub version: String,
    pub seconds_allowed: Option<f64>,
    pub iterations: Option<u64>,
    pub threads: usize,
    pub seed: u64,
    pub seconds: f64,
    pub sheets: u32,
    pub roll_length: Length,
    pub unplaced: u32,
    pub part_area: f64,
    pub stock_area: f64,
    pub bound: LowerBound,
    pub score: f64,
    pub contest: Option<i64>,
}

/// A job on which the built-in rules and some other method had equal time.
#[derive(Clone, Debug)]
pub struct Contest {
    pub id: i64,
    pub job: i64,
    pub seconds: f64,
    pub features: Features,
}

/// A method's mean result in one contest.
#[derive(Clone, Debug)]
pub struct MethodResult {
    pub method: String,
    pub version: String,
    pub score: f64,
}

/// One day's solves of a material or by a method. A job that was solved again counts once.
#[derive(Clone, Debug, PartialEq)]
pub struct DayTotal {
    /// Days since 1970, on this machine's clock.
    pub day: i64,
    /// Empty in totals by method.
    pub material: Material,
    /// Empty in totals by material.
    pub method: String,
    pub jobs: u32,
    pub part_area: f64,
    pub stock_area: f64,
}

/// From a row that starts with [`FEATURES`].
fn features(row: &Row<'_>) -> rusqlite::Result<Features> {
    Ok(Features {
        kind: row.get(0)?,
        pieces: row.get(1)?,
        types: row.get(2)?,
        size: [row.get(3)?, row.get(4)?],
        spread: [row.get(5)?, row.get(6)?],
        turning: row.get(7)?,
        aspect: row.get(8)?,
        stock_sizes: row.get(9)?,
        stages: row.get(10)?,
        leftovers: row.get(11)?,
    })
}

impl Store {
    /// `rules` is the method that the others are compared with.
    pub fn record(&mut self, solves: &[Solve], rules: &str) -> Result<()> {
        let insert = format!(
            "INSERT INTO solves ({FEATURES}, time, source, material, thickness, job, method, options, version,
                seconds_allowed, iterations, threads, seed, seconds, sheets, roll_length, unplaced, part_area,
                stock_area, bound_sheets, bound_roll_length, outlay, contest) VALUES ({})",
            ["?"; 34].join(", ")
        );
        let head = "UPDATE solves SET heads_contest = 1
            WHERE id = (SELECT min(id) FROM solves WHERE contest = ?1 AND method = ?2)
            AND EXISTS (SELECT 1 FROM solves WHERE contest = ?1 AND method <> ?2)";
        self.transaction(|db| {
            for solve in solves {
                let job = &solve.features;
                let values = params![
                    job.kind,
                    job.pieces,
                    job.types,
                    job.size[0],
                    job.size[1],
                    job.spread[0],
                    job.spread[1],
                    job.turning,
                    job.aspect,
                    job.stock_sizes,
                    job.stages,
                    job.leftovers,
                    Time::now().0,
                    solve.source,
                    solve.material.name,
                    solve.material.thickness.map(|thickness| thickness.0),
                    solve.job,
                    solve.method,
                    solve.options,
                    solve.version,
                    solve.seconds_allowed,
                    solve.iterations.map(u64::cast_signed),
                    solve.threads as i64,
                    solve.seed.cast_signed(),
                    solve.seconds,
                    solve.sheets,
                    solve.roll_length.0,
                    solve.unplaced,
                    solve.part_area,
                    solve.stock_area,
                    solve.bound.sheets,
                    solve.bound.roll_length.0,
                    solve.score,
                    solve.contest,
                ];
                execute(db, &insert, values)?;
                execute(db, head, params![solve.contest, rules])?;
            }
            Ok(())
        })
    }

    /// The contests of this kind of job that are nearest in pieces, against this `version` of the rules.
    pub fn contests_near(&self, job: &Features, version: &str) -> Result<Vec<Contest>> {
        let side = |condition: &str| {
            let query = format!(
                "SELECT {FEATURES}, contest, job, seconds_allowed FROM solves
                 WHERE heads_contest AND version = ? AND kind = ? AND {condition} LIMIT {NEARBY}"
            );
            rows(&self.connection, &query, params![version, job.kind, job.pieces], |row| {
                Ok(Contest {
                    features: features(row)?,
                    id: row.get(12)?,
                    job: row.get(13)?,
                    seconds: row.get(14)?,
                })
            })
        };
        let mut contests = side("pieces <= ? ORDER BY pieces DESC, id DESC")?;
        contests.extend(side("pieces > ? ORDER BY pieces")?);
        Ok(contests)
    }

    pub fn results(&self, contest: i64) -> Result<Vec<MethodResult>> {
        let query =
            "SELECT method, version, avg(outlay) FROM solves WHERE contest = ? GROUP BY method, version";
        rows(&self.connection, query, [contest], |row| {
            Ok(MethodResult { method: row.get(0)?, version: row.get(1)?, score: row.get(2)? })
        })
    }

    /// All solves, and the jobs on which methods were compared with this `version` of the rules.
    pub fn count_solves(&self, version: &str) -> Result<(u32, u32)> {
        let query = "SELECT (SELECT count(*) FROM solves), count(DISTINCT job) FROM solves WHERE heads_contest AND version = ?";
        Ok(self.connection.query_row(query, [version], |row| row.try_into())?)
    }

    /// The shop's own latest jobs, each once.
    pub fn latest_orders(&self, most: u32) -> Result<Vec<Features>> {
        let query = format!(
            "SELECT {FEATURES}, max(id) FROM solves WHERE source = 'order' GROUP BY job ORDER BY max(id) DESC LIMIT ?"
        );
        rows(&self.connection, &query, [most], features)
    }

    pub fn day_totals(&self, by_method: bool, only_orders: bool) -> Result<Vec<DayTotal>> {
        // Beside max(), SQLite takes the other columns from the row that has it.
        let query = "SELECT day, name, thick, way, count(*), sum(part_area), sum(stock_area) FROM (
                SELECT unixepoch(time, 'unixepoch', 'localtime') / 86400 AS day, iif(?1, '', material) AS name,
                    iif(?1, NULL, thickness) AS thick, iif(?1, method, '') AS way, part_area, stock_area, max(id)
                FROM solves WHERE source = 'order' OR NOT ?2 GROUP BY day, material, thickness, way, job
            ) GROUP BY name, thick, way, day ORDER BY name, thick, way, day";
        rows(&self.connection, query, [by_method, only_orders], |row| {
            Ok(DayTotal {
                day: row.get(0)?,
                material: Material {
                    name: row.get(1)?,
                    thickness: row.get::<_, Option<i64>>(2)?.map(Length),
                },
                method: row.get(3)?,
                jobs: row.get(4)?,
                part_area: row.get(5)?,
                stock_area: row.get(6)?,
            })
        })
    }

    /// Every solve in [`SOLVE_COLUMNS`], with lengths in millimetres. `text` and `number` make the cells.
    pub fn solves<T>(&self, text: fn(String) -> T, number: fn(String) -> T) -> Result<Vec<Vec<T>>> {
        let columns = SOLVE_COLUMNS.map(|column| match column {
            "time" => "strftime('%FT%TZ', time, 'unixepoch')".to_owned(),
            "copies" => "1.0 * pieces / types".to_owned(),
            "yield" => "part_area / stock_area".to_owned(),
            "thickness" | "roll_length" | "bound_roll_length" => format!("{column} / 1e6"),
            _ => column.to_owned(),
        });
        let cell = |value: Value| match value {
            Value::Integer(whole) => number(whole.cast_unsigned().to_string()),
            Value::Real(real) => number(((real * 1e6).round() / 1e6).to_string()),
            Value::Text(words) => text(words),
            Value::Null | Value::Blob(_) => text(String::new()),
        };
        let query = format!("SELECT {} FROM solves ORDER BY id", columns.join(", "));
        rows(&self.connection, &query, [], |row| {
            (0..columns.len()).map(|column| row.get(column).map(cell)).collect()
        })
    }

    /// Tells how many there were.
    pub fn clear_solves(&mut self) -> Result<usize> {
        self.transaction(|db| execute(db, "DELETE FROM solves", []))
    }
}
