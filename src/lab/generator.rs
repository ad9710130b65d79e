//! Random jobs. One recipe and seed give the same jobs on every machine.

use super::features::{Kind, digest};
use crate::files::{self, disk};
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Goal, Job, Part, Stock};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;
use std::path::Path;

pub const COUNTS: RangeInclusive<u64> = 1..=10_000;
pub const PIECES: RangeInclusive<u64> = 1..=100_000;
/// Of the stock, in millimetres.
pub const SIDES: RangeInclusive<u64> = 10..=100_000;
/// On a roll, lengths are per cent of its width, and may be this many.
const LONGEST_ON_ROLL: f64 = 1000.0;
/// Square millimetres of the sheet for each piece that it is cut into.
const LEAST_MEAN_AREA: u64 = 16;

/// How a sheet is cut up to make a job without waste.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cuts {
    Guillotine,
    /// With pinwheels of five pieces, which no saw can cut.
    Free,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Recipe {
    /// Names the jobs. Empty is the kind and the number of pieces.
    pub class: String,
    pub count: u64,
    pub seed: u64,
    pub kind: Kind,
    pub pieces: u64,
    /// The sheet's length and width in millimetres. A roll has this width.
    pub stock: [u64; 2],
    /// The least and the most, in per cent of the stock.
    pub length: [f64; 2],
    pub width: [f64; 2],
    pub copies: [u64; 2],
    pub turning: bool,
    /// The pieces are cut from one sheet, so the ranges and copies do not apply.
    pub waste_free: Option<Cuts>,
    pub stages: Option<u32>,
    /// Further sizes of stock, each a little smaller.
    pub smaller_stock: u64,
    /// Whether a large leftover counts, after the material.
    pub leftovers: bool,
}

impl Default for Recipe {
    fn default() -> Recipe {
        Recipe {
            class: String::new(),
            count: 10,
            seed: 1,
            kind: Kind::SheetsGuillotine,
            pieces: 40,
            stock: [2000, 1000],
            length: [10.0, 50.0],
            width: [10.0, 50.0],
            copies: [1, 1],
            turning: true,
            waste_free: None,
            stages: None,
            smaller_stock: 0,
            leftovers: false,
        }
    }
}

/// Draws of its own, because those of a library may change with its version.
struct StableRandom(Xoshiro256PlusPlus);

impl StableRandom {
    fn between(&mut self, least: u64, most: u64) -> u64 {
        least + self.0.next_u64() % (most - least + 1)
    }

    /// A cut across `side`, which is at least 2, that avoids slivers.
    fn cut(&mut self, side: u64) -> u64 {
        let margin = (side / 5).max(1);
        self.between(margin, side - margin)
    }
}

/// `10-50`, or one number for both ends.
pub fn parse_range<T: std::str::FromStr + PartialOrd>(text: &str) -> Result<[T; 2], Message> {
    let (least, most) = text.split_once(['-', '–']).unwrap_or((text, text));
    let number = |text: &str| text.trim().replace(',', ".").parse::<T>().ok();
    let range = number(least).zip(number(most)).filter(|(least, most)| least <= most);
    range.map(<[T; 2]>::from).ok_or_else(|| msg!("lab-bad-range"))
}

fn size(sides: [u64; 2]) -> Size {
    Size::new(Length::mm(sides[0] as i64), Length::mm(sides[1] as i64))
}

impl Recipe {
    pub fn check(&self) -> Result<(), Message> {
        let whole = |values: &[u64], range: RangeInclusive<u64>, name: Message| {
            let fault =
                msg!("must-be-whole", least = range.start().to_string(), most = range.end().to_string());
            if values.iter().all(|value| range.contains(value)) { Ok(()) } else { Err(fault.at(name)) }
        };
        let percent = |[least, most]: [f64; 2], limit: f64, name: Message| {
            if 0.0 < least && least <= most && most <= limit {
                Ok(())
            } else {
                Err(msg!("lab-bad-percent", most = limit).at(name))
            }
        };
        whole(&[self.count], COUNTS, msg!("lab-count"))?;
        whole(&[self.pieces], PIECES, msg!("lab-pieces"))?;
        whole(&self.stock, SIDES, msg!("lab-stock"))?;
        whole(&self.copies, self.copies[0].clamp(1, *PIECES.end())..=*PIECES.end(), msg!("lab-copies"))?;
        percent(self.length, if self.kind.is_roll() { LONGEST_ON_ROLL } else { 100.0 }, msg!("lab-length"))?;
        percent(self.width, 100.0, msg!("lab-width"))?;
        let most = self.stock[0] * self.stock[1] / LEAST_MEAN_AREA;
        match self.waste_free {
            Some(Cuts::Free) if self.kind.is_guillotine() => Err(msg!("lab-pinwheels-need-free")),
            Some(Cuts::Free) => whole(&[self.pieces], 5..=most, msg!("lab-pieces")),
            Some(Cuts::Guillotine) => whole(&[self.pieces], 1..=most, msg!("lab-pieces")),
            None => Ok(()),
        }
    }

