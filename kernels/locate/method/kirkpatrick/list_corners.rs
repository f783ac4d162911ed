//! Keys each corner by its vertex; and once they are sorted, lists each one's next corner as that
//! vertex's neighbour. A corner of the frame is its own neighbour, so that it stays.

use super::facet::Facet;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/kirkpatrick/list_corners";
    struct Step<'a> {
        is_sorted: u32,
        /// The frame's corners are the first two vertices and the last two.
        vertex_count: u32,
        facets: &'a Buffer<Facet>,
        corners: &'a mut Buffer<Keyed>,
        neighbours: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.is_sorted == 0 {
            return self.corners.set(i, Keyed { key: self.facets.get(i / 3).corner(i), value: i });
        }
        let Keyed { key: vertex, value: corner } = self.corners.get(i);
        let is_inner = (2..self.vertex_count - 2).contains(&vertex);
        self.neighbours
            .set(i, if is_inner { self.facets.get(corner / 3).corner(corner + 1) } else { vertex });
    }
}
