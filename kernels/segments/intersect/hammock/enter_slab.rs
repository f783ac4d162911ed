//! Makes the End lists, and locates each of their segments where it enters the slab. There is an invocation for
//! each height and endpoint.

use super::levels::{CEILING, FLOOR, Hammock, Walker};
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::segment_tree::endpoint::DOT;

kernel! {
    "segments/intersect/hammock/enter_slab";
    struct Step<'a> {
        hammock: Hammock<'a>,
        append_buffer: AppendBuffer<'a, Walker>,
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
        let mut walker = Walker { id: endpoint.id, node, first, last, ..Walker::default() };
        if self.append_buffer.counting == 0 {
            walker.level = hammock.level_over(node, endpoint.id, first);
            let role = if walker.level == levels.start { CEILING } else { FLOOR };
            walker.floor_side =
                hammock.floor_of(hammock.edge_at(walker.level + role - 1, first), role);
        }
        self.append_buffer.emit(i, walker);
    }
}
