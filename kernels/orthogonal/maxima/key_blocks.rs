//! x

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "orthogonal/maxima/key_blocks";
    struct Step<'a> {
        block_bits: u32,
        block_positions: &'a Buffer<u32>,
        order: &'a Buffer<u32>,
        pairs: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let row = self.order.get(i);
        self.pairs
            .set(i, Keyed { key: self.block_positions.get(row) >> self.block_bits, value: row });
    }
}
