//! Materials, which match whatever their letter case and spacing.

use super::error::{Result, StoreError};
use super::handle::Store;
use super::sql::{execute, rows, value};
use crate::model::geometry::Size;
use crate::model::length::Length;
use crate::model::material::{Material, fold_name};
use crate::model::message::msg;
use crate::model::money::Money;
use crate::model::validate::{check_least_offcut, check_material, check_price};
use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ToSql, ToSqlOutput, ValueRef};
use rusqlite::{Connection, Row, params};

pub const COLUMNS: &str = "m.id, m.name, m.thickness, m.grain, m.price, m.least_length, m.least_width";

/// The price of a square metre of the material `m`, or of a metre if it is a bar's: its own, or else that of its newest sheet with a price.
pub const AREA_PRICE: &str = "coalesce(m.price + 0.0, (SELECT s.price / (s.length / 1e9 * iif(s.width = 1, 1, s.width / 1e9)) FROM pieces s
    WHERE (s.quantity > 0 OR s.stocked) AND s.kind = 0 AND s.material = m.id AND s.price IS NOT NULL ORDER BY s.id DESC LIMIT 1))";

/// What holds for all stock of a material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Profile {
    pub grain: bool,
    /// Of a square metre, or of a metre of a bar.
    pub price: Option<Money>,
    /// Takes the place of an order's own least offcut.
    pub least_offcut: Option<Size>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MaterialRecord {
    pub id: i64,
    pub material: Material,
    pub profile: Profile,
}

impl Default for Profile {
    fn default() -> Profile {
        Profile { grain: true, price: None, least_offcut: None }
    }
}

impl Profile {
    /// A job states a bar's with no width.
    pub fn least_offcut_in_job(&self) -> Option<Size> {
        self.least_offcut.map(|least| Size::new(least.length, least.stated_width().unwrap_or_default()))
    }
}

impl ToSql for Length {
    fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
        Ok(self.0.into())
    }
}

impl FromSql for Length {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Length> {
        value.as_i64().map(Length)
    }
}

impl ToSql for Money {
    fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
        Ok(self.to_decimal().into())
    }
}

impl FromSql for Money {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Money> {
        Money::from_decimal(value.as_str()?).ok_or(FromSqlError::InvalidType)
    }
}

/// From a row that begins with [`COLUMNS`].
pub fn read(row: &Row<'_>) -> rusqlite::Result<MaterialRecord> {
    let thickness = Some(row.get(2)?).filter(|&thickness| thickness > Length::ZERO);
    let least = Option::zip(row.get(5)?, row.get(6)?).map(|(length, width)| Size::new(length, width));
    Ok(MaterialRecord {
        id: row.get(0)?,
        material: Material { name: row.get(1)?, thickness },
        profile: Profile { grain: row.get(3)?, price: row.get(4)?, least_offcut: least },
    })
}

pub fn find(db: &Connection, material: &Material) -> Result<Option<i64>> {
    let key = params![fold_name(&material.name), material.thickness.unwrap_or_default()];
    value(db, "SELECT id FROM materials WHERE key = ? AND thickness = ?", key)
}

/// `grain` only holds for a material that is new. The first spelling is the one that stays.
pub fn find_or_add(db: &Connection, material: &Material, grain: bool) -> Result<i64> {
    if let Some(id) = find(db, material)? {
        return Ok(id);
    }
    check_material(material)?;
    execute(
        db,
        "INSERT INTO materials (name, key, thickness, grain) VALUES (?, ?, ?, ?)",
        params![
            material.name.trim(),
            fold_name(&material.name),
            material.thickness.unwrap_or_default(),
            grain
        ],
    )?;
    Ok(db.last_insert_rowid())
}

pub fn save(db: &Connection, MaterialRecord { id, material, profile }: &MaterialRecord) -> Result<()> {
    check_material(material)?;
    check_least_offcut(profile.least_offcut)?;
    profile.price.map_or(Ok(()), check_price).map_err(|cause| cause.at(msg!("field-cost")))?;
    if find(db, material)?.is_some_and(|other| other != *id) {
        return Err(StoreError::BadInput(msg!("stock-material-exists", material = material)));
    }
    let least = profile.least_offcut;
    let thickness = material.thickness.unwrap_or_default();
    execute(
        db,
        "UPDATE materials SET name = ?, key = ?, thickness = ?, grain = ?, price = ?, least_length = ?,
             least_width = ? WHERE id = ?",
        params![
            material.name.trim(),
            fold_name(&material.name),
            thickness,
            profile.grain,
            profile.price,
            least.map(|least| least.length),
            least.map(|least| least.width),
            id
        ],
    )
    .map(drop)
}

pub fn describe(
    db: &Connection,
    material: &Material,
    change: impl FnOnce(&mut Profile),
) -> Result<MaterialRecord> {
    let id = find_or_add(db, material, true)?;
    let mut record = db.query_row(&format!("SELECT {COLUMNS} FROM materials m WHERE id = ?"), [id], read)?;
    change(&mut record.profile);
    save(db, &record).map(|()| record)
}

/// By name and thickness.
pub fn all(db: &Connection) -> Result<Vec<MaterialRecord>> {
    rows(db, &format!("SELECT {COLUMNS} FROM materials m ORDER BY key, thickness"), [], read)
}

impl Store {
    pub fn materials(&self) -> Result<Vec<MaterialRecord>> {
        all(&self.connection)
    }

    /// Changes the profile of a material, which is added if it is new.
    pub fn describe_material(
        &mut self,
        material: &Material,
        change: impl FnOnce(&mut Profile),
    ) -> Result<MaterialRecord> {
        self.change(|db| describe(db, material, change))
    }
}
