//! Reports the inversions that one level of a merge sort has removed. One invocation handles one
//! merged item.
//!
//! An item from the second list of a merge is inverted with the items of the first list that now
//! come after it. Those are the end of the first list, which is still in `items`.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/report_inversions";
    struct Step<'a> {
        /// The length of the lists that have just been merged in pairs.
        list_len: u32,
        /// Where those lists start in `items`.
        lists_start: u32,
        /// Where the merged lists start.
        merges_start: u32,
        /// The merge sort's buffer. Each value is a segment's id.
        items: &'a Buffer<Keyed>,
        /// For each merged item, how many items up to it came from the first list.
        ranks: &'a Buffer<u32>,
        /// Odd for an item that came from the second list.
        origins: &'a Buffer<u32>,
        /// Output: a range of `items` for each merged item. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let slot = self.merges_start + i;
        if self.origins.get(slot) % 2 == 1 {
            let (owner, rank) = (self.items.get(slot).value, self.ranks.get(slot));
            let start = self.lists_start + i - i % (2 * self.list_len) + rank;
            self.runs.set(i, CandidateRun { owner, context: 0, start, len: self.list_len - rank });
        }
    }
}
