//! Puts each stretch's fragment in the slab at the middle of that stretch.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/middle_slabs";
    struct Step<'a> {
        fragments: &'a Buffer<WideKeyed>,
        stretches: &'a Buffer<WideKeyed>,
        pieces: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let WideKeyed { low, high, value } = self.stretches.get(i);
        self.pieces.set(i, WideKeyed { high: low.midpoint(high), ..self.fragments.get(value) });
    }
}
