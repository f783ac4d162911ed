//! Marks the endpoints that can stop a vertical ray, although their segments are in no shadow of
//! its origin. `shoot_rays` says why there are such endpoints.
//!
//! One invocation stands for one position. A right end can stop a ray that goes down, a left end
//! can stop one that goes up, and a zero-length segment can stop both. A prefix maximum of the
//! marks then gives the nearest such endpoint on each side of any position.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Endpoint};

kernel! {
    "segments/trapezoids/mark_ray_blockers";
    struct Step<'a> {
        endpoint_count: u32,
        /// The sorted endpoints.
        endpoints: &'a Buffer<Endpoint>,
        /// Output: one more than the mark's own index, or zero for no mark. The first half is for
        /// rays that go down, in order of position. The second is for rays that go up, in reverse
        /// order.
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
