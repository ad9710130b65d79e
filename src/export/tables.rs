//! A plan as tables of parts, cuts, stock and offcuts.

use crate::model::geometry::Size;
use crate::model::geometry::{Axis, Rect};
use crate::model::job::StockKind;
use crate::model::length::{Length, Unit};
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::plan::CutMap;
use crate::report::marks::offcut_mark;
use crate::report::source::Source;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Empty,
    Text(String),
    /// An exact decimal.
    Number(String),
    Switch(bool),
}

/// A column under the name that it has in CSV.
pub type Row = Vec<(&'static str, Value)>;

/// All its rows have the same columns.
pub struct Table {
    /// What a row is, in CSV.
    pub kind: &'static str,
    pub title: Message,
    pub rows: Vec<Row>,
}

/// The heading of a column, for people.
pub fn heading(column: &str) -> Message {
    match column {
        "map" => msg!("paper-column-map"),
        "number" => msg!("export-column-number"),
        "label" => msg!("paper-column-label"),
        "order" => msg!("paper-column-order"),
        "quantity" => msg!("export-column-quantity"),
        "material" => msg!("paper-column-material"),
        "thickness" => msg!("export-column-thickness"),
        "length" => msg!("export-column-length"),
        "width" => msg!("export-column-width"),
        "rotated" => msg!("export-column-rotated"),
        "finished_length" => msg!("export-column-finished-length"),
        "finished_width" => msg!("export-column-finished-width"),
        "axis" => msg!("export-column-axis"),
        "at" => msg!("export-column-at"),
        "from" => msg!("export-column-from"),
        "to" => msg!("export-column-to"),
        "stage" => msg!("export-column-stage"),
        "setting" => msg!("paper-column-set"),
        "stock" => msg!("paper-column-stock"),
        "cost" => msg!("paper-column-cost"),
        "reason" => msg!("export-column-reason"),
        "unit" => msg!("export-column-unit"),
        coordinate => msg!("export-column-coordinate", axis = coordinate),
    }
}

fn whole(number: impl ToString) -> Value {
    Value::Number(number.to_string())
}

fn text(text: &str) -> Value {
    if text.is_empty() { Value::Empty } else { Value::Text(text.to_owned()) }
}

/// The parts, cuts, stock and offcuts, and the parts that are not placed if there are any.
pub fn of(source: &Source<'_>) -> Vec<Table> {
    let rows = Rows(source);
    let mut tables = vec![
        Table { kind: "part", title: msg!("export-table-parts"), rows: rows.parts() },
        Table { kind: "cut", title: msg!("export-table-cuts"), rows: rows.cuts() },
        Table { kind: "stock", title: msg!("export-table-stock"), rows: rows.stock() },
        Table { kind: "offcut", title: msg!("export-table-offcuts"), rows: rows.offcuts() },
    ];
    let unplaced = Table { kind: "unplaced", title: msg!("export-table-unplaced"), rows: rows.unplaced() };
    tables.extend((!unplaced.rows.is_empty()).then_some(unplaced));
    let unit = text(if source.job.unit == Unit::Inch { "in" } else { "mm" });
    tables.iter_mut().flat_map(|table| &mut table.rows).for_each(|row| row.push(("unit", unit.clone())));
    tables
}

struct Rows<'a>(&'a Source<'a>);

impl Rows<'_> {
    fn length(&self, length: Length) -> Value {
        Value::Number(length.to_decimal(self.0.job.unit))
    }

    fn width(&self, size: Size) -> Value {
        size.stated_width().map_or(Value::Empty, |width| self.length(width))
    }

    /// A position across a sheet, of which a bar has none.
    fn across(&self, map: usize, at: Length) -> Value {
        if self.0.plan.is_bar(map) { Value::Empty } else { self.length(at) }
    }

    fn amount(&self, quantity: u32, material: &Material) -> Row {
        let thickness = material.thickness.map_or(Value::Empty, |thickness| self.length(thickness));
        vec![("quantity", whole(quantity)), ("material", text(&material.name)), ("thickness", thickness)]
    }

    fn part(&self, number: usize) -> Row {
        let part = &self.0.job.parts[number];
        let (length, width) = (self.length(part.size.length), self.width(part.size));
        vec![
            ("number", whole(number + 1)),
            ("label", text(&part.label)),
            ("length", length),
            ("width", width),
        ]
    }

    /// Something on a map, which is cut as often as the map is.
    fn on_map(&self, index: usize, what: Row, rect: Rect) -> Row {
        let amount = self.amount(self.0.map(index).count, self.0.plan.material_of_map(index));
        [
            vec![("map", whole(index + 1))],
            what,
            amount,
            vec![("x", self.length(rect.x)), ("y", self.across(index, rect.y))],
        ]
        .concat()
    }

    fn parts(&self) -> Vec<Row> {
        let job = self.0.job;
        let placements =
            self.0.maps().flat_map(|(index, map)| map.parts.iter().map(move |placed| (index, placed)));
        placements
            .map(|(index, placed)| {
                let part = &job.parts[placed.part];
                let mut row = self.on_map(index, self.part(placed.part), placed.rect(job));
                row.extend([
                    ("rotated", Value::Switch(placed.rotated)),
                    ("finished_length", self.length(part.finished_size().length)),
                    ("finished_width", self.width(part.finished_size())),
                    (
                        "order",
                        text(if part.details.order.is_empty() { &job.name } else { &part.details.order }),
                    ),
                ]);
                row
            })
            .collect()
    }

    fn cuts(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        for (index, map) in self.0.maps() {
            let tree = self.0.plan.tree(index);
            for (number, stroke) in tree.strokes().iter().enumerate() {
                rows.push(vec![
                    ("map", whole(index + 1)),
                    ("number", whole(number + 1)),
                    ("quantity", whole(map.count)),
                    ("axis", text(if stroke.cut.axis == Axis::X { "x" } else { "y" })),
                    ("at", self.length(stroke.cut.at)),
                    ("from", self.across(index, stroke.cut.from)),
                    ("to", self.across(index, stroke.cut.to)),
                    ("stage", whole(stroke.cut.stage)),
                    ("setting", self.length(tree.setting(stroke))),
                ]);
            }
        }
        rows
    }

    fn stock(&self) -> Vec<Row> {
        let Source { plan, job, .. } = self.0;
        let row = |(index, map): (usize, &CutMap)| {
            let stock = &job.stock[map.stock];
            let size = map.blank(job).size;
            let kind = match stock.kind {
                StockKind::Sheet if stock.is_bar() => "bar",
                StockKind::Sheet => "sheet",
                StockKind::Offcut => "offcut",
                StockKind::Roll => "roll",
            };
            let price = stock
                .cost
                .map(|price| if stock.is_roll() { price.for_length(size.length, job.unit) } else { price });
            let mut row = vec![
                ("map", whole(index + 1)),
                ("stock", text(kind)),
                ("length", self.length(size.length)),
                ("width", self.width(size)),
            ];
            row.extend(self.amount(map.count, plan.material_of_map(index)));
            row.push((
                "cost",
                price.map_or(Value::Empty, |price| Value::Number((price * map.count).to_decimal())),
            ));
            row
        };
        self.0.maps().map(row).collect()
    }

    fn offcuts(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        for (index, map) in self.0.maps() {
            for (offcut, &rect) in map.offcuts.iter().enumerate() {
                let mark = text(&offcut_mark(self.0.plan, index, offcut, map.copies()));
                let what = vec![
                    ("label", mark),
                    ("length", self.length(rect.size.length)),
                    ("width", self.width(rect.size)),
                ];
                rows.push(self.on_map(index, what, rect));
            }
        }
        rows
    }

    fn unplaced(&self) -> Vec<Row> {
        let Source { plan, words, settings, .. } = self.0;
        let mut rows = Vec::new();
        for unplaced in &plan.plan().unplaced {
            let material = plan.material_of_part(unplaced.part);
            if settings.selection.includes(material) {
                let reason = vec![("reason", text(&words.say(&unplaced.reason.message())))];
                rows.push(
                    [self.part(unplaced.part), self.amount(unplaced.quantity, material), reason].concat(),
                );
            }
        }
        rows
    }
}
