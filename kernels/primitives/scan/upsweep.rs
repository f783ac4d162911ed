//! The first half of a scan. One invocation reads the terms of one block, and writes their total.

use super::monoid::Scan;
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;

kernel! {
    "primitives/scan/upsweep";
    struct Step<'a, S: Scan> {
        /// What a term is, and how two are combined.
        scan: Library<S>,
        /// One of the constants in [`combine`](super::combine).
        operation: u32,
        blocks: Blocks,
        items: &'a Buffer<S::Term>,
        /// One for each invocation.
        totals: &'a mut Buffer<S::Term>,
    }
}

impl<S: Scan, W: Watch> Twin<'_, S, W> {
    fn main(&self, block: u32) {
        let operation = self.operation;
        let items = self.items.slice(self.blocks.range(block)).iter();
        let total = items.fold(S::empty_term(operation), |total, &item| {
            S::combine_terms(operation, total, item)
        });
        self.totals.set(block, total);
    }
}
