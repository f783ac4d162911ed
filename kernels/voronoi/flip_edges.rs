//! Flips the chosen edges, and puts forward the four sides around each, and the edges that wait.

use super::half_edge_mesh::{NO_HALF, WAITING, Web};
use crate::kernels::prelude::*;

kernel! {
    "voronoi/flip_edges";
    struct Step<'a> {
        web: Web<'a>,
        faulty: &'a Buffer<u32>,
        suspects: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (web, half) = (&self.web, self.faulty.get(i));
        let mut suspects = [half, NO_HALF, NO_HALF, NO_HALF];
        if half < WAITING {
            let ([_, bc, ca], [twin, ad, db]) = (web.around(half), web.around(half ^ 1));
            suspects = [ad, bc, ca, db];
            let ([a, b, c], d) = (web.origins_of([ad, bc, ca]), web.halves.get(db).origin);
            web.join([half, ca, ad], [d, c, a]);
            web.join([twin, db, bc], [c, d, b]);
        }
        (4 * i..).zip(suspects).for_each(|(slot, suspect)| self.suspects.set(slot, suspect));
    }
}
