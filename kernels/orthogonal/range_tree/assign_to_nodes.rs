//! Splits groups of items on one axis of an index. One invocation takes one member of a group, and
//! emits an entry for each tree node at which its item is stored. It runs twice: to count the
//! entries, and then to write them.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/assign_to_nodes";
    struct Step<'a> {
        /// Which nodes of its span an item is stored at: `PATH`, `COVER` or `SPLIT_CHILDREN`.
        kind: u32,
        /// The number of leaves.
        width: u32,
        /// 1 in the first run, which only counts.
        counting: u32,
        /// The key is a group, and the value is an item.
        members: &'a Buffer<Keyed>,
        /// Each item's span on this axis.
        spans: &'a Buffer<Span>,
        /// Each member's first output slot, which is advanced past its entries. It starts at zero
        /// when counting.
        slots: &'a mut Buffer<u32>,
        /// The high word is the group, the low word is the node, and the value is the item.
        entries: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: group, value } = self.members.get(i);
        let (span, mut slot) = (self.spans.get(value), self.slots.get(i));
        let nodes = (0..2 * self.width.ilog2()).map(|k| span.node(self.kind, self.width, k));
        for node in nodes.filter(|&node| node != 0) {
            if self.counting == 0 {
                self.entries.set(slot, WideKeyed { low: node, high: group, value });
            }
            slot += 1;
        }
        self.slots.set(i, slot);
    }
}
