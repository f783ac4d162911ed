//! Assigns each edge of the subdivision to a node of the separator tree: the lowest that has both its
//! regions under it. An invocation takes one edge.

use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::subdivision::MonotoneEdge;

kernel! {
    "locate/method/separator/assign_edges";
    struct Step<'a> {
        tiers: Tiers,
        edges: &'a Buffer<MonotoneEdge>,
        /// For each edge, the number of its node's catalog, and its own number.
        assigned: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let MonotoneEdge { above, below, .. } = self.edges.get(i);
        let node = ((1 << self.tiers.levels) + above) >> ((above ^ below).ilog2() + 1);
        self.assigned.set(i, Keyed { key: self.tiers.number_of(node), value: i });
    }
}
