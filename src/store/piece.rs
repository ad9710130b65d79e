//! A piece of stock, or a pile of equal ones.

use super::error::{Result, StoreError};
use super::flaws;
use super::materials::{self, Profile};
use super::sql::{execute, rows, value};
use super::time::Time;
use crate::model::flaws::Flaws;
use crate::model::geometry::{BAR_WIDTH, Size};
use crate::model::job::{Stock, StockKind};
use crate::model::length::{Area, Length, Unit};
use crate::model::limits;
use crate::model::material::{Material, fold_name};
use crate::model::message::{Arg, Message, msg};
use crate::model::money::Money;
use crate::model::validate::{check_stock, check_text};
use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ValueRef};
use rusqlite::{Connection, Params, Row, params};

const METRE: Length = Length::mm(1000);

/// The numbers are those in the database.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Kind {
    /// A size that is bought again, and stays in the list when none is left.
    #[default]
    Sheet = 0,
    Roll = 1,
    NonStandard = 2,
    /// Always a single piece, with its own number.
    Offcut = 3,
}

/// What a user says about a piece.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StockItem {
    pub material: Material,
    pub kind: Kind,
    /// Along the grain. Only an endless roll has none.
    pub length: Option<Length>,
    pub width: Length,
    /// None is unlimited.
    pub quantity: Option<u32>,
    /// Of a sheet, or of a metre of a roll. Without it the material's price holds.
    pub price: Option<Money>,
    /// The quantity at which it is marked as low.
    pub low_at: Option<u32>,
    pub place: String,
    /// The order that it was left over from.
    pub origin: String,
    pub flaws: Flaws,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    /// Its number.
    pub id: u64,
    pub item: StockItem,
    pub profile: Profile,
    /// How many of them plans have reserved.
    pub reserved: u32,
    pub added_at: Time,
    /// Of a square metre, for an offcut that has no price of its own.
    offcut_price: Option<f64>,
}

impl Kind {
    pub const ALL: [Kind; 4] = [Kind::Sheet, Kind::Roll, Kind::NonStandard, Kind::Offcut];

    /// In commands and files.
    pub fn word(self) -> &'static str {
        ["sheet", "roll", "non-standard", "offcut"][self as usize]
    }

    pub fn name(self) -> Message {
        match self {
            Kind::Sheet => msg!("stock-kind-sheet"),
            Kind::Roll => msg!("stock-kind-roll"),
            Kind::NonStandard => msg!("stock-kind-non-standard"),
            Kind::Offcut => msg!("stock-kind-offcut"),
        }
    }

    /// A whole piece of this `width` may be a bar.
    pub fn name_at(self, width: Length) -> Message {
        if width == BAR_WIDTH && self != Kind::Offcut { msg!("kind-bar") } else { self.name() }
    }

    pub fn in_job(self) -> StockKind {
        match self {
            Kind::Sheet | Kind::NonStandard => StockKind::Sheet,
            Kind::Roll => StockKind::Roll,
            Kind::Offcut => StockKind::Offcut,
        }
    }

    /// A piece's number as maps and labels have it.
    pub fn mark(self, number: u64) -> String {
        if self == Kind::Offcut { format!("R{number}") } else { number.to_string() }
    }

    pub fn of_stock(kind: StockKind) -> Kind {
        match kind {
            StockKind::Sheet => Kind::Sheet,
            StockKind::Roll => Kind::Roll,
            StockKind::Offcut => Kind::Offcut,
        }
    }

    /// The same within a sentence: "R12", or "No. 12" for what has no number written on it.
    pub fn cite(self, number: u64) -> Arg {
        let mark = self.mark(number);
        if self == Kind::Offcut { mark.into() } else { msg!("stock-number", number = mark).into() }
    }

    pub fn may_be_unlimited(self) -> bool {
        matches!(self, Kind::Sheet | Kind::Roll)
    }
}

impl FromSql for Kind {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Kind> {
        Kind::ALL.get(usize::from(u8::column_result(value)?)).copied().ok_or(FromSqlError::InvalidType)
    }
}

/// A number as it is typed, without the sign before it.
pub fn bare_number(text: &str) -> &str {
    text.trim_start_matches(['#', '№', 'R', 'r'])
}

/// A share of a price, to a ten-thousandth.
pub fn scaled(price: Money, share: f64) -> Money {
    Money::from_f64(price.to_f64() * share).min(limits::PRICE)
}

