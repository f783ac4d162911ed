//! What a backend has run.

use std::collections::BTreeMap;

use super::Cost;

/// What a backend has run, from [`Backend::take_report`](super::Backend::take_report).
#[derive(Debug, Clone, Default)]
pub struct Report {
    pub(super) dispatches: BTreeMap<&'static str, u64>,
    pub(super) cost: Option<Cost>,
}

impl Report {
    /// How often each stage was dispatched, by the name of its shader, in alphabetical order.
    pub fn dispatches(&self) -> impl Iterator<Item = (&str, u64)> {
        self.dispatches.iter().map(|(&stage, &count)| (stage, count))
    }

    /// The counted cost, on a PRAM backend.
    pub fn cost(&self) -> Option<&Cost> {
        self.cost.as_ref()
    }
}
