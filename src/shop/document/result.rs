//! One result of optimising an order.

use super::order::Order;
use crate::model::message::Message;
use crate::model::summary::Summary;
use crate::model::verified::VerifiedPlan;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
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
    pub choice: Option<Message>,
    /// The same for the plans that one search gave.
    pub search: u64,
    /// Its place in the list, which it keeps through edits and corrections.
    pub(super) number: u64,
    /// Differs after every edit.
    pub(super) version: u64,
}

pub(super) fn unique() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

impl PlanResult {
    pub fn with_choice(self, choice: Option<Message>) -> PlanResult {
        PlanResult { choice, ..self }
    }

    pub fn is_edited(&self) -> bool {
        self.plan.plan().is_edited()
    }
    pub fn new(plan: VerifiedPlan, order: Arc<Order>, took: Option<Duration>) -> PlanResult {
        PlanResult {
            summary: plan.summary(),
            plan: Arc::new(plan),
            order,
            took,
            choice: None,
            search: 0,
            number: unique(),
            version: unique(),
        }
    }
}
