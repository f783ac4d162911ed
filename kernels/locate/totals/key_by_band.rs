//! Keys the number of each value by its band of exponents.

use super::subtotal::band_of;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/totals/key_by_band";
    struct Step<'a> {
        values: &'a Buffer<[u32; 2]>,
        pairs: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.pairs.set(i, Keyed { key: band_of(self.values.get(i)), value: i });
    }
}
