//! Turns shadows into what truly vertical rays meet. The sweep line leans, so it misses a segment
//! that ends right below a point, or starts right above it.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::endpoint::Stop;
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
        stops: &'a Buffer<Stop>,
        shadows: &'a Buffer<Shadow>,
        /// The greatest of `slab_stoppers`' marks before each index.
        stoppers: &'a Buffer<u32>,
        rays: &'a mut Buffer<Rays>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The tip at a position, if there is one and it is nearer on that side than the shadow is.
    fn nearer(&self, stop: &Stop, shadow: u32, position: u32, side: i32) -> u32 {
        if position < self.slabs.tip_count {
            let tip = self.slabs.tips.get(position);
            if tip.at[0] == stop.at[0]
                && (shadow == NONE || self.slabs.segment_of(shadow).side(tip.at) == side)
            {
                return tip.id;
            }
        }
        shadow
    }

    fn main(&self, i: u32) {
        let (stop, shadow, end) =
            (&self.stops.get(i), self.shadows.get(i), 2 * self.slabs.tip_count);
        let below =
            self.nearer(stop, shadow.nearest[0], self.stoppers.get(stop.first).wrapping_sub(1), 1);
        let above =
            self.nearer(stop, shadow.nearest[1], end - self.stoppers.get(end - stop.end), -1);
        let on = if stop.first < stop.end {
            self.slabs.tips.get(stop.first).id
        } else {
            shadow.through[0]
        };
        let [below, above, on] =
            [below, above, on].map(|id| if id == NONE { NONE } else { id / 2 });
        self.rays.set(i, Rays { below, above, on });
    }
}
