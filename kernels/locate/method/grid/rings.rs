//! The rings of a map, and how they are cut into runs.

use super::cell::RUN_EDGES;
use super::run::Run;
use crate::kernels::prelude::*;

record! {
    /// A ring that has at least one edge.
    struct Ring {
        first_vertex: u32,
        edge_count: u32,
        first_run: u32,
        part: u32,
        polygon: u32,
    }
}

impl Ring {
    #[inline(always)]
    pub(crate) fn run_count(self) -> u32 {
        self.edge_count.div_ceil(RUN_EDGES)
    }

    /// Its run `k`. The runs of one ring differ in length by at most one edge.
    #[inline(always)]
    pub(crate) fn run(self, k: u32) -> Run {
        let count = self.run_count();
        let (len, longer) = (self.edge_count / count, self.edge_count % count);
        let (first_vertex, edge_count) =
            (self.first_vertex + k * len + k.min(longer), len + u32::from(k < longer));
        let last_vertex =
            if k + 1 == count { self.first_vertex } else { first_vertex + edge_count };
        Run { first_vertex, last_vertex, edge_count }
    }
}

bindings! {
    struct Rings<'a> as RingsTwin in "locate/method/grid/rings" {
        ring_count: u32,
        rings: &'a Buffer<Ring>,
    }
}

impl<'a> Rings<'a> {
    pub(crate) fn of(rings: &'a Buffer<Ring>) -> Self {
        Self { ring_count: rings.len(), rings }
    }
}

impl<W: Watch> RingsTwin<'_, W> {
    /// The ring that has run `i`.
    #[inline(always)]
    pub(crate) fn ring_of(&self, i: u32) -> Ring {
        let after = partition_point(0..self.ring_count, |ring| self.rings.get(ring).first_run <= i);
        self.rings.get(after - 1)
    }
}
