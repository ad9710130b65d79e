//! One beam search for a packing of every piece into a rectangle.

use super::front::{Step, Valley, find_valley};
use super::sums::Sums;
use crate::solver::control::Control;
use crate::solver::problem::{Pair, Problem, area, pair};
use crate::solver::random::mix;
use crate::solver::solution::Placed;
use std::collections::HashSet;

/// With more pieces left than this, almost every sum can be made, and none is worked out.
const MOST_SUMMED: u32 = 120;

/// What one search aims at, and what it prefers on the way. Scores are areas.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub size: Pair,
    /// The axis along which the front grows.
    pub up: usize,
    pub width: usize,
    pub narrowest_valley: bool,
    /// The reward for having placed a piece of each item.
    pub values: Vec<f64>,
    pub step_penalty: f64,
    pub waste_penalty: f64,
}

#[derive(Clone, Copy)]
struct Way {
    width: i64,
    height: i64,
    value: f64,
    item: u32,
    turned: bool,
}

#[derive(Clone, Copy, Default)]
struct Node {
    first_step: usize,
    steps: usize,
    valley: Valley,
    value: f64,
    waste: f64,
    /// Of the pieces placed, whatever their order.
    hash: u64,
    /// Its last piece, in the trail.
    trail: u32,
}

#[derive(Clone, Copy)]
struct Child {
    score: f64,
    parent: u32,
    way: u32,
}

/// The nodes of one depth, with their fronts and their remaining copies in flat arrays.
#[derive(Default)]
struct Level {
    nodes: Vec<Node>,
    steps: Vec<Step>,
    left: Vec<u32>,
}

pub struct Beam<'p> {
    problem: &'p Problem,
    /// From the narrowest up.
    ways: Vec<Way>,
    /// The two widths and the two heights that each item can have.
    sides: Vec<[[i64; 2]; 2]>,
    level: Level,
    next: Level,
    children: Vec<Child>,
    seen: HashSet<u64>,
    trail: Vec<(u32, Placed)>,
}

