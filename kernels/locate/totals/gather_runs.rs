//! Keeps the subtotal of each whole run, which the scan has left after the run's last value.

use super::subtotal::Subtotal;
use crate::kernels::prelude::*;

kernel! {
    "locate/totals/gather_runs";
    struct Step<'a> {
        /// For each value and for the end, the number of runs that end before it.
        slots: &'a Buffer<u32>,
        prefixes: &'a Buffer<Subtotal>,
        subtotals: &'a mut Buffer<Subtotal>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let slot = self.slots.get(i);
        if self.slots.get(i + 1) != slot {
            self.subtotals.set(slot, self.prefixes.get(i + 1));
        }
    }
}
