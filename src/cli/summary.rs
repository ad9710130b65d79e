//! A plan in a few lines.

use super::console::{Console, Status};
use crate::model::job::StockKind;
use crate::model::message::msg;
use crate::model::verified::VerifiedPlan;

pub fn print_figures(plan: &VerifiedPlan, console: &Console) {
    let job = plan.job();
    let summary = plan.summary();
    let translator = &console.translator;
    for row in &summary.stock {
        let stock = &job.stock[row.stock];
        let used = match stock.kind {
            StockKind::Sheet if stock.is_bar() => {
                msg!("cli-summary-bars", count = row.count, size = stock.size())
            }
            StockKind::Sheet => msg!("cli-summary-sheets", count = row.count, size = stock.size()),
            StockKind::Offcut => msg!("cli-summary-offcuts-used", count = row.count, size = stock.size()),
            StockKind::Roll => msg!("cli-summary-roll", length = row.roll_length, width = stock.width),
        };
        let is_named = row.material != Default::default();
        console.say(&if is_named { used.at(&row.material) } else { used });
    }
    console.say(&msg!(
        "cli-summary-parts",
        placed = summary.placed,
        ordered = job.piece_count(),
        share = translator.yields(&summary),
        waste = translator.figure(&summary, |summary| summary.waste_area()),
    ));
    let length = translator.distance(summary.cut_length);
    console.say(&match job.cutting.guillotine {
        _ if summary.has_only_bars() => {
            msg!("cli-summary-bar-cuts", maps = summary.maps, cuts = summary.cuts)
        }
        true => msg!("cli-summary-cuts", maps = summary.maps, cuts = summary.cuts, length = length),
        false => msg!("cli-summary-outlines", maps = summary.maps, length = length),
    });
    console.say(&msg!("cli-summary-time", time = translator.minutes(summary.minutes)));
    if summary.spares > 0 {
        console.say(&msg!("spare-summary", count = summary.spares));
    }
    if summary.offcuts > 0 {
        let area = translator.figure(&summary, |summary| summary.offcut_area);
        console.say(&msg!("cli-summary-offcuts", count = summary.offcuts, area = area));
    }
    for used in &summary.bands {
        let name = &job.details.bands[used.band].name;
        console.say(&msg!("cli-summary-band", name = name, length = translator.distance(used.length)));
    }
    if let Some(cost) = summary.cost {
        console.say(&msg!("cli-summary-cost", cost = cost));
    }
    if let Some(total) =
        summary.in_all().filter(|&total| Some(total) != summary.cost.map(|cost| cost.in_cents()))
    {
        console.say(&msg!("cli-summary-total", total = total));
    }
}

/// Says on standard error why each unplaced part is so.
pub fn report_unplaced(plan: &VerifiedPlan, console: &Console) -> Status {
    let unplaced = &plan.plan().unplaced;
    unplaced.iter().for_each(|part| console.say_to_stderr(&plan.explain(part)));
    if unplaced.is_empty() { Status::Done } else { Status::Incomplete }
}
