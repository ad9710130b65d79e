//! A stock list is read as a parts list, and then for what only stock has.

use super::columns::{BAR, COLUMNS, heading, read_fours};
use crate::files::import::columns::{Layout, Role};
use crate::files::import::rows::{Cells, Reading, RowStatus};
use crate::files::import::source::Source;
use crate::files::import::table::{Cell, Remark, Row, Table};
use crate::files::import::{Choices, Options};
use crate::files::lengths::{excerpt, plain_number};
use crate::files::{Loaded, disk};
use crate::i18n::{Translator, languages};
use crate::model::flaws::Flaws;
use crate::model::geometry::{Rect, Size};
use crate::model::job::Part;
use crate::model::length::Length;
use crate::model::limits;
use crate::model::material::fold_name;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::trim::Trim;
use crate::store::{self, Delivery, Kind, StockItem, Store, Time};
use std::collections::HashMap;
use std::path::Path;

/// What a stock list's own words mean, in every language.
struct Vocabulary {
    columns: HashMap<String, usize>,
    kinds: HashMap<String, Kind>,
    bars: Vec<String>,
    unlimited: Vec<String>,
    titles: Vec<String>,
}

impl Vocabulary {
    fn new() -> Vocabulary {
        let translators: Vec<Translator> =
            languages().iter().map(|language| Translator::new(&language.code)).collect();
        let forms = |fixed: &[&str], said: Message| -> Vec<String> {
            let translated = translators.iter().map(|translator| fold_name(&translator.say(&said)));
            fixed.iter().map(|word| fold_name(word)).chain(translated).collect()
        };
        let mut columns = HashMap::new();
        let mut kinds = HashMap::new();
        for (index, &(name, _, others)) in COLUMNS.iter().enumerate() {
            columns.extend(
                forms(&[&[name], others].concat(), heading(name)).into_iter().map(|form| (form, index)),
            );
        }
        for kind in Kind::ALL {
            kinds.extend(forms(&[kind.word()], kind.name()).into_iter().map(|form| (form, kind)));
        }
        let bars = forms(&[BAR], msg!("kind-bar"));
        kinds.extend(bars.iter().map(|form| (form.clone(), Kind::Sheet)));
        let unlimited = forms(&["∞"], msg!("stock-unlimited"));
        let titles = forms(&[], msg!("stock-title"));
        Vocabulary { columns, kinds, bars, unlimited, titles }
    }
}

/// `usual` is the kind of the rows that name none. The warnings name every row that is left out.
pub fn load(path: &Path, options: &Options, usual: Kind) -> Result<Loaded<Vec<Delivery>>, Message> {
    disk::load(path, |bytes| {
        let source = Source::read(bytes, options.encoding)?;
        let words = Vocabulary::new();
        let titled = source.tables.iter().position(|table| words.titles.contains(&fold_name(&table.name)));
        let index = match titled.filter(|_| options.worksheet.is_none()) {
            Some(index) => index,
            None => source.pick(options.worksheet.as_deref())?,
        };
        let mut loaded = List::new(&source.tables[index], options, &words, usual)?.read(options)?;
        loaded.warnings.splice(..0, source.notes(index));
        Ok(loaded)
    })
}

/// Adds what [`load`] has read to the rack: all of it, or none.
pub fn import(home: &Path, deliveries: &[Delivery]) -> store::Result<Message> {
    Store::open(home)?.add(deliveries)?;
    Ok(msg!("stock-imported", rows = deliveries.len()))
}

struct List<'a> {
    table: &'a Table,
    words: &'a Vocabulary,
    layout: Layout,
    /// Where the columns without a role are.
    own: HashMap<&'static str, usize>,
    usual: Kind,
}

