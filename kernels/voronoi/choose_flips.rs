//! Random mate among the edges that must flip: one goes ahead if it beats the others of its two triangles.

use super::half_edge_mesh::{WAITING, Web};
use crate::kernels::prelude::*;
use crate::kernels::shared::random::hashed;

kernel! {
    "voronoi/choose_flips";
    struct Step<'a> {
        web: Web<'a>,
        faults: &'a Buffer<u32>,
        /// A half of each. Those that lose are marked as waiting.
        faulty: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (half, round) = (self.faulty.get(i) & !WAITING, self.web.round_number);
        let ([_, p, q], [_, r, s]) = (self.web.around(half), self.web.around(half ^ 1));
        let loses_to = |rival: u32| {
            (self.faults.get(rival / 2) == round)
                & (hashed(round, rival / 2) < hashed(round, half / 2))
        };
        let waits = loses_to(p) | loses_to(q) | loses_to(r) | loses_to(s);
        self.faulty.set(i, half + u32::from(waits) * WAITING);
    }
}
