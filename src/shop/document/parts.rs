//! A row of the parts table, and the way from its finished size to its cut size.

use super::cells::{self, Column, Read, Value, optional, read_length};
use super::rows::RowItem;
use crate::i18n::Translator;
use crate::i18n::tr;
use crate::model::details::{FieldDefinition, FieldScope, PartDetails};
use crate::model::geometry::BAR_WIDTH;
use crate::model::geometry::Size;
use crate::model::job::{Job, OrderDetails, Part};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::validate::{check_quantity, check_side};

#[derive(Clone, Debug, PartialEq)]
pub struct PartEntry {
    /// With its finished size, and the quantity for one set.
    pub part: Part,
    /// Cut size less finished size, where a list or the user gave the cut size
    /// outright. It replaces what bands and oversize would make of it.
    pub own_allowance: Option<Size>,
}

impl PartEntry {
    /// The entry from which `details` make `part` again.
    pub fn of(part: &Part, details: &OrderDetails) -> PartEntry {
        let mut entry = PartEntry { part: part.clone(), own_allowance: None };
        entry.part.size = entry.part.details.finished.take().unwrap_or(part.size);
        entry.part.quantity = part.quantity.div_ceil(details.sets);
        entry.set_cut_size(part.size, details);
        entry
    }

    pub fn cut_size(&self, details: &OrderDetails) -> Size {
        let band = |edge: usize| {
            let band = self.part.details.edges[edge].and_then(|band| details.bands.get(band));
            band.filter(|_| details.deduct_bands).map_or(Length::ZERO, |band| band.thickness)
        };
        // The bands along the width add to the length, and the reverse.
        let usual = Size::new(details.oversize - band(2) - band(3), details.oversize - band(0) - band(1));
        let allowance = self.own_allowance.unwrap_or(usual);
        let across = if self.part.is_bar() { Length::ZERO } else { allowance.width };
        Size::new(self.part.size.length + allowance.length, self.part.size.width + across)
    }

    fn set_cut_size(&mut self, cut: Size, details: &OrderDetails) {
        self.own_allowance = None;
        if self.cut_size(details) != cut {
            let finished = self.part.size;
            self.own_allowance = Some(Size::new(cut.length - finished.length, cut.width - finished.width));
        }
    }

    /// The part as a job has it.
    pub fn to_cut(&self, details: &OrderDetails) -> Part {
        let size = self.cut_size(details);
        let part = self.part.clone();
        let finished = Some(part.size).filter(|&finished| finished != size);
        let quantity = part.quantity.saturating_mul(details.sets);
        Part { size, quantity, details: PartDetails { finished, ..part.details }, ..part }
    }
}

pub fn band_names(details: &OrderDetails) -> Vec<String> {
    let name = |(index, name): (usize, &String)| match name.is_empty() {
        true => (index + 1).to_string(),
        false => name.clone(),
    };
    details.bands.iter().map(|band| &band.name).enumerate().map(name).collect()
}

/// A band by its name, the start of its name or its number in the list. "x" and "+" are the first.
fn read_band(text: &str, details: &OrderDetails) -> Read<usize> {
    let names = band_names(details);
    let number = if matches!(text, "x" | "+") { Some(1) } else { text.parse::<usize>().ok() };
    match number.filter(|number| (1..=names.len()).contains(number)) {
        Some(number) if !names.iter().any(|name| name == text) => Ok(number - 1),
        _ => cells::read_choice(text, &names),
    }
}

pub fn part_field<'j>(terms: &'j Job, name: &str) -> Option<&'j FieldDefinition> {
    let mut definitions = terms.details.field_definitions.iter();
    definitions.find(|definition| definition.scope == FieldScope::Part && definition.name == name)
}

impl RowItem for PartEntry {
    fn following(above: Option<&PartEntry>) -> PartEntry {
        let mut part = Part::new(Size::default(), 1);
        if let Some(above) = above {
            part.material = above.part.material.clone();
            part.rotate = above.part.rotate;
            part.size.width = if above.part.is_bar() { BAR_WIDTH } else { Length::ZERO };
        }
        PartEntry { part, own_allowance: None }
    }

