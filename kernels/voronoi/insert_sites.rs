//! Splits each claimed triangle at the first site that claims it, and puts its three sides forward. A
//! site on a side makes a flat triangle, which the first flip of that side removes.

use super::half_edge_mesh::{NO_HALF, Web};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "voronoi/insert_sites";
    struct Step<'a> {
        web: Web<'a>,
        /// Sorted.
        claims: &'a Buffer<Keyed>,
        still_waits: &'a mut Buffer<u32>,
        suspects: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (web, Keyed { key, value: site }) = (&self.web, self.claims.get(i));
        if key == 6 * (web.site_count + 1) || (i > 0 && self.claims.get(i - 1).key == key) {
            (0..3).for_each(|k| self.suspects.set(3 * i + k, NO_HALF));
            return self.still_waits.set(i, 1);
        }
        let sides = web.around(key);
        let corners = web.origins_of(sides);
        for (k, next) in [(0, 1), (1, 2), (2, 0)] {
            let (inward, outward) = (6 * site + 2 * next as u32 + 1, 6 * site + 2 * k as u32);
            web.join([sides[k], inward, outward], [corners[k], corners[next], site]);
            self.suspects.set(3 * i + k as u32, sides[k]);
        }
    }
}
