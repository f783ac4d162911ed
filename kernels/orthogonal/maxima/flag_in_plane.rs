//! In the plane, a row is dominated if one before it on the first axis is before it on the second.

use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/flag_in_plane";
    struct Step<'a> {
        /// The rows by the first axis, their positions on the second, and the least position before each.
        order: &'a Buffer<u32>,
        positions: &'a Buffer<u32>,
        least: &'a Buffer<u32>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.dominated.set(self.order.get(i), (self.least.get(i) < self.positions.get(i)).into());
    }
}
