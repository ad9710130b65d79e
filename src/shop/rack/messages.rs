//! Sentences about the store, the same in the window and on the command line.

use crate::i18n::Translator;
use crate::model::job::{Stock, StockKind};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::summary::StockUse;
use crate::model::verified::VerifiedPlan;
use crate::store::{Kind, Receipt, Reservation, Savings};

/// "2 sheets of 2800 × 2070 mm", or `roll_length` of a roll.
pub fn blank(stock: &Stock, count: u32, roll_length: Length) -> Message {
    match stock.kind {
        StockKind::Sheet if stock.is_bar() => msg!("stock-some-bars", count = count, size = stock.size()),
        StockKind::Sheet => msg!("stock-some-sheets", count = count, size = stock.size()),
        StockKind::Offcut => msg!("stock-an-offcut", size = stock.size()),
        StockKind::Roll => msg!("stock-some-roll", length = roll_length, width = stock.width),
    }
}

pub fn savings(savings: &Savings, translator: &Translator) -> Message {
    let count = savings.offcuts;
    let area = translator.area(savings.area);
    match savings.value {
        Some(value) => msg!("stock-saved-money", count = count, area = area, value = value),
        None => msg!("stock-saved", count = count, area = area),
    }
}

pub fn reservation(reservation: &Reservation) -> Message {
    match reservation.name.as_str() {
        "" => msg!("stock-reserved", count = reservation.pieces),
        order => msg!("stock-reserved-for", count = reservation.pieces, order = order),
    }
}

pub fn receipt(receipt: &Receipt) -> Vec<Message> {
    let own = (receipt.own_sheets > 0).then(|| msg!("stock-own-sheets", count = receipt.own_sheets));
    let open = (receipt.open_sheets > 0).then(|| msg!("stock-open-sheets", count = receipt.open_sheets));
    [msg!("stock-booked", count = receipt.sheets)].into_iter().chain(own).chain(open).collect()
}

/// The confirmation in one line, with the numbers to write on the offcuts.
pub fn confirmed(receipt: &Receipt, has_roll: bool) -> Message {
    let mut numbers: Vec<u64> = receipt.offcuts().collect();
    numbers.sort_unstable();
    let sheets =
        if has_roll { msg!("rack-roll-booked") } else { msg!("stock-booked", count = receipt.sheets) };
    if numbers.is_empty() {
        sheets
    } else {
        msg!("rack-confirmed", sheets = sheets, numbers = offcut_marks(&numbers))
    }
}

/// Asks for the material of these offcuts, if there are any.
pub fn unnamed_offcuts(numbers: &[u64]) -> Option<Message> {
    (!numbers.is_empty()).then(|| msg!("stock-name-offcuts", numbers = offcut_marks(numbers)))
}

/// A long list is cut short.
fn offcut_marks(numbers: &[u64]) -> String {
    const MOST_NAMED: usize = 8;
    let mut marks: Vec<String> = numbers.iter().map(|&number| Kind::Offcut.mark(number)).collect();
    if marks.len() > MOST_NAMED {
        marks.splice(MOST_NAMED - 2..marks.len() - 1, ["…".to_owned()]);
    }
    marks.join(", ")
}

/// What a plan that draws on the store fetches from where, and what must be bought for it.
pub fn fetch_list(plan: &VerifiedPlan) -> Vec<Message> {
    let job = plan.job();
    if job.stock.iter().all(|stock| stock.id.is_none()) {
        return Vec::new();
    }
    let line = |used: &StockUse| {
        let stock = &job.stock[used.stock];
        let what = blank(stock, used.count, used.roll_length);
        let Some(id) = stock.id.filter(|_| stock.quantity.is_some()) else {
            return msg!("stock-buy", what = what, material = &used.material);
        };
        let number = Kind::of_stock(stock.kind).cite(id);
        let material = stock.describe_material(&used.material);
        match stock.place.as_str() {
            "" => msg!("stock-fetch", number = number, what = what, material = material),
            place => {
                msg!("stock-fetch-from", number = number, what = what, material = material, place = place)
            }
        }
    };
    plan.summary().stock.iter().map(line).collect()
}

/// What the store offers an order, in a line for each size of sheet and one for each material's offcuts.
pub fn holdings(supply: &[Stock]) -> Vec<Message> {
    let mut lines: Vec<(&Material, Message)> = Vec::new();
    let mut offcuts: Vec<(&Material, u32)> = Vec::new();
    for stock in supply {
        let size = if stock.is_roll() {
            msg!("stock-extent-endless", width = stock.width)
        } else {
            msg!("stock-extent", size = stock.size())
        };
        match (
            stock.kind,
            stock.quantity,
            offcuts.iter_mut().find(|(material, _)| **material == stock.material),
        ) {
            (StockKind::Offcut, _, Some((_, count))) => *count += 1,
            (StockKind::Offcut, _, None) => offcuts.push((&stock.material, 1)),
            (_, Some(count), _) => {
                lines.push((&stock.material, msg!("catalogue-held", count = count, size = size)))
            }
            (_, None, _) => lines.push((&stock.material, msg!("catalogue-for-sale", size = size))),
        }
    }
    lines.extend(
        offcuts
            .into_iter()
            .map(|(material, count)| (material, msg!("catalogue-offcuts-held", count = count))),
    );
    lines.sort_by_cached_key(|(material, _)| material.key());
    lines.into_iter().map(|(material, line)| line.at(material)).collect()
}
