//! x

use super::roles::CANNOT_DOMINATE;
use crate::kernels::orthogonal::dominance::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/make_items";
    struct Step<'a> {
        block_mask: u32,
        roles: &'a Buffer<u32>,
        order: &'a Buffer<u32>,
        second_positions: &'a Buffer<u32>,
        third_positions: &'a Buffer<u32>,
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
