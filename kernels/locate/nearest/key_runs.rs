//! Cuts the rings into runs, and keys each by the place of its middle vertex on a Hilbert curve. An
//! invocation makes one run.

use super::bounding_box::Leaf;
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::rings::Rings;
use crate::kernels::prelude::*;
use crate::kernels::shared::curve::Curve;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::lattice::Lattice;

kernel! {
    "locate/nearest/key_runs";
    struct Step<'a> {
        lattice: Lattice,
        curve: Curve,
        rings: Rings<'a>,
        vertices: &'a Buffer<Xy>,
        runs: &'a mut Buffer<Leaf>,
        keys: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let ring = self.rings.ring_of(i);
        let run = ring.run(i - ring.first_run);
        self.runs.set(i, Leaf { run, polygon: ring.polygon });
        let middle = self.lattice.snap(self.vertices.get(run.vertex(run.edge_count / 2)));
        self.keys.set(i, Keyed { key: self.curve.index(middle), value: i });
    }
}
