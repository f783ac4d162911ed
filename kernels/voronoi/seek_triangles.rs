//! Walks each waiting site toward its triangle, for a bounded number of steps, and claims it.
//!
//! A site on an edge claims the triangle of that edge's even half, so that no edge gets two at once.

use super::half_edge_mesh::Web;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

const MAX_STEPS: u32 = 96;

kernel! {
    "voronoi/seek_triangles";
    struct Step<'a> {
        web: Web<'a>,
        /// If this is not 0, the sites are new, and are its odd multiples.
        stride: u32,
        /// By site, the half-edge at which it goes on.
        places: &'a mut Buffer<u32>,
        /// The lowest half-edge of a triangle, or else one past the last of all; and a site.
        claims: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let web = &self.web;
        // A new site starts at an edge of the one before it on the curve.
        let (site, mut half) = match self.stride {
            0 => (self.claims.get(i).value, self.places.get(self.claims.get(i).value)),
            stride => ((2 * i + 1) * stride, 6 * 2 * i * stride),
        };
        let mut key = 6 * (web.site_count + 1);
        for _ in 0..MAX_STEPS {
            let halves = web.around(half);
            let corners = web.origins_of(halves);
            let is_beyond = |&k: &usize| {
                web.orient_vertices([corners[k], corners[(k + 1) % 3], site])
                    < (halves[k] % 2) as i32
            };
            let Some(exit) = [1, 2, 0].into_iter().find(is_beyond) else {
                key = halves[0].min(halves[1]).min(halves[2]);
                break;
            };
            half = halves[exit] ^ 1;
        }
        self.places.set(site, half);
        self.claims.set(i, Keyed { key, value: site });
    }
}
