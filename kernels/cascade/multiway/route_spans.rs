//! Routes intervals one level down a segment tree. One invocation takes one interval at one node.
//! If the interval covers the node, it is flagged to stay there. Otherwise it is flagged to go to
//! each child that it overlaps.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

kernel! {
    "cascade/multiway/route_spans";
    struct Step<'a> {
        /// Each node of this level has two to this power leaves.
        height: u32,
        /// The number of members.
        len: u32,
        /// If 1, intervals go only to the children whose ranges in `wanted` are not empty.
        is_pruned: u32,
        /// The key is a node's number within the level, and the value is an index into `spans`.
        members: &'a Buffer<Keyed>,
        /// The intervals, as ranges of leaves.
        spans: &'a Buffer<Span>,
        /// Where each child's members start in another frontier.
        wanted: &'a Buffer<u32>,
        /// A flag for each member that goes left, followed by one for each that goes right.
        flags: &'a mut Buffer<u32>,
        /// A flag for each member that covers its node.
        stays: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: node, value } = self.members.get(i);
        let Span { start, end } = self.spans.get(value);
        if start <= node << self.height && (node + 1) << self.height <= end {
            return self.stays.set(i, 1);
        }
        let middle = (2 * node + 1) << (self.height - 1);
        for (way, meets) in (0..).zip([start < middle, end > middle]) {
            let child = 2 * node + way;
            if meets && (self.is_pruned == 0 || self.wanted.get(child) < self.wanted.get(child + 1))
            {
                self.flags.set(way * self.len + i, 1);
            }
        }
    }
}
