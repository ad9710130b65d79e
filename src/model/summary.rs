//! The figures of a plan: what it uses, yields and costs.

use super::details::Edge;
use super::job::{Part, StockKind};
use super::length::{Area, Length, Unit};
use super::material::Material;
use super::message::{Message, msg};
use super::money::Money;
use super::plan::CutMap;
use super::verified::VerifiedPlan;
use std::collections::HashMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    /// By material and stock entry, in the order of the maps.
    pub stock: Vec<StockUse>,
    pub bands: Vec<BandUse>,
    /// The same figures for the bars alone, if there are any. Beside sheets, their area counts for nothing.
    pub bars: Option<Box<Summary>>,
    /// Sheets, bars and offcuts, without rolls.
    pub sheets: u32,
    pub roll_length: Length,
    pub maps: usize,
    pub placed: u32,
    pub unplaced: u32,
    /// They count neither as placed nor toward the yield.
    pub spares: u32,
    pub spare_area: Area,
    pub part_area: Area,
    pub stock_area: Area,
    pub offcuts: u32,
    pub offcut_area: Area,
    /// Whether or not it is kept.
    pub largest_leftover: Area,
    /// Of the stock that is not an offcut.
    pub new_stock_area: Area,
    /// Of the stock. None unless all the new stock that is used has a price.
    pub cost: Option<Money>,
    /// The cost and the labour, less the worth of the offcuts kept.
    pub total: Option<Money>,
    /// The price of the minutes.
    pub labour: Money,
    /// At the machine.
    pub minutes: f64,
    pub cuts: u64,
    /// Of the saw cuts, or of the parts' outlines in free cutting.
    pub cut_length: Length,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StockUse {
    /// Position in the job's stock list.
    pub stock: usize,
    pub material: Material,
    pub count: u32,
    /// Zero for sheets.
    pub roll_length: Length,
    pub part_area: Area,
    pub stock_area: Area,
    pub cost: Option<Money>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BandUse {
    /// Position in the job's list of bands.
    pub band: usize,
    pub length: Length,
    pub cost: Option<Money>,
}

impl Summary {
    /// The parts' share of the stock used, from 0 to 1.
    pub fn yield_share(&self) -> f64 {
        self.part_area.share_of(self.stock_area)
    }

    pub fn bar_count(&self) -> u32 {
        self.bars.as_ref().map_or(0, |bars| bars.sheets)
    }

    /// Without the bars.
    pub fn sheet_count(&self) -> u32 {
        self.sheets - self.bar_count()
    }

    pub fn has_only_bars(&self) -> bool {
        self.bars.as_ref().is_some_and(|bars| bars.maps == self.maps)
    }

    /// Neither parts nor kept offcuts.
    pub fn waste_area(&self) -> Area {
        self.stock_area - self.part_area - self.spare_area - self.offcut_area
    }
}

impl VerifiedPlan {
    /// The area of the ordered parts on the first sheet of a map.
    pub fn part_area_of_map(&self, map: usize) -> Area {
        self.ordered_pieces(map).map(|(part, _)| part.size.area()).sum()
    }

    /// The pieces of a map that are not spare, each with the number of its sheets on which that is so.
    pub fn ordered_pieces(&self, map: usize) -> impl Iterator<Item = (&Part, u32)> {
        let pieces = self.plan().maps[map].parts.iter().enumerate();
        pieces
            .map(move |(at, placed)| (&self.job().parts[placed.part], self.ordered_copies(map, at)))
            .filter(|&(_, copies)| copies > 0)
    }

    /// For all the sheets of a map.
    pub fn minutes_of_map(&self, map: usize) -> f64 {
        let books = self.plan().maps[map].count.div_ceil(self.book(map));
        f64::from(books) * self.tree(map).seconds(&self.job().cutting.pace) / 60.0
    }

    pub fn summary(&self) -> Summary {
        self.summary_of(&|_| true)
    }

    /// The figures of the `chosen` materials alone.
    pub fn summary_of(&self, chosen: &dyn Fn(&Material) -> bool) -> Summary {
        let plan = self.plan();
        let maps: Vec<(usize, &CutMap)> =
            plan.maps.iter().enumerate().filter(|&(index, _)| chosen(self.material_of_map(index))).collect();
        let bars: Vec<(usize, &CutMap)> =
            maps.iter().copied().filter(|&(index, _)| self.is_bar(index)).collect();
        let unplaced = plan.unplaced.iter().filter(|unplaced| chosen(self.material_of_part(unplaced.part)));
        Summary {
            bars: (!bars.is_empty()).then(|| Box::new(self.summary_of_maps(bars))),
            unplaced: unplaced.map(|unplaced| unplaced.quantity).sum(),
            ..self.summary_of_maps(maps)
        }
    }

    fn summary_of_maps(&self, maps: Vec<(usize, &CutMap)>) -> Summary {
        let job = self.job();
        let mut summary = Summary {
            stock: self.stock_uses(&maps),
            bands: self.band_uses(&maps),
            maps: maps.len(),
            ..Summary::default()
        };
        for row in &summary.stock {
            summary.sheets += if job.stock[row.stock].is_roll() { 0 } else { row.count };
            summary.roll_length += row.roll_length;
            summary.part_area += row.part_area;
            summary.stock_area += row.stock_area;
            if job.stock[row.stock].kind != StockKind::Offcut {
                summary.new_stock_area += row.stock_area;
            }
        }
        let is_free = |row: &StockUse| job.stock[row.stock].kind == StockKind::Offcut;
        if job.stock.iter().any(|stock| stock.cost.is_some()) {
            summary.cost =
                summary.stock.iter().map(|row| row.cost.or(is_free(row).then_some(Money(0)))).sum();
        }
        let mut worth = 0.0;
        for (index, map) in maps {
            let kept: Area = map.offcuts.iter().map(|offcut| offcut.size.area()).sum();
            worth += job.offcut_worth(&job.stock[map.stock], kept * map.count);
            summary.minutes += self.minutes_of_map(index);
            for (at, placed) in map.parts.iter().enumerate() {
                let ordered = self.ordered_copies(index, at);
                summary.placed += ordered;
                summary.spares += map.count - ordered;
                summary.spare_area += job.parts[placed.part].size.area() * (map.count - ordered);
            }
            summary.offcuts += (map.offcuts.len() as u32).saturating_mul(map.count);
            summary.offcut_area += kept * map.count;
            summary.largest_leftover = summary.largest_leftover.max(self.tree(index).largest_leftover());
            summary.cuts += map.cuts.len() as u64 * u64::from(map.count);
            let path: Length = if map.is_sawn(job) {
                map.cuts.iter().map(|cut| cut.to - cut.from).sum()
            } else {
                map.parts
                    .iter()
                    .map(|placed| job.parts[placed.part].size)
                    .map(|size| (size.length + size.width) * 2)
                    .sum()
            };
            summary.cut_length += path * map.count;
        }
        let labour = job.labour.to_f64() * summary.minutes / 60.0;
        summary.labour = Money::from_f64(labour);
        summary.total = summary.cost.map(|cost| cost + Money::from_f64(labour - worth));
        summary
    }

    /// What the search proved, and what stock would finish the order.
    pub fn remarks(&self) -> Vec<Message> {
        let job = self.job();
        let plan = self.plan();
        let mut remarks = Vec::new();
        if plan.run.least_material && plan.unplaced.is_empty() && !plan.maps.is_empty() {
            let sheets: u32 = plan.maps.iter().map(|map| map.count).sum();
            let only_sheets =
                plan.maps.iter().all(|map| map.length.is_none() && !job.stock[map.stock].is_bar());
            remarks.push(if only_sheets && sheets == plan.run.lower_bound.sheets {
                msg!("fewest-sheets-possible")
            } else {
                msg!("least-material-possible")
            });
        } else if plan.run.proof_ran_out {
            remarks.push(msg!("proof-ran-out"));
        }
        for shortage in &plan.run.shortages {
            let stock = &job.stock[shortage.stock];
            let material = self.material_of_part(shortage.part);
            remarks.push(if stock.is_roll() {
                msg!(
                    "shortage-of-rolls",
                    quantity = shortage.quantity,
                    width = stock.width,
                    material = material
                )
            } else if stock.is_bar() {
                msg!(
                    "shortage-of-bars",
                    quantity = shortage.quantity,
                    size = stock.size(),
                    material = material
                )
            } else {
                msg!(
                    "shortage-of-sheets",
                    quantity = shortage.quantity,
                    size = stock.size(),
                    material = material
                )
            });
        }
        remarks
    }

    fn stock_uses(&self, maps: &[(usize, &CutMap)]) -> Vec<StockUse> {
        let job = self.job();
        let mut rows: Vec<StockUse> = Vec::new();
        let mut row_of: HashMap<(usize, &Material), usize> = HashMap::new();
        for &(index, map) in maps {
            let stock = &job.stock[map.stock];
            let material = self.material_of_map(index);
            let row = *row_of.entry((map.stock, material)).or_insert(rows.len());
            if row == rows.len() {
                let none = Area(0);
                rows.push(StockUse {
                    stock: map.stock,
                    material: material.clone(),
                    count: 0,
                    roll_length: Length::ZERO,
                    part_area: none,
                    stock_area: none,
                    cost: None,
                });
            }
            let row = &mut rows[row];
            let blank = map.blank(job).size;
            row.count += map.count;
            row.part_area += self.ordered_pieces(index).map(|(part, copies)| part.size.area() * copies).sum();
            row.stock_area += blank.area() * map.count;
            if stock.is_roll() {
                row.roll_length += blank.length * map.count;
                row.cost = stock.cost.map(|price| price.for_length(row.roll_length, job.unit));
            } else {
                row.cost = stock.cost.map(|price| price * row.count);
            }
        }
        rows
    }

    /// Bands are measured along the finished edges of the parts that are placed for the order.
    fn band_uses(&self, maps: &[(usize, &CutMap)]) -> Vec<BandUse> {
        let job = self.job();
        let mut lengths = vec![Length::ZERO; job.details.bands.len()];
        for &(index, _) in maps {
            for (part, copies) in self.ordered_pieces(index) {
                for (edge, band) in Edge::ALL.into_iter().zip(part.details.edges) {
                    if let Some(band) = band {
                        lengths[band] += edge.length_on(part.finished_size()) * copies;
                    }
                }
            }
        }
        let priced = |(band, length): (usize, Length)| {
            let cost = job.details.bands[band]
                .price
                .map(|per_metre| Money(per_metre.for_length(length, Unit::Millimetre).0 / 1000));
            BandUse { band, length, cost }
        };
        lengths.into_iter().enumerate().filter(|&(_, length)| length > Length::ZERO).map(priced).collect()
    }
}
