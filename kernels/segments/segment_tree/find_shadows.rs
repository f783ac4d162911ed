//! Finds the shadow of each point among all the segments. The papers call this multilocation.
//!
//! One invocation stands for one point. It searches each Cover list on the path from the point's
//! leaf to the root, and tests the segments that end in that leaf. If segments cross, the result is
//! still correct for every point before the leftmost crossing of its group.

use super::cover_lists::CoverLists;
use super::endpoint::EventPoint;
use super::shadow::{NO_SHADOW, Shadow};
use super::slab::Slabs;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/find_shadows";
    struct Step<'a> {
        slabs: Slabs<'a>,
        lists: CoverLists<'a>,
        /// The points, each with its gap.
        event_points: &'a Buffer<EventPoint>,
        /// Output: the shadow of each point.
        shadows: &'a mut Buffer<Shadow>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, event_point) = (&self.slabs, &self.event_points.get(i));
        let in_list = |height| self.lists.shadow_in_list(slabs, event_point, height);
        let found =
            slabs.joined_along_path(event_point, 0..slabs.width.ilog2(), NO_SHADOW, in_list);
        self.shadows.set(i, found);
    }
}
