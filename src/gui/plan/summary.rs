//! The figures of a plan, and the parts that it lacks.

use super::scene::Scene;
use crate::gui::widgets::fields::section;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::job::{Job, StockKind};
use crate::model::length::{Area, Length};
use crate::model::money::Money;
use crate::model::plan::{Unplaced, UnplacedReason};
use crate::model::summary::Summary;
use crate::shop::document::{PlanResult, band_names};
use egui::{Align2, Label, RichText, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};

/// More would be slow to lay out. The parts table marks the rest, and paper lists them.
const MOST_UNPLACED: usize = 100;

/// Names and values, the most telling first.
fn figures(job: &Job, summary: &Summary, tr: &Translator) -> Vec<(String, String)> {
    let has_roll = summary.roll_length > Length::ZERO;
    let figures = [
        (summary.sheet_count() > 0 || summary.maps == 0)
            .then(|| (tr!(tr, "paper-sheets"), summary.sheet_count().to_string())),
        summary.bars.as_ref().map(|bars| (tr!(tr, "paper-bars"), bars.sheets.to_string())),
        has_roll.then(|| (tr!(tr, "paper-roll-length"), tr.distance(summary.roll_length))),
        Some((tr!(tr, "paper-yield"), tr.percent(summary.yield_share()))),
        job.parts
            .iter()
            .any(|part| part.extra > 0)
            .then(|| (tr!(tr, "spare-parts"), summary.spares.to_string())),
        Some((tr!(tr, "paper-waste"), tr.figure(summary, Summary::waste_area))),
        Some((tr!(tr, "paper-sawing-time"), tr.minutes(summary.minutes))),
        summary.in_all().map(|total| (tr!(tr, "paper-total"), tr.money(total))),
    ];
    figures.into_iter().flatten().collect()
}

pub fn headline(ui: &mut Ui, result: &PlanResult, tr: &Translator) {
    let palette = Palette::of(ui);
    let plan = &result.plan;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 22.0;
        for (name, value) in figures(plan.job(), &result.summary, tr) {
            let big = ui.painter().layout_no_wrap(value.clone(), theme::bold_font(18.0), palette.text);
            let small =
                ui.painter().layout_no_wrap(name.clone(), theme::font(theme::SMALL_TEXT), palette.weak);
            let (rect, response) =
                ui.allocate_exact_size(vec2(big.size().x.max(small.size().x), 37.0), Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{name}: {value}")));
            response.on_hover_text(tr!(tr, "win-figures-about"));
            ui.painter().galley(rect.min, small, palette.weak);
            ui.painter().galley(
                Align2::LEFT_BOTTOM.align_size_within_rect(big.size(), rect).min,
                big,
                palette.text,
            );
        }
        if let (Some(proof), true) = (plan.remarks().first(), plan.plan().unplaced.is_empty()) {
            let text = RichText::new(format!("✓ {}", tr.say(proof))).small().color(palette.good.ink);
            ui.add(Label::new(text).extend());
        }
    });
}

