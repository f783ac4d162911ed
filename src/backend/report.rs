//! The record of which kernels a backend has run, and how often.

use std::collections::BTreeMap;

use super::cost::Cost;

/// What a backend has run, from [`Backend::take_report`](super::Backend::take_report).
#[derive(Debug, Clone, Default)]
pub struct Report {
    dispatches: BTreeMap<&'static str, u64>,
    cost: Option<Cost>,
}

impl Report {
    pub(super) fn new(counts: DispatchCounts, cost: Option<Cost>) -> Self {
        let mut dispatches = BTreeMap::new();
        for (kernel, count) in counts.0.into_values() {
            *dispatches.entry(kernel).or_default() += count;
        }
        Self { dispatches, cost }
    }

    /// How often each stage was dispatched, by the name of its shader, in alphabetical order.
    pub fn dispatches(&self) -> impl Iterator<Item = (&str, u64)> {
        self.dispatches.iter().map(|(&stage, &count)| (stage, count))
    }

    /// The counted cost, on a PRAM backend.
    pub fn cost(&self) -> Option<&Cost> {
        self.cost.as_ref()
    }
}

/// The running counts. They are kept by the address and length of each kernel's name, so that
/// counting a step compares no strings. One name may have several addresses.
#[derive(Default)]
pub(super) struct DispatchCounts(foldhash::HashMap<[usize; 2], (&'static str, u64)>);

impl DispatchCounts {
    pub(super) fn count(&mut self, kernel: &'static str) {
        self.0.entry([kernel.as_ptr().addr(), kernel.len()]).or_insert((kernel, 0)).1 += 1;
    }
}
