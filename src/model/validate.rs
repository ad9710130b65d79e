//! Checks that a job makes sense.

pub use super::groups::{MaterialGroup, group_of_each_part};

use super::geometry::Rect;
use super::geometry::Size;
use super::job::{Goal, Job, Part, Stock, StockKind};
use super::length::Length;
use super::material::Material;
use super::message::{Message, msg};
use super::money::Money;
use super::trim::Trim;
use super::{groups, limits};

pub fn check_side(side: Length) -> Result<(), Message> {
    check_positive(side, limits::SIDE)
}

pub fn check_roll_length(length: Length) -> Result<(), Message> {
    check_positive(length, limits::ROLL_LENGTH)
}

fn check_positive(length: Length, most: Length) -> Result<(), Message> {
    require(length > Length::ZERO, || msg!("must-be-positive"))?;
    require(length <= most, || msg!("length-too-large", most = most))
}

/// For a kerf, a trim and the like, which may be zero.
pub fn check_allowance(length: Length) -> Result<(), Message> {
    require(length >= Length::ZERO, || msg!("must-not-be-negative"))?;
    require(length <= limits::SIDE, || msg!("length-too-large", most = limits::SIDE))
}

pub fn check_trim(trim: Trim) -> Result<(), Message> {
    trim.sides().into_iter().try_for_each(check_allowance)
}

/// `sheet` is untrimmed.
pub fn check_defect(defect: Rect, sheet: Size) -> Result<(), Message> {
    require(!defect.is_empty(), || msg!("must-be-positive"))?;
    let sheet = Rect::new(Length::ZERO, Length::ZERO, sheet);
    require(sheet.contains(defect), || msg!("defect-off-sheet", defect = defect))
}

pub fn check_quantity(quantity: u32) -> Result<(), Message> {
    require((1..=limits::PIECES).contains(&quantity), || {
        msg!("must-be-whole", least = 1, most = limits::PIECES)
    })
}

pub fn check_price(price: Money) -> Result<(), Message> {
    require(price >= Money(0), || msg!("must-not-be-negative"))?;
    require(price <= limits::PRICE, || msg!("price-too-large", most = limits::PRICE))
}

pub fn check_text(text: &str) -> Result<(), Message> {
    require(text.chars().count() <= limits::TEXT_CHARS, || msg!("text-too-long", most = limits::TEXT_CHARS))
}

fn require(holds: bool, cause: impl FnOnce() -> Message) -> Result<(), Message> {
    if holds { Ok(()) } else { Err(cause()) }
}

/// Names the field that a check failed on.
fn field(name: impl FnOnce() -> Message, check: Result<(), Message>) -> Result<(), Message> {
    check.map_err(|cause| cause.at(name()))
}

pub fn check_material(material: &Material) -> Result<(), Message> {
    field(|| msg!("field-material"), check_text(&material.name))?;
    field(|| msg!("field-thickness"), material.thickness.map_or(Ok(()), check_side))
}

pub fn check_least_offcut(least: Option<Size>) -> Result<(), Message> {
    let check = |size: Size| check_allowance(size.length).and(check_allowance(size.width));
    field(|| msg!("field-least-offcut"), least.map_or(Ok(()), check))
}

fn check_part(part: &Part, bands: usize) -> Result<(), Message> {
    field(|| msg!("field-label"), check_text(&part.label))?;
    for size in [part.size, part.finished_size()] {
        field(|| msg!("field-length"), check_side(size.length))?;
        field(|| msg!("field-width"), check_side(size.width))?;
    }
    if part.quantity > 0 || part.extra == 0 {
        field(|| msg!("field-quantity"), check_quantity(part.quantity))?;
    }
    if part.extra > 0 {
        field(|| msg!("field-extra"), check_quantity(part.extra))?;
    }
    require(part.is_bar() == part.finished_size().is_bar(), || {
        msg!("value-missing").at(msg!("field-width"))
    })?;
    require(part.details.edges.iter().flatten().all(|&band| band < bands), || msg!("unknown-band"))?;
    check_material(&part.material)
}

