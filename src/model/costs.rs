//! What a plan costs in all, and how a merged run shares that among its orders.

use super::details::Edge;
use super::geometry::Size;
use super::length::{Area, Length};
use super::material::Material;
use super::money::Money;
use super::summary::Summary;
use super::verified::VerifiedPlan;
use std::collections::HashMap;

/// One order's part in a merged run.
#[derive(Clone, Debug, PartialEq)]
pub struct OrderShare {
    pub order: String,
    pub pieces: u32,
    /// Of the parts from sheets and rolls.
    pub area: Area,
    pub bar_length: Length,
    pub cost: Option<Money>,
}

impl Summary {
    /// Of the bands that have a price.
    pub fn banding_cost(&self) -> Money {
        self.bands.iter().filter_map(|used| used.cost).map(Money::in_cents).sum()
    }

    /// What the offcuts that are kept take off the total.
    pub fn offcut_credit(&self) -> Money {
        self.cost.zip(self.total).map_or(Money(0), |(cost, total)| (cost + self.labour - total).in_cents())
    }

    /// The one total that a user sees: stock, banding and labour, less the offcuts. It is the sum of those as shown.
    pub fn in_all(&self) -> Option<Money> {
        Some(self.cost?.in_cents() + self.banding_cost() + self.labour.in_cents() - self.offcut_credit())
    }
}

impl VerifiedPlan {
    /// Empty unless the parts are of several orders. Each pays for its own bands, and for a material by the area
    /// of its parts. Labour and offcuts follow the material, and the shares add up to [`Summary::in_all`].
    pub fn order_shares(&self, summary: &Summary) -> Vec<OrderShare> {
        let job = self.job();
        let mut of_material: HashMap<(&Material, bool), (f64, f64)> = HashMap::new();
        for used in &summary.stock {
            let (cost, area) =
                of_material.entry((&used.material, job.stock[used.stock].is_bar())).or_default();
            *cost += used.cost.unwrap_or_default().to_f64();
            *area += used.part_area.square_metres();
        }
        // With each share, what its material and its bands cost.
        let mut shares: Vec<(OrderShare, f64, f64)> = Vec::new();
        for index in 0..self.plan().maps.len() {
            let Some(&(cost, area)) = of_material.get(&(self.material_of_map(index), self.is_bar(index)))
            else {
                continue;
            };
            for (part, copies) in self.ordered_pieces(index) {
                let order = &part.details.order;
                let position =
                    shares.iter().position(|(share, ..)| share.order == *order).unwrap_or_else(|| {
                        shares.push((
                            OrderShare {
                                order: order.clone(),
                                pieces: 0,
                                area: Area(0),
                                bar_length: Length::ZERO,
                                cost: None,
                            },
                            0.0,
                            0.0,
                        ));
                        shares.len() - 1
                    });
                let (share, material, bands) = &mut shares[position];
                let own = part.size.area() * copies;
                share.pieces += copies;
                if part.is_bar() {
                    share.bar_length += own.of_bars();
                } else {
                    share.area += own;
                }
                *material += cost * own.square_metres() / area;
                for (edge, band) in Edge::ALL.into_iter().zip(part.details.edges) {
                    let price = band.and_then(|band| job.details.bands[band].price).unwrap_or_default();
                    *bands += price.to_f64() * (edge.length_on(part.finished_size()) * copies).0 as f64 / 1e9;
                }
            }
        }
        if shares.len() < 2 {
            return Vec::new();
        }
        shares.sort_by(|(one, ..), (other, ..)| one.order.cmp(&other.order));
        if let Some(total) = summary.in_all() {
            let shared = (total - summary.banding_cost()).to_f64();
            let materials: f64 = shares.iter().map(|(_, material, _)| material).sum();
            let mut left = total;
            for (share, material, bands) in &mut shares {
                let part = if materials > 0.0 {
                    *material / materials
                } else {
                    (share.area + Size::bar(share.bar_length).area()).share_of(summary.part_area)
                };
                let cost = Money::from_f64(shared * part + *bands).in_cents();
                share.cost = Some(cost);
                left = left - cost;
            }
            shares[0].0.cost = shares[0].0.cost.map(|cost| cost + left);
        }
        shares.into_iter().map(|(share, ..)| share).collect()
    }
}