    fn value(&self, column: &Column, terms: &Job, tr: &Translator) -> Value {
        let part = &self.part;
        let details = &terms.details;
        let cut = |side: fn(Size) -> Length| match side(part.size) {
            Length::ZERO => Value::Empty,
            _ => Value::Length(side(self.cut_size(details))),
        };
        match column {
            Column::Label => Value::text(&part.label),
            Column::Length => Value::side(part.size.length),
            Column::Width => Value::width(part.size, tr),
            Column::Quantity => Value::Count(part.quantity),
            Column::Material => Value::text(&part.material.name),
            Column::Thickness => part.material.thickness.map_or(Value::Empty, Value::Length),
            Column::Turn => Value::Switch(part.rotate),
            Column::Grain => Value::Switch(!part.rotate),
            Column::Edge(edge) => {
                let name =
                    part.details.edges[*edge].and_then(|band| band_names(details).into_iter().nth(band));
                name.map_or(Value::Empty, Value::Text)
            }
            Column::CutLength => cut(|size| size.length),
            Column::CutWidth if part.is_bar() => Value::Empty,
            Column::CutWidth => cut(|size| size.width),
            Column::Order => Value::text(&part.details.order),
            Column::Field(name) => (part_field(terms, name).zip(part.details.fields.get(name)))
                .map_or(Value::Empty, |(definition, held)| Value::of_field(definition, held, tr)),
            Column::Extra => Some(part.extra).filter(|&extra| extra > 0).map_or(Value::Empty, Value::Count),
            Column::Match => part.matched.as_ref().map_or(Value::Empty, |share| {
                let places: Vec<String> = share.places.iter().map(|place| (place + 1).to_string()).collect();
                Value::Text(tr!(tr, "match-cell", number = share.key + 1, places = places.join(", ")))
            }),
            Column::Kind | Column::Price | Column::Trim | Column::Defects => Value::Empty,
        }
    }

    fn read(&mut self, column: &Column, text: &str, terms: &Job, tr: &Translator) -> Read<()> {
        let side = || optional(text, |text| read_length(text, tr, check_side));
        let cut = self.cut_size(&terms.details);
        let details = &terms.details;
        let part = &mut self.part;
        match column {
            Column::Label => part.label = cells::read_text(text)?,
            Column::Length => part.size.length = side()?.unwrap_or_default(),
            Column::Width => part.size.width = cells::read_width(text, tr)?,
            Column::Quantity => {
                part.quantity = optional(text, |text| cells::count_or_zero(text, tr))?.unwrap_or(1)
            }
            Column::Extra => part.extra = optional(text, |text| cells::count_or_zero(text, tr))?.unwrap_or(0),
            Column::Match if text.trim().is_empty() => part.matched = None,
            Column::Material => {
                part.material.name = cells::read_text(text)?;
                if part.size.width == Length::ZERO && part.material.names_a_section() {
                    part.size.width = BAR_WIDTH;
                }
            }
            Column::CutWidth if part.is_bar() => {
                optional(text, |_| Err::<(), Message>(msg!("bar-has-no-width"))).map(drop)?
            }
            Column::Thickness => part.material.thickness = side()?,
            Column::Turn => part.rotate = cells::read_switch(text, tr)?,
            Column::Edge(edge) => {
                let band = optional(text, |text| read_band(text, details))?;
                part.details.edges.get_mut(*edge).into_iter().for_each(|edge| *edge = band);
            }
            Column::CutLength | Column::CutWidth => match side()? {
                Some(_) if part.size.length.min(part.size.width) == Length::ZERO => {
                    return Err(msg!("cell-finished-size-first"));
                }
                Some(length) if *column == Column::CutLength => {
                    self.set_cut_size(Size { length, ..cut }, details)
                }
                Some(width) => self.set_cut_size(Size { width, ..cut }, details),
                None => self.own_allowance = None,
            },
            Column::Order => part.details.order = cells::read_text(text)?,
            Column::Field(name) => {
                let read = part_field(terms, name).map(|definition| cells::read_field(text, definition, tr));
                match read.transpose()?.flatten() {
                    Some(value) => part.details.fields.insert(name.clone(), value),
                    None => part.details.fields.remove(name),
                };
            }
            Column::Grain => part.rotate = !cells::read_switch(text, tr)?,
            Column::Kind | Column::Price | Column::Trim | Column::Match | Column::Defects => {}
        }
        Ok(())
    }

    fn gaps(&self, terms: &Job) -> Vec<(Column, Message)> {
        let finished = self.part.size;
        let cut = self.cut_size(&terms.details);
        let side = |finished: Length, cut: Length| match finished {
            Length::ZERO => Err(msg!("value-missing")),
            _ => check_side(cut).map_err(|cause| msg!("cell-bad-cut-size", size = cut, cause = cause)),
        };
        let is_only_spare = self.part.quantity == 0 && self.part.extra > 0;
        let quantity = self.part.quantity.saturating_mul(terms.details.sets);
        let checks = [
            (Column::Length, side(finished.length, cut.length)),
            (
                Column::Width,
                if finished.width == Length::ZERO {
                    Err(msg!("cell-width-missing"))
                } else {
                    side(finished.width, cut.width)
                },
            ),
            (Column::Quantity, if is_only_spare { Ok(()) } else { check_quantity(quantity) }),
        ];
        checks.into_iter().filter_map(|(column, check)| Some((column, check.err()?))).collect()
    }

    fn derives(&self, column: &Column) -> bool {
        matches!(column, Column::CutLength | Column::CutWidth) && self.own_allowance.is_none()
            || *column == Column::Match
    }

    fn copied(&self) -> PartEntry {
        PartEntry { part: Part { matched: None, ..self.part.clone() }, ..*self }
    }

    fn is_blank(&self) -> bool {
        [Size::default(), Size::bar(Length::ZERO)].contains(&self.part.size)
            && self.part.label.is_empty()
            && self.part.details.fields.is_empty()
    }
}
