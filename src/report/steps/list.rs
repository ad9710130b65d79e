//! From a cut tree to steps.

use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;
use crate::model::saw::Fences;
use crate::model::tree::{CutTree, NodeId, Piece, Stroke};
use crate::model::verified::VerifiedPlan;
use crate::report::marks::strip_letter;
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    CutOffRoll,
    /// Takes about the setting off the edge at the origin, without the fence.
    Clean,
    CleanFarEdge,
    Measure,
    /// The near side is beyond the fence, so the piece is turned round and the other is set.
    MeasureFarSide,
}

/// What comes off the saw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Finished(Piece),
    /// It gets its mark, and is cut again later.
    Aside(NodeId),
}

/// One setting of the fence, and the equal cuts that are made at it.
#[derive(Clone, Debug)]
pub struct Step {
    pub action: Action,
    pub axis: Axis,
    pub setting: Length,
    /// The pieces that are taken up, each as it then lies on the table. The root is the sheet.
    pub pieces: Vec<(NodeId, Rect)>,
    /// Each cut as a line through its piece, where its kerf begins.
    pub lines: Vec<Rect>,
    pub gives: Vec<Output>,
    /// What remains without having been measured, and the size that it should have.
    pub left: Vec<(Output, Length)>,
    /// How many of the plan's cuts are made with this step. 0 where it is none of them.
    pub strokes_done: usize,
}

impl Step {
    /// On each piece.
    pub fn times(&self) -> usize {
        self.lines.len() / self.pieces.len()
    }

    /// All that comes off the saw, measured or not.
    pub fn outputs(&self) -> impl Iterator<Item = Output> {
        self.gives.iter().copied().chain(self.left.iter().map(|&(output, _)| output))
    }

    fn absorb(&mut self, other: &mut Step) {
        self.lines.append(&mut other.lines);
        self.gives.append(&mut other.gives);
        self.left.append(&mut other.left);
        self.strokes_done = self.strokes_done.max(other.strokes_done);
    }

    fn has_setting_of(&self, other: &Step) -> bool {
        (self.action, self.axis, self.setting) == (Action::Measure, other.axis, other.setting)
            && other.action == Action::Measure
    }
}

/// The steps for one map. Free cutting has none.
#[derive(Clone, Debug, Default)]
pub struct Steps {
    pub all: Vec<Step>,
    marks: HashMap<NodeId, String>,
}

impl Steps {
    pub fn of(plan: &VerifiedPlan, index: usize) -> Steps {
        let job = plan.job();
        let map = &plan.plan().maps[index];
        if !plan.is_sawn(index) {
            return Steps::default();
        }
        let tree = plan.tree(index);
        let blank = map.blank(job);
        let mut writer = Writer::new(tree, blank, job.cutting.kerf, job.cutting.fences);
        if blank.size.length < job.stock[map.stock].size().length {
            writer.push(
                Action::CutOffRoll,
                Axis::X,
                blank.size.length,
                (CutTree::ROOT, blank),
                blank.size.length,
            );
        }
        writer.clean_near_edges();
        for (stroke, done) in tree.strokes().iter().zip(1..) {
            writer.add_stroke(stroke, done);
        }
        writer.finish_far_edges(CutTree::ROOT);
        let marks = writer.marks();
        Steps { all: merged(writer.steps), marks }
    }

    /// What is written on a piece that is put aside: A, B for strips, and A1, A2 for what A gives.
    pub fn mark(&self, node: NodeId) -> Option<&str> {
        self.marks.get(&node).map(String::as_str)
    }

    /// The parts that the first `count` steps have finished, by their positions on the map.
    pub fn parts_after(&self, count: usize) -> impl Iterator<Item = usize> {
        self.all.iter().take(count).flat_map(Step::outputs).filter_map(|output| match output {
            Output::Finished(Piece::Part(part)) => Some(part),
            _ => None,
        })
    }

    /// How many steps are behind a sawyer who has made the first `strokes` of the plan's cuts.
    pub fn done_with(&self, strokes: usize) -> usize {
        self.all
            .iter()
            .rposition(|step| (1..=strokes).contains(&step.strokes_done))
            .map_or(0, |last| last + 1)
    }
}