impl<'a> List<'a> {
    fn new(
        table: &'a Table,
        options: &Options,
        words: &'a Vocabulary,
        usual: Kind,
    ) -> Result<List<'a>, Message> {
        let mut layout = Layout::find(table, &options.choices, options.defaults.unit);
        let mut own = HashMap::new();
        for index in 0..layout.columns.len() {
            let Some(&known) = words.columns.get(&fold_name(&layout.columns[index].heading)) else {
                continue;
            };
            let (name, role, _) = COLUMNS[known];
            let names_kinds =
                || table.rows.iter().any(|row| words.kinds.contains_key(&fold_name(&row.cell(index).text)));
            if role == Role::Ignored && (name != "kind" || names_kinds()) {
                own.entry(name).or_insert(index);
                layout.columns[index].role = role;
            } else if options.choices.roles.is_none() && layout.position(role).is_none() {
                layout.columns[index].role = role;
            }
        }
        // In a stock list, a name is the material's.
        if let (None, Some(label)) = (layout.position(Role::Material), layout.position(Role::Label)) {
            layout.columns[label].role = Role::Material;
        }
        layout.fault.clone().map_or(Ok(List { table, words, layout, own, usual }), Err)
    }

    fn own<'r>(&self, row: &'r Row, name: &str) -> Option<&'r Cell> {
        self.own.get(name).map(|&column| row.cell(column)).filter(|cell| !cell.is_blank())
    }

    fn kind(&self, row: &Row) -> Option<Kind> {
        self.own(row, "kind")
            .map_or(Some(self.usual), |cell| self.words.kinds.get(&fold_name(&cell.text)).copied())
    }

    fn is_called_bar(&self, row: &Row) -> bool {
        self.own(row, "kind").is_some_and(|cell| self.words.bars.contains(&fold_name(&cell.text)))
    }

    /// The quantity, if it is one that no part can have: unlimited, or none left of a standard sheet.
    fn odd_quantity(&self, cells: &Cells<'_>) -> Option<Option<u32>> {
        let cell = cells.cell(Role::Quantity)?;
        if self.words.unlimited.contains(&fold_name(&cell.text)) {
            return Some(None);
        }
        (cell.amount() == Some(0.0) && self.kind(cells.row) == Some(Kind::Sheet)).then_some(Some(0))
    }

    /// The table with stand-ins for what no part can have. A roll may be longer than any part, or endless.
    fn as_parts_list(&self) -> Table {
        let mut table = self.table.clone();
        let at = |role| self.layout.position(role);
        for row in &mut table.rows[self.layout.header.end..] {
            row.cells.resize(
                row.cells.len().max(at(Role::Length).max(at(Role::Width)).map_or(0, |side| side + 1)),
                Cell::default(),
            );
            if let Some((column, _)) =
                at(Role::Quantity).zip(self.odd_quantity(&Cells { layout: &self.layout, row }))
            {
                row.cells[column] = Cell::text("1");
            }
            if self.own(row, "kind").is_some() && self.kind(row).is_some() {
                row.remark.get_or_insert(Remark::Entry);
            }
            if let Some(width) =
                at(Role::Width).filter(|&width| self.is_called_bar(row) && row.cell(width).is_blank())
            {
                row.cells[width] = Cell::text(BAR);
            }
            if let (Some(Kind::Roll), Some(length), Some(width)) =
                (self.kind(row), at(Role::Length), at(Role::Width))
            {
                row.cells[length] = row.cell(width).clone();
            }
        }
        table
    }

    fn read(&self, options: &Options) -> Result<Loaded<Vec<Delivery>>, Message> {
        let notation = self.layout.notation;
        let choices = Choices {
            roles: Some(self.layout.roles()),
            decimal_mark: notation.decimal_mark,
            ..options.choices.clone()
        };
        let mut reading = Reading::new(&self.as_parts_list(), &choices, &options.defaults);
        let mut deliveries = Vec::new();
        for (row, status) in self.table.rows.iter().zip(&reading.statuses) {
            if let RowStatus::Part(part) = *status {
                match self.delivery(&Cells { layout: &self.layout, row }, &reading.job.parts[part]) {
                    Ok(delivery) => deliveries.push(delivery),
                    Err(cause) => reading.faults.push(cause.at(msg!("import-row", row = row.number))),
                }
            }
        }
        let mut warnings = self.layout.notes.clone();
        let found = reading.into_job()?.warnings;
        warnings.extend(found.into_iter().filter(|warning| !self.layout.notes.contains(warning)));
        Ok(Loaded { value: deliveries, warnings })
    }

    /// The value of a column without a role, unless the cell is blank.
    fn value<T>(
        &self,
        row: &Row,
        name: &str,
        read: impl Fn(&str) -> Option<T>,
        cause: Message,
    ) -> Result<Option<T>, Message> {
        let refuse = |cell: &Cell| {
            msg!("import-bad-value", text = excerpt(&cell.text), cause = cause)
                .at(self.layout.column_name(self.own[name]))
        };
        self.own(row, name).map(|cell| read(&cell.text).ok_or_else(|| refuse(cell))).transpose()
    }

    fn flaws(&self, row: &Row) -> Result<Flaws, Message> {
        let one = |text: &str| <[[Length; 4]; 1]>::try_from(read_fours(text)?).ok();
        let trim = self.value(row, "own_trim_mm", one, msg!("stock-not-four-lengths"))?;
        let defects =
            self.value(row, "defects_mm", read_fours, msg!("stock-not-four-lengths"))?.unwrap_or_default();
        let defect = |[x, y, length, width]: [Length; 4]| Rect::new(x, y, Size::new(length, width));
        Ok(Flaws {
            trim: trim.map(|[sides]| Trim::of_sides(sides)),
            defects: defects.into_iter().map(defect).collect(),
        })
    }

    fn delivery(&self, cells: &Cells<'_>, part: &Part) -> Result<Delivery, Message> {
        let row = cells.row;
        let kinds =
            msg!("json-expected-one-of", values = format!("{}, {BAR}", Kind::ALL.map(Kind::word).join(", ")));
        let kind = self.value(row, "kind", |_| self.kind(row), kinds)?.unwrap_or(self.usual);
        if self.is_called_bar(row) && !part.is_bar() {
            return Err(cells.fault(Role::Width, msg!("bar-has-no-width")).cause);
        }
        let whole = |name: &str, least: u64, most: u64| {
            let read = |text: &str| text.parse().ok().filter(|number| (least..=most).contains(number));
            self.value(row, name, read, msg!("must-be-whole", least = least, most = most))
        };
        let item = StockItem {
            material: part.material.clone(),
            kind,
            length: match kind == Kind::Roll && self.layout.position(Role::Length).is_some() {
                true => cells.roll_length().map_err(|fault| fault.cause)?,
                false => Some(part.size.length),
            },
            width: part.size.width,
            quantity: self.odd_quantity(cells).unwrap_or(Some(part.quantity)),
            price: price(cells)?,
            low_at: whole("low_at", 0, limits::PIECES.into())?.map(|count| count as u32),
            place: self.own(row, "place").map(|cell| cell.text.clone()).unwrap_or_default(),
            origin: part.details.order.clone(),
            flaws: self.flaws(row)?,
        };
        item.check()?;
        Ok(Delivery {
            item,
            grain: cells.cell(Role::Grain).filter(|_| !part.is_bar()).map(|_| !part.rotate),
            number: whole("stock_number", 1, limits::STOCK_ID / 2)?.filter(|_| kind == Kind::Offcut),
            // A date in another form is not worth refusing a piece for.
            date: self.own(row, "date").and_then(|cell| Time::of_date(&cell.text)),
        })
    }
}

/// A currency's sign or name may stand on either side.
fn price(cells: &Cells<'_>) -> Result<Option<Money>, Message> {
    let Some(cell) = cells.cell(Role::Price) else { return Ok(None) };
    let figure = cell.text.trim_start_matches(|sign: char| !sign.is_numeric() && !"-.,".contains(sign));
    let figure = figure.trim_end_matches(|sign: char| !sign.is_numeric());
    let mark = if cell.is_number { Some('.') } else { cells.layout.notation.decimal_mark };
    let price =
        [mark, None].into_iter().find_map(|mark| Money::from_decimal(&plain_number(figure, mark).ok()?));
    price.map(Some).ok_or_else(|| cells.refuse(Role::Price, msg!("stock-not-a-price")).cause)
}
