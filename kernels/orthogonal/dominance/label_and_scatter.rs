//! The second half of a radix pass that also computes labels. One invocation takes one block of
//! items. To each label it adds the weights of the earlier items of the same group that have lower
//! digits, and it moves the item to its position in a stable sort by digit. Items with the same
//! group and digit stay together and in order, and form a group of the next pass.

use super::weighted::{DIGITS, Weighted, split_key};
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{MIN, SUM, combine, identity};

kernel! {
    "orthogonal/dominance/label_and_scatter";
    struct Step<'a> {
        /// A sum or a minimum.
        operation: u32,
        /// The lowest bit of this pass's digit.
        shift: u32,
        blocks: Blocks,
        items: &'a Buffer<Weighted>,
        /// The scanned counts of `count_digits`: for each digit and block, the first slot to write.
        slots: &'a Buffer<u32>,
        /// Its scanned terms: the weight carried in from earlier blocks, and the tag of the group
        /// and digit that the weight belongs to.
        carries: &'a Buffer<[u32; 2]>,
        /// The items in their new order.
        sorted: &'a mut Buffer<Weighted>,
    }
}

/// Sixteen words of zeros and then sixteen of ones. Read from index `DIGITS - 1 - digit` on, it is
/// a mask of the digits that are above `digit`.
const ABOVE: [[u32; DIGITS]; 2] = [[0; DIGITS], [u32::MAX; DIGITS]];

impl<W: Watch> Twin<'_, W> {
    /// Processes one block. The operation is a constant, so that the compiler can update the
    /// sixteen totals with a few vector instructions.
    fn pass<const OPERATION: u32>(&self, block: u32) {
        let items = self.items.slice(self.blocks.range(block));
        let Some(first) = items.first() else { return };
        let (mut last_group, _) = split_key(first.key, self.shift);
        let (mut next, mut under) = ([0; DIGITS], [identity(OPERATION); DIGITS]);
        for digit in 0..DIGITS {
            let position = digit as u32 * self.blocks.count() + block;
            let [total, tag] = self.carries.get(position);
            next[digit] = self.slots.get(position);
            if tag == last_group * DIGITS as u32 + digit as u32 {
                under[digit] = total;
            }
        }
        for &item in items {
            let (group, digit) = split_key(item.key, self.shift);
            if group != last_group {
                (under, last_group) = ([identity(OPERATION); DIGITS], group);
            }
            self.sorted.set(
                next[digit],
                Weighted { label: combine(OPERATION, item.label, under[digit]), ..item },
            );
            next[digit] += 1;
            for (total, mask) in under.iter_mut().zip(&ABOVE.as_flattened()[DIGITS - 1 - digit..]) {
                *total =
                    combine(OPERATION, *total, item.weight & mask | identity(OPERATION) & !mask);
            }
        }
    }

    fn main(&self, block: u32) {
        if self.operation == SUM { self.pass::<SUM>(block) } else { self.pass::<MIN>(block) }
    }
}
