//! Notes where the entries of each cell start and end, and where its covers do. An invocation takes one
//! entry or cover. The ranges of a cell that has none stay empty.

use super::level::Entry;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/mark_ranges";
    struct Step<'a> {
        /// How many of `entries` are entries, and how many there are with the covers that follow them.
        entry_total: u32,
        total: u32,
        entries: &'a Buffer<Entry>,
        /// Four words for each cell, which start out as zeros.
        ranges: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn range_of(&self, i: u32) -> u32 {
        4 * self.entries.get(i).cell() + if i < self.entry_total { 0 } else { 2 }
    }

    fn main(&self, i: u32) {
        let range = self.range_of(i);
        if i == 0 || self.range_of(i - 1) != range {
            self.ranges.set(range, i);
        }
        if i + 1 == self.total || self.range_of(i + 1) != range {
            self.ranges.set(range + 1, i + 1);
        }
    }
}
