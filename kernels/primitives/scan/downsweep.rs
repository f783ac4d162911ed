//! The second half of a scan. One invocation reads the terms of one block, and writes their prefixes,
//! starting from the total of all blocks before it.

use super::monoid::Scan;
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;

kernel! {
    "primitives/scan/downsweep";
    struct Step<'a, S: Scan> {
        /// What a term is, and how two are combined.
        scan: Library<S>,
        /// One of the constants in [`combine`](super::combine).
        operation: u32,
        blocks: Blocks,
        items: &'a Buffer<S::Term>,
        /// For each block, the total of all blocks before it. That of the first block is not read.
        carries: &'a Buffer<S::Term>,
        /// One more than there are items: the last is the total.
        prefixes: &'a mut Buffer<S::Term>,
    }
}

impl<S: Scan, W: Watch> Twin<'_, S, W> {
    fn main(&self, block: u32) {
        let (operation, range) = (self.operation, self.blocks.range(block));
        let mut total = if block > 0 { self.carries.get(block) } else { S::empty_term(operation) };
        for (i, &item) in range.clone().zip(self.items.slice(range)) {
            self.prefixes.set(i, total);
            total = S::combine_terms(operation, total, item);
        }
        if block + 1 == self.blocks.count() {
            self.prefixes.set(self.blocks.len, total);
        }
    }
}
