//! The last step of a pass of the radix sort. One invocation moves one block of pairs to their places
//! in `sorted`. It takes them in order, so pairs with the same digit keep their order.

use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::keyed::{Digit, Keyed, MAX_RADIX};

kernel! {
    "primitives/sort/scatter_by_digit";
    struct Step<'a> {
        /// The bits of the key that this pass sorts by. A shader takes at most eight.
        digit: Digit,
        blocks: Blocks,
        pairs: &'a Buffer<Keyed>,
        /// The scan of the counts: for each digit and then each block, where the first such pair goes.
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
