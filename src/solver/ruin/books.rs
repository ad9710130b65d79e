//! Books of sheets whose pieces are rearranged for less work, with the move that does it.
//!
//! The number of sheets is fixed. A piece may stay out for a while, at a price for its area.

use super::weights::Weights;
use crate::solver::layout::{Arranger, Frame, Layout, Tree};
use crate::solver::problem::{Pair, Problem, X, Y, fits};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::Pattern;

/// A move takes pieces out up to this many times.
const MOST_REMOVALS: usize = 6;
/// How often it takes a piece that shares a side with one that is out, and how many books it looks in.
const SAME_SIDE_CHANCE: f64 = 0.5;
const SAME_SIDE_TRIES: usize = 3;
/// That side is more often the width, which makes a strip.
const WIDTH_CHANCE: f64 = 0.7;
const SAME_BOOK_CHANCE: f64 = 0.3;
/// Otherwise it takes a whole strip, or up to two nodes.
const STRIP_CHANCE: f64 = 0.5;
/// The most seconds that wasting the area of a mean piece counts for, in the choice of a place.
const WASTE_SECONDS: f64 = 40.0;
const FIT_WEIGHT: f64 = 0.3;
/// The chance that a better place is passed over.
const SKIP_CHANCE: f64 = 0.05;
/// A move is given up once it is more units behind than the work that it might still save.
const MOST_SAVED: f64 = 60.0;
/// Room in one piece lets later moves succeed, so that of a mean piece earns this many seconds.
const ROOM_SECONDS: f64 = 5.0;

/// What the search reads of a book without looking into its layout.
#[derive(Clone, Copy, Debug, Default)]
struct Outline {
    bin: usize,
    count: u32,
    cost: f64,
    /// No slot is larger in either side, or in area.
    room: Pair,
    room_area: f64,
    is_touched: bool,
}

#[derive(Clone)]
pub struct Books<'a> {
    problem: &'a Problem,
    weights: &'a Weights,
    trees: Vec<Tree>,
    outlines: Vec<Outline>,
    /// An entry for each piece.
    left_out: Vec<u32>,
    /// The books that the move has changed. `saved` has their earlier layouts.
    touched: Vec<(usize, Outline)>,
    saved: Vec<Tree>,
    removed: Vec<u32>,
    /// Priority, item and number of pieces.
    queue: Vec<(f64, u32, u32)>,
    failed: Vec<u32>,
    mean_area: f64,
    arranger: Arranger,
}

