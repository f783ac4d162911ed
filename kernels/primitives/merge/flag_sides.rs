//! Flags the merged items that came from a second source, so that a compaction can collect their
//! ranks. One invocation takes one slot of the arena.

use crate::kernels::prelude::*;

kernel! {
    "primitives/merge/flag_sides";
    struct Step<'a> {
        /// The slot of invocation 0.
        start: u32,
        /// For each slot, an odd number if its item came from a second source.
        origins: &'a Buffer<u32>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.flags.set(i, self.origins.get(self.start + i) % 2);
    }
}
