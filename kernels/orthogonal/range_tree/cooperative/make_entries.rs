//! Enters each position of the root_list in the catalogs of its item's nodes.

use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/cooperative/make_entries";
    struct Step<'a> {
        tiers: Tiers,
        kind: u32,
        /// If 1, it only counts each position's entries into `slots`.
        counting: u32,
        items: &'a Buffer<u32>,
        spans: &'a Buffer<Span>,
        slots: &'a mut Buffer<u32>,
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
