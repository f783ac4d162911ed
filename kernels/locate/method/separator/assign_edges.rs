//! Gives each edge the catalog of the lowest node over both its regions. Once they are sorted by that, it
//! lays out their keys and their other fields.

use super::separators::{EDGE_WORDS, Edge};
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/separator/assign_edges";
    struct Step<'a> {
        tiers: Tiers,
        is_sorted: u32,
        edges: &'a Buffer<Edge>,
        filed: &'a mut Buffer<Keyed>,
        keys: &'a mut Buffer<u32>,
        extras: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.is_sorted == 0 {
            let Edge { above, below, .. } = self.edges.get(i);
            let node = ((1 << self.tiers.levels) + above) >> ((above ^ below).ilog2() + 1);
            return self.filed.set(i, Keyed { key: self.tiers.number_of(node), value: i });
        }
        let Edge { start, end, above, below } = self.edges.get(self.filed.get(i).value);
        self.keys.set(i, start);
        (EDGE_WORDS * i..)
            .zip([end, above, below])
            .for_each(|(index, word)| self.extras.set(index, word));
    }
}
