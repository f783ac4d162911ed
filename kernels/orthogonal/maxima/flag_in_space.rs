//! x

use super::roles::CANNOT_BE_DOMINATED;
use crate::kernels::orthogonal::dominance::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/flag_in_space";
    struct Step<'a> {
        roles: &'a Buffer<u32>,
        third_positions: &'a Buffer<u32>,
        items: &'a Buffer<Weighted>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Weighted { weight, label, number: row, .. } = self.items.get(i);
        // The last test implies the first, which spares most rows two scattered reads.
        if label < weight
            && self.roles.get(row) & CANNOT_BE_DOMINATED == 0
            && label < self.third_positions.get(row)
        {
            self.dominated.set(row, 1);
        }
    }
}
