//! Writes out the candidates that passed `filter_pairs`. One invocation handles one task.

use super::filter_pairs::Filtered;
use super::pair::pair_of;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/fill_pairs";
    struct Step<'a> {
        /// The candidates, each with a segment's id as its value.
        list: &'a Buffer<Keyed>,
        /// Each task's result.
        filtered: &'a Buffer<Filtered>,
        /// The index in `pairs` of each task's first pair.
        slots: &'a Buffer<u32>,
        /// Output: the pairs.
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Filtered { owner, start, mut passed }, mut slot) =
            (self.filtered.get(i), self.slots.get(i));
        while passed != 0 {
            let other = self.list.get(start + passed.trailing_zeros()).value;
            self.pairs.set(slot, pair_of(owner, other));
            (passed, slot) = (passed & (passed - 1), slot + 1);
        }
    }
}
