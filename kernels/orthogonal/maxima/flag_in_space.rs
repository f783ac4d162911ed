//! In space, rows go in order of the first axis, keyed by the second and weighed by the third. A row
//! is dominated if its label, the least weight of those before it with lower keys, is below its own.

use super::subproblem::{NO_RIVAL, NO_VICTIM, Part};
use crate::kernels::orthogonal::dominance::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/flag_in_space";
    struct Step<'a> {
        part: Part<'a>,
        is_labelled: u32,
        /// The bits of a place that say its block. Flipped, they keep earlier blocks out of labels.
        block_mask: u32,
        order: &'a Buffer<u32>,
        second_places: &'a Buffer<u32>,
        third_places: &'a Buffer<u32>,
        items: &'a mut Buffer<Weighted>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.is_labelled == 0 {
            let row = self.order.get(i);
            let weight = if self.part.roles.get(row) & NO_RIVAL == 0 {
                self.third_places.get(row)
            } else {
                u32::MAX
            };
            let key = self.second_places.get(row) ^ self.block_mask;
            return self.items.set(i, Weighted { key, weight, label: u32::MAX, number: row });
        }
        let Weighted { weight, label, number: row, .. } = self.items.get(i);
        if label < weight
            && self.part.roles.get(row) & NO_VICTIM == 0
            && label < self.third_places.get(row)
        {
            self.dominated.set(row, 1);
        }
    }
}