pub fn check_stock(stock: &Stock) -> Result<(), Message> {
    let length = match stock.length {
        Some(length) if stock.is_roll() => check_roll_length(length),
        Some(length) => check_side(length),
        None => require(stock.is_roll(), || msg!("value-missing")),
    };
    field(|| msg!("field-length"), length)?;
    field(|| msg!("field-width"), check_side(stock.width))?;
    field(|| msg!("field-width"), require(!(stock.is_roll() && stock.is_bar()), || msg!("value-missing")))?;
    field(|| msg!("field-quantity"), stock.quantity.map_or(Ok(()), check_quantity))?;
    field(|| msg!("field-cost"), stock.cost.map_or(Ok(()), check_price))?;
    field(|| msg!("field-trim"), stock.trim.map_or(Ok(()), check_trim))?;
    require(stock.defects.len() <= limits::DEFECTS, || msg!("too-many-defects", most = limits::DEFECTS))?;
    stock.defects.iter().try_for_each(|&defect| check_defect(defect, stock.size()))?;
    check_least_offcut(stock.offcuts)?;
    check_material(&stock.material)
}

impl Job {
    /// Checks every value. The groups come in the order of the parts list.
    pub fn validate(&self) -> Result<Vec<MaterialGroup>, Message> {
        require(self.parts.len() <= limits::PART_TYPES, || {
            msg!("too-many-parts", most = limits::PART_TYPES)
        })?;
        require(self.stock.len() <= limits::STOCK_ENTRIES, || {
            msg!("too-much-stock", most = limits::STOCK_ENTRIES)
        })?;
        field(|| msg!("field-kerf"), check_allowance(self.cutting.kerf))?;
        field(|| msg!("field-trim"), check_trim(self.cutting.trim))?;
        field(|| msg!("field-min-strip"), check_allowance(self.cutting.min_strip))?;
        require(self.cutting.max_stages.is_none_or(|stages| stages >= 2), || msg!("too-few-stages"))?;
        field(|| msg!("field-speed"), check_side(self.cutting.pace.speed))?;
        check_least_offcut(self.offcuts)?;
        for (index, stock) in self.stock.iter().enumerate() {
            field(|| msg!("stock-numbered", number = index + 1), check_stock(stock))?;
        }
        for (index, part) in self.parts.iter().enumerate() {
            field(|| self.part_name(index), check_part(part, self.details.bands.len()))?;
        }
        let extra: u64 = self.parts.iter().map(|part| u64::from(part.extra)).sum();
        require(self.piece_count().max(extra) <= limits::PIECES.into(), || {
            msg!("too-many-pieces", most = limits::PIECES)
        })?;
        let groups = groups::of(self)?;
        self.check_matches(&groups).map(|()| groups)
    }

    fn check_matches(&self, groups: &[MaterialGroup]) -> Result<(), Message> {
        let matches = self.matches();
        let is_few = matches.len() <= limits::MATCHES
            && matches.iter().all(|one| one.parts.len() <= limits::MATCH_MEMBERS);
        require(is_few, || {
            msg!("too-many-matches", most = limits::MATCHES, members = limits::MATCH_MEMBERS)
        })?;
        let group_of_part = group_of_each_part(self, groups);
        matches.iter().enumerate().try_for_each(|(index, one)| {
            field(|| msg!("match-numbered", number = index + 1), one.check(self, &group_of_part))
        })
    }

    /// [`Job::validate`] for making a new plan, in which an offcut from the store serves only the very
    /// material that it is known to be. Saved plans that took one for any material still verify.
    pub fn groups_to_plan(&self) -> Result<Vec<MaterialGroup>, Message> {
        let mut groups = self.validate()?;
        if let Some(index) = self.unpriced_stock().filter(|_| self.goal == Goal::TotalCost) {
            return Err(msg!("total-needs-price").at(self.stock_name(index)));
        }
        for group in &mut groups {
            let key = group.material.key();
            group.stock.retain(|&index| {
                !self.stock[index].is_rack_offcut() || self.stock[index].material.key() == key
            });
        }
        Ok(groups)
    }

    /// The first new stock without a price.
    pub fn unpriced_stock(&self) -> Option<usize> {
        self.stock.iter().position(|stock| stock.kind != StockKind::Offcut && stock.cost.is_none())
    }

    /// By its number in the store, or else by its row.
    fn stock_name(&self, index: usize) -> Message {
        match self.stock[index].id.filter(|_| self.from_stock) {
            Some(id) => msg!("stock-in-store", number = id.to_string()),
            None => msg!("stock-numbered", number = index + 1),
        }
    }
}
