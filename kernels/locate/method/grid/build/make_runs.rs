//! Cuts the rings into runs, snaps their vertices, and enters each run in the root cell. An invocation
//! makes one run.

use super::level::Entry;
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::cell::{RUN_EDGES, edges_word};
use crate::kernels::locate::method::grid::run::{RUN_QUADS, Run, SnappedRun};
use crate::kernels::prelude::*;
use crate::kernels::shared::lattice::Lattice;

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

kernel! {
    "locate/method/grid/build/make_runs";
    struct Step<'a> {
        lattice: Lattice,
        ring_count: u32,
        rings: &'a Buffer<Ring>,
        vertices: &'a Buffer<Xy>,
        runs: &'a mut Buffer<Run>,
        snapped: &'a mut Buffer<[u32; 4]>,
        entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let after = partition_point(0..self.ring_count, |ring| self.rings.get(ring).first_run <= i);
        let ring = self.rings.get(after - 1);
        let run = ring.run(i - ring.first_run);
        self.runs.set(i, run);

        let points: [_; 8] =
            std::array::from_fn(|k| self.lattice.snap(self.vertices.get(run.vertex(k as u32))));
        let [x, y] = [0, 1].map(|axis| points.map(|point| point[axis] as i32));
        let quads: [[u32; 4]; 4] = bytemuck::cast(SnappedRun { x, y });
        (i * RUN_QUADS..).zip(quads).for_each(|(at, quad)| self.snapped.set(at, quad));

        let Ring { part, polygon, .. } = ring;
        let edges = edges_word(i, (1 << run.edge_count) - 1);
        self.entries.set(i, Entry { edges, cell_and_flags: 0, part, polygon });
    }
}
