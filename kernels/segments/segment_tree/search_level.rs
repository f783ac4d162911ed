//! Does the share of `find_shadows` that falls to one level of the tree, so that only the Cover
//! lists of that level need to exist. The host runs it for each level from the top down.
//!
//! One invocation stands for one point. It joins the point's shadow in one list to what the higher
//! levels found. At height 0, it also tests the segments that end in the point's leaf.

use super::cover_lists::CoverLists;
use super::endpoint::EventPoint;
use super::shadow::{NO_SHADOW, Shadow};
use super::slab::Slabs;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/segment_tree/search_level";
    struct Step<'a> {
        slabs: Slabs<'a>,
        lists: CoverLists<'a>,
        /// The height of the nodes whose lists are bound.
        level: u32,
        /// The points sorted by their node on this level. Each value is the number of a point.
        members: &'a Buffer<Keyed>,
        /// The points, each with its gap.
        event_points: &'a Buffer<EventPoint>,
        /// Each point's shadow among the lists that have been searched so far.
        shadows: &'a mut Buffer<Shadow>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, member: u32) {
        let (slabs, i) = (&self.slabs, self.members.get(member).value);
        let (event_point, root_height) = (&self.event_points.get(i), slabs.width.ilog2());
        let known = if self.level + 1 < root_height { self.shadows.get(i) } else { NO_SHADOW };
        let heights = self.level..root_height.min(self.level + 1);
        let in_list = |height| self.lists.shadow_in_list(slabs, event_point, height);
        self.shadows.set(i, slabs.joined_along_path(event_point, heights, known, in_list));
    }
}
