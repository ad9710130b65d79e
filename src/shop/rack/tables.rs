//! The store's contents as headings and cells, the same in the window and on the command line.

use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::store::{Kind, Movement, OffcutUse, Piece, Total};

pub(super) fn money(amount: Option<Money>, translator: &Translator) -> String {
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
    let item = &piece.item;
    let supply = match item.quantity {
        Some(0) => Some(tr!(translator, "stock-state-out")),
        _ => piece.is_low().then(|| tr!(translator, "stock-state-low")),
    };
    let reserved = match (piece.reserved, item.quantity) {
        (0, _) => None,
        (1, Some(1)) => Some(tr!(translator, "stock-state-reserved")),
        (count, _) => Some(tr!(translator, "stock-state-some-reserved", count = count)),
    };
    let defects = item.flaws.defects.len();
    let flawed = (defects > 0).then(|| tr!(translator, "flaws-count", count = defects));
    let state = supply.into_iter().chain(reserved).chain(flawed).collect::<Vec<String>>().join(", ");
    [
        item.kind.mark(piece.id),
        translator.say(&item.kind_name()),
        translator.material(&item.material),
        translator.say(&item.extent()),
        item.quantity.map_or_else(|| tr!(translator, "stock-unlimited"), |count| count.to_string()),
        state,
        match piece.price() {
            Some(price) if item.kind == Kind::Roll => tr!(translator, "stock-per-metre", price = price),
            price => money(price, translator),
        },
        item.place.clone(),
        item.origin.clone(),
        translator.date(piece.added_at.moment().date()),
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
        total.bar_length.map_or_else(|| translator.area(total.area), |length| translator.distance(length)),
        money(total.value, translator),
        if total.is_low { tr!(translator, "stock-state-low") } else { String::new() },
        if profile.grain { tr!(translator, "stock-yes") } else { tr!(translator, "stock-no") },
        match profile.price {
            Some(price) if total.bar_length.is_some() => tr!(translator, "stock-per-metre", price = price),
            price => money(price, translator),
        },
        profile.least_offcut.map(|size| translator.size_with_unit(size)).unwrap_or_default(),
    ]
}

pub fn offcut_use_headings() -> [Message; 6] {
    [
        msg!("stock-column-material"),
        msg!("tidy-orders"),
        msg!("tidy-unlikely"),
        msg!("stock-column-area"),
        msg!("stock-column-least-offcut"),
        msg!("tidy-suggested"),
    ]
}

pub fn offcut_use_cells(verdict: &OffcutUse, translator: &Translator) -> [String; 6] {
    [
        translator.material(&verdict.record.material),
        verdict.orders.to_string(),
        verdict.unlikely.len().to_string(),
        match verdict.least_offcut.is_bar() {
            true => translator.distance(verdict.unlikely.iter().filter_map(|piece| piece.item.length).sum()),
            false => translator.area(verdict.unlikely.iter().map(|piece| piece.item.priced_area()).sum()),
        },
        verdict.record.profile.least_offcut.map(|size| translator.size_with_unit(size)).unwrap_or_default(),
        translator.size_with_unit(verdict.least_offcut),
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
        translator.moment(movement.at.moment()),
        translator.say(&movement.reason.name()),
        translator.say(&movement.change()),
        movement.kind.mark(movement.piece),
        translator.say(&movement.kind.name_at(movement.width)),
        translator.material(&movement.material),
        translator.say(&movement.extent()),
        movement.note.clone(),
    ]
}
