//! Makes the adjacency lists of the triangulation, from its corners sorted by vertex. An invocation takes
//! one corner, whose triangle's next corner is a neighbour of the vertex. A corner of the frame is made
//! its own neighbour, so that no independent set has it, and it is never removed.

use super::facet::Facet;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/kirkpatrick/list_neighbours";
    struct Step<'a> {
        /// The frame's corners are the first two vertices and the last two.
        vertex_count: u32,
        facets: &'a Buffer<Facet>,
        corners: &'a Buffer<Keyed>,
        neighbours: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: vertex, value: corner } = self.corners.get(i);
        let is_inner = (2..self.vertex_count - 2).contains(&vertex);
        let next = || self.facets.get(corner / 3).corner(corner + 1);
        self.neighbours.set(i, if is_inner { next() } else { vertex });
    }
}