/// Returns the part whose line was clicked.
pub fn unplaced(ui: &mut Ui, scene: &Scene<'_>) -> Option<usize> {
    let plan = scene.plan();
    let tr = scene.tr;
    let tone = Palette::of(ui).bad;
    let mut clicked = None;
    plan.plan().unplaced.first()?;
    theme::banner(tone).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        let title = tr!(tr, "paper-unplaced-title", count = scene.outcome.summary.unplaced);
        ui.label(theme::bold(format!("⚠ {title}")).color(tone.ink));
        let lines = ScrollArea::vertical().id_salt("unplaced").auto_shrink([false, true]);
        lines.min_scrolled_height(76.0).max_height(76.0).show(ui, |ui| {
            plan.remarks().iter().for_each(|remark| drop(ui.label(theme::bold(tr.say(remark)))));
            let mut lacking = Vec::new();
            for unplaced in plan.plan().unplaced.iter().take(MOST_UNPLACED) {
                let material = plan.material_of_part(unplaced.part);
                let is_alike = |other: &&Unplaced| {
                    other.reason == unplaced.reason && plan.material_of_part(other.part) == material
                };
                let text = match unplaced.reason {
                    UnplacedReason::NoMaterial if lacking.contains(&material) => continue,
                    UnplacedReason::NoMaterial => {
                        lacking.push(material);
                        tr!(
                            tr,
                            "catalogue-no-stock",
                            material = material,
                            count = plan.plan().unplaced.iter().filter(is_alike).count()
                        )
                    }
                    _ => tr.say(&plan.explain(unplaced)),
                };
                let line = ui.add(Label::new(text).sense(Sense::CLICK));
                clicked = clicked.or(line.clicked().then_some(unplaced.part));
            }
            if plan.plan().unplaced.len() > MOST_UNPLACED {
                ui.label("…");
            }
        });
        let is_by_hand =
            plan.plan().unplaced.iter().all(|unplaced| unplaced.reason == UnplacedReason::PutAside);
        let advice =
            if is_by_hand { tr!(tr, "edit-put-aside-advice") } else { tr!(tr, "win-unplaced-advice") };
        ui.label(RichText::new(advice).small());
    });
    clicked
}

pub fn table(ui: &mut Ui, id: &str, titles: &[String], rows: impl FnOnce(&mut Ui)) {
    egui::Grid::new(id).striped(true).spacing(vec2(22.0, 4.0)).show(ui, |ui| {
        titles.iter().for_each(|title| drop(ui.label(RichText::new(title).small().weak())));
        ui.end_row();
        rows(ui);
    });
}

pub fn cells(ui: &mut Ui, texts: impl IntoIterator<Item = String>) {
    texts.into_iter().for_each(|text| drop(ui.label(text)));
}

/// The sheets, the bars and the length of roll.
pub fn material_used(summary: &Summary, tr: &Translator) -> String {
    let sheets =
        (summary.sheet_count() > 0).then(|| tr!(tr, "win-sheet-count", count = summary.sheet_count()));
    let bars = summary.bars.as_ref().map(|bars| tr!(tr, "bar-count", count = bars.sheets));
    let roll = (summary.roll_length > Length::ZERO).then(|| tr.distance(summary.roll_length));
    sheets.into_iter().chain(bars).chain(roll).collect::<Vec<String>>().join(" + ")
}

/// The work at the machine and, where prices are known, how the total comes about.
fn work_table(ui: &mut Ui, job: &Job, summary: &Summary, tr: &Translator) {
    let mut rows = vec![(tr!(tr, "paper-sawing-time"), tr.minutes(summary.minutes))];
    rows.extend(
        (!summary.has_only_bars()).then(|| (tr!(tr, "paper-cut-length"), tr.distance(summary.cut_length))),
    );
    rows.extend(
        (job.cutting.guillotine || summary.cuts > 0)
            .then(|| (tr!(tr, "paper-cuts"), summary.cuts.to_string())),
    );
    if let Some((cost, total)) = summary.cost.zip(summary.in_all()) {
        rows.push((tr!(tr, "paper-stock-cost"), tr.money(cost)));
        let others = [
            (tr!(tr, "paper-banding-title"), '+', summary.banding_cost()),
            (tr!(tr, "win-labour-cost"), '+', summary.labour),
            (tr!(tr, "win-offcut-worth"), '−', summary.offcut_credit()),
        ];
        let others = others.into_iter().filter(|&(.., money)| money > Money(0));
        rows.extend(others.map(|(name, sign, money)| (name, format!("{sign} {}", tr.money(money)))));
        rows.push((tr!(tr, "paper-total"), tr.money(total)));
    }
    section(ui, tr!(tr, "win-time-and-cost"));
    egui::Grid::new("work").striped(true).spacing(vec2(22.0, 4.0)).show(ui, |ui| {
        for (name, value) in rows {
            cells(ui, [name, value]);
            ui.end_row();
        }
    });
}

pub fn price(cost: Option<Money>, tr: &Translator) -> String {
    cost.map_or_else(|| "—".to_owned(), |cost| tr.money(cost))
}

