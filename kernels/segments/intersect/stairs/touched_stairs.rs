//! Finds the stairs that pass through an endpoint, in the node whose slab contains its point. One
//! invocation handles one endpoint.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment_tree::endpoint::{DOT, EventPoint};
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/touched_stairs";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// The height of the nodes above the leaves.
        height: u32,
        /// The index in `event_points` of each endpoint, by its id.
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        /// Each node's stairs from bottom to top, with segment ids as values.
        stairs: &'a Buffer<Keyed>,
        /// The index of each node's first stair.
        starts: &'a Buffer<u32>,
        /// Output: a range of `stairs` for each endpoint, with its position as the context. It must
        /// start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, endpoint) = (&self.slabs, self.slabs.endpoints.get(i));
        // A segment of no length has two endpoints at one point, and only the first counts.
        if endpoint.phase == DOT && endpoint.id % 2 == 1 {
            return;
        }
        let event_point = self.event_points.get(self.event_point_of.get(endpoint.id));
        let node = slabs.node_at(event_point.gap.max(1) - 1, self.height);
        let range = self.starts.get(node)..self.starts.get(node + 1);
        let side = |k| slabs.segment_of(self.stairs.get(k).value).side(endpoint.at);
        let start = partition_point(range.clone(), |k| side(k) > 0);
        let end = gallop(start..range.end, |k| side(k) == 0);
        self.runs.set(i, CandidateRun { owner: endpoint.id, context: i, start, len: end - start });
    }
}
