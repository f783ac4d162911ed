//! x

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/assign_to_nodes";
    struct Step<'a> {
        kind: u32,
        width: u32,
        counting: u32,
        members: &'a Buffer<Keyed>,
        spans: &'a Buffer<Span>,
        slots: &'a mut Buffer<u32>,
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
