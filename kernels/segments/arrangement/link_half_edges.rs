//! Links each half-edge to the next around the face on its left: the one clockwise from its twin.
//!
//! Each link bears a name for its cycle, of which the least will win. Name 0 is the unbounded face,
//! the next names are the event points, and the rest are the half-edges. A cycle is named for an event point if it
//! turns there around a corner that no edge leaves leftward, as the rim of a component must.

use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/arrangement/link_half_edges";
    struct Step<'a> {
        event_point_count: u32,
        darts: &'a Buffer<Keyed>,
        /// Where the darts of each key start.
        starts: &'a Buffer<u32>,
        links: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let dart = self.darts.get(i);
        let vertex = dart.key / 2;
        let wraps = i == self.starts.get(2 * vertex);
        let next = self.darts.get(if wraps { self.starts.get(2 * vertex + 2) } else { i } - 1);
        let name = if wraps && next.key.is_multiple_of(2) {
            vertex
        } else {
            self.event_point_count + next.value
        };
        self.links.set(dart.value ^ 1, Jump { successor: next.value, distance: 1 + name });
    }
}
