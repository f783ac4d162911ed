//! Sorts by one digit, keeping pairs with the same digit in order.

use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::keyed::{Digit, Keyed, MAX_RADIX};

kernel! {
    "primitives/sort/scatter_by_digit";
    struct Step<'a> {
        digit: Digit,
        blocks: Blocks,
        pairs: &'a Buffer<Keyed>,
        slots: &'a Buffer<u32>,
        sorted: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let (digit, sorted) = (self.digit, &self.sorted);
        let mut next = [0; MAX_RADIX];
        for value in 0..digit.radix {
            next[value as usize] = self.slots.get(value * self.blocks.count() + block);
        }
        for &pair in self.pairs.slice(self.blocks.range(block)) {
            let value = digit.of(pair.key);
            sorted.set(next[value], pair);
            next[value] += 1;
        }
    }
}
