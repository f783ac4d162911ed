//! Advances each walk into the next face of its hammock, and reports the segment that it crosses on
//! the way. One invocation handles one walk.
//!
//! It searches the floor and then the ceiling for the edge through which the segment's line leaves
//! the face. The walk is dropped if there is none, or if the segment ends first.

use super::edge::HammockEdge;
use super::levels::{CEILING, FLOOR, FaceWalk, Hammock};
use super::perturbation::steeper;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/walk_faces";
    struct Step<'a> {
        hammock: Hammock<'a>,
        /// The walks before this step.
        walks: &'a Buffer<FaceWalk>,
        /// Output: the walks that go on.
        append_buffer: AppendBuffer<'a, FaceWalk>,
        /// Output: for each walk that goes on, the pair that it has found.
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Whether an edge slopes toward segment `id`, and has passed that segment's line by its own
    /// right end. A face is convex, so a binary search along a chain finds the first such edge,
    /// which is where the line leaves the face.
    fn overtakes(&self, edge: HammockEdge, id: u32, chain_kind: u32) -> bool {
        let (slabs, inward) = (&self.hammock.slabs, if chain_kind == FLOOR { 1 } else { -1 });
        steeper(slabs.segment_of(id), slabs.segment_of(edge.id)) == inward
            && (edge.other_id == NONE
                || slabs.side_of_crossing([edge.id, edge.other_id, id]) == inward)
    }

    fn main(&self, i: u32) {
        let (hammock, walk) = (&self.hammock, self.walks.get(i));
        let levels = hammock.levels_of(walk.node);
        for chain_kind in [FLOOR, CEILING] {
            if walk.level == if chain_kind == FLOOR { levels.start } else { levels.end } {
                continue;
            }
            let edges = hammock.edges_of(walk.floor_chain, chain_kind);
            let exit = partition_point(edges.clone(), |edge| {
                !self.overtakes(hammock.edges.get(edge), walk.id, chain_kind)
            });
            let other = hammock.edges.get(exit.min(edges.end - 1)).id;
            let ends_below =
                hammock.slabs.is_below(other, walk.id, hammock.slabs.endpoints.get(walk.last));
            if exit < edges.end && ends_below == (chain_kind == CEILING) {
                let (level, floor_chain) =
                    (walk.level + 2 * chain_kind - 1, hammock.floor_of(exit, 1 - chain_kind));
                let slot = self.append_buffer.emit(i, FaceWalk { level, floor_chain, ..walk });
                if self.append_buffer.counting == 0 {
                    self.pairs.set(slot, pair_of(walk.id, other));
                }
                return;
            }
        }
    }
}
