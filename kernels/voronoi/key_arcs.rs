//! Keys the head of each half-edge between sites by its origin. Any other is keyed past the last site.

use super::half_edge_mesh::Web;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "voronoi/key_arcs";
    struct Step<'a> {
        web: Web<'a>,
        arcs: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, half: u32) {
        let ([origin, value], count) =
            ([half, half ^ 1].map(|half| self.web.halves.get(half).origin), self.web.site_count);
        self.arcs.set(
            half,
            Keyed { key: if origin.max(value) < count { origin } else { count }, value },
        );
    }
}
