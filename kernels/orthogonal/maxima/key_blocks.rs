//! Keys the rows of an order by their blocks; and once they are sorted, notes their new places.

use super::subproblem::Part;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "orthogonal/maxima/key_blocks";
    struct Step<'a> {
        part: Part<'a>,
        is_sorted: u32,
        old_order: &'a Buffer<u32>,
        pairs: &'a mut Buffer<Keyed>,
        order: &'a mut Buffer<u32>,
        places: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.is_sorted == 0 {
            let row = self.old_order.get(i);
            return self.pairs.set(
                i,
                Keyed { key: self.part.block_places.get(row) >> self.part.block_bits, value: row },
            );
        }
        let row = self.pairs.get(i).value;
        self.order.set(i, row);
        self.places.set(row, i);
    }
}
