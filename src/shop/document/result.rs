//! One result of optimising an order.

use super::order::Order;
use crate::model::summary::Summary;
use crate::model::verified::VerifiedPlan;
use std::sync::Arc;
use std::time::Duration;

/// A plan, and the latest state of the order that it holds for.
#[derive(Clone, Debug)]
pub struct PlanResult {
    pub plan: Arc<VerifiedPlan>,
    pub summary: Summary,
    pub order: Arc<Order>,
    /// None for a plan that came from a file.
    pub took: Option<Duration>,
    /// What the automatic method chose, and why.
    pub choice: Option<crate::model::message::Message>,
    /// The same for the plans that one search gave.
    pub search: u64,
}

impl PlanResult {
    pub fn new(plan: VerifiedPlan, order: Arc<Order>, took: Option<Duration>) -> PlanResult {
        PlanResult { summary: plan.summary(), plan: Arc::new(plan), order, took, choice: None, search: 0 }
    }
}
