//! A row of an order's stock table.

use super::cells::{self, Column, Read, Value, optional, read_length};
use super::rows::RowItem;
use crate::i18n::{Translator, tr};
use crate::model::decimal::divide_rounding;
use crate::model::geometry::BAR_WIDTH;
use crate::model::job::{Job, Stock, StockKind};
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::validate::check_defect;
use crate::model::validate::{check_roll_length, check_side};

/// With each kind, whether it is a whole bar.
const KINDS: [(StockKind, bool); 4] = [
    (StockKind::Sheet, false),
    (StockKind::Offcut, false),
    (StockKind::Roll, false),
    (StockKind::Sheet, true),
];

pub fn kind_names(tr: &Translator) -> Vec<String> {
    vec![tr!(tr, "cell-sheet"), tr!(tr, "cell-offcut"), tr!(tr, "cell-roll"), tr!(tr, "kind-bar")]
}

/// A job prices a roll by the millimetre or inch, and people by the metre or foot.
fn price_factor(stock: &Stock, terms: &Job) -> u32 {
    match terms.unit {
        _ if !stock.is_roll() => 1,
        Unit::Millimetre => 1000,
        Unit::Inch => 12,
    }
}

impl RowItem for Stock {
    fn following(above: Option<&Stock>) -> Stock {
        let kind = above.filter(|above| above.is_roll()).map_or(StockKind::Sheet, |above| above.kind);
        Stock {
            kind,
            ..Stock::roll(if above.is_some_and(Stock::is_whole_bar) { BAR_WIDTH } else { Length::ZERO })
        }
    }

    fn value(&self, column: &Column, terms: &Job, tr: &Translator) -> Value {
        let value = match column {
            Column::Kind => (KINDS.iter().zip(kind_names(tr))).find_map(|(kind, name)| {
                (*kind == (self.kind, self.is_whole_bar())).then_some(Value::Text(name))
            }),
            Column::Length => self.length.map(Value::Length),
            Column::Width => (!self.is_whole_bar()).then(|| Value::width(self.size(), tr)),
            Column::Quantity => self.quantity.map(Value::Count),
            Column::Material => Some(Value::text(&self.material.name)),
            Column::Thickness => self.material.thickness.map(Value::Length),
            Column::Price => self.cost.map(|cost| {
                // A twelfth of a price is held rounded, which must not show.
                const STEP: i128 = 1000;
                Value::Amount(Money(divide_rounding((cost * price_factor(self, terms)).0, STEP) * STEP))
            }),
            Column::Trim => self.trim.map(|trim| Value::of_trim(trim, tr)),
            Column::Defects => Some(self.defects.len() as u32).filter(|&count| count > 0).map(Value::Count),
            Column::Grain => Some(Value::Switch(self.grain)),
            _ => None,
        };
        value.unwrap_or(Value::Empty)
    }

    fn read(&mut self, column: &Column, text: &str, terms: &Job, tr: &Translator) -> Read<()> {
        let length = |check| optional(text, |text| read_length(text, tr, check));
        match column {
            Column::Kind => {
                let was_roll = self.is_roll();
                let (kind, is_bar) =
                    KINDS[optional(text, |text| cells::read_choice(text, &kind_names(tr)))?.unwrap_or(0)];
                self.kind = kind;
                if is_bar {
                    self.width = BAR_WIDTH;
                } else if self.is_bar() && kind != StockKind::Offcut {
                    self.width = Length::ZERO;
                }
                self.cost = self.cost.filter(|_| was_roll == self.is_roll());
                // A sheet's length would make a very short roll.
                self.length = self.length.filter(|_| was_roll || !self.is_roll());
                // Offcuts cost nothing, so an unlimited supply would take the whole order.
                self.quantity = self.quantity.or((self.kind == StockKind::Offcut).then_some(1));
            }
            Column::Length => self.length = length(check_roll_length)?,
            Column::Width if self.is_whole_bar() && text.trim().is_empty() => {}
            Column::Width if self.is_roll() => self.width = length(check_side)?.unwrap_or_default(),
            Column::Width => self.width = cells::read_width(text, tr)?,
            Column::Quantity => self.quantity = optional(text, |text| cells::read_quantity(text, tr))?,
            Column::Material => self.material.name = cells::read_text(text)?,
            Column::Thickness => self.material.thickness = length(check_side)?,
            Column::Price => {
                let price = optional(text, |text| cells::read_price(text, tr))?;
                self.cost =
                    price.map(|price| Money(divide_rounding(price.0, price_factor(self, terms).into())));
            }
            Column::Trim => self.trim = optional(text, |text| cells::read_trim(text, tr))?,
            Column::Defects if text.trim().is_empty() => self.defects.clear(),
            Column::Grain => self.grain = cells::read_switch(text, tr)?,
            _ => {}
        }
        Ok(())
    }

    fn gaps(&self, _: &Job) -> Vec<(Column, Message)> {
        let side =
            |side: Length| if side == Length::ZERO { Err(msg!("value-missing")) } else { check_side(side) };
        let length = if self.is_roll() { Ok(()) } else { side(self.length.unwrap_or_default()) };
        let defects = self.defects.iter().try_for_each(|&defect| check_defect(defect, self.size()));
        let checks =
            [(Column::Length, length), (Column::Width, side(self.width)), (Column::Defects, defects)];
        checks.into_iter().filter_map(|(column, check)| Some((column, check.err()?))).collect()
    }

    fn derives(&self, column: &Column) -> bool {
        *column == Column::Defects
    }

    fn copied(&self) -> Stock {
        Stock { defects: Vec::new(), ..self.clone() }
    }

    fn is_blank(&self) -> bool {
        self.length.is_none() && self.width <= BAR_WIDTH && self.material.name.is_empty()
    }
}