    pub fn class(&self) -> String {
        let cuts = match self.waste_free {
            _ if !self.class.is_empty() => return self.class.clone(),
            None => "",
            Some(Cuts::Guillotine) => "-sawn",
            Some(Cuts::Free) => "-pinwheel",
        };
        format!("{}{cuts}-{}", self.kind.id(), self.pieces)
    }

    pub fn jobs(&self) -> Result<impl Iterator<Item = Job>, Message> {
        self.check().map(|()| (1..=self.count).map(|number| self.job(number)))
    }

    /// Each job goes into a file of its name.
    pub fn write(&self, folder: &Path) -> Result<(), Message> {
        let mut jobs = self.jobs()?;
        // If the folder cannot be made, the write says so.
        std::fs::create_dir_all(folder).ok();
        jobs.try_for_each(|job| {
            disk::write(&folder.join(format!("{}.json", job.name)), &files::job::to_bytes(&job))
        })
    }

    /// What the best plan of a waste-free job uses.
    pub fn optimum(&self) -> Option<Message> {
        self.waste_free.map(|_| match self.kind.is_roll() {
            true => msg!("lab-optimum-roll", length = size(self.stock).length),
            false => msg!("lab-optimum-sheet"),
        })
    }

    fn job(&self, number: u64) -> Job {
        let seed = digest([self.seed, number].map(u64::cast_signed)).cast_unsigned();
        let draws = &mut StableRandom(Xoshiro256PlusPlus::seed_from_u64(seed));
        let parts = match self.waste_free {
            Some(cuts) => self.cut_up(cuts, draws),
            None => self.random_parts(draws),
        };
        let stock = (0..=self.smaller_stock.min(4)).map(|step| {
            let size = size(self.stock.map(|side| side - side * step / 8));
            if self.kind.is_roll() { Stock::roll(size.width) } else { Stock::sheet(size) }
        });
        Job {
            name: format!("{}-{number:03}", self.class()),
            goal: if self.leftovers { Goal::MaterialThenOffcuts } else { Goal::Material },
            cutting: Cutting {
                guillotine: self.kind.is_guillotine(),
                max_stages: self.stages,
                ..Cutting::default()
            },
            stock: stock.collect(),
            parts: parts.into_iter().map(|part| Part { rotate: self.turning, ..part }).collect(),
            ..Job::default()
        }
    }

    fn random_parts(&self, draws: &mut StableRandom) -> Vec<Part> {
        let whole = [self.stock[usize::from(self.kind.is_roll())], self.stock[1]];
        let mut parts = Vec::new();
        let mut left = self.pieces;
        while left > 0 {
            let sides = [(self.length, whole[0]), (self.width, whole[1])].map(|(range, whole)| {
                let [least, most] =
                    range.map(|percent| ((percent * whole as f64 / 100.0).round() as u64).max(1));
                draws.between(least, most)
            });
            let copies = draws.between(self.copies[0], self.copies[1]).min(left);
            parts.push(Part::new(size(sides), copies as u32));
            left -= copies;
        }
        parts
    }

    fn cut_up(&self, cuts: Cuts, draws: &mut StableRandom) -> Vec<Part> {
        let mut pieces = vec![self.stock];
        while (pieces.len() as u64) < self.pieces {
            // The largest of a few keeps the sizes varied, but of one order.
            let drawn = [(); 4].map(|()| draws.between(0, pieces.len() as u64 - 1) as usize);
            let chosen =
                drawn.into_iter().max_by_key(|&index| pieces[index][0] * pieces[index][1]).unwrap_or(0);
            let [length, width] = pieces.swap_remove(chosen);
            let has_room = pieces.len() as u64 + 5 <= self.pieces && length.min(width) >= 6;
            if cuts == Cuts::Free && has_room && (pieces.is_empty() || draws.between(0, 1) == 0) {
                let [(left, right), (low, high)] =
                    [length, width].map(|side| (draws.cut(side / 2), side - draws.cut(side / 2)));
                pieces.extend([
                    [right, low],
                    [length - right, high],
                    [length - left, width - high],
                    [left, width - low],
                    [right - left, high - low],
                ]);
            } else if length * width == 1 {
                pieces.push([length, width]);
            } else if draws.between(1, length + width - 2) < length {
                let cut = draws.cut(length);
                pieces.extend([[cut, width], [length - cut, width]]);
            } else {
                let cut = draws.cut(width);
                pieces.extend([[length, cut], [length, width - cut]]);
            }
        }
        // Neither the order nor the turn of the pieces may give the layout away.
        for index in 0..pieces.len() {
            if self.turning && draws.between(0, 1) == 0 {
                pieces[index].reverse();
            }
            pieces.swap(index, draws.between(0, index as u64) as usize);
        }
        pieces.into_iter().map(|sides| Part::new(size(sides), 1)).collect()
    }
}
