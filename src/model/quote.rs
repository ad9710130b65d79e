//! What a customer is asked to pay for a plan. Every line is in whole cents, so the lines add up to the total.

use super::job::StockKind;
use super::length::{Area, Length};
use super::material::Material;
use super::message::{Message, msg};
use super::money::Money;
use super::summary::Summary;
use super::verified::VerifiedPlan;

const HUNDRED: i128 = 100 * Money::ONE.0;
/// Areas are multiplied by prices in hundredths of a square millimetre, which keeps the product in range.
const AREA_STEP: i128 = 10_000_000_000;

/// How a shop charges.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pricing {
    pub material_by: MaterialCharge,
    pub cutting_by: CuttingCharge,
    /// Of an hour, a cut or a metre. Without it, an hour is at the order's own price.
    pub cutting_price: Option<Money>,
    /// In per cent, on all but the further lines.
    pub markup: Money,
    /// In per cent.
    pub tax: Money,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum MaterialCharge {
    #[default]
    WholeSheets,
    /// What is cut, less the offcuts that the shop keeps.
    AreaUsed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CuttingCharge {
    #[default]
    Time,
    Cut,
    Metre,
}

/// How much there is of what a line is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Amount {
    None,
    Count(u64),
    Area(Area),
    Distance(Length),
    Minutes(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub text: Message,
    pub amount: Amount,
    pub price: Money,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Quote {
    pub lines: Vec<Line>,
    pub net: Money,
    pub tax: Money,
    pub total: Money,
}

/// More lines of material, or of bands, become one, so that the quote stays on a page.
const MOST_OF_A_KIND: usize = 10;

/// The price of `area` of a stock entry. An offcut without a price is worth the same area of new stock.
fn price_of(plan: &VerifiedPlan, stock: usize, material: &Material, area: Area) -> Result<Money, Message> {
    let job = plan.job();
    let own = &job.stock[stock];
    let of_material = job
        .stock
        .iter()
        .filter(|other| other.is_bar() == own.is_bar())
        .filter(|other| own.kind == StockKind::Offcut && other.material.key().serves(&material.key()));
    let priced =
        [own].into_iter().chain(of_material).find_map(|stock| Some((stock.cost?, job.priced_area(stock))));
    let (price, whole) = priced.ok_or_else(|| msg!("quote-no-price", material = material))?;
    Ok(if area.0 % whole.0 == 0 {
        Money(price.0 * (area.0 / whole.0))
    } else if own.is_bar() {
        price.share(area.0, whole.0)
    } else {
        price.share(area.0 / AREA_STEP, whole.0 / AREA_STEP)
    })
}

fn material_lines(plan: &VerifiedPlan, summary: &Summary, by: MaterialCharge) -> Result<Vec<Line>, Message> {
    let job = plan.job();
    let mut lines: Vec<Line> = Vec::new();
    for used in &summary.stock {
        let stock = &job.stock[used.stock];
        let maps = plan.plan().maps.iter().enumerate();
        let own = maps
            .filter(|&(index, map)| map.stock == used.stock && *plan.material_of_map(index) == used.material);
        let kept: Area =
            own.flat_map(|(_, map)| map.offcuts.iter().map(|offcut| offcut.size.area() * map.count)).sum();
        let area = if by == MaterialCharge::AreaUsed { used.stock_area - kept } else { used.stock_area };
        let price = price_of(plan, used.stock, &used.material, area)?;
        let named = msg!("quote-material", material = &used.material);
        let (text, amount) = match stock.kind {
            StockKind::Sheet if by == MaterialCharge::WholeSheets => (
                match stock.is_bar() {
                    true => msg!("quote-bars", material = &used.material, size = stock.size()),
                    false => msg!("quote-sheets", material = &used.material, size = stock.size()),
                },
                Amount::Count(used.count.into()),
            ),
            _ if stock.is_bar() => (named, Amount::Distance(area.of_bars())),
            _ => (named, Amount::Area(area)),
        };
        match (lines.iter_mut().find(|line| line.text == text), amount) {
            (Some(Line { amount: Amount::Area(sum), price: so_far, .. }), Amount::Area(more)) => {
                *sum += more;
                *so_far += price;
            }
            (Some(Line { amount: Amount::Count(sum), price: so_far, .. }), Amount::Count(more)) => {
                *sum += more;
                *so_far += price;
            }
            (Some(Line { amount: Amount::Distance(sum), price: so_far, .. }), Amount::Distance(more)) => {
                *sum += more;
                *so_far += price;
            }
            _ => lines.push(Line { text, amount, price }),
        }
    }
    Ok(lines)
}

fn cutting_line(plan: &VerifiedPlan, summary: &Summary, pricing: &Pricing) -> Line {
    let rate = pricing.cutting_price.unwrap_or_default();
    let (amount, price) = match pricing.cutting_by {
        CuttingCharge::Time => {
            let minutes = summary.minutes.round().max(1.0) as u32;
            (
                Amount::Minutes(minutes),
                pricing.cutting_price.unwrap_or(plan.job().labour).share(minutes.into(), 60),
            )
        }
        CuttingCharge::Cut => {
            // Free cutting goes once round each part.
            let from_sheets = summary.placed - summary.bars.as_ref().map_or(0, |bars| bars.placed);
            let cuts = summary.cuts + if plan.job().cutting.guillotine { 0 } else { from_sheets.into() };
            (Amount::Count(cuts), rate.share(cuts.into(), 1))
        }
        CuttingCharge::Metre => (
            Amount::Distance(summary.cut_length),
            rate.share(summary.cut_length.0.into(), Length::mm(1000).0.into()),
        ),
    };
    Line { text: msg!("quote-cutting"), amount, price }
}

fn band_lines(plan: &VerifiedPlan, summary: &Summary) -> Result<Vec<Line>, Message> {
    let bands = &plan.job().details.bands;
    let line = |used: &super::summary::BandUse| {
        let band = &bands[used.band];
        let text = msg!("quote-banding", name = &band.name, thickness = band.thickness);
        let price = used
            .cost
            .ok_or_else(|| msg!("quote-no-band-price", number = used.band + 1, name = &band.name))?;
        Ok(Line { text, amount: Amount::Distance(used.length), price })
    };
    summary.bands.iter().map(line).collect()
}

fn condensed(lines: Vec<Line>, text: Message) -> Vec<Line> {
    if lines.len() <= MOST_OF_A_KIND {
        return lines;
    }
    vec![Line { text, amount: Amount::None, price: lines.iter().map(|line| line.price).sum() }]
}

impl Quote {
    /// Refuses what would ask too little: a plan that lacks parts, and anything without a price.
    pub fn of(plan: &VerifiedPlan, pricing: &Pricing) -> Result<Quote, Message> {
        let summary = plan.summary();
        if summary.unplaced > 0 {
            return Err(msg!("quote-parts-missing", count = summary.unplaced));
        }
        let mut lines =
            condensed(material_lines(plan, &summary, pricing.material_by)?, msg!("paper-materials-title"));
        lines.extend(Some(cutting_line(plan, &summary, pricing)).filter(|line| line.price > Money(0)));
        lines.extend(condensed(band_lines(plan, &summary)?, msg!("paper-banding-title")));
        for line in &mut lines {
            line.price = line.price.share((HUNDRED + pricing.markup.0) / 1000, HUNDRED / 1000).in_cents();
        }
        let further = plan
            .job()
            .details
            .quote_lines
            .iter()
            .filter(|line| !line.text.is_empty() || line.price > Money(0));
        lines.extend(further.map(|line| Line {
            text: msg!("quote-own-line", text = &line.text),
            amount: Amount::None,
            price: line.price.in_cents(),
        }));
        let net: Money = lines.iter().map(|line| line.price).sum();
        let tax = net.share(pricing.tax.0 / 1000, HUNDRED / 1000).in_cents();
        Ok(Quote { lines, net, tax, total: net + tax })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{job, solve};

    fn money(text: &str) -> Money {
        Money::from_decimal(text).unwrap()
    }

    const JOB: &str = r#"{"offcuts": {"min_length": 100, "min_width": 100}, "bands": [{"name": "ABS", "price": 1.005}],
        "quote_lines": [{"text": "Delivery", "price": 15}], "stock": [{"length": 2000, "width": 1000, "cost": 50}],
        "parts": [{"length": 1000, "width": 500, "quantity": 3, "edges": [0], "order": "A"}]}"#;

    fn prices(pricing: Pricing) -> Vec<String> {
        let quote = Quote::of(&solve(&job(JOB)), &pricing).unwrap();
        quote
            .lines
            .iter()
            .map(|line| line.price)
            .chain([quote.net, quote.tax, quote.total])
            .map(Money::to_decimal)
            .collect()
    }

    #[test]
    fn the_markup_is_in_the_lines_and_the_lines_add_up() {
        let pricing = Pricing {
            cutting_by: CuttingCharge::Cut,
            cutting_price: Some(money("0.333")),
            markup: money("20"),
            tax: money("19"),
            ..Pricing::default()
        };
        assert_eq!(prices(pricing), ["60", "1.2", "3.62", "15", "79.82", "15.17", "94.99"]);
    }

    #[test]
    fn by_area_the_offcut_is_credited() {
        let pricing = Pricing { material_by: MaterialCharge::AreaUsed, ..Pricing::default() };
        assert_eq!(prices(pricing), ["37.5", "3.02", "15", "55.52", "0", "55.52"]);
    }

    #[test]
    fn what_has_no_price_or_no_place_is_refused() {
        let refusal = |text: String| Quote::of(&solve(&job(&text)), &Pricing::default()).unwrap_err().id;
        assert_eq!(refusal(JOB.replace(r#", "cost": 50"#, "")), "quote-no-price");
        assert_eq!(refusal(JOB.replace(r#", "price": 1.005"#, "")), "quote-no-band-price");
        assert_eq!(
            refusal(JOB.replace(r#""width": 500"#, r#""width": 1500"#).replace("2000", "1400")),
            "quote-parts-missing"
        );
    }

    #[test]
    fn the_shares_of_a_merged_run_add_up_to_the_total_with_its_banding() {
        let plan =
            solve(&job(&JOB.replace(r#""A"}"#, r#""A"}, {"length": 1000, "width": 500, "order": "B"}"#)));
        let summary = plan.summary();
        let shares: Vec<_> =
            plan.order_shares(&summary).into_iter().map(|share| (share.order, share.cost.unwrap())).collect();
        assert_eq!(shares, [("A".into(), money("40.52")), ("B".into(), money("12.5"))]);
        assert_eq!(summary.in_all(), Some(money("53.02")));
    }
}
