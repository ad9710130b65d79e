//! What the sawyer is told.

use super::list::{Action, Output, Step, Steps};
use crate::i18n::{Translator, tr};
use crate::model::geometry::{Axis, Size};
use crate::model::tree::{CutTree, NodeId, Piece};
use crate::model::verified::VerifiedPlan;
use crate::report::marks::{offcut_mark, rack_mark};
use std::ops::Range;

/// A longer list of marks gives only its first and last.
const MOST_MARKS: usize = 6;

/// The steps of one map in the user's language.
pub struct StepWords<'a> {
    pub plan: &'a VerifiedPlan,
    pub map: usize,
    /// The sheets of the map that are meant.
    pub copies: Range<u32>,
    pub steps: &'a Steps,
    pub tr: &'a Translator,
}

fn listed(mut names: Vec<String>) -> String {
    if names.len() > MOST_MARKS {
        names.splice(1..names.len() - 1, ["…".to_owned()]);
    }
    names.join(", ")
}

impl StepWords<'_> {
    fn mark(&self, node: NodeId) -> String {
        self.steps.mark(node).unwrap_or_default().to_owned()
    }

    /// "#3", "R12" or "A1"
    fn short_name(&self, output: Output) -> String {
        match output {
            Output::Finished(Piece::Part(at)) => {
                tr!(self.tr, "paper-part-mark", number = self.plan.plan().maps[self.map].parts[at].part + 1)
            }
            Output::Finished(Piece::Offcut(at)) => offcut_mark(self.plan, self.map, at, self.copies.clone()),
            Output::Aside(node) => self.mark(node),
        }
    }

    /// "#3 ×4, A1, R12"
    fn short_list(&self, outputs: impl Iterator<Item = Output>) -> String {
        let mut counted: Vec<(String, usize)> = Vec::new();
        for name in outputs.map(|output| self.short_name(output)) {
            match counted.iter_mut().rev().take(MOST_MARKS).find(|(known, _)| *known == name) {
                Some((_, count)) => *count += 1,
                None => counted.push((name, 1)),
            }
        }
        listed(
            counted
                .into_iter()
                .map(|(name, count)| if count == 1 { name } else { format!("{name}\u{a0}×{count}") })
                .collect(),
        )
    }

    /// What a step measures off, in short.
    pub fn gives(&self, step: &Step) -> String {
        self.short_list(step.gives.iter().copied())
    }

    /// The same beside a map on screen, where an offcut has no mark until the store has numbered it.
    pub fn gives_on_screen(&self, step: &Step) -> String {
        let is_unmarked = |output: &Output| match *output {
            Output::Finished(Piece::Offcut(at)) => {
                rack_mark(self.plan, self.map, at, self.copies.clone()).is_none()
            }
            _ => false,
        };
        let marked = self.short_list(step.gives.iter().copied().filter(|output| !is_unmarked(output)));
        let offcut = step.gives.iter().any(is_unmarked).then(|| tr!(self.tr, "step-offcut"));
        listed(Some(marked).filter(|marked| !marked.is_empty()).into_iter().chain(offcut).collect())
    }

    /// The marks of the pieces that a step takes up. The sheet has none.
    pub fn marks(&self, step: &Step) -> String {
        listed(step.pieces.iter().map(|&(node, _)| self.mark(node)).collect())
    }

    /// Whether a step begins by taking up another piece than the one on the table.
    pub fn takes_another(&self, step: &Step) -> bool {
        let before = self.steps.all.iter().take_while(|&other| !std::ptr::eq(other, step)).last();
        let in_hand = before.and_then(|before| before.pieces.last()).map(|&(node, _)| node);
        !matches!(step.pieces[..], [(node, _)] if node == CutTree::ROOT || Some(node) == in_hand)
    }

    /// "Take A1: 720 × 564 mm"
    pub fn piece(&self, step: &Step) -> String {
        let size = step.pieces[0].1.size;
        match step.pieces[..] {
            _ if !self.takes_another(step) => tr!(self.tr, "saw-piece", size = size),
            [_] => tr!(self.tr, "step-take", mark = self.marks(step), size = size),
            _ => tr!(self.tr, "step-take-each", marks = self.marks(step)),
        }
    }

    /// What to do, up to the figure. Cleaning has none, as no fence is set.
    pub fn instruction(&self, index: usize) -> (String, Option<String>) {
        let tr = self.tr;
        let step = &self.steps.all[index];
        let way = if step.axis == Axis::X { tr!(tr, "saw-cross-cut") } else { tr!(tr, "saw-rip") };
        let is_measured = |step: &&Step| matches!(step.action, Action::Measure | Action::MeasureFarSide);
        let fence = self.steps.all[..index].iter().rfind(is_measured).map(|last| last.setting);
        let words = match step.action {
            Action::Clean | Action::CleanFarEdge => {
                return (tr!(tr, "step-clean", trim = step.setting), None);
            }
            Action::CutOffRoll => tr!(tr, "saw-cut-off-roll"),
            Action::MeasureFarSide => tr!(tr, "step-turn-round", way = way),
            Action::Measure if fence == Some(step.setting) => tr!(tr, "saw-same-size", way = way),
            Action::Measure => tr!(tr, "saw-set-size", way = way),
        };
        (words, Some(tr.length(step.setting)))
    }

    /// "6 times", if more than once.
    pub fn times(&self, step: &Step) -> Option<String> {
        match (step.times(), step.pieces.len()) {
            (1, 1) => None,
            (times, 1) => Some(tr!(self.tr, "step-times", count = times)),
            (times, _) => Some(tr!(self.tr, "step-times-each", count = times)),
        }
    }

    /// "718 ×6", or "≈ 10" for cleaning an edge.
    pub fn short_setting(&self, step: &Step) -> String {
        let setting = self.tr.length(step.setting);
        match (step.action, step.times()) {
            (Action::Clean | Action::CleanFarEdge, _) => {
                format!("≈\u{a0}{}", setting.trim_start_matches('≈').trim_start())
            }
            (_, 1) => setting,
            (_, times) => format!("{setting}\u{a0}×{times}"),
        }
    }

    /// For a list with no picture beside it: which edge is cleaned, or that the piece is turned round.
    pub fn remark(&self, step: &Step) -> Option<String> {
        let tr = self.tr;
        Some(match (step.action, step.axis) {
            (Action::Clean, Axis::X) => tr!(tr, "step-clean-left"),
            (Action::Clean, Axis::Y) => tr!(tr, "step-clean-top"),
            (Action::CleanFarEdge, Axis::X) => tr!(tr, "step-clean-right"),
            (Action::CleanFarEdge, Axis::Y) => tr!(tr, "step-clean-bottom"),
            (Action::CutOffRoll, _) => tr!(tr, "step-off-roll"),
            (Action::MeasureFarSide, _) => tr!(tr, "step-from-far-edge"),
            (Action::Measure, _) => return None,
        })
    }

    /// "What is left is #2. Check 564."
    pub fn left(&self, step: &Step) -> Option<String> {
        let &(_, size) = step.left.first()?;
        let names = self.short_list(step.left.iter().map(|&(output, _)| output));
        Some(tr!(self.tr, "step-left", piece = names, count = step.left.len(), size = self.tr.length(size)))
    }

    /// The name and the size of a part or an offcut.
    pub fn describe(&self, piece: Piece) -> (String, Size) {
        let map = &self.plan.plan().maps[self.map];
        let name = self.short_name(Output::Finished(piece));
        match piece {
            Piece::Part(at) => {
                let part = &self.plan.job().parts[map.parts[at].part];
                (format!("{name} {}", part.label), part.size)
            }
            Piece::Offcut(at) => (tr!(self.tr, "saw-keep-offcut", mark = name), map.offcuts[at].size),
        }
    }

    /// The parts and offcuts that a step measures off, equal ones once with their number.
    pub fn finished(&self, step: &Step) -> Vec<((String, Size), usize)> {
        let pieces = step
            .gives
            .iter()
            .filter_map(|output| if let Output::Finished(piece) = output { Some(*piece) } else { None });
        let mut described: Vec<(String, Size)> = pieces.map(|piece| self.describe(piece)).collect();
        described.sort();
        described
            .chunk_by(|first, second| first == second)
            .map(|same| (same[0].clone(), same.len()))
            .collect()
    }

    /// "Mark A1, A2 and put aside", if the step gives pieces that are cut later.
    pub fn to_mark(&self, step: &Step) -> Option<String> {
        let marks = self.short_list(step.outputs().filter(|output| matches!(output, Output::Aside(_))));
        (!marks.is_empty()).then(|| tr!(self.tr, "step-mark", marks = marks))
    }

    /// The setting that follows step `index`, if any does.
    pub fn next_setting(&self, index: usize) -> Option<String> {
        let mut measured = self.steps.all[index + 1..]
            .iter()
            .filter(|step| matches!(step.action, Action::Measure | Action::MeasureFarSide));
        Some(tr!(self.tr, "step-next", setting = self.tr.length(measured.next()?.setting)))
    }

    /// What `sheets` of the map have given in the end.
    pub fn count(&self, sheets: u32) -> String {
        let map = &self.plan.plan().maps[self.map];
        let [parts, offcuts] = [map.parts.len(), map.offcuts.len()].map(|count| count * sheets as usize);
        tr!(self.tr, "step-count", parts = parts, offcuts = offcuts)
    }
}
