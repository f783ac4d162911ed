//! Takes sorted entries apart, and gives each its place in their order for its new rank.

use super::shadow::weight_of;
use super::slab::{Entry, Slabs};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/segment_tree/unzip_entries";
    struct Step<'a> {
        slabs: Slabs<'a>,
        entries: &'a mut Buffer<Entry>,
        /// Each node and id.
        members: &'a mut Buffer<Keyed>,
        /// The ranks that they had.
        ranks: &'a mut Buffer<u32>,
        /// Each segment's weight: 1 if it was given from left to right, and otherwise -1.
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