impl StockItem {
    /// Without a price, as a job has it.
    fn as_stock(&self) -> Stock {
        Stock {
            kind: self.kind.in_job(),
            length: self.length,
            quantity: self.quantity,
            material: self.material.clone(),
            place: self.place.clone(),
            trim: self.flaws.trim,
            defects: self.flaws.defects.clone(),
            ..Stock::roll(self.width)
        }
    }

    pub fn check(&self) -> std::result::Result<(), Message> {
        let quantity = self.quantity.filter(|&quantity| quantity > 0);
        check_stock(&Stock { quantity, cost: self.price, ..self.as_stock() })?;
        check_text(&self.place).map_err(|cause| cause.at(msg!("stock-column-place")))?;
        check_text(&self.origin).map_err(|cause| cause.at(msg!("stock-column-origin")))?;
        if self.quantity.is_none() && !self.kind.may_be_unlimited() {
            return Err(msg!("stock-cannot-be-unlimited"));
        } else if !self.flaws.defects.is_empty() && self.kind.may_be_unlimited() {
            return Err(msg!("stock-defects-need-own-piece"));
        }
        Ok(())
    }

    /// Whole, or an offcut of one.
    pub fn is_bar(&self) -> bool {
        self.width == BAR_WIDTH
    }

    pub fn kind_name(&self) -> Message {
        self.kind.name_at(self.width)
    }

    /// "2800 × 2070 mm", or the width of an endless roll.
    pub fn extent(&self) -> Message {
        extent(self.length, self.width)
    }

    /// What its price is for.
    pub fn priced_area(&self) -> Area {
        self.length.filter(|_| self.kind != Kind::Roll).unwrap_or(METRE) * self.width
    }

    /// The same in what its material's price is for: square metres, or metres of a bar.
    fn priced_amount(&self) -> f64 {
        let area = if self.is_bar() { self.length.unwrap_or_default() * METRE } else { self.priced_area() };
        area.square_metres()
    }

    /// Whether a sheet must leave it to have a defect marked.
    pub fn is_pile(&self) -> bool {
        self.kind.may_be_unlimited() || self.as_stock().is_pile()
    }

    /// Whether it stays in the list when none is left.
    pub(super) fn is_stocked(&self) -> bool {
        self.kind == Kind::Sheet
            || self.quantity.is_none()
            || self.kind == Kind::Roll && self.low_at.is_some()
    }

    pub(super) fn words(&self) -> String {
        format!("{} {}", fold_name(&self.place), fold_name(&self.origin))
    }
}

pub fn extent(length: Option<Length>, width: Length) -> Message {
    match length {
        Some(length) => msg!("stock-extent", size = Size::new(length, width)),
        None => msg!("stock-extent-endless", width = width),
    }
}

impl Piece {
    /// Of a sheet, or of a metre of a roll: its own, or else by its material.
    pub fn price(&self) -> Option<Money> {
        let by_area = |price: Money| scaled(price, self.item.priced_amount());
        let as_offcut = self.offcut_price.map(|price| scaled(Money::ONE, price * self.item.priced_amount()));
        self.item.price.or(self.profile.price.map(by_area)).or(as_offcut)
    }

    pub fn is_low(&self) -> bool {
        self.item.quantity.is_some_and(|quantity| quantity <= self.item.low_at.unwrap_or(0))
    }

    /// "R12 (Offcut, 800 × 400 mm, Oak, 18 mm)"
    pub fn name(&self) -> Message {
        let StockItem { kind, material, .. } = &self.item;
        msg!(
            "stock-piece",
            number = kind.cite(self.id),
            kind = self.item.kind_name(),
            size = self.item.extent(),
            material = material
        )
    }

    /// As an entry of a job in `unit`. An offcut is paid for already, and costs the job nothing.
    pub fn as_stock(&self, unit: Unit) -> Stock {
        let cost = self.price().and_then(|price| match self.item.kind {
            Kind::Offcut => None,
            Kind::Roll => Some(Money(price.for_length(unit.length(), Unit::Millimetre).0 / 1000)),
            Kind::Sheet | Kind::NonStandard => Some(price),
        });
        let (grain, offcuts) = (self.profile.grain, self.profile.least_offcut_in_job());
        Stock { id: Some(self.id), cost, grain, offcuts, ..self.item.as_stock() }
    }
}

