//! Builds the sequence whose labels decide dominance in three dimensions. The rows go in order of
//! the first axis, with the second as key and the third as weight. One invocation makes one item. A
//! row that may not dominate gets the greatest weight, which changes no minimum.

use super::roles::CANNOT_DOMINATE;
use crate::kernels::orthogonal::dominance::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/make_items";
    struct Step<'a> {
        /// The bits of a position that give its block. They are flipped in the key, so that earlier
        /// blocks have higher keys and do not contribute to a label.
        block_mask: u32,
        /// Each row's flags.
        roles: &'a Buffer<u32>,
        /// The rows by block, and then on the first axis.
        order: &'a Buffer<u32>,
        /// Each row's position by block, and then on the second axis.
        second_positions: &'a Buffer<u32>,
        /// Each row's position on the third axis.
        third_positions: &'a Buffer<u32>,
        /// The sequence.
        items: &'a mut Buffer<Weighted>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let row = self.order.get(i);
        let can_dominate = self.roles.get(row) & CANNOT_DOMINATE == 0;
        let weight = if can_dominate { self.third_positions.get(row) } else { u32::MAX };
        let key = self.second_positions.get(row) ^ self.block_mask;
        self.items.set(i, Weighted { key, weight, label: u32::MAX, number: row });
    }
}
