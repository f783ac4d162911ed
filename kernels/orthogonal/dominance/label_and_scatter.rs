//! Adds to each label the weights of the earlier items of its group that have lower digits, and sorts
//! by that digit. Items of one group and digit stay together and in order, as the next group.

use super::weighted::{DIGITS, Weighted, split_key};
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{MIN, SUM, combine, identity};

kernel! {
    "orthogonal/dominance/label_and_scatter";
    struct Step<'a> {
        /// A sum or a minimum.
        operation: u32,
        shift: u32,
        blocks: Blocks,
        items: &'a Buffer<Weighted>,
        /// The scans of what `count_digits` has found.
        slots: &'a Buffer<u32>,
        carries: &'a Buffer<[u32; 2]>,
        sorted: &'a mut Buffer<Weighted>,
    }
}

/// From any position on, all ones for the digits above the one that the position stands for.
const ABOVE: [[u32; DIGITS]; 2] = [[0; DIGITS], [u32::MAX; DIGITS]];

impl<W: Watch> Twin<'_, W> {
    /// With the operation known, the totals are updated as a few vectors.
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
