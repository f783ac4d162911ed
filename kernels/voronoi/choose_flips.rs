//! Chooses illegal edges that can flip at the same time, because they share no triangle. One
//! invocation handles one illegal edge.
//!
//! Each edge has a random priority, and is chosen if it beats every other illegal edge of its two
//! triangles.

use super::half_edge_mesh::{HalfEdgeMesh, WAITING};
use crate::kernels::prelude::*;
use crate::kernels::shared::random::hashed;

kernel! {
    "voronoi/choose_flips";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// For each edge, the last round in which it was found illegal.
        illegal_rounds: &'a Buffer<u32>,
        /// One half-edge of each illegal edge. This step sets `WAITING` on those that are not
        /// chosen, and clears it on the others.
        illegal_edges: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (half_edge, round) = (self.illegal_edges.get(i) & !WAITING, self.mesh.round_number);
        let ([_, p, q], [_, r, s]) =
            (self.mesh.triangle_of(half_edge), self.mesh.triangle_of(half_edge ^ 1));
        let loses_to = |other: u32| {
            (self.illegal_rounds.get(other / 2) == round)
                & (hashed(round, other / 2) < hashed(round, half_edge / 2))
        };
        let waits = loses_to(p) | loses_to(q) | loses_to(r) | loses_to(s);
        self.illegal_edges.set(i, half_edge + u32::from(waits) * WAITING);
    }
}
