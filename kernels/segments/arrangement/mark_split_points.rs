//! A knot is a run of cuts in one place on one segment. This notes each cut's, by its slot.

use super::cut::Cut;
use crate::kernels::prelude::*;

kernel! {
    "segments/arrangement/mark_split_points";
    struct Step<'a> {
        cuts: &'a Buffer<Cut>,
        /// For each cut, how many knots begin before it.
        slots: &'a Buffer<u32>,
        knot_of: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.knot_of.set(self.cuts.get(i).slot, self.slots.get(i + 1) - 1);
    }
}
