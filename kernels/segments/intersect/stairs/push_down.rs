//! Copies each entry that is not a stair to both children of its node. One invocation writes one
//! copy.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::slab::{Entry, Slabs};
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/push_down";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// The first entry of `rest` to copy.
        rest_start: u32,
        /// Where the copies go in `entries`, after the children's own Cover lists.
        entries_start: u32,
        /// A node as the key, and a segment's id as the value.
        rest: &'a Buffer<Keyed>,
        /// Output: the children's lists, unsorted.
        entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: parent, value: id } = self.rest.get(self.rest_start + i / 2);
        self.entries.set(self.entries_start + i, Entry { node: 2 * parent + i % 2, id, rank: 0 });
    }
}
