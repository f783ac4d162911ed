//! Proposes the segments that a segment may cross within a leaf in which it ends. One invocation
//! handles one endpoint. A segment with both ends in the leaf is proposed from the first only.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment_tree::endpoint::DOT;
use crate::kernels::segments::segment_tree::slab::Slabs;

kernel! {
    "segments/intersect/leaves/crossing_candidates";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// If 1, the candidates are the leaf's later endpoints. If 0, they are its range in
        /// `starts`.
        lists_endpoints: u32,
        /// The index of each node's first candidate.
        starts: &'a Buffer<u32>,
        /// Output: a run for each endpoint, with its position as the context. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, endpoint) = (&self.slabs, self.slabs.endpoints.get(i));
        if endpoint.phase == DOT || endpoint.is_repeat(i, 0) {
            return;
        }
        let leaf = slabs.node_at(i, 0);
        let (start, end) = match self.lists_endpoints {
            1 => (i + 1, slabs.walls_of(leaf).end.min(slabs.endpoint_count)),
            _ => (self.starts.get(leaf), self.starts.get(leaf + 1)),
        };
        self.runs.set(i, CandidateRun { owner: endpoint.id, context: i, start, len: end - start });
    }
}
