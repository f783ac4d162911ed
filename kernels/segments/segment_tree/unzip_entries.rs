//! Splits sorted entries into separate arrays, which is the form that scans and searches take. One
//! invocation stands for one entry.

use super::shadow::weight_of;
use super::slab::{Entry, Slabs};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/segment_tree/unzip_entries";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// The sorted entries. Each one's rank is replaced by its index, ready for another sort.
        entries: &'a mut Buffer<Entry>,
        /// Output: each entry's node as the key, and its segment's id as the value.
        members: &'a mut Buffer<Keyed>,
        /// Output: the rank that each entry had before this step.
        ranks: &'a mut Buffer<u32>,
        /// Output: the weight of each entry's segment, which is 1 if it was given from left to
        /// right, and otherwise -1.
        weights: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Entry { node, id, rank } = self.entries.get(i);
        self.entries.set(i, Entry { node, id, rank: i });
        self.members.set(i, Keyed { key: node, value: id });
        self.ranks.set(i, rank);
        self.weights.set(i, weight_of(id));
    }
}
