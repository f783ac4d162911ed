//! Counts what one round of the construction makes. The first invocations each take a vertex. If it is to
//! be removed, they count the words of its fan, and the triangles that will fill the hole that it leaves.
//! The other invocations each take a triangle, and count it if none of its corners is removed.

use super::facet::Facet;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/kirkpatrick/hole_sizes";
    struct Step<'a> {
        vertex_count: u32,
        facets: &'a Buffer<Facet>,
        starts: &'a Buffer<u32>,
        chosen: &'a Buffer<u32>,
        word_counts: &'a mut Buffer<u32>,
        facet_counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if let Some(facet) = i.checked_sub(self.vertex_count) {
            let Facet { a, b, c, .. } = self.facets.get(facet);
            return self
                .facet_counts
                .set(i, 1 - self.chosen.get(a) - self.chosen.get(b) - self.chosen.get(c));
        }
        let degree = self.starts.get(i + 1) - self.starts.get(i);
        if degree > 0 && self.chosen.get(i) == 1 {
            self.word_counts.set(i, 2 + 2 * degree);
            self.facet_counts.set(i, degree - 2);
        }
    }
}
