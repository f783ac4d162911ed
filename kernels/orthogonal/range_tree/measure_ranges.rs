//! Writes the length of each range, for the scan that lays out their copies. One invocation takes
//! one range.

use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/measure_ranges";
    struct Step<'a> {
        ranges: &'a Buffer<Span>,
        sizes: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Span { start, end } = self.ranges.get(i);
        self.sizes.set(i, end - start);
    }
}
