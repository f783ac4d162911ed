//! Flips the edges that `choose_flips` has chosen. One invocation handles one illegal edge.
//!
//! An edge from a to b, with c on its left and d on its right, becomes the edge from d to c.

use super::half_edge_mesh::{HalfEdgeMesh, NO_HALF_EDGE, WAITING};
use crate::kernels::prelude::*;

kernel! {
    "voronoi/flip_edges";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// One half-edge of each illegal edge. Those marked `WAITING` are not flipped.
        illegal_edges: &'a Buffer<u32>,
        /// Output: four items for each invocation. They are the four sides around a flipped edge,
        /// or else the waiting edge itself and three of `NO_HALF_EDGE`.
        edges_to_test: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (mesh, half_edge) = (&self.mesh, self.illegal_edges.get(i));
        let mut edges_to_test = [half_edge, NO_HALF_EDGE, NO_HALF_EDGE, NO_HALF_EDGE];
        if half_edge < WAITING {
            let ([_, bc, ca], [twin, ad, db]) =
                (mesh.triangle_of(half_edge), mesh.triangle_of(half_edge ^ 1));
            edges_to_test = [ad, bc, ca, db];
            let ([a, b, c], d) = (mesh.origins_of([ad, bc, ca]), mesh.half_edges.get(db).origin);
            mesh.make_triangle([half_edge, ca, ad], [d, c, a]);
            mesh.make_triangle([twin, db, bc], [c, d, b]);
        }
        (4 * i..)
            .zip(edges_to_test)
            .for_each(|(slot, queued)| self.edges_to_test.set(slot, queued));
    }
}
