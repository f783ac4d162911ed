//! Finds the range of slabs that each fragment reaches. One invocation stands for one fragment, and
//! searches the walls of its region for both its ends.

use super::fragment::Fragments;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/slab_ranges";
    struct Step<'a> {
        all: Fragments<'a>,
        /// The left wall of each slab, with its position in `low`.
        walls: &'a Buffer<WideKeyed>,
        /// For each region and for the end, where its walls start.
        wall_starts: &'a Buffer<u32>,
        /// Output: the first slab in `low`, the one after the last in `high`, and the fragment's
        /// index in `value`.
        ranges: &'a mut Buffer<WideKeyed>,
        /// Output: the number of slabs in each range.
        lens: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let fragment = self.all.fragments.get(i);
        let (span, slabs) = (
            self.all.span_of(fragment),
            self.wall_starts.get(fragment.high)..self.wall_starts.get(fragment.high + 1),
        );
        let low = partition_point(slabs.clone(), |slab| self.walls.get(slab).low <= span.start) - 1;
        let high = gallop(low + 1..slabs.end, |slab| self.walls.get(slab).low < span.end);
        self.ranges.set(i, WideKeyed { low, high, value: i });
        self.lens.set(i, high - low);
    }
}
