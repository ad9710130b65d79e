//! Every move of the cutter over one sheet, in the plan's coordinates. Z is 0 at the top of the sheet.

use super::order::small_first;
use super::outline::{Lift, Outline, Point, Side, corners, distance, grown};
use super::router::{Holding, Router, Setting};
use super::tabs::Tabs;
use crate::export::map_list::on_maps;
use crate::model::geometry::Rect;
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;

const MOST_PASSES: i64 = 100;

/// The run of a ramp, out and again back, for each unit of the pass's depth.
const RAMP_RUN: i64 = 5;
/// For the spindle to reach its speed.
pub const SPIN_UP_SECONDS: u32 = 3;

/// A straight line to a point.
#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub to: Point,
    pub z: Length,
    /// One of the three feeds.
    pub feed: Setting,
}

/// How one map is cut on one router.
#[derive(Clone, Debug)]
pub struct Toolpath {
    /// Position in the plan.
    pub map: usize,
    pub router: Router,
    pub thickness: Length,
    /// In the order of cutting.
    pub outlines: Vec<Outline>,
    /// The z of each pass.
    pub passes: Vec<Length>,
    safe_height: Length,
    warnings: Vec<Message>,
}

impl Toolpath {
    /// `thickness` takes the place of the material's own.
    pub fn of_map(
        plan: &VerifiedPlan,
        index: usize,
        router: &Router,
        thickness: Option<Length>,
    ) -> Result<Toolpath, Message> {
        let (job, map) = (plan.job(), &plan.plan().maps[index]);
        router.check(job)?;
        let of_map = |cause: Message| on_maps(cause, &[index]);
        if router.origin.mirrors_the_paper() && !job.stock[map.stock].defects.is_empty() {
            return Err(of_map(msg!("gcode-mirrors-defects")));
        }
        let own = plan.material_of_map(index).thickness;
        let thickness = thickness.or(own).ok_or_else(|| of_map(msg!("gcode-no-thickness")))?;
        let get = |setting: Setting| router.get(setting, job);
        let left_standing = |setting: Setting| get(setting).min(Length(thickness.0 / 2));
        let depth = match router.holding {
            Holding::Skin => thickness - left_standing(Setting::Skin),
            Holding::Tabs | Holding::Vacuum => thickness + get(Setting::Overcut),
        };
        let count = (depth.0 - 1) / get(Setting::PassDepth).0 + 1;
        if count > MOST_PASSES {
            return Err(of_map(msg!("gcode-too-many-passes", most = MOST_PASSES)));
        } else if map.parts.len() > limits::EXPORTED_PIECES {
            return Err(of_map(msg!("too-many-to-export", most = limits::EXPORTED_PIECES)));
        }
        let radius = Length(get(Setting::Tool).0 / 2);
        let sheet = Rect { size: job.stock[map.stock].size(), ..Rect::default() };
        let outlines = map.parts.iter().map(|placed| Outline {
            part: placed.part,
            path: grown(placed.rect(job), radius),
            first_corner: 0,
            lifts: Vec::new(),
        });
        let mut outlines = small_first(outlines.collect());
        if router.holding == Holding::Tabs {
            let (length, spacing) = (get(Setting::TabLength), get(Setting::TabSpacing));
            let (height, skin) = (left_standing(Setting::TabHeight), left_standing(Setting::Skin));
            Tabs { sheet, radius, length, height, spacing, skin }.place(&mut outlines);
        }
        let comes_out = |by: Length| outlines.iter().any(|outline| !sheet.contains(grown(outline.path, by)));
        let warnings = [
            comes_out(Length::ZERO).then(|| msg!("gcode-leaves-sheet")),
            comes_out(radius + get(Setting::ClampReach)).then(|| msg!("gcode-meets-clamp")),
            own.filter(|&own| own != thickness)
                .map(|own| msg!("gcode-other-thickness", own = own, given = thickness)),
        ];
        Ok(Toolpath {
            map: index,
            router: router.clone(),
            thickness,
            outlines,
            passes: (1..=count).map(|pass| Length(-depth.0 * pass / count)).collect(),
            safe_height: get(Setting::SafeHeight),
            warnings: warnings.into_iter().flatten().collect(),
        })
    }

