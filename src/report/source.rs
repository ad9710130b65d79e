//! A plan, with the language and the settings that it is printed in.

use super::draw::Colour;
use super::patterns;
use super::settings::{Settings, TEXT_SIZES, within};
use crate::i18n::{Translator, tr};
use crate::model::details::{FieldKind, FieldValues};
use crate::model::geometry::Size;
use crate::model::job::{Job, Stock, StockKind};
use crate::model::material::Material;
use crate::model::plan::CutMap;
use crate::model::verified::VerifiedPlan;
use std::collections::HashSet;
use std::ops::Range;

pub struct Source<'a> {
    pub plan: &'a VerifiedPlan,
    pub job: &'a Job,
    pub words: Translator,
    pub settings: &'a Settings,
    /// The size of ordinary text.
    pub size: f32,
    /// The colour of each part.
    pub tints: Vec<Colour>,
    /// The sheets of its map that a drawing stands for, if not for all.
    pub book: Option<Range<u32>>,
}

impl<'a> Source<'a> {
    pub fn new(plan: &'a VerifiedPlan, translator: &Translator, settings: &'a Settings) -> Source<'a> {
        let words = match &settings.language {
            Some(language) => Translator::new(language).with_unit(translator.unit()),
            None => translator.clone(),
        };
        let parts = &plan.job().parts;
        let tints = if settings.colour {
            patterns::tints(parts).into_iter().map(lighter).collect()
        } else {
            vec![Colour::WHITE; parts.len()]
        };
        Source {
            plan,
            job: plan.job(),
            words,
            settings,
            tints,
            book: None,
            size: within(settings.text_size, TEXT_SIZES),
        }
    }

    pub fn map(&self, index: usize) -> &'a CutMap {
        &self.plan.plan().maps[index]
    }

    pub fn copies(&self, index: usize) -> Range<u32> {
        self.book.clone().unwrap_or(self.map(index).copies())
    }

    /// The chosen maps. They keep their positions in the whole plan.
    pub fn maps(&self) -> impl Iterator<Item = (usize, &'a CutMap)> {
        let chosen = |(index, _): &(usize, _)| self.settings.selection.has_map(self.plan, *index);
        self.plan.plan().maps.iter().enumerate().filter(chosen)
    }

    pub fn order_name(&self) -> String {
        if self.job.name.trim().is_empty() {
            self.settings
                .selection
                .fallback_name
                .clone()
                .unwrap_or_else(|| tr!(self.words, "paper-unnamed-order"))
        } else {
            self.job.name.clone()
        }
    }

    /// "Customer: Smith" for each field that is filled in, in the order of their definitions.
    pub fn field_texts(&self, values: &FieldValues, wanted: impl Fn(&str) -> bool) -> Vec<String> {
        let mut filled: Vec<_> =
            values.iter().filter(|(name, value)| wanted(name) && !value.is_empty()).collect();
        let definitions = &self.job.details.field_definitions;
        filled.sort_by_key(|(name, _)| definitions.iter().position(|field| field.name == **name));
        filled
            .into_iter()
            .map(|(name, value)| {
                let is_date =
                    definitions.iter().any(|field| field.name == *name && field.kind == FieldKind::Date);
                let date = value.parse().ok().filter(|_| is_date).map(|date| self.words.date(date));
                tr!(self.words, "paper-field", name = name, value = date.as_ref().unwrap_or(value))
            })
            .collect()
    }

    /// Whether the stock of a map has a grain that some part on it must follow.
    pub fn shows_grain(&self, map: &CutMap) -> bool {
        map.parts.iter().any(|placed| !self.job.parts[placed.part].may_turn_on(&self.job.stock[map.stock]))
    }
}

/// Saves ink, and keeps black text clear on a printer without colour.
fn lighter(colour: Colour) -> Colour {
    Colour(colour.0.map(|level| level + (255 - level) / 5 * 2))
}

/// "Sheet 2800 × 2070 mm": what a map is cut from.
pub fn blank_name(words: &Translator, job: &Job, map: &CutMap) -> String {
    stock_name(words, &job.stock[map.stock], map.blank(job).size)
}

/// "Map 3 · Oak 40 × 20 · Bar 6000 mm": the line over a bar in a stack.
pub fn bar_title(words: &Translator, plan: &VerifiedPlan, index: usize) -> String {
    let material = Some(plan.material_of_map(index)).filter(|material| **material != Material::default());
    let facts = [
        Some(tr!(words, "paper-map-of", map = index + 1, maps = plan.plan().maps.len())),
        material.map(|material| words.material(material)),
        Some(blank_name(words, plan.job(), &plan.plan().maps[index])),
    ];
    facts.into_iter().flatten().collect::<Vec<String>>().join("  ·  ")
}

/// `size` is that of the sheet, or of the length off a roll.
pub fn stock_name(words: &Translator, stock: &Stock, size: Size) -> String {
    let name = match (stock.kind, stock.id) {
        (StockKind::Sheet, _) if stock.is_bar() => tr!(words, "paper-blank-bar", size = size),
        (StockKind::Sheet, _) => tr!(words, "paper-blank-sheet", size = size),
        (StockKind::Offcut, None) => tr!(words, "paper-blank-offcut", size = size),
        (StockKind::Offcut, Some(id)) => {
            tr!(words, "paper-blank-numbered", mark = format!("R{id}"), size = size)
        }
        (StockKind::Roll, _) => tr!(words, "paper-blank-roll", width = size.width, length = size.length),
    };
    if stock.place.is_empty() {
        name
    } else {
        tr!(words, "paper-blank-at", blank = name, place = &stock.place)
    }
}

/// "Offcut R4, 900 × 600 mm · Oak"
pub fn describe_stock(stock: &Stock, tr: &Translator) -> String {
    let name = match stock.is_roll() {
        true => format!("{}, {}", tr!(tr, "cell-roll"), tr!(tr, "paper-roll-width", width = stock.width)),
        false => stock_name(tr, stock, stock.size()),
    };
    if stock.material == Material::default() {
        name
    } else {
        format!("{name} · {}", tr.material(&stock.material))
    }
}

/// Each material of a plan once, in the order of the parts list.
pub fn materials(plan: &VerifiedPlan) -> Vec<&Material> {
    let mut seen = HashSet::new();
    (0..plan.job().parts.len())
        .map(|part| plan.material_of_part(part))
        .filter(|material| seen.insert(*material))
        .collect()
}
