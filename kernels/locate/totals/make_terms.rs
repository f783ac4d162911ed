//! Makes a subtotal of each single value, and flags the last value of each run that has one key and one
//! band. One invocation takes one of the sorted pairs.

use super::subtotal::{BAND_WIDTH, Subtotal, band_of, float_of};
use crate::geometry::float::{MIN_EXPONENT, unpack};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/totals/make_terms";
    struct Step<'a> {
        len: u32,
        /// The key and the number of each value, sorted by key and then by band.
        pairs: &'a Buffer<Keyed>,
        values: &'a Buffer<[u32; 2]>,
        terms: &'a mut Buffer<Subtotal>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key, value: number } = self.pairs.get(i);
        let value = self.values.get(number);
        let (band, (mantissa, exponent)) = (band_of(value), unpack(float_of(value)));
        let units = i128::from(mantissa) << (exponent.abs_diff(MIN_EXPONENT) % BAND_WIDTH);
        let sum = bytemuck::cast(units);
        let term = Subtotal { sum, least: value, greatest: value, key, band, count: 1, padding: 0 };
        self.terms.set(i, term);

        let is_last = i + 1 == self.len || {
            let next = self.pairs.get(i + 1);
            next.key != key || band_of(self.values.get(next.value)) != band
        };
        self.flags.set(i, is_last.into());
    }
}
