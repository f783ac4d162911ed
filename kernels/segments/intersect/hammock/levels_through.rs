//! Finds the levels that pass through each endpoint's point. There is an invocation for each height and endpoint.

use super::levels::Hammock;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::segment_tree::endpoint::{DOT, EventPoint};

kernel! {
    "segments/intersect/hammock/levels_through";
    struct Step<'a> {
        hammock: Hammock<'a>,
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        /// Of levels. The place is a position just before or just after the point.
        runs: &'a mut Buffer<Run>,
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
        let (gap, place) = (event_point.gap.max(1) - 1, event_point.gap.min(event_point.end - 1));
        let levels = hammock.levels_of(slabs.node_at(gap, i / slabs.endpoint_count));
        let side = |level| slabs.segment_of(hammock.id_at(level, place)).side(endpoint.at);
        let start = partition_point(levels.clone(), |level| side(level) > 0);
        let len = gallop(start..levels.end, |level| side(level) == 0) - start;
        self.runs.set(i, Run { owner: endpoint.id, place, start, len });
    }
}
