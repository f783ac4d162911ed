//! The first step of a pass of the radix sort. One invocation reads one block of pairs, and writes how
//! often each digit occurs in it.

use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::keyed::{Digit, Keyed, MAX_RADIX};

kernel! {
    "primitives/sort/count_digits";
    struct Step<'a> {
        /// The bits of the key that this pass sorts by. A shader takes at most eight.
        digit: Digit,
        blocks: Blocks,
        pairs: &'a Buffer<Keyed>,
        /// Laid out by digit and then by block, so that their scan says where each block's pairs go.
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let mut seen = [0; MAX_RADIX];
        for pair in self.pairs.slice(self.blocks.range(block)) {
            seen[self.digit.of(pair.key)] += 1;
        }
        for value in 0..self.digit.radix {
            self.counts.set(value * self.blocks.count() + block, seen[value as usize]);
        }
    }
}
