//! The first half of `find_shadows` for a PRAM, which has processors to spare. One invocation
//! stands for one point and one height, and searches one Cover list. `gather_shadows` joins the
//! results.

use super::cover_lists::CoverLists;
use super::endpoint::EventPoint;
use super::shadow::{NO_SHADOW, Shadow};
use super::slab::Slabs;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/search_lists";
    struct Step<'a> {
        slabs: Slabs<'a>,
        lists: CoverLists<'a>,
        event_point_count: u32,
        /// The points, each with its gap.
        event_points: &'a Buffer<EventPoint>,
        /// Output: the shadow of every point in its list at height 0, then at height 1, and so on.
        parts: &'a mut Buffer<Shadow>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let event_point = &self.event_points.get(i % self.event_point_count);
        let part = match event_point.gap {
            0 => None,
            _ => self.lists.shadow_in_list(&self.slabs, event_point, i / self.event_point_count),
        };
        self.parts.set(i, part.unwrap_or(NO_SHADOW));
    }
}
