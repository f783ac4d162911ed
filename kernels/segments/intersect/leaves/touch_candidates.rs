//! Proposes the segments that an endpoint may lie inside: all those listed for the leaf that
//! contains its point. One invocation handles one endpoint.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment_tree::endpoint::{DOT, EventPoint};
use crate::kernels::segments::segment_tree::slab::Slabs;

kernel! {
    "segments/intersect/leaves/touch_candidates";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// If 1, the candidates are the leaf's endpoints. If 0, they are its range in `starts`.
        lists_endpoints: u32,
        /// The index in `event_points` of each endpoint, by its id.
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        /// The index of each node's first candidate.
        starts: &'a Buffer<u32>,
        /// Output: a run for each endpoint, with its position as the context. It must start zeroed.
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
        let leaf = slabs.node_at(event_point.gap.max(1) - 1, 0);
        let walls = slabs.walls_of(leaf);
        let (start, end) = match self.lists_endpoints {
            1 => (walls.start, walls.end.min(slabs.endpoint_count)),
            _ => (self.starts.get(leaf), self.starts.get(leaf + 1)),
        };
        self.runs.set(i, CandidateRun { owner: endpoint.id, context: i, start, len: end - start });
    }
}