    /// From the safe height anywhere, to the safe height above the outline's start.
    pub fn moves(&self, outline: &Outline) -> Vec<Move> {
        // The corners follow each other clockwise on paper, which is the way of climb milling.
        let is_forward = self.router.climb != self.router.origin.mirrors_the_paper();
        let corner = |step: usize| (outline.first_corner + if is_forward { step } else { 4 - step }) % 4;
        let sides = [0, 1, 2, 3].map(|step| {
            let side = Side::ALL[corner(if is_forward { step } else { step + 1 })];
            (side, [step, step + 1].map(|step| corners(outline.path)[corner(step)][side.along as usize]))
        });
        let above = Move { to: outline.start(), z: self.safe_height, feed: Setting::RapidFeed };
        let moves = vec![above, Move { z: Length::ZERO, feed: Setting::PlungeFeed, ..above }];
        let mut cutter = Cutter { outline, thickness: self.thickness, moves };
        let mut before = Length::ZERO;
        for &z in &self.passes {
            let (first, [start, end]) = sides[0];
            let longest = (before - z).0 * RAMP_RUN;
            let turn = start + Length((end - start).0.clamp(-longest, longest));
            let half = Length((before + z).0 / 2);
            cutter.follow(first, [start, turn], [before, half], Setting::PlungeFeed);
            cutter.follow(first, [turn, start], [half, z], Setting::PlungeFeed);
            sides.iter().for_each(|&(side, span)| cutter.follow(side, span, [z, z], Setting::Feed));
            before = z;
        }
        cutter.moves.push(above);
        cutter.moves
    }

    /// For one sheet at the set feeds, with nothing for speeding up and slowing down.
    pub fn minutes(&self, job: &Job) -> f64 {
        let mut last = Move { to: [Length::ZERO; 2], z: self.safe_height, feed: Setting::RapidFeed };
        let mut minutes = f64::from(SPIN_UP_SECONDS) / 60.0;
        for next in self.outlines.iter().flat_map(|outline| self.moves(outline)) {
            let travel = distance(last.to, next.to).hypot((next.z - last.z).0 as f64);
            minutes += travel / self.router.get(next.feed, job).0 as f64;
            last = next;
        }
        minutes
    }
}

/// Each warning once, with the maps that it is about.
pub fn warnings<'t>(toolpaths: impl IntoIterator<Item = &'t Toolpath>) -> Vec<Message> {
    let mut found: Vec<(&Message, Vec<usize>)> = Vec::new();
    for toolpath in toolpaths {
        for warning in &toolpath.warnings {
            match found.iter_mut().find(|(known, _)| *known == warning) {
                Some((_, maps)) => maps.push(toolpath.map),
                None => found.push((warning, vec![toolpath.map])),
            }
        }
    }
    found.into_iter().map(|(warning, maps)| on_maps(warning.clone(), &maps)).collect()
}

/// The moves round one part, as they grow.
struct Cutter<'o> {
    outline: &'o Outline,
    thickness: Length,
    moves: Vec<Move>,
}

impl Cutter<'_> {
    /// Goes along a side and from one z to another, but stays above every lift on the way.
    fn follow(&mut self, side: Side, [from, to]: [Length; 2], [high, low]: [Length; 2], feed: Setting) {
        let top = |lift: &Lift| lift.height - self.thickness;
        let in_the_way = self.outline.lifts.iter().filter(|lift| lift.side == side && top(lift) > low);
        let lifts: Vec<(Length, Length, Length)> =
            in_the_way.map(|lift| (lift.from, lift.to, top(lift))).collect();
        let mut stops: Vec<Length> =
            lifts.iter().flat_map(|&(start, end, _)| [start, end]).chain([from, to]).collect();
        stops.retain(|stop| (from.min(to)..=from.max(to)).contains(stop));
        stops.sort_by_key(|&stop| (stop - from).0.abs());
        stops.dedup();
        for pair in stops.windows(2) {
            let (near, far) = (pair[0].min(pair[1]), pair[0].max(pair[1]));
            let covering = lifts.iter().filter(|&&(start, end, _)| start <= near && far <= end);
            let floor = covering.map(|&(.., top)| top).max().unwrap_or(low);
            for (at, feed) in [(pair[0], Setting::PlungeFeed), (pair[1], feed)] {
                let fall = ((low - high) * (at - from)).0 / i128::from((to - from).0);
                let next = Move {
                    to: side.point(self.outline.path, at),
                    z: floor.max(high + Length(fall as i64)),
                    feed,
                };
                if self.moves.last().is_none_or(|last| (last.to, last.z) != (next.to, next.z)) {
                    self.moves.push(next);
                }
            }
        }
    }
}
