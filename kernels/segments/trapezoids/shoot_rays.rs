//! Turns shadows into what truly vertical rays meet. The sweep line leans, so it misses a segment
//! that ends right below a point, or starts right above it.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::segment_tree::slab::Slabs;

record! {
    /// Numbers of segments, or [`NONE`].
    struct Rays {
        below: u32,
        above: u32,
        on: u32,
    }
}

kernel! {
    "segments/trapezoids/shoot_rays";
    struct Step<'a> {
        slabs: Slabs<'a>,
        event_points: &'a Buffer<EventPoint>,
        shadows: &'a Buffer<Shadow>,
        /// The greatest of `slab_ray_blockers`' marks before each index.
        ray_blockers: &'a Buffer<u32>,
        rays: &'a mut Buffer<Rays>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The endpoint at a position, if there is one and it is nearer on that side than the shadow is.
    fn nearer(&self, event_point: &EventPoint, shadow: u32, position: u32, side: i32) -> u32 {
        if position < self.slabs.endpoint_count {
            let endpoint = self.slabs.endpoints.get(position);
            if endpoint.at[0] == event_point.at[0]
                && (shadow == NONE || self.slabs.segment_of(shadow).side(endpoint.at) == side)
            {
                return endpoint.id;
            }
        }
        shadow
    }

    fn main(&self, i: u32) {
        let (event_point, shadow, end) =
            (&self.event_points.get(i), self.shadows.get(i), 2 * self.slabs.endpoint_count);
        let below = self.nearer(
            event_point,
            shadow.nearest[0],
            self.ray_blockers.get(event_point.first).wrapping_sub(1),
            1,
        );
        let above = self.nearer(
            event_point,
            shadow.nearest[1],
            end - self.ray_blockers.get(end - event_point.end),
            -1,
        );
        let on = if event_point.first < event_point.end {
            self.slabs.endpoints.get(event_point.first).id
        } else {
            shadow.through[0]
        };
        let [below, above, on] =
            [below, above, on].map(|id| if id == NONE { NONE } else { id / 2 });
        self.rays.set(i, Rays { below, above, on });
    }
}
