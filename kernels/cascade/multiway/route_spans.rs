//! Takes spans one level down a segment tree. A span stays at a node that it covers, and otherwise goes on to
//! each child that it meets.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

kernel! {
    "cascade/multiway/route_spans";
    struct Step<'a> {
        height: u32,
        len: u32,
        /// If 1, spans go only to the children that have a run in `wanted`.
        is_pruned: u32,
        /// A node's number within its level, and a span's.
        members: &'a Buffer<Keyed>,
        spans: &'a Buffer<Span>,
        wanted: &'a Buffer<u32>,
        /// For each way and member.
        flags: &'a mut Buffer<u32>,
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
