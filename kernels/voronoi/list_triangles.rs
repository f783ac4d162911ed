//! Lists each triangle of sites once, from the half-edge that leaves its first vertex on the curve.

use super::half_edge_mesh::Web;
use crate::kernels::prelude::*;

kernel! {
    "voronoi/list_triangles";
    struct Step<'a> {
        web: Web<'a>,
        /// If 1, it only flags those half-edges in `slots`.
        counting: u32,
        numbers: &'a Buffer<u32>,
        slots: &'a mut Buffer<u32>,
        corners: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn corners_from(&self, half: u32) -> [u32; 3] {
        self.web.origins_of(self.web.around(half))
    }

    fn main(&self, half: u32) {
        if self.counting == 1 {
            let [a, b, c] = self.corners_from(half);
            self.slots.set(half, ((a < b.min(c)) & (b.max(c) < self.web.site_count)).into());
        } else if let slot = self.slots.get(half)
            && slot < self.slots.get(half + 1)
        {
            (3 * slot..)
                .zip(self.corners_from(half))
                .for_each(|(i, corner)| self.corners.set(i, self.numbers.get(corner)));
        }
    }
}
