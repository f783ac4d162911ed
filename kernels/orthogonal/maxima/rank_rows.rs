//! x

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "orthogonal/maxima/rank_rows";
    struct Step<'a> {
        pairs: &'a Buffer<Keyed>,
        order: &'a mut Buffer<u32>,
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
