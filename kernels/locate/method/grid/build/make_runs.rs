//! Cuts the rings into runs, snaps their vertices, and enters each run in the root cell. An invocation
//! makes one run.

use super::level::Entry;
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::cell::edges_word;
use crate::kernels::locate::method::grid::rings::{Ring, Rings};
use crate::kernels::locate::method::grid::run::{RUN_QUADS, Run, SnappedRun};
use crate::kernels::prelude::*;
use crate::kernels::shared::lattice::Lattice;

kernel! {
    "locate/method/grid/build/make_runs";
    struct Step<'a> {
        lattice: Lattice,
        rings: Rings<'a>,
        vertices: &'a Buffer<Xy>,
        runs: &'a mut Buffer<Run>,
        snapped: &'a mut Buffer<[u32; 4]>,
        entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let ring = self.rings.ring_of(i);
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
