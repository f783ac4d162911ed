//! Starts a walk for each segment that ends in a node's slab, which makes the paper's End lists. It
//! locates the face of the hammock in which the segment's part in the slab begins.
//!
//! There is one invocation for each height and endpoint. The counting pass skips the location.

use super::levels::{CEILING, FLOOR, FaceWalk, Hammock};
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::segment_tree::endpoint::DOT;

kernel! {
    "segments/intersect/hammock/enter_slab";
    struct Step<'a> {
        hammock: Hammock<'a>,
        /// Output: the walks.
        append_buffer: AppendBuffer<'a, FaceWalk>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (hammock, slabs) = (&self.hammock, &self.hammock.slabs);
        let (height, position) = (i / slabs.endpoint_count, i % slabs.endpoint_count);
        let (endpoint, node) = (slabs.endpoints.get(position), slabs.node_at(position, height));
        let (levels, walls) = (hammock.levels_of(node), slabs.walls_of(node));
        if endpoint.phase == DOT || endpoint.is_repeat(position, height) || levels.is_empty() {
            return;
        }
        let (first, last) = (
            position.min(endpoint.other).max(walls.start),
            position.max(endpoint.other).min(walls.end),
        );
        let mut walk = FaceWalk { id: endpoint.id, node, first, last, ..FaceWalk::default() };
        if self.append_buffer.counting == 0 {
            walk.level = hammock.level_over(node, endpoint.id, first);
            let chain_kind = if walk.level == levels.start { CEILING } else { FLOOR };
            walk.floor_chain =
                hammock.floor_of(hammock.edge_at(walk.level + chain_kind - 1, first), chain_kind);
        }
        self.append_buffer.emit(i, walk);
    }
}
