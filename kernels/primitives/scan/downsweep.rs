//! The way down of a scan: each block goes on from the total of the blocks before it.

use super::monoid::Scan;
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;

kernel! {
    "primitives/scan/downsweep";
    struct Step<'a, S: Scan> {
        scan: Library<S>,
        operation: u32,
        blocks: Blocks,
        items: &'a Buffer<S::Term>,
        carries: &'a Buffer<S::Term>,
        prefixes: &'a mut Buffer<S::Term>,
    }
}

impl<S: Scan, W: Watch> Twin<'_, S, W> {
    fn main(&self, block: u32) {
        let (operation, range) = (self.operation, self.blocks.range(block));
        let mut total = self.carries.get(block);
        for (i, &item) in range.clone().zip(self.items.slice(range)) {
            self.prefixes.set(i, total);
            total = S::combine_terms(operation, total, item);
        }
        if block + 1 == self.blocks.count() {
            self.prefixes.set(self.blocks.len, total);
        }
    }
}
