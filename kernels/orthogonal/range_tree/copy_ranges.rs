//! Copies ranges of the catalog end to end. One invocation writes one block of the output, so the
//! work is even however long the ranges are. It finds its first range by binary search.

use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/copy_ranges";
    struct Step<'a> {
        /// How the output is divided among the invocations.
        blocks: Blocks,
        range_count: u32,
        /// The ranges to copy. None may be empty.
        ranges: &'a Buffer<Span>,
        /// Where each range's copy starts in the output, and then the total length.
        starts: &'a Buffer<u32>,
        catalog: &'a Buffer<u32>,
        /// The output.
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
