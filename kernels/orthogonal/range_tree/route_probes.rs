//! x

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Sortable, WideKeyed};
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/route_probes";
    struct Step<'a> {
        kind: u32,
        width: u32,
        counting: u32,
        group_count: u32,
        probes: &'a Buffer<Keyed>,
        spans: &'a Buffer<Span>,
        groups: &'a Buffer<WideKeyed>,
        slots: &'a mut Buffer<u32>,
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
