//! Enters each fragment of the samples in every slab that it spans. One invocation stands for one
//! entry, and finds its fragment by a binary search, so no invocation loops over a long range of
//! slabs.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/enter_sample";
    struct Step<'a> {
        sample_len: u32,
        /// The fragments of all the samples.
        sample: &'a Buffer<WideKeyed>,
        /// The range of slabs of each fragment, from `slab_ranges`.
        ranges: &'a Buffer<WideKeyed>,
        /// Where the entries of each fragment start.
        slots: &'a Buffer<u32>,
        /// Output: copies of the fragments, each with a slab in `high`.
        entries: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let owner = partition_point(1..self.sample_len, |k| self.slots.get(k) <= i) - 1;
        let high = self.ranges.get(owner).low + i - self.slots.get(owner);
        self.entries.set(i, WideKeyed { high, ..self.sample.get(owner) });
    }
}
