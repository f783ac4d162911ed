//! Enters the items in the catalogs of the tree over the last axis. One invocation takes one
//! position of the root list, and emits an entry for each node at which its item is stored. It runs
//! twice: to count the entries, and then to write them.

use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/cooperative/make_entries";
    struct Step<'a> {
        tiers: Tiers,
        /// Which nodes of its span an item is stored at: `PATH` or `COVER`.
        kind: u32,
        /// 1 in the first run, which only counts.
        counting: u32,
        /// The item at each position of the root list.
        items: &'a Buffer<u32>,
        /// Each item's span on the last axis.
        spans: &'a Buffer<Span>,
        /// Each position's first output slot, which is advanced past its entries. It starts at zero
        /// when counting.
        slots: &'a mut Buffer<u32>,
        /// The key is a catalog, and the value is the position.
        entries: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (tiers, span, mut slot) =
            (self.tiers, self.spans.get(self.items.get(i)), self.slots.get(i));
        for node in (0..2 * tiers.levels)
            .map(|k| span.node(self.kind, 1 << tiers.levels, k))
            .filter(|&node| node != 0)
        {
            if self.counting == 0 {
                self.entries.set(slot, Keyed { key: tiers.catalog_of(node), value: i });
            }
            slot += 1;
        }
        self.slots.set(i, slot);
    }
}
