//! Finds the slabs that each fragment reaches.

use super::fragment::Fragments;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/slab_ranges";
    struct Step<'a> {
        all: Fragments<'a>,
        walls: &'a Buffer<WideKeyed>,
        /// Where each region's walls start.
        wall_starts: &'a Buffer<u32>,
        /// The first slab, the one after the last, and the fragment's place.
        stretches: &'a mut Buffer<WideKeyed>,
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
        self.stretches.set(i, WideKeyed { low, high, value: i });
        self.lens.set(i, high - low);
    }
}
