//! Turns rows that have been sorted by block into a permutation and its inverse. One invocation
//! takes one position.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "orthogonal/maxima/rank_rows";
    struct Step<'a> {
        /// The sorted output of `key_blocks`. The values are rows.
        pairs: &'a Buffer<Keyed>,
        /// For each position, the row there.
        order: &'a mut Buffer<u32>,
        /// For each row, its position.
        positions: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let row = self.pairs.get(i).value;
        self.order.set(i, row);
        self.positions.set(row, i);
    }
}
