//! Marks the endpoints that can event point a vertical ray which the sweep line misses: from the left those
//! that event point a ray going down, and then from the right those that event point one going up.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Endpoint};

kernel! {
    "segments/trapezoids/mark_ray_blockers";
    struct Step<'a> {
        endpoint_count: u32,
        endpoints: &'a Buffer<Endpoint>,
        /// One more than its own index, or zero.
        marks: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let (phase, mirrored) =
            (self.endpoints.get(position).phase, 2 * self.endpoint_count - 1 - position);
        self.marks.set(position, u32::from(phase <= DOT) * (position + 1));
        self.marks.set(mirrored, u32::from(phase >= DOT) * (mirrored + 1));
    }
}
