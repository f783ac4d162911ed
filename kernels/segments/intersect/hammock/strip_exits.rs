//! Finds the level at which each entry of a strip reaches the strip's right wall. One invocation
//! handles one entry, and searches its segment's swaps for the first one beyond that wall.

use super::strip::walls_of_strip;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/strip_exits";
    struct Step<'a> {
        /// The width of the first tree.
        width: u32,
        swap_count: u32,
        /// The swaps, in order along each segment.
        swaps: &'a Buffer<Swap>,
        /// The level of each swap's segment just before it.
        levels: &'a Buffer<u32>,
        /// The sorted output of `enter_strips`. This step replaces each value, which is the index
        /// of a swap, by the id of that swap's segment.
        strip_entries: &'a mut Buffer<WideKeyed>,
        /// Output: each entry's level at the right wall.
        exit_levels: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let entry = self.strip_entries.get(i);
        let (first, [_, wall]) =
            (self.swaps.get(entry.value), walls_of_strip(entry.high, self.width));
        let is_within =
            |swap: Swap| swap.left_level == first.left_level && swap.next_position <= wall;
        let after = gallop(entry.value..self.swap_count, |swap| is_within(self.swaps.get(swap)));
        self.exit_levels.set(i, self.levels.get(after));
        self.strip_entries.set(i, WideKeyed { value: first.id, ..entry });
    }
}
