//! Turns the half-edges into arcs of the Delaunay graph, so that sorting by key lists each site's
//! neighbours. One invocation handles one half-edge.

use super::half_edge_mesh::HalfEdgeMesh;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "voronoi/key_arcs";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// Output: the origin as the key, and the other end as the value. If either is a far
        /// vertex, the key is `site_count`, so that the arc sorts last.
        arcs: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, half_edge: u32) {
        let ([origin, value], count) = (
            [half_edge, half_edge ^ 1].map(|half_edge| self.mesh.half_edges.get(half_edge).origin),
            self.mesh.site_count,
        );
        self.arcs.set(
            half_edge,
            Keyed { key: if origin.max(value) < count { origin } else { count }, value },
        );
    }
}
