//! Sends each member of a group on to its nodes on one axis. A query goes only to those that have
//! items, and takes their number for its new group.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Sortable, WideKeyed};
use crate::kernels::shared::span::Span;

record! {
    struct Spread {
        kind: u32,
        width: u32,
        is_query: u32,
        /// If 1, it only counts each member's nodes into `slots`.
        counting: u32,
        group_count: u32,
    }
}

kernel! {
    "orthogonal/range_tree/route_probes";
    struct Step<'a> {
        spread: Spread,
        /// A group, and the number of an item or a query.
        members: &'a Buffer<Keyed>,
        spans: &'a Buffer<Span>,
        /// The node and the old group of each new group, sorted.
        groups: &'a Buffer<WideKeyed>,
        slots: &'a mut Buffer<u32>,
        /// For an item: the node, its group and its number.
        entered: &'a mut Buffer<WideKeyed>,
        probes: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Spread { kind, width, is_query, counting, group_count } = self.spread;
        let Keyed { key: group, value } = self.members.get(i);
        let (span, mut slot) = (self.spans.get(value), self.slots.get(i));
        for node in (0..2 * width.ilog2())
            .map(|slot| span.node(kind, width, slot))
            .filter(|&node| node != 0)
        {
            let entry = WideKeyed { low: node, high: group, value };
            let key = partition_point(0..group_count, |k| self.groups.get(k).precedes(entry));
            if is_query == 1 && (key == group_count || entry.precedes(self.groups.get(key))) {
                continue;
            }
            match (counting, is_query) {
                (1, _) => {}
                (_, 1) => self.probes.set(slot, Keyed { key, value }),
                _ => self.entered.set(slot, entry),
            }
            slot += 1;
        }
        self.slots.set(i, slot);
    }
}
