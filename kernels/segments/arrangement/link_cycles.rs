//! Links each name to another of the same face: a half-edge's to its cycle's, and an event point's to that of
//! the cycle that its shadow falls on. The rim of a component so leads to a cycle that reaches
//! farther left, and all names of a face lead into one loop.

use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::shadow::Shadow;

kernel! {
    "segments/arrangement/link_cycles";
    struct Step<'a> {
        event_point_count: u32,
        shadows: &'a Buffer<Shadow>,
        /// Each half-edge's link, once it has gone round.
        cycles: &'a Buffer<Jump>,
        links: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, name: u32) {
        let half_edge = match name {
            0 => NONE,
            _ if name <= self.event_point_count => self.shadows.get(name - 1).nearest[0],
            _ => name - 1 - self.event_point_count,
        };
        let successor = if half_edge == NONE { 0 } else { self.cycles.get(half_edge).distance };
        self.links.set(name, Jump { successor, distance: name });
    }
}
