//! Proposes each endpoint as a pair with the later endpoints at the same point. One invocation
//! handles one endpoint.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Endpoint, EventPoint};

kernel! {
    "segments/intersect/leaves/joint_candidates";
    struct Step<'a> {
        /// The endpoints in sweep order.
        endpoints: &'a Buffer<Endpoint>,
        /// The index in `event_points` of each endpoint, by its id.
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        /// Output: a run for each endpoint, with its position as the context. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let endpoint = self.endpoints.get(i);
        // A segment of no length has two endpoints at one point, and only the first counts.
        if endpoint.phase == DOT && endpoint.id % 2 == 1 {
            return;
        }
        let event_point = self.event_points.get(self.event_point_of.get(endpoint.id));
        let (start, end) = (i + 1, event_point.end);
        self.runs.set(i, CandidateRun { owner: endpoint.id, context: i, start, len: end - start });
    }
}
