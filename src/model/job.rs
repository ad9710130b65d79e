//! An order: the parts, the stock and the way of cutting.

use super::details::{Band, FieldDefinition, FieldValues, PartDetails, QuoteLine};
use super::geometry::{Axis, Rect, Size};
use super::length::{Area, Length, Unit};
use super::limits;
use super::material::Material;
use super::message::{Message, msg};
use super::money::Money;
use super::saw::{Fences, Pace};
use super::trim::Trim;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Job {
    pub name: String,
    /// The unit of the job's files, and of a roll's price.
    pub unit: Unit,
    pub goal: Goal,
    /// The price of an hour at the saw.
    pub labour: Money,
    /// What a kept offcut of new stock is worth, as a share of its area's price.
    pub offcut_value: f64,
    pub cutting: Cutting,
    /// The least leftover worth keeping, either way round.
    pub offcuts: Option<Size>,
    pub stock: Vec<Stock>,
    /// Whether what the store holds is to be added to `stock` before optimising.
    pub from_stock: bool,
    pub parts: Vec<Part>,
    pub details: OrderDetails,
}

/// What makes one plan better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    #[default]
    MaterialThenOffcuts,
    Material,
    MaterialThenSawing,
    /// Stock and labour, less the worth of the offcuts kept.
    TotalCost,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cutting {
    pub guillotine: bool,
    pub kerf: Length,
    pub trim: Trim,
    /// The narrowest waste that a saw cut may leave.
    pub min_strip: Length,
    pub max_stages: Option<u32>,
    pub first_cut: FirstCut,
    /// The height of the sheets that are sawn at once.
    pub stack: Length,
    pub pace: Pace,
    pub fences: Fences,
}

impl Cutting {
    /// How many sheets of one map are sawn at once.
    pub fn book(&self, material: &Material) -> u32 {
        let sheets = material.thickness.map_or(1, |thickness| self.stack.0 / thickness.0);
        sheets.clamp(1, limits::PIECES.into()) as u32
    }

    /// Whether cutting `margin` off a piece, the kerf included, leaves waste narrower than the least strip.
    pub fn leaves_thin_strip(&self, margin: Length) -> bool {
        self.guillotine && margin > self.kerf && margin < self.kerf + self.min_strip
    }

    pub fn for_bars(self) -> Cutting {
        Cutting { guillotine: true, max_stages: None, first_cut: FirstCut::Any, ..self }
    }

    /// The settings that decide whether a map can be cut.
    pub fn rules(&self) -> Cutting {
        Cutting { stack: Length::ZERO, pace: Pace::default(), fences: Fences::default(), ..*self }
    }
}

