//! What lies at a point of a map, and its details in words.

use crate::i18n::{Translator, tr};
use crate::model::geometry::{Rect, Size};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::plan::Placement;
use crate::model::verified::VerifiedPlan;
use crate::report::marks::PieceNote;
use crate::report::marks::rack_mark;
use crate::report::steps::{Step, StepWords, Steps};
use crate::shop::document::band_names;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Part(Placement),
    Offcut(usize),
    Cut(usize),
    Defect(Rect),
    /// From which the defects are measured.
    MarkedCorner,
    Trim,
    /// In free cutting, waste has no rectangle of its own.
    Waste(Option<Rect>),
}

impl Target {
    /// A cut is found from as far away as `reach`, because a kerf is thinner than a pointer.
    pub fn at(
        plan: &VerifiedPlan,
        index: usize,
        steps: &Steps,
        [x, y]: [Length; 2],
        reach: Length,
    ) -> Option<Target> {
        let job = plan.job();
        let map = &plan.plan().maps[index];
        let point = Rect::new(x, y, Size::default());
        let on_cut = |Step { axis, lines, .. }: &Step| {
            let band = |line: &Rect| {
                line.with_span(*axis, line.start(*axis) - reach, line.start(*axis) + job.cutting.kerf + reach)
            };
            lines.iter().any(|line| band(line).contains(point))
        };
        let part =
            || map.parts.iter().copied().find(|placed| placed.rect(job).contains(point)).map(Target::Part);
        let offcut = || map.offcuts.iter().position(|offcut| offcut.contains(point)).map(Target::Offcut);
        let rest = || match map.usable_area(job).contains(point) {
            true => Target::Waste(plan.tree(index).free_rectangles().find(|rect| rect.contains(point))),
            false => Target::Trim,
        };
        let defects = &job.stock[map.stock].defects;
        if let Some(&defect) = defects.iter().find(|defect| defect.grown(reach * 2).contains(point)) {
            return Some(Target::Defect(defect));
        } else if !defects.is_empty() && Rect::default().grown(reach * 6).contains(point) {
            return Some(Target::MarkedCorner);
        }
        let found = || {
            steps
                .all
                .iter()
                .position(on_cut)
                .map(Target::Cut)
                .or_else(part)
                .or_else(offcut)
                .unwrap_or_else(rest)
        };
        map.blank(job).contains(point).then(found)
    }

    /// A title, then a line for each detail.
    pub fn describe(self, plan: &VerifiedPlan, index: usize, steps: &Steps, tr: &Translator) -> Vec<String> {
        let job = plan.job();
        let map = &plan.plan().maps[index];
        match self {
            Target::Part(placed) => {
                let at = map.parts.iter().position(|other| *other == placed);
                let note = at.and_then(|at| PieceNote::all(plan, index, 0)[at]).map(|note| match note {
                    PieceNote::Spare => tr!(tr, "spare-part"),
                    PieceNote::Member { .. } => format!("{} {}", tr!(tr, "match-key"), note.sign()),
                });
                describe_part(plan, placed, tr).into_iter().chain(note).collect()
            }
            Target::Defect(defect) => vec![
                tr!(tr, "flaws-defect"),
                tr.size_with_unit(defect.size),
                tr!(tr, "win-part-position", x = defect.x, y = defect.y),
            ],
            Target::MarkedCorner => vec![tr!(tr, "flaws-key-corner")],
            Target::Offcut(offcut) => vec![
                [tr!(tr, "paper-key-offcut")]
                    .into_iter()
                    .chain(rack_mark(plan, index, offcut, map.copies()))
                    .collect::<Vec<_>>()
                    .join(" "),
                tr.size_with_unit(map.offcuts[offcut].size),
            ],
            Target::Cut(step) => {
                describe_step(&StepWords { plan, map: index, copies: map.copies(), steps, tr }, step)
            }
            Target::Trim => {
                vec![tr!(tr, "paper-key-trim", trim = job.trim_of(&job.stock[map.stock]).describe())]
            }
            Target::Waste(rect) => [tr!(tr, "paper-waste")]
                .into_iter()
                .chain(rect.map(|rect| tr.size_with_unit(rect.size)))
                .collect(),
        }
    }
}

/// A title, then a line for each detail.
pub fn describe_step(words: &StepWords<'_>, index: usize) -> Vec<String> {
    let step = &words.steps.all[index];
    let (instruction, setting) = words.instruction(index);
    let figure = [setting, words.times(step)].into_iter().flatten().collect::<Vec<String>>().join(", ");
    let gives =
        Some(words.gives_on_screen(step)).filter(|gives| !gives.is_empty()).map(|gives| format!("→ {gives}"));
    let lines = [
        Some(format!("{instruction} {figure}").trim_end().to_owned()),
        Some(words.piece(step)),
        gives,
        words.left(step),
    ];
    lines.into_iter().flatten().collect()
}

fn describe_part(plan: &VerifiedPlan, placed: Placement, tr: &Translator) -> Vec<String> {
    let job = plan.job();
    let part = &plan.job().parts[placed.part];
    let line = |name: String, value: String| tr!(tr, "paper-field", name = name, value = value);
    let mut lines = vec![tr.say(&job.part_name(placed.part))];
    lines.push(line(tr!(tr, "paper-column-cut-size"), tr.size_with_unit(part.size)));
    lines.extend(
        part.details
            .finished
            .map(|size| line(tr!(tr, "paper-column-finished-size"), tr.size_with_unit(size))),
    );
    lines.push(line(tr!(tr, "win-column-quantity"), part.quantity.to_string()));
    let material = Some(plan.material_of_part(placed.part)).filter(|own| **own != Material::default());
    lines.extend(material.map(|material| tr.material(material)));
    lines.extend(placed.rotated.then(|| tr!(tr, "paper-key-turned")));
    let bands = band_names(&job.details);
    for (edge, band) in part.details.edges.iter().enumerate() {
        let name = format!("{} {}", tr!(tr, "win-band"), edge_name(edge, tr));
        lines.extend(band.map(|band| line(name, bands[band].clone())));
    }
    if !part.details.order.is_empty() {
        lines.push(line(tr!(tr, "paper-column-order"), part.details.order.clone()));
    }
    lines.extend(part.details.fields.iter().map(|(name, value)| line(name.clone(), value.clone())));
    lines.push(tr!(tr, "win-part-position", x = placed.x, y = placed.y));
    lines
}

pub fn edge_name(edge: usize, tr: &Translator) -> String {
    match edge {
        0 | 1 => tr!(tr, "win-edge-length", number = edge + 1),
        _ => tr!(tr, "win-edge-width", number = edge - 1),
    }
}
