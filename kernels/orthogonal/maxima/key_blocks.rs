//! Keys each row by its block, so that a stable sort orders the rows by block and then on one axis.
//! One invocation takes one position on that axis.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "orthogonal/maxima/key_blocks";
    struct Step<'a> {
        /// A row's block is its entry of `block_positions`, shifted right by this many bits.
        block_bits: u32,
        block_positions: &'a Buffer<u32>,
        /// The rows, in order of the axis.
        order: &'a Buffer<u32>,
        /// In the same order, the block as the key and the row as the value.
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
