//! Splits each claimed triangle in three, at the first site that claims it. One invocation handles
//! one claim.
//!
//! A site on a side of its triangle makes one triangle with no area, which the first flip of that
//! side removes.

use super::half_edge_mesh::{HalfEdgeMesh, NO_HALF_EDGE};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "voronoi/insert_sites";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// The output of `seek_triangles`, sorted by triangle.
        claims: &'a Buffer<Keyed>,
        /// Output: 1 for a site that was not inserted. It must start zeroed.
        still_waits: &'a mut Buffer<u32>,
        /// Output: the three sides of the triangle that was split, or else three of `NO_HALF_EDGE`.
        edges_to_test: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (mesh, Keyed { key, value: site }) = (&self.mesh, self.claims.get(i));
        if key == 6 * (mesh.site_count + 1) || (i > 0 && self.claims.get(i - 1).key == key) {
            (0..3).for_each(|k| self.edges_to_test.set(3 * i + k, NO_HALF_EDGE));
            return self.still_waits.set(i, 1);
        }
        let sides = mesh.triangle_of(key);
        let corners = mesh.origins_of(sides);
        for (k, next) in [(0, 1), (1, 2), (2, 0)] {
            let (inward, outward) = (6 * site + 2 * next as u32 + 1, 6 * site + 2 * k as u32);
            mesh.make_triangle([sides[k], inward, outward], [corners[k], corners[next], site]);
            self.edges_to_test.set(3 * i + k as u32, sides[k]);
        }
    }
}
