//! Dominance reporting, one level of a merge sort at a time: an item from a second list is paired
//! with the items of the first that it has overtaken.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/report_inversions";
    struct Step<'a> {
        /// The length of the lists that have just been merged, where they start, and where their
        /// merges do.
        list_len: u32,
        lists_start: u32,
        merges_start: u32,
        items: &'a Buffer<Keyed>,
        ranks: &'a Buffer<u32>,
        origins: &'a Buffer<u32>,
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let slot = self.merges_start + i;
        if self.origins.get(slot) % 2 == 1 {
            let (owner, rank) = (self.items.get(slot).value, self.ranks.get(slot));
            let start = self.lists_start + i - i % (2 * self.list_len) + rank;
            self.runs.set(i, Run { owner, place: 0, start, len: self.list_len - rank });
        }
    }
}
