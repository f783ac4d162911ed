//! Lists the triangles that have no far vertex. One invocation handles one half-edge, and a
//! triangle is listed by the half-edge that starts at its lowest vertex.
//!
//! It runs twice: to flag those half-edges, and after a prefix sum, to write the triangles.

use super::half_edge_mesh::HalfEdgeMesh;
use crate::kernels::prelude::*;

kernel! {
    "voronoi/list_triangles";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// 1 in the first run.
        counting: u32,
        /// Each vertex's number in the input.
        numbers: &'a Buffer<u32>,
        /// The first run writes the flags here, and the second reads their prefix sums.
        slots: &'a mut Buffer<u32>,
        /// Output: three site numbers for each triangle.
        corners: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn corners_from(&self, half_edge: u32) -> [u32; 3] {
        self.mesh.origins_of(self.mesh.triangle_of(half_edge))
    }

    fn main(&self, half_edge: u32) {
        if self.counting == 1 {
            let [a, b, c] = self.corners_from(half_edge);
            self.slots.set(half_edge, ((a < b.min(c)) & (b.max(c) < self.mesh.site_count)).into());
        } else if let slot = self.slots.get(half_edge)
            && slot < self.slots.get(half_edge + 1)
        {
            (3 * slot..)
                .zip(self.corners_from(half_edge))
                .for_each(|(i, corner)| self.corners.set(i, self.numbers.get(corner)));
        }
    }
}
