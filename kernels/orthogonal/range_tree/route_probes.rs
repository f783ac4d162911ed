//! Routes probes through one axis of an index. A probe is one query's search of one group of items.
//! One invocation takes one probe, and emits a new probe for each of its tree nodes at which that
//! group has items. It runs twice: to count the new probes, and then to write them.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Sortable, WideKeyed};
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/route_probes";
    struct Step<'a> {
        /// Which nodes of its span a query visits: `PATH` or `COVER`.
        kind: u32,
        /// The number of leaves.
        width: u32,
        /// 1 in the first run, which only counts.
        counting: u32,
        /// The length of `groups`.
        group_count: u32,
        /// The key is a group before this axis, and the value is a query.
        probes: &'a Buffer<Keyed>,
        /// Each query's span on this axis.
        spans: &'a Buffer<Span>,
        /// The groups after this axis, sorted by their old group (high word) and node (low word).
        groups: &'a Buffer<WideKeyed>,
        /// Each probe's first output slot, which is advanced past its output. It starts at zero
        /// when counting.
        slots: &'a mut Buffer<u32>,
        /// The new probes, whose keys are indexes into `groups`.
        routed: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: group, value } = self.probes.get(i);
        let (span, mut slot) = (self.spans.get(value), self.slots.get(i));
        let nodes = (0..2 * self.width.ilog2()).map(|k| span.node(self.kind, self.width, k));
        for node in nodes.filter(|&node| node != 0) {
            let wanted = WideKeyed { low: node, high: group, value };
            let key = partition_point(0..self.group_count, |k| self.groups.get(k).precedes(wanted));
            if key == self.group_count || wanted.precedes(self.groups.get(key)) {
                continue;
            }
            if self.counting == 0 {
                self.routed.set(slot, Keyed { key, value });
            }
            slot += 1;
        }
        self.slots.set(i, slot);
    }
}