/// Equal cuts of one piece become one step, and then so do equal pieces that take one step each.
fn merged(mut steps: Vec<Step>) -> Vec<Step> {
    steps.dedup_by(|next, step| {
        let repeats = step.has_setting_of(next) && step.pieces[0].0 == next.pieces[0].0;
        repeats.then(|| step.absorb(next)).is_some()
    });
    let mut steps_on: HashMap<NodeId, u32> = HashMap::new();
    steps.iter().for_each(|step| *steps_on.entry(step.pieces[0].0).or_default() += 1);
    steps.dedup_by(|next, step| {
        let to_check = |step: &Step| step.left.first().map(|&(_, size)| size);
        let is_twin = step.has_setting_of(next)
            && [&*step, &*next].iter().all(|step| steps_on[&step.pieces[0].0] == 1)
            && (step.times(), to_check(step)) == (next.times(), to_check(next));
        if is_twin {
            step.pieces.append(&mut next.pieces);
            step.absorb(next);
        }
        is_twin
    });
    steps
}

/// Writes a step for each cut.
struct Writer<'a> {
    tree: &'a CutTree,
    blank: Rect,
    kerf: Length,
    fences: Fences,
    /// For each node and axis: whether the far trim is still on it when it comes off its parent.
    is_rough: Vec<[bool; 2]>,
    steps: Vec<Step>,
}

