//! The store's contents in words, the same in the window and on the command line.

use crate::i18n::{Translator, tr};
use crate::model::job::{Stock, StockKind};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::store::{Kind, Movement, Piece, Receipt, Reservation, Savings, Total};
use std::path::Path;

fn money(amount: Option<Money>, translator: &Translator) -> String {
    amount.map(|amount| translator.money(amount)).unwrap_or_default()
}

pub fn piece_headings() -> [Message; 10] {
    [
        msg!("stock-column-number"),
        msg!("stock-column-kind"),
        msg!("stock-column-material"),
        msg!("stock-column-size"),
        msg!("stock-column-quantity"),
        msg!("stock-column-state"),
        msg!("stock-column-price"),
        msg!("stock-column-place"),
        msg!("stock-column-origin"),
        msg!("stock-column-date"),
    ]
}

pub fn piece_cells(piece: &Piece, translator: &Translator) -> [String; 10] {
    let goods = &piece.goods;
    let supply = match goods.quantity {
        Some(0) => Some(tr!(translator, "stock-state-out")),
        _ => piece.is_low().then(|| tr!(translator, "stock-state-low")),
    };
    let reserved = match (piece.reserved, goods.quantity) {
        (0, _) => None,
        (1, Some(1)) => Some(tr!(translator, "stock-state-reserved")),
        (count, _) => Some(tr!(translator, "stock-state-some-reserved", count = count)),
    };
    let state = supply.into_iter().chain(reserved).collect::<Vec<String>>().join(", ");
    [
        goods.kind.mark(piece.id),
        translator.say(&goods.kind.name()),
        translator.material(&goods.material),
        translator.say(&goods.extent()),
        goods.quantity.map_or_else(|| tr!(translator, "stock-unlimited"), |count| count.to_string()),
        state,
        match piece.price() {
            Some(price) if goods.kind == Kind::Roll => tr!(translator, "stock-per-metre", price = price),
            price => money(price, translator),
        },
        goods.place.clone(),
        goods.origin.clone(),
        piece.added_at.date(),
    ]
}

pub fn total_headings() -> [Message; 9] {
    [
        msg!("stock-column-material"),
        msg!("stock-column-whole"),
        msg!("stock-column-offcuts"),
        msg!("stock-column-area"),
        msg!("stock-column-value"),
        msg!("stock-column-state"),
        msg!("stock-column-grain"),
        msg!("stock-column-area-price"),
        msg!("stock-column-least-offcut"),
    ]
}

pub fn total_cells(total: &Total, translator: &Translator) -> [String; 9] {
    let profile = total.record.profile;
    [
        translator.material(&total.record.material),
        total.whole.to_string(),
        total.offcuts.to_string(),
        translator.area(total.area),
        money(total.value, translator),
        if total.is_low { tr!(translator, "stock-state-low") } else { String::new() },
        if profile.grain { tr!(translator, "stock-yes") } else { tr!(translator, "stock-no") },
        money(profile.price, translator),
        profile.least_offcut.map(|size| translator.size_with_unit(size)).unwrap_or_default(),
    ]
}

pub fn movement_headings() -> [Message; 8] {
    [
        msg!("stock-column-date"),
        msg!("stock-column-movement"),
        msg!("stock-column-change"),
        msg!("stock-column-number"),
        msg!("stock-column-kind"),
        msg!("stock-column-material"),
        msg!("stock-column-size"),
        msg!("stock-column-note"),
    ]
}

pub fn movement_cells(movement: &Movement, translator: &Translator) -> [String; 8] {
    [
        movement.at.date_and_time(),
        translator.say(&movement.reason.name()),
        translator.say(&movement.change()),
        movement.kind.mark(movement.piece),
        translator.say(&movement.kind.name()),
        translator.material(&movement.material),
        translator.say(&movement.extent()),
        movement.note.clone(),
    ]
}

/// "2 sheets of 2800 × 2070 mm", or `roll_length` of a roll.
pub fn blank(stock: &Stock, count: u32, roll_length: Length) -> Message {
    match stock.kind {
        StockKind::Sheet => msg!("stock-some-sheets", count = count, size = stock.size()),
        StockKind::Offcut => msg!("stock-an-offcut", size = stock.size()),
        StockKind::Roll => msg!("stock-some-roll", length = roll_length, width = stock.width),
    }
}

pub fn savings(savings: &Savings, translator: &Translator) -> Message {
    let (count, area) = (savings.offcuts, translator.area(savings.area));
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

/// `kept` is where the store that was replaced went.
pub fn restored(kept: Option<&Path>) -> Message {
    kept.map_or_else(|| msg!("stock-restored"), |file| msg!("stock-restored-and-kept", file = file))
}
