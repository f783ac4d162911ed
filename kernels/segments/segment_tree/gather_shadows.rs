//! The second half of `find_shadows` for a PRAM. One invocation stands for one point. It joins the
//! shadows that `search_lists` found for that point, and tests the segments that end in its leaf.

use super::endpoint::EventPoint;
use super::shadow::{NO_SHADOW, Shadow};
use super::slab::Slabs;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/gather_shadows";
    struct Step<'a> {
        slabs: Slabs<'a>,
        event_point_count: u32,
        /// The points, each with its gap.
        event_points: &'a Buffer<EventPoint>,
        /// The shadow of every point in its list at height 0, then at height 1, and so on.
        parts: &'a Buffer<Shadow>,
        /// Output: the shadow of each point.
        shadows: &'a mut Buffer<Shadow>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, event_point) = (&self.slabs, &self.event_points.get(i));
        let part = |height| Some(self.parts.get(height * self.event_point_count + i));
        let found = slabs.joined_along_path(event_point, 0..slabs.width.ilog2(), NO_SHADOW, part);
        self.shadows.set(i, found);
    }
}
