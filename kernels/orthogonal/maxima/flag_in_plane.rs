//! Flags the dominated rows in two dimensions. A row is dominated if some row before it on the
//! first axis is also before it on the second. One invocation takes one position on the first axis.

use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/flag_in_plane";
    struct Step<'a> {
        /// The rows, in order of the first axis.
        order: &'a Buffer<u32>,
        /// In the same order, each row's position on the second axis.
        positions: &'a Buffer<u32>,
        /// For each entry of `positions`, the least of those before it.
        least: &'a Buffer<u32>,
        /// A flag for each row.
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.dominated.set(self.order.get(i), (self.least.get(i) < self.positions.get(i)).into());
    }
}
