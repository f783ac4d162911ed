//! Finds the levels that pass through an endpoint, in the hammock whose slab contains its point.
//! There is one invocation for each height and endpoint. A segment of no length asks only once.

use super::levels::Hammock;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment_tree::endpoint::{DOT, EventPoint};

kernel! {
    "segments/intersect/hammock/levels_through";
    struct Step<'a> {
        hammock: Hammock<'a>,
        /// The index in `event_points` of each endpoint, by its id.
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        /// Output: a range of levels. The context is a position just before or just after the
        /// point. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (hammock, slabs) = (&self.hammock, &self.hammock.slabs);
        let endpoint = slabs.endpoints.get(i % slabs.endpoint_count);
        if endpoint.phase == DOT && endpoint.id % 2 == 1 {
            return;
        }
        let event_point = self.event_points.get(self.event_point_of.get(endpoint.id));
        let (gap, position) =
            (event_point.gap.max(1) - 1, event_point.gap.min(event_point.end - 1));
        let levels = hammock.levels_of(slabs.node_at(gap, i / slabs.endpoint_count));
        let side = |level| slabs.segment_of(hammock.id_at(level, position)).side(endpoint.at);
        let start = partition_point(levels.clone(), |level| side(level) > 0);
        let len = gallop(start..levels.end, |level| side(level) == 0) - start;
        self.runs.set(i, CandidateRun { owner: endpoint.id, context: position, start, len });
    }
}