impl<'a> Books<'a> {
    pub fn new(problem: &'a Problem, weights: &'a Weights) -> Books<'a> {
        Books {
            problem,
            weights,
            trees: Vec::new(),
            outlines: Vec::new(),
            left_out: Vec::new(),
            touched: Vec::new(),
            saved: Vec::new(),
            removed: Vec::new(),
            queue: Vec::new(),
            failed: Vec::new(),
            arranger: Arranger::default(),
            mean_area: problem.piece_area() / problem.piece_count() as f64,
        }
    }

    /// Returns false, and adds nothing, if the pattern cannot be sawn within `frame`.
    pub fn add(&mut self, pattern: &Pattern, frame: Frame, random: &mut Random) -> bool {
        let mut tree = Tree::default();
        self.removed.clear();
        tree.load(self.problem, frame, &pattern.pieces, random, &mut self.removed);
        if self.removed.is_empty() {
            self.trees.push(tree);
            self.saved.push(Tree::default());
            self.outlines.push(Outline { bin: pattern.bin, count: pattern.count, ..Outline::default() });
            self.outline(self.trees.len() - 1);
            self.price(self.trees.len() - 1);
        }
        self.removed.is_empty()
    }

    pub fn is_empty(&self) -> bool {
        self.trees.is_empty()
    }

    pub fn is_complete(&self) -> bool {
        self.left_out.is_empty()
    }

    pub fn cost(&self) -> f64 {
        self.outlines.iter().map(|outline| outline.cost).sum()
    }

    pub fn patterns(&self) -> Vec<Pattern> {
        let books = self.outlines.iter().zip(&self.trees).filter(|(_, tree)| tree.piece_count() > 0);
        books
            .map(|(outline, tree)| Pattern { bin: outline.bin, count: outline.count, pieces: tree.pieces() })
            .collect()
    }

    fn area_of(&self, items: &[u32]) -> f64 {
        items.iter().map(|&item| self.problem.items[item as usize].area()).sum()
    }

    /// One move, which is undone if it loses more than `tolerance`. `penalty` is for a mean piece that is out.
    pub fn step(&mut self, tolerance: f64, penalty: f64, random: &mut Random) {
        let rate = penalty / self.mean_area;
        self.ruin(random);
        self.fill_queue(random);
        let waste_weight = WASTE_SECONDS * self.weights.second * random.unit() / self.mean_area;
        let mut allowance = tolerance + rate * self.area_of(&self.left_out);

        self.failed.clear();
        for position in 0..self.queue.len() {
            let (_, item, mut copies) = self.queue[position];
            while copies > 0
                && let Some(placed) = self.place(item, copies, waste_weight, random)
            {
                copies -= placed;
            }
            self.failed.extend(std::iter::repeat_n(item, copies as usize));
            allowance -= rate * f64::from(copies) * self.problem.items[item as usize].area();
            if allowance < -MOST_SAVED * self.weights.unit {
                return self.end_move(false);
            }
        }
        for position in 0..self.touched.len() {
            let (book, before) = self.touched[position];
            self.price(book);
            allowance -= self.outlines[book].cost - before.cost;
        }
        let is_cuttable = |&(book, before): &(usize, Outline)| {
            self.arranger.allows(self.problem, before.bin, &self.trees[book])
        };
        let accepted = allowance >= 0.0 && self.touched.iter().all(is_cuttable);
        if accepted {
            std::mem::swap(&mut self.left_out, &mut self.failed);
        }
        self.end_move(accepted);
    }

    /// Moves sheets from one book that is not full to another, and leaves out what they held.
    /// Returns false, and changes nothing, if the two that it draws do not suit.
    pub fn stack(&mut self, random: &mut Random) -> bool {
        let height = self.problem.saw.book;
        let [to, from] = [(); 2].map(|()| random.below(self.trees.len()));
        let [above, below] = [to, from].map(|book| self.outlines[book].count % height);
        let is_used = |book: usize| self.trees[book].piece_count() > 0;
        if to == from
            || self.outlines[to].bin != self.outlines[from].bin
            || above == 0
            || below == 0
            || above + below > height
            || !is_used(to)
            || !is_used(from)
        {
            return false;
        }
        self.removed = std::mem::take(&mut self.left_out);
        for piece in self.trees[from].pieces() {
            self.removed.extend(std::iter::repeat_n(piece.item, below as usize));
        }
        self.outlines[from].count -= below;
        self.copy_pieces(to, below, random);
        self.outlines[to].count += below;
        self.left_out = std::mem::take(&mut self.removed);
        self.end_move(true);
        if self.outlines[from].count == 0 {
            self.trees.swap_remove(from);
            self.outlines.swap_remove(from);
        }
        for book in 0..self.trees.len() {
            self.trees[book].settle(random);
            self.outline(book);
            self.price(book);
        }
        true
    }

    /// Finds each piece of a book `copies` more, among those removed or in other books, or else removes it.
    fn copy_pieces(&mut self, book: usize, copies: u32, random: &mut Random) {
        for item in self.trees[book].pieces().into_iter().map(|piece| piece.item) {
            let has_enough =
                |removed: &[u32]| removed.iter().filter(|&&other| other == item).count() >= copies as usize;
            let mut remove_from = |books: &mut Books<'_>, from: usize| {
                books.outlines[from].count > 0
                    && books
                        .take(from, |tree, removed| tree.remove_one(random, removed, |other| other == item))
            };
            for other in (0..self.trees.len()).filter(|&other| other != book) {
                while !has_enough(&self.removed) && remove_from(self, other) {}
            }
            if has_enough(&self.removed) {
                self.removed.extract_if(.., |other| *other == item).take(copies as usize).for_each(drop);
            } else {
                remove_from(self, book);
            }
        }
    }

    fn ruin(&mut self, random: &mut Random) {
        self.removed.clear();
        let count = self.trees.len();
        let mut book = random.below(count);
        for removal in 0..1 + random.below(MOST_REMOVALS) {
            let out = if self.removed.is_empty() { &self.left_out } else { &self.removed };
            if !out.is_empty() && random.chance(SAME_SIDE_CHANCE) {
                // A piece that shares a side with one that is out could change places with it.
                let size = self.problem.items[random.pick(out) as usize].size;
                let side = size[usize::from(random.chance(WIDTH_CHANCE))];
                let items = &self.problem.items;
                for _ in 0..SAME_SIDE_TRIES {
                    book = random.below(count);
                    if self.take(book, |tree, removed| {
                        tree.remove_one(random, removed, |item| items[item as usize].size.contains(&side))
                    }) {
                        break;
                    }
                }
                continue;
            }
            if removal > 0 && !random.chance(SAME_BOOK_CHANCE) {
                book = random.below(count);
            }
            self.take(book, |tree, removed| {
                if random.chance(STRIP_CHANCE) {
                    tree.remove_strip(random, removed);
                } else {
                    tree.ruin(1 + random.below(2), random, removed);
                }
                true
            });
        }
        for position in 0..self.touched.len() {
            let book = self.touched[position].0;
            self.trees[book].settle(random);
            self.outline(book);
        }
    }

    /// What `remove` takes out of a book's layout comes out of each of its sheets.
    fn take(&mut self, book: usize, remove: impl FnOnce(&mut Tree, &mut Vec<u32>) -> bool) -> bool {
        self.touch(book);
        let before = self.removed.len();
        let has_taken = remove(&mut self.trees[book], &mut self.removed);
        let taken = before..self.removed.len();
        (1..self.outlines[book].count).for_each(|_| self.removed.extend_from_within(taken.clone()));
        has_taken
    }

    /// By area or by one side, largest first, with some noise.
    fn fill_queue(&mut self, random: &mut Random) {
        self.removed.extend_from_slice(&self.left_out);
        self.removed.sort_unstable();
        let order = random.unit();
        let noise = 0.5 * random.unit();
        self.queue.clear();
        for copies in self.removed.chunk_by(|first, second| first == second) {
            let item = &self.problem.items[copies[0] as usize];
            let size = match order {
                ..0.5 => item.area(),
                ..0.85 => item.size[Y] as f64,
                _ => item.size[X] as f64,
            };
            self.queue.push((
                size * (1.0 + noise * (2.0 * random.unit() - 1.0)),
                copies[0],
                copies.len() as u32,
            ));
        }
        self.queue.sort_unstable_by(|first, second| second.0.total_cmp(&first.0));
    }

    /// Puts a piece where it adds the least work and waste, and tells how many of the `copies` that takes.
    fn place(&mut self, item: u32, copies: u32, waste_weight: f64, random: &mut Random) -> Option<u32> {
        let piece = &self.problem.items[item as usize];

        let mut best: Option<(usize, usize, bool)> = None;
        let mut least = f64::INFINITY;
        for (book, outline) in self.outlines.iter().enumerate() {
            if outline.room_area < piece.area() || outline.count > copies {
                continue;
            }
            let tree = &self.trees[book];
            let rates = &self.weights.rates[outline.bin];
            let share = self.weights.second * self.problem.books(outline.count) / f64::from(outline.count);
            for (turned, size) in
                piece.ways_on(&self.problem.bins[outline.bin]).filter(|&(_, size)| fits(size, outline.room))
            {
                for (index, slot) in tree.slots().iter().enumerate().filter(|(_, slot)| fits(size, slot.room))
                {
                    let waste = waste_weight
                        * (FIT_WEIGHT * slot.fit_penalty(size) + slot.likely_waste(size, tree.frame().least));
                    if waste >= least {
                        continue;
                    }
                    let score = waste + share * tree.added_seconds(slot, size, rates);
                    if score < least && (best.is_none() || !random.chance(SKIP_CHANCE)) {
                        least = score;
                        best = Some((book, index, turned));
                    }
                }
            }
        }
        let (book, slot, turned) = best?;
        self.touch(book);
        self.trees[book].insert(slot, item, turned, piece.oriented(turned), random);
        self.outline(book);
        Some(self.outlines[book].count)
    }

    fn outline(&mut self, book: usize) {
        let outline = &mut self.outlines[book];
        (outline.room, outline.room_area) = self.trees[book].largest_room();
    }

    fn price(&mut self, book: usize) {
        let Outline { bin, count, .. } = self.outlines[book];
        let tree = &self.trees[book];
        let gathered = ROOM_SECONDS * self.outlines[book].room_area / self.mean_area;
        self.outlines[book].cost =
            self.weights.cost(self.problem, bin, count, tree) - gathered * self.weights.second;
    }

    fn touch(&mut self, book: usize) {
        if !self.outlines[book].is_touched {
            self.saved[self.touched.len()].copy_from(&self.trees[book]);
            self.touched.push((book, self.outlines[book]));
            self.outlines[book].is_touched = true;
        }
    }

    fn end_move(&mut self, accepted: bool) {
        for ((book, before), saved) in self.touched.drain(..).zip(&mut self.saved) {
            self.outlines[book].is_touched = false;
            if !accepted {
                std::mem::swap(&mut self.trees[book], saved);
                self.outlines[book] = before;
            }
        }
    }
}
