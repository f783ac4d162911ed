//! Finds the stairs that a segment crosses in a node. They are those between its ranks among the
//! stairs at the two ends of its part in the node's slab.
//!
//! There is one invocation for each endpoint, and after those one for each entry of `rest`.

use std::ops::Range;

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment_tree::endpoint::DOT;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/crossed_stairs";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// The height of the nodes above the leaves.
        height: u32,
        /// Each node's stairs from bottom to top, with segment ids as values.
        stairs: &'a Buffer<Keyed>,
        /// The index of each node's first stair.
        starts: &'a Buffer<u32>,
        /// The entries that are not stairs: a node as the key, and a segment's id as the value.
        rest: &'a Buffer<Keyed>,
        /// Output: a range of `stairs` for each invocation. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The id of invocation `i`'s segment, its node, and the positions between which it is present.
    /// It is `None` if the segment has no length, or if its other endpoint has already asked in
    /// this node.
    fn query(&self, i: u32) -> Option<(u32, u32, Range<u32>)> {
        let slabs = &self.slabs;
        if i >= slabs.endpoint_count {
            let Keyed { key: node, value: id } = self.rest.get(i - slabs.endpoint_count);
            return Some((id, node, 0..u32::MAX));
        }
        let endpoint = slabs.endpoints.get(i);
        let query = (
            endpoint.id,
            slabs.node_at(i, self.height),
            i.min(endpoint.other)..i.max(endpoint.other),
        );
        (endpoint.phase != DOT && !endpoint.is_repeat(i, self.height)).then_some(query)
    }

    fn main(&self, i: u32) {
        let slabs = &self.slabs;
        let Some((owner, node, span)) = self.query(i) else { return };
        let walls = slabs.walls_of(node);
        let mut range = self.starts.get(node)..self.starts.get(node + 1);
        if !range.is_empty() {
            let [left, right] =
                [walls.start.max(span.start), walls.end.min(span.end)].map(|position| {
                    let wall = slabs.endpoints.get(position);
                    partition_point(range.clone(), |k| {
                        slabs.is_below(self.stairs.get(k).value, owner, wall)
                    })
                });
            range = left.min(right)..left.max(right);
        }
        self.runs.set(
            i,
            CandidateRun { owner, context: i, start: range.start, len: range.end - range.start },
        );
    }
}