impl<'p> Beam<'p> {
    pub fn new(problem: &'p Problem) -> Beam<'p> {
        Beam {
            problem,
            ways: Vec::new(),
            sides: Vec::new(),
            level: Level::default(),
            next: Level::default(),
            children: Vec::new(),
            seen: HashSet::new(),
            trail: Vec::new(),
        }
    }

    /// The copies of each item that the best node of the last search still lacked.
    pub fn left_out(&self) -> &[u32] {
        &self.level.left[..self.problem.items.len()]
    }

    /// An iteration is one depth.
    pub fn search(&mut self, attempt: &Attempt, control: &mut Control<'_>) -> Option<Vec<Placed>> {
        self.start(attempt);
        let spare_area = area(attempt.size) - self.problem.piece_area();
        for pieces_left in (1..=self.problem.piece_count() as u32).rev() {
            if !control.proceed() {
                return None;
            }
            self.branch(attempt, spare_area, pieces_left, control);
            self.grow(attempt, spare_area, pieces_left == 1);
            if self.next.nodes.is_empty() {
                return None;
            }
            std::mem::swap(&mut self.level, &mut self.next);
        }
        let entry = |index: u32| self.trail.get(index as usize);
        Some(
            std::iter::successors(entry(self.level.nodes[0].trail), |&&(before, _)| entry(before))
                .map(|&(_, piece)| piece)
                .collect(),
        )
    }

    fn start(&mut self, attempt: &Attempt) {
        let up = attempt.up;
        let across = 1 - attempt.up;
        self.ways.clear();
        self.sides.clear();
        for (item, of_item) in (0..).zip(&self.problem.items) {
            let first = self.ways.len();
            let way = |(turned, size): (bool, Pair)| Way {
                width: size[across],
                height: size[up],
                value: attempt.values[item as usize],
                item,
                turned,
            };
            self.ways.extend(of_item.ways_on(&self.problem.bins[0]).map(way));
            let ends = [self.ways[first], self.ways[self.ways.len() - 1]];
            self.sides.push([ends.map(|way| way.width), ends.map(|way| way.height)]);
        }
        self.ways.sort_unstable_by_key(|way| (way.width, way.height, way.item));
        self.trail.clear();
        let floor = Step { width: attempt.size[across], level: 0 };
        let valley = find_valley(&[floor], attempt.size[up], false).unwrap_or_default();
        self.level = Level {
            nodes: vec![Node { steps: 1, valley, trail: u32::MAX, ..Node::default() }],
            steps: vec![floor],
            left: self.problem.demand(),
        };
    }

    /// Scores every piece in every node's valley, and keeps the best, best first.
    fn branch(&mut self, attempt: &Attempt, spare_area: f64, pieces_left: u32, control: &Control<'_>) {
        // Some will turn out to be dead ends or twins.
        let wanted = 2 * attempt.width + 2;
        let mut threshold = f64::NEG_INFINITY;
        let by_score = |first: &Child, second: &Child| second.score.total_cmp(&first.score);
        self.children.clear();
        for (parent, (node, left)) in
            self.level.nodes.iter().zip(self.level.left.chunks_exact(self.sides.len())).enumerate()
        {
            if parent % 256 == 255 && control.interrupted() {
                return self.children.clear();
            }
            let [widths, heights] = sums(&self.sides, left, pieces_left <= MOST_SUMMED);
            let valley = node.valley;
            let headroom = attempt.size[attempt.up] - valley.level;
            let base =
                node.value - attempt.waste_penalty * node.waste - attempt.step_penalty * node.steps as f64;
            for (way, &Way { width, height, value, item, .. }) in
                self.ways.iter().enumerate().take_while(|(_, way)| way.width <= valley.width)
            {
                let spans = width == valley.width;
                let saved_steps = i32::from(height == valley.near_rise)
                    + if spans { i32::from(height == valley.far_rise) } else { -1 };
                let score = base + value + attempt.step_penalty * f64::from(saved_steps);
                if score <= threshold || height > headroom || left[item as usize] == 0 {
                    continue;
                }
                let beside =
                    widths.unfillable(valley.width - width) as f64 * height.min(valley.far_rise) as f64;
                let waste = beside + heights.unfillable(headroom - height) as f64 * width as f64;
                let score = score - attempt.waste_penalty * waste;
                if score > threshold && node.waste + waste <= spare_area {
                    self.children.push(Child { score, parent: parent as u32, way: way as u32 });
                    if self.children.len() == 2 * wanted {
                        threshold = self.children.select_nth_unstable_by(wanted, by_score).1.score;
                        self.children.truncate(wanted);
                    }
                }
            }
        }
        self.children.sort_unstable_by(by_score);
    }

    /// Makes the best children into the nodes of the next depth.
    fn grow(&mut self, attempt: &Attempt, spare_area: f64, is_last: bool) {
        let items = self.sides.len();
        let ceiling = attempt.size[attempt.up];
        let next = &mut self.next;
        next.nodes.clear();
        next.steps.clear();
        next.left.clear();
        self.seen.clear();
        for child in &self.children {
            let parent = &self.level.nodes[child.parent as usize];
            let way = self.ways[child.way as usize];
            let first_step = next.steps.len();
            let first_count = next.left.len();
            next.steps.extend_from_slice(&self.level.steps[parent.first_step..][..parent.steps]);
            next.left.extend_from_slice(&self.level.left[child.parent as usize * items..][..items]);
            next.left[first_count + way.item as usize] -= 1;
            parent.valley.raise(&mut next.steps, first_step, way.width, way.height);
            let mut node = Node {
                first_step,
                value: parent.value + way.value,
                hash: parent.hash.wrapping_add(mix(u64::from(way.item) + 1)),
                ..*parent
            };
            // Valleys that no remaining piece fits are given up.
            let mut is_alive = is_last;
            while !is_alive && node.waste <= spare_area {
                let Some(valley) = find_valley(&next.steps[first_step..], ceiling, attempt.narrowest_valley)
                else {
                    break;
                };
                let mut narrow_enough = self.ways.iter().take_while(|way| way.width <= valley.width);
                is_alive = narrow_enough.any(|way| {
                    valley.level + way.height <= ceiling && next.left[first_count + way.item as usize] > 0
                });
                node.valley = valley;
                if !is_alive {
                    node.waste += valley.width as f64 * valley.far_rise as f64;
                    valley.raise(&mut next.steps, first_step, valley.width, valley.far_rise);
                }
            }
            let outline = next.steps[first_step..].iter().fold(node.hash, |hash, step| {
                mix(hash ^ (step.width as u64).rotate_left(32) ^ step.level as u64)
            });
            if !is_alive || !self.seen.insert(outline) {
                next.steps.truncate(first_step);
                next.left.truncate(first_count);
                continue;
            }
            let at = pair(attempt.up, parent.valley.level, parent.valley.position(way.width));
            next.nodes.push(Node {
                steps: next.steps.len() - first_step,
                trail: self.trail.len() as u32,
                ..node
            });
            self.trail.push((parent.trail, Placed { at, item: way.item, turned: way.turned }));
            if next.nodes.len() == attempt.width {
                return;
            }
        }
    }
}

fn sums(sides: &[[[i64; 2]; 2]], left: &[u32], exact: bool) -> [Sums; 2] {
    let mut sums = [Sums::EMPTY; 2];
    if !exact {
        let least = |side: usize| {
            sides
                .iter()
                .zip(left)
                .map(|(sides, &left)| if left > 0 { sides[side][0].min(sides[side][1]) } else { i64::MAX })
                .min()
        };
        return [0, 1].map(|side| Sums::all_from(least(side).unwrap_or(0)));
    }
    for (sides, &left) in sides.iter().zip(left) {
        for _ in 0..left {
            sums[0].add(sides[0]);
            sums[1].add(sides[1]);
        }
    }
    sums
}
