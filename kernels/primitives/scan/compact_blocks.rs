//! Stream compaction. One invocation reads the flags of one block, and writes the flagged values to
//! consecutive slots of `kept`.

use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;

kernel! {
    "primitives/scan/compact_blocks";
    struct Step<'a> {
        blocks: Blocks,
        /// For each value, 1 if it is kept, and otherwise 0.
        flags: &'a Buffer<u32>,
        /// For each block, how many values are kept before it.
        carries: &'a Buffer<u32>,
        values: &'a Buffer<u32>,
        kept: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let (mut slot, range) = (self.carries.get(block), self.blocks.range(block));
        for (i, &flag) in range.clone().zip(self.flags.slice(range)) {
            if flag != 0 {
                self.kept.set(slot, self.values.get(i));
                slot += 1;
            }
        }
    }
}