/// The pieces `p`, with their materials `m`, that `clauses` choose.
pub fn select(db: &Connection, clauses: &str, params: impl Params) -> Result<Vec<Piece>> {
    let sql = format!(
        "SELECT {}, p.id, p.kind, p.length, p.width, iif(p.unlimited, NULL, p.quantity), p.price, p.low_at,
             p.place, p.origin, p.added_at, (SELECT coalesce(sum(count), 0) FROM reservations WHERE piece = p.id),
             iif(p.kind = {} AND p.price IS NULL, {}, NULL)
         FROM pieces p JOIN materials m ON m.id = p.material {clauses}",
        materials::COLUMNS, Kind::Offcut as u8, materials::AREA_PRICE
    );
    let mut pieces = rows(db, &sql, params, read)?;
    let mut flaws = flaws::of(db, pieces.iter().map(|piece| piece.id))?;
    pieces.iter_mut().for_each(|piece| piece.item.flaws = flaws.remove(&piece.id).unwrap_or_default());
    Ok(pieces)
}

fn read(row: &Row<'_>) -> rusqlite::Result<Piece> {
    let record = materials::read(row)?;
    let item = StockItem {
        material: record.material,
        kind: row.get(8)?,
        length: row.get(9)?,
        width: row.get(10)?,
        quantity: row.get(11)?,
        price: row.get(12)?,
        low_at: row.get(13)?,
        place: row.get(14)?,
        origin: row.get(15)?,
        flaws: Flaws::default(),
    };
    let id = row.get::<_, i64>(7)? as u64;
    Ok(Piece {
        id,
        item,
        profile: record.profile,
        added_at: Time(row.get(16)?),
        reserved: row.get(17)?,
        offcut_price: row.get(18)?,
    })
}

pub fn find(db: &Connection, id: u64) -> Result<Option<Piece>> {
    Ok(select(db, "WHERE p.id = ?", [id as i64])?.pop())
}

pub fn get(db: &Connection, id: u64) -> Result<Piece> {
    find(db, id)?.ok_or_else(|| StoreError::BadInput(msg!("stock-unknown-number", number = id.to_string())))
}

/// The first of `count` numbers that nothing has had.
pub fn take_numbers(db: &Connection, count: u64) -> Result<u64> {
    let sql = "UPDATE numbering SET next = next + ?1 RETURNING next - ?1";
    Ok(db.prepare_cached(sql)?.query_row([count as i64], |row| row.get::<_, i64>(0))? as u64)
}

/// Refuses to make a material both sheet and bar with the piece `id`. A cut that has been made is booked without asking.
pub fn check_shape(db: &Connection, id: u64, item: &StockItem) -> Result<()> {
    let sql =
        "SELECT width FROM pieces WHERE (quantity > 0 OR stocked) AND kind IN (0, 1, 2, 3) AND material = ?
        AND id != ? LIMIT 1";
    let material = materials::find(db, &item.material)?.filter(|_| !item.material.key().name.is_empty());
    match value::<Length>(db, sql, params![material, id as i64])?.map(|width| width == BAR_WIDTH) {
        Some(true) if !item.is_bar() => Err(msg!("stock-material-is-bar", material = &item.material).into()),
        Some(false) if item.is_bar() => {
            Err(msg!("stock-material-is-sheet", material = &item.material).into())
        }
        _ => Ok(()),
    }
}

/// Writes all but the quantity, which is the ledger's. `grain` holds if the material is new.
pub fn put(db: &Connection, id: u64, item: &StockItem, grain: bool, added_at: Time) -> Result<()> {
    item.check()?;
    execute(
        db,
        "INSERT INTO pieces (id, material, kind, length, width, unlimited, stocked, price, low_at, place,
             origin, words, added_at) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)
         ON CONFLICT (id) DO UPDATE SET (material, kind, length, width, unlimited, stocked, price, low_at,
             place, origin, words, added_at) = (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)",
        params![
            id as i64,
            materials::find_or_add(db, &item.material, grain)?,
            item.kind as u8,
            item.length,
            item.width,
            item.quantity.is_none(),
            item.is_stocked(),
            item.price,
            item.low_at,
            item.place.trim(),
            item.origin.trim(),
            item.words(),
            added_at.0
        ],
    )?;
    flaws::put(db, id, &item.flaws)
}