pub fn tables(ui: &mut Ui, scene: &Scene<'_>) {
    let job = scene.plan().job();
    let summary = &scene.outcome.summary;
    let tr = scene.tr;
    let quantity = tr!(tr, "win-column-quantity");
    let cost = tr!(tr, "paper-column-cost");
    section(ui, tr!(tr, "paper-materials-title"));
    let titles = [
        tr!(tr, "paper-column-material"),
        tr!(tr, "paper-column-size"),
        quantity,
        tr!(tr, "paper-yield"),
        cost.clone(),
    ];
    table(ui, "stock", &titles, |ui| {
        for used in &summary.stock {
            let stock = &job.stock[used.stock];
            let (size, amount) = match stock.kind {
                StockKind::Roll => {
                    (tr!(tr, "paper-roll-width", width = stock.width), tr.distance(used.roll_length))
                }
                StockKind::Offcut => {
                    (tr!(tr, "paper-blank-offcut", size = stock.size()), used.count.to_string())
                }
                StockKind::Sheet if stock.is_bar() => {
                    (tr!(tr, "paper-blank-bar", size = stock.size()), used.count.to_string())
                }
                StockKind::Sheet => {
                    (tr!(tr, "paper-blank-sheet", size = stock.size()), used.count.to_string())
                }
            };
            let share = tr.percent(used.part_area.share_of(used.stock_area));
            cells(ui, [tr.material(&used.material), size, amount, share, price(used.cost, tr)]);
            ui.end_row();
        }
    });
    let fetch_list = crate::shop::rack::fetch_list(scene.plan());
    if !fetch_list.is_empty() {
        section(ui, tr!(tr, "rack-fetch-title"));
        cells(ui, fetch_list.iter().map(|line| tr.say(line)));
    }
    if !summary.bands.is_empty() {
        section(ui, tr!(tr, "paper-banding-title"));
        table(ui, "bands", &[tr!(tr, "win-band"), tr!(tr, "win-column-length"), cost], |ui| {
            let names = band_names(&job.details);
            for used in &summary.bands {
                cells(ui, [names[used.band].clone(), tr.distance(used.length), price(used.cost, tr)]);
                ui.end_row();
            }
        });
    }
    work_table(ui, job, summary, tr);
    let shares = scene.plan().order_shares(summary);
    if !shares.is_empty() {
        section(ui, tr!(tr, "book-shares"));
        let titles = [
            tr!(tr, "paper-column-order"),
            tr!(tr, "paper-parts"),
            tr!(tr, "win-area"),
            tr!(tr, "paper-column-cost"),
        ];
        table(ui, "shares", &titles, |ui| {
            for share in shares {
                cells(
                    ui,
                    [
                        share.order.clone(),
                        share.pieces.to_string(),
                        tr.figure_of_share(&share),
                        price(share.cost, tr),
                    ],
                );
                ui.end_row();
            }
        });
    }
    section(ui, tr!(tr, "win-where-it-goes"));
    table(
        ui,
        "areas",
        &[String::new(), tr!(tr, "win-column-quantity"), tr!(tr, "win-area"), String::new()],
        |ui| {
            for (name, count, area) in [
                (
                    tr!(tr, "win-parts"),
                    summary.placed.to_string(),
                    (|summary| summary.part_area) as fn(&Summary) -> Area,
                ),
                (tr!(tr, "spare-parts"), summary.spares.to_string(), |summary| summary.spare_area),
                (tr!(tr, "paper-offcuts-title"), summary.offcuts.to_string(), |summary| summary.offcut_area),
                (tr!(tr, "paper-waste"), String::new(), Summary::waste_area),
            ]
            .into_iter()
            .filter(|(name, ..)| summary.spares > 0 || *name != tr!(tr, "spare-parts"))
            {
                cells(
                    ui,
                    [
                        name,
                        count,
                        tr.figure(summary, area),
                        tr.percent(area(summary).share_of(summary.stock_area)),
                    ],
                );
                ui.end_row();
            }
        },
    );
}
