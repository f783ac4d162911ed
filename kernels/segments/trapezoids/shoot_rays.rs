//! Finds the segments that vertical rays from each point meet first. One invocation stands for one
//! point.
//!
//! A shadow is nearly the answer, but it is taken along the sweep line, which leans by an
//! infinitesimal. That line misses a segment that ends exactly below the point, or starts exactly
//! above it. So the nearest such endpoint on each side is compared with the shadow.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::segment_tree::slab::Slabs;

record! {
    /// The first segment below a point, the first above it, and one that contains it. Each is a
    /// segment's number, or [`NONE`].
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
        /// The points, with their positions among the endpoints.
        event_points: &'a Buffer<EventPoint>,
        /// The shadow of each point.
        shadows: &'a Buffer<Shadow>,
        /// For each index, the greatest mark of `mark_ray_blockers` before it.
        ray_blockers: &'a Buffer<u32>,
        /// Output: the answer for each point.
        rays: &'a mut Buffer<Rays>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The id of the endpoint at `position`, if there is one, it has the point's x, and it is
    /// nearer to the point than the segment `shadow`. Otherwise it gives `shadow`. The last
    /// argument is the side of that segment which the point is on.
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
