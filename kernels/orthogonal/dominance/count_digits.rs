//! The first half of a radix pass that also computes labels. One invocation takes one block of
//! items, and counts each digit in it. For each digit it also totals the weights of the lower
//! digits in the block's last group, since only that group can continue into the next block.

use super::weighted::{DIGITS, Weighted, split_key};
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{combine, identity};

/// The last group of an empty block.
const NO_GROUP: u32 = u32::MAX / DIGITS as u32;

kernel! {
    "orthogonal/dominance/count_digits";
    struct Step<'a> {
        /// How weights are combined: a code that `combine` takes.
        operation: u32,
        /// The lowest bit of this pass's digit.
        shift: u32,
        blocks: Blocks,
        items: &'a Buffer<Weighted>,
        /// One row for each digit, with its count in each block.
        counts: &'a mut Buffer<u32>,
        /// In the same layout, the total weight of the lower digits, and a tag that identifies the
        /// group and the digit. A scan combines neighbouring totals that have equal tags.
        terms: &'a mut Buffer<[u32; 2]>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let (operation, empty) = (self.operation, [identity(self.operation); DIGITS]);
        let (mut seen, mut totals, mut last_group) = ([0; DIGITS], empty, NO_GROUP);
        for item in self.items.slice(self.blocks.range(block)) {
            let (group, digit) = split_key(item.key, self.shift);
            if group != last_group {
                (totals, last_group) = (empty, group);
            }
            seen[digit] += 1;
            totals[digit] = combine(operation, totals[digit], item.weight);
        }
        let mut under = identity(operation);
        for (digit, (seen, total)) in (0..).zip(seen.into_iter().zip(totals)) {
            self.counts.set(digit * self.blocks.count() + block, seen);
            self.terms.set(
                digit * self.blocks.count() + block,
                [under, last_group * DIGITS as u32 + digit],
            );
            under = combine(operation, under, total);
        }
    }
}
