//! Walks each waiting site to the triangle that contains it, and claims that triangle. One
//! invocation handles one site.
//!
//! A site on an edge claims the triangle of that edge's even half-edge, so that two sites are never
//! inserted on one edge at once.

use super::half_edge_mesh::HalfEdgeMesh;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

/// The most triangles that one dispatch visits, since a shader's loops must be bounded.
const MAX_STEPS: u32 = 96;

kernel! {
    "voronoi/seek_triangles";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// If this is not 0, the sites are new, and invocation `i` takes site `(2i + 1) * stride`.
        /// If it is 0, the sites in `claims` resume their walks.
        stride: u32,
        /// For each site, the half-edge that its walk has reached.
        walk_edges: &'a mut Buffer<u32>,
        /// The site as the value, and its triangle's lowest half-edge as the key. An unfinished
        /// walk has the total number of half-edges as its key.
        claims: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let mesh = &self.mesh;
        // A new site starts at an edge that was made for the inserted site before it on the curve.
        let (site, mut half_edge) = match self.stride {
            0 => (self.claims.get(i).value, self.walk_edges.get(self.claims.get(i).value)),
            stride => ((2 * i + 1) * stride, 6 * 2 * i * stride),
        };
        let mut key = 6 * (mesh.site_count + 1);
        for _ in 0..MAX_STEPS {
            let half_edges = mesh.triangle_of(half_edge);
            let corners = mesh.origins_of(half_edges);
            let is_beyond = |&k: &usize| {
                mesh.orient_vertices([corners[k], corners[(k + 1) % 3], site])
                    < (half_edges[k] % 2) as i32
            };
            let Some(exit) = [1, 2, 0].into_iter().find(is_beyond) else {
                key = half_edges[0].min(half_edges[1]).min(half_edges[2]);
                break;
            };
            half_edge = half_edges[exit] ^ 1;
        }
        self.walk_edges.set(site, half_edge);
        self.claims.set(i, Keyed { key, value: site });
    }
}
