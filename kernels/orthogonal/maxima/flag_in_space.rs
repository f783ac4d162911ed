//! Flags the dominated rows in three dimensions. One invocation takes one labelled item of
//! `make_items`. The label is the best third coordinate among the rows that beat this one on the
//! first two axes, so the row is dominated if the label beats its own.

use super::roles::CANNOT_BE_DOMINATED;
use crate::kernels::orthogonal::dominance::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/flag_in_space";
    struct Step<'a> {
        /// Each row's flags.
        roles: &'a Buffer<u32>,
        /// Each row's position on the third axis.
        third_positions: &'a Buffer<u32>,
        /// The labelled items, in any order.
        items: &'a Buffer<Weighted>,
        /// A flag for each row. One that is already set stays set.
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
