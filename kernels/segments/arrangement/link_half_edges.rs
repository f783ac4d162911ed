//! Links each half-edge to the next one around the face on its left, which is the one clockwise
//! from its twin. One invocation handles one dart, and writes the link of that dart's twin.
//!
//! Each link also proposes a label for its cycle, and the least will be chosen. If the cycle passes
//! around the left of a vertex there, as a component's outer boundary must somewhere, the label is
//! one more than that vertex. Otherwise it is the next half-edge's label, which comes after those
//! of all the event points.

use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/arrangement/link_half_edges";
    struct Step<'a> {
        event_point_count: u32,
        /// The half-edges, counterclockwise around each vertex. A key is twice the vertex, plus one
        /// if the half-edge runs leftward.
        darts: &'a Buffer<Keyed>,
        /// The index of the first dart with each key.
        starts: &'a Buffer<u32>,
        /// Output: each half-edge's successor, with the label as its distance.
        links: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let dart = self.darts.get(i);
        let vertex = dart.key / 2;
        // Clockwise from a vertex's first dart comes its last. If that one runs rightward, they all
        // do, and the cycle passes around the left of the vertex.
        let wraps = i == self.starts.get(2 * vertex);
        let next = self.darts.get(if wraps { self.starts.get(2 * vertex + 2) } else { i } - 1);
        let label = if wraps && next.key.is_multiple_of(2) {
            vertex
        } else {
            self.event_point_count + next.value
        };
        self.links.set(dart.value ^ 1, Jump { successor: next.value, distance: 1 + label });
    }
}