impl Default for Cutting {
    fn default() -> Cutting {
        Cutting {
            guillotine: true,
            kerf: Length::ZERO,
            trim: Trim::default(),
            min_strip: Length::ZERO,
            max_stages: None,
            first_cut: FirstCut::Any,
            stack: Length::ZERO,
            pace: Pace::default(),
            fences: Fences::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FirstCut {
    #[default]
    Any,
    /// Along the length.
    Rip,
    Cross,
}

impl FirstCut {
    /// The axis of the cuts of stage 1: a rip is a line of constant y.
    pub fn axis(self) -> Option<Axis> {
        match self {
            FirstCut::Any => None,
            FirstCut::Rip => Some(Axis::Y),
            FirstCut::Cross => Some(Axis::X),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StockKind {
    #[default]
    Sheet,
    Offcut,
    Roll,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stock {
    pub kind: StockKind,
    /// Only an endless roll has none.
    pub length: Option<Length>,
    pub width: Length,
    /// None is unlimited.
    pub quantity: Option<u32>,
    /// Of a sheet, or of one [`Job::unit`] of a roll's length.
    pub cost: Option<Money>,
    pub trim: Option<Trim>,
    /// On every sheet of it, from the corner of the untrimmed sheet.
    pub defects: Vec<Rect>,
    pub offcuts: Option<Size>,
    /// False lets every part turn.
    pub grain: bool,
    pub material: Material,
    /// Its number in the store, if it is drawn from there. An offcut has it written on it.
    pub id: Option<u64>,
    /// Where it is in the rack.
    pub place: String,
}

impl Stock {
    pub fn sheet(size: Size) -> Stock {
        Stock { kind: StockKind::Sheet, length: Some(size.length), ..Stock::roll(size.width) }
    }

    pub fn roll(width: Length) -> Stock {
        Stock {
            kind: StockKind::Roll,
            length: None,
            width,
            quantity: None,
            cost: None,
            trim: None,
            defects: Vec::new(),
            offcuts: None,
            grain: true,
            material: Material::default(),
            id: None,
            place: String::new(),
        }
    }

    pub fn is_roll(&self) -> bool {
        self.kind == StockKind::Roll
    }

    /// Whole, or an offcut of one.
    pub fn is_bar(&self) -> bool {
        self.size().is_bar()
    }

    pub fn is_whole_bar(&self) -> bool {
        self.kind == StockKind::Sheet && self.is_bar()
    }

    /// The material that this stock is `cut_as`. Of a piece in the rack, it claims only what the store knows.
    pub fn describe_material(&self, cut_as: &Material) -> Message {
        let is_in_rack = self.id.is_some() && self.quantity.is_some();
        if is_in_rack && self.material.key() != cut_as.key() {
            msg!("material-used-for", known = &self.material, wanted = cut_as)
        } else {
            msg!("material-alone", material = cut_as)
        }
    }

    /// An offcut from the store is of one material, even if the store does not know which.
    pub fn is_rack_offcut(&self) -> bool {
        self.kind == StockKind::Offcut && self.id.is_some()
    }

    /// The same stock for a job in another unit, by which a roll is priced.
    pub fn repriced(&self, from: Unit, to: Unit) -> Stock {
        let cost =
            self.cost.map(|price| if self.is_roll() { price.for_length(to.length(), from) } else { price });
        Stock { cost, ..self.clone() }
    }

    /// Untrimmed. An endless roll is as long as any roll may be.
    pub fn size(&self) -> Size {
        Size::new(self.length.unwrap_or(limits::ROLL_LENGTH), self.width)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub label: String,
    /// The size to cut.
    pub size: Size,
    /// The number to cut.
    pub quantity: u32,
    /// How many more may be cut from what would be waste.
    pub extra: u32,
    pub rotate: bool,
    pub matched: Option<Matched>,
    pub material: Material,
    pub details: PartDetails,
}

/// A part's share in a match. The part holds it, so that it follows when rows are moved.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matched {
    /// The same for all parts of one match.
    pub key: u32,
    pub along: Axis,
    /// Where its pieces come in a set. Only the order of these numbers counts.
    pub places: Vec<u32>,
}

impl Part {
    pub fn new(size: Size, quantity: u32) -> Part {
        Part {
            label: String::new(),
            size,
            quantity,
            extra: 0,
            rotate: true,
            matched: None,
            material: Material::default(),
            details: PartDetails::default(),
        }
    }

    pub fn is_bar(&self) -> bool {
        self.size.is_bar()
    }

    pub fn may_turn_on(&self, stock: &Stock) -> bool {
        self.rotate || !stock.grain || stock.is_bar()
    }

    pub fn finished_size(&self) -> Size {
        self.details.finished.unwrap_or(self.size)
    }
}

impl Job {
    pub fn trim_of(&self, stock: &Stock) -> Trim {
        let usual = if stock.kind == StockKind::Offcut { Trim::default() } else { self.cutting.trim };
        stock.trim.unwrap_or(usual).on(stock.size())
    }

    /// A bar is sawn across, whatever machine cuts the sheets.
    pub fn cutting_of(&self, stock: &Stock) -> Cutting {
        if stock.is_bar() { self.cutting.for_bars() } else { self.cutting }
    }

    pub fn least_offcut_of(&self, stock: &Stock) -> Option<Size> {
        stock
            .offcuts
            .or(self.offcuts)
            .map(|least| if stock.is_bar() { Size::bar(least.length) } else { least })
    }

    /// The area that the price of `stock` is for.
    pub fn priced_area(&self, stock: &Stock) -> Area {
        if stock.is_roll() { self.unit.length() * stock.width } else { stock.size().area() }
    }

    /// What offcuts of this `area` count for, if they are cut from new stock with a price.
    pub fn offcut_worth(&self, stock: &Stock, area: Area) -> f64 {
        let price = stock.cost.filter(|_| stock.kind != StockKind::Offcut).unwrap_or_default();
        self.offcut_value * price.to_f64() * area.share_of(self.priced_area(stock))
    }

    /// What remains of the whole of `stock` after trimming. It may be empty.
    pub fn usable_area(&self, stock: &Stock) -> Rect {
        let trim = self.trim_of(stock);
        let size = stock.size();
        let far_end = if stock.is_roll() { Length::ZERO } else { trim.x_max };
        let usable = Size::new(size.length - trim.x_min - far_end, size.width - trim.y_min - trim.y_max);
        Rect::new(trim.x_min, trim.y_min, usable)
    }

    pub fn piece_count(&self) -> u64 {
        self.parts.iter().map(|part| u64::from(part.quantity)).sum()
    }

    /// Names a part in a message, by its number and any label.
    pub fn part_name(&self, index: usize) -> Message {
        match self.parts.get(index).filter(|part| !part.label.is_empty()) {
            Some(part) => msg!("part-labelled", number = index + 1, label = &part.label),
            None => msg!("part-numbered", number = index + 1),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct OrderDetails {
    /// How many times the list was multiplied.
    pub sets: u32,
    pub bands: Vec<Band>,
    /// Whether the bands' thickness was taken off the finished sizes.
    pub deduct_bands: bool,
    /// What was added to each finished length and width for later machining.
    pub oversize: Length,
    pub field_definitions: Vec<FieldDefinition>,
    pub fields: FieldValues,
    pub left_out: Vec<LeftOut>,
    pub customer: String,
    pub due: Option<jiff::civil::Date>,
    /// What a quote adds, such as delivery.
    pub quote_lines: Vec<QuoteLine>,
}

impl Default for OrderDetails {
    fn default() -> OrderDetails {
        OrderDetails {
            sets: 1,
            bands: Vec::new(),
            deduct_bands: false,
            oversize: Length::ZERO,
            field_definitions: Vec::new(),
            fields: FieldValues::new(),
            left_out: Vec::new(),
            customer: String::new(),
            due: None,
            quote_lines: Vec::new(),
        }
    }
}

/// A row that stays in the list but is not cut.
#[derive(Clone, Debug, PartialEq)]
pub struct LeftOut {
    /// Its position among all the rows, those left out included, from 0.
    pub row: usize,
    pub part: Part,
}
