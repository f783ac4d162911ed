//! Notes where each sorted swap has come to, and its rise, whose running sum is the level.

use super::swap::Swap;
use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/hammock/swap_rises";
    struct Step<'a> {
        swaps: &'a Buffer<Swap>,
        /// By number.
        places: &'a mut Buffer<u32>,
        rises: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let swap = self.swaps.get(i);
        self.places.set(swap.number, i);
        self.rises.set(i, swap.rise);
    }
}
