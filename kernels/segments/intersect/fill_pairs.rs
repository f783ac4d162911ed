//! Lists the pairs that have passed.

use super::filter_pairs::Filtered;
use super::pair::pair_of;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/fill_pairs";
    struct Step<'a> {
        list: &'a Buffer<Keyed>,
        sifted: &'a Buffer<Filtered>,
        slots: &'a Buffer<u32>,
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Filtered { owner, start, mut passed }, mut slot) =
            (self.sifted.get(i), self.slots.get(i));
        while passed != 0 {
            let other = self.list.get(start + passed.trailing_zeros()).value;
            self.pairs.set(slot, pair_of(owner, other));
            (passed, slot) = (passed & (passed - 1), slot + 1);
        }
    }
}
