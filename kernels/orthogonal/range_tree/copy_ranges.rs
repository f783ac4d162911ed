//! Copies ranges of the catalog end to end. An invocation makes a block of the result.

use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/copy_ranges";
    struct Step<'a> {
        blocks: Blocks,
        range_count: u32,
        /// None is empty.
        ranges: &'a Buffer<Span>,
        /// Where each one's copy starts.
        starts: &'a Buffer<u32>,
        catalog: &'a Buffer<u32>,
        items: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let slots = self.blocks.range(block);
        let mut range =
            partition_point(1..self.range_count, |i| self.starts.get(i) <= slots.start) - 1;
        for slot in slots {
            range += u32::from(self.starts.get(range + 1) == slot);
            self.items.set(
                slot,
                self.catalog.get(self.ranges.get(range).start + slot - self.starts.get(range)),
            );
        }
    }
}