impl<'a> Writer<'a> {
    fn new(tree: &'a CutTree, blank: Rect, kerf: Length, fences: Fences) -> Writer<'a> {
        let mut is_rough = vec![
            Axis::BOTH.map(|axis| tree.rect(CutTree::ROOT).end(axis) < blank.end(axis));
            tree.nodes().len()
        ];
        for (node, split) in (0..is_rough.len()).filter_map(|node| Some((node, tree.split(node)?))) {
            let mut inherited = is_rough[node];
            inherited[split.axis as usize] = false;
            split.children.iter().for_each(|&child| is_rough[child] = inherited);
        }
        Writer { tree, blank, kerf, fences, is_rough, steps: Vec::new() }
    }

    fn output(&self, node: NodeId) -> Option<Output> {
        match self.tree.piece(node) {
            Some(piece) if self.is_rough[node] == [false; 2] => Some(Output::Finished(piece)),
            _ => (!self.tree.is_waste(node)).then_some(Output::Aside(node)),
        }
    }

    /// `rect` with the far trims that `node` still has.
    fn on_table(&self, node: NodeId, rect: Rect) -> Rect {
        let rough = Axis::BOTH.into_iter().filter(|&axis| self.is_rough[node][axis as usize]);
        rough.fold(rect, |rect, axis| rect.with_span(axis, rect.start(axis), self.blank.end(axis)))
    }

    fn far_trim(&self, axis: Axis) -> Length {
        self.blank.end(axis) - self.tree.rect(CutTree::ROOT).end(axis)
    }

    fn push(
        &mut self,
        action: Action,
        axis: Axis,
        setting: Length,
        piece: (NodeId, Rect),
        at: Length,
    ) -> &mut Step {
        let lines = vec![piece.1.with_span(axis, at, at)];
        self.steps.push_mut(Step {
            action,
            axis,
            setting,
            pieces: vec![piece],
            lines,
            gives: Vec::new(),
            left: Vec::new(),
            strokes_done: 0,
        })
    }

    fn clean_near_edges(&mut self) {
        let mut sheet = self.blank;
        for axis in [Axis::Y, Axis::X] {
            let trim = self.tree.rect(CutTree::ROOT).start(axis);
            if trim > Length::ZERO {
                self.push(Action::Clean, axis, trim, (CutTree::ROOT, sheet), trim - self.kerf);
                sheet = sheet.with_span(axis, trim, sheet.end(axis));
            }
        }
    }

    /// Records that the last step leaves `output` unmeasured. An offcut's size is worth no check, unless
    /// the step measures only waste, whose size could be taken for the offcut's.
    fn leave(&mut self, output: Option<Output>, size: Length) {
        match (output, self.steps.last_mut()) {
            (Some(offcut @ Output::Finished(Piece::Offcut(_))), Some(step))
                if step.action != Action::Measure || !step.gives.is_empty() =>
            {
                step.gives.push(offcut)
            }
            (Some(output), Some(step)) => step.left.push((output, size)),
            _ => {}
        }
    }

    /// Cuts the far trim off `rect`, which is all that is left of `node`, and so makes `output` of it.
    fn cut_far_edge(&mut self, node: NodeId, rect: Rect, axis: Axis, output: Option<Output>) {
        let piece = (node, self.on_table(node, rect));
        let size = rect.extent(axis);
        if size <= self.fences.longest(axis) {
            self.push(Action::Measure, axis, size, piece, rect.end(axis)).gives.extend(output);
        } else {
            self.push(Action::CleanFarEdge, axis, self.far_trim(axis), piece, rect.end(axis));
            self.leave(output, size);
        }
    }

    fn add_stroke(&mut self, stroke: &Stroke, strokes_done: usize) {
        let Some((node, _)) = stroke.split else { return };
        let axis = stroke.cut.axis;
        let freed = self.tree.freed_by(stroke);
        let near = self.output(freed[0]);
        let last = freed.get(1).and_then(|&last| self.output(last));
        let near_size = self.tree.setting(stroke);
        let beyond = stroke.piece.with_span(axis, stroke.cut.at + self.kerf, stroke.piece.end(axis));
        let is_rough = self.is_rough[node][axis as usize];
        let mut piece = self.on_table(node, stroke.piece);
        // Only waste is measured from an edge that is not clean.
        let far_size =
            if last.is_some() { beyond.extent(axis) } else { piece.end(axis) - beyond.start(axis) };
        let longest = self.fences.longest(axis);
        if near_size > longest && far_size > Length::ZERO && far_size <= longest {
            if is_rough && last.is_some() {
                self.push(Action::CleanFarEdge, axis, self.far_trim(axis), (node, piece), beyond.end(axis));
                piece = piece.with_span(axis, piece.start(axis), beyond.end(axis));
            }
            let step = self.push(Action::MeasureFarSide, axis, far_size, (node, piece), stroke.cut.at);
            step.gives.extend(last);
            step.strokes_done = strokes_done;
            self.leave(near, near_size);
        } else {
            let step = self.push(Action::Measure, axis, near_size, (node, piece), stroke.cut.at);
            step.gives.extend(near);
            step.strokes_done = strokes_done;
            match last {
                Some(_) if is_rough => self.cut_far_edge(node, beyond, axis, last),
                _ => self.leave(last, beyond.extent(axis)),
            }
        }
        if let Some(split) = self.tree.split(node).filter(|_| freed.len() == 2) {
            split.children.iter().for_each(|&child| self.finish_far_edges(child));
        }
    }

    /// For a part or an offcut that lacks no other cut.
    fn finish_far_edges(&mut self, node: NodeId) {
        let Some(piece) = self.tree.piece(node) else { return };
        let [along, across] = self.is_rough[node];
        let finished = Some(Output::Finished(piece));
        if across {
            self.cut_far_edge(node, self.tree.rect(node), Axis::Y, finished.filter(|_| !along));
        }
        if along {
            self.cut_far_edge(node, self.tree.rect(node), Axis::X, finished);
        }
    }

    fn marks(&self) -> HashMap<NodeId, String> {
        let mut marks: HashMap<NodeId, String> = HashMap::new();
        // The strip that each node lies in, and how many of its pieces have a mark.
        let mut strip_of = vec![0; self.is_rough.len()];
        let mut counts: Vec<u32> = Vec::new();
        for (parent, output) in
            self.steps.iter().flat_map(|step| step.outputs().map(|output| (step.pieces[0].0, output)))
        {
            let Output::Aside(node) = output else { continue };
            if parent == CutTree::ROOT {
                strip_of[node] = counts.len();
                marks.insert(node, strip_letter(counts.len()));
                counts.push(0);
            } else {
                let strip = strip_of[parent];
                strip_of[node] = strip;
                counts[strip] += 1;
                marks.insert(node, format!("{}{}", strip_letter(strip), counts[strip]));
            }
        }
        marks
    }
}
