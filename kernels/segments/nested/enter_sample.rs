//! Enters a sample's fragments in their slabs. There is an invocation for each entry.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/enter_sample";
    struct Step<'a> {
        sample_len: u32,
        sample: &'a Buffer<WideKeyed>,
        stretches: &'a Buffer<WideKeyed>,
        slots: &'a Buffer<u32>,
        entries: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let owner = partition_point(1..self.sample_len, |k| self.slots.get(k) <= i) - 1;
        let high = self.stretches.get(owner).low + i - self.slots.get(owner);
        self.entries.set(i, WideKeyed { high, ..self.sample.get(owner) });
    }
}
