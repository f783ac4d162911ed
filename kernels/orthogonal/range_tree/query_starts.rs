//! Finds where each query's probes start, by binary search. One invocation takes one query, and one
//! more finds the end.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "orthogonal/range_tree/query_starts";
    struct Step<'a> {
        probe_count: u32,
        /// The values are the queries' numbers, in ascending order.
        probes: &'a Buffer<Keyed>,
        /// For each query, the index of its first probe.
        starts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, query: u32) {
        self.starts
            .set(query, partition_point(0..self.probe_count, |i| self.probes.get(i).value < query));
    }
}
