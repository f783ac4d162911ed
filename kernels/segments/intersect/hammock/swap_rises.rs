//! Takes apart the sorted swaps. One invocation handles one swap.

use super::swap::Swap;
use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/hammock/swap_rises";
    struct Step<'a> {
        /// The swaps, in order along each segment.
        swaps: &'a Buffer<Swap>,
        /// Output: each swap's index in `swaps`, by its `unsorted_index`.
        indexes: &'a mut Buffer<u32>,
        /// Output: each swap's change of level. Their prefix sums are the levels.
        rises: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let swap = self.swaps.get(i);
        self.indexes.set(swap.unsorted_index, i);
        self.rises.set(i, swap.rise);
    }
}
