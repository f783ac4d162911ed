//! Moves each fragment from a list, which it must overlap, to its cell between that list's entries.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::{Order, WideKeyed};

kernel! {
    "segments/nested/rank_fragments";
    struct Step<'a, O: Order<Item = WideKeyed>> {
        order: O,
        entries: &'a Buffer<WideKeyed>,
        entry_starts: &'a Buffer<u32>,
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
