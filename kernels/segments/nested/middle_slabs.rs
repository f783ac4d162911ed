//! Starts a round of cutting. One invocation stands for one range of slabs in which a fragment has
//! yet to be cut, and puts a copy of that fragment in the range's middle slab.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/middle_slabs";
    struct Step<'a> {
        /// The fragments that are being cut.
        fragments: &'a Buffer<WideKeyed>,
        /// Each has its first slab in `low`, the one after its last in `high`, and its fragment's
        /// index in `value`.
        ranges: &'a Buffer<WideKeyed>,
        /// Output: for each range, its fragment with the middle slab in `high`.
        pieces: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let WideKeyed { low, high, value } = self.ranges.get(i);
        self.pieces.set(i, WideKeyed { high: low.midpoint(high), ..self.fragments.get(value) });
    }
}
