//! Finds the cell of a sorted list in which each fragment lies. One invocation makes a binary
//! search for one fragment, whose span must overlap that of every entry in the list.
//!
//! A list has a cell under each entry, and one more on top. So a cell's number is the index of the
//! entry above it, plus the number of its list.
//!
//! The file that the host adds for the order defines `precedes` on fragments.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::{Order, WideKeyed};

kernel! {
    "segments/nested/rank_fragments";
    struct Step<'a, O: Order<Item = WideKeyed>> {
        order: O,
        /// The lists end to end, each from bottom to top.
        entries: &'a Buffer<WideKeyed>,
        /// For each list and for the end, where its entries start.
        entry_starts: &'a Buffer<u32>,
        /// The fragments. The list in each one's `high` is replaced by its cell.
        ranked: &'a mut Buffer<WideKeyed>,
    }
}

impl<O: Order<Item = WideKeyed>, W: Watch> Twin<'_, O, W> {
    fn main(&self, i: u32) {
        let fragment = self.ranked.get(i);
        let list = self.entry_starts.get(fragment.high)..self.entry_starts.get(fragment.high + 1);
        let above =
            partition_point(list, |k| O::precedes(&self.order, self.entries.get(k), fragment));
        self.ranked.set(i, WideKeyed { high: above + fragment.high, ..fragment });
    }
}
