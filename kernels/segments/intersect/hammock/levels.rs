//! The hammocks, and the searches in them. A hammock is the arrangement of a node's Cover list
//! within its slab.
//!
//! A *level* is the path of the edges that have a given number of segments below them. A face lies
//! between two consecutive levels. Its lower boundary, the *floor*, and its upper boundary, the
//! *ceiling*, are each a *chain* of consecutive edges of one level.
//!
//! Chains are numbered in the order of their edges, all the floors first. So the number of a face's
//! ceiling is that of its floor plus a constant. A *position* is an index into the sorted
//! endpoints.

use std::ops::Range;

use super::edge::HammockEdge;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::slab::Slabs;

record! {
    /// Where each table starts within `tables`. The table at index 0 has each node's first level.
    struct HammockLayout {
        /// The table of each level's first edge.
        level_starts: u32,
        /// The table of how many chains begin before each edge. It has every edge as part of a
        /// floor, and then every edge again as part of a ceiling.
        chain_counts: u32,
        /// The inverse table: the index in that doubled list at which each chain begins.
        chain_starts: u32,
        edge_count: u32,
        /// The number of a face's ceiling minus the number of its floor.
        floor_to_ceiling: u32,
    }
}

record! {
    /// A segment that ends in a node's slab, on its way rightward through that node's hammock.
    struct FaceWalk {
        /// The id of an endpoint of the segment.
        id: u32,
        node: u32,
        /// The segment is within the slab from position `first` to position `last`.
        first: u32,
        last: u32,
        /// The level just above the current face.
        level: u32,
        /// The number of that face's floor. The lowest face has no floor, but its ceiling is still
        /// found from this number.
        floor_chain: u32,
    }
}

/// The two kinds of chain.
pub(crate) const FLOOR: u32 = 0;
pub(crate) const CEILING: u32 = 1;

bindings! {
    #[derive(Clone, Copy)]
    struct Hammock<'a> as HammockTwin in "segments/intersect/hammock/levels" {
        slabs: Slabs<'a>,
        hammock_layout: HammockLayout,
        /// Several tables in one buffer, since a shader can bind only a few.
        tables: &'a Buffer<u32>,
        /// The edges level by level, and from left to right along each.
        edges: &'a Buffer<HammockEdge>,
    }
}

impl<W: Watch> HammockTwin<'_, W> {
    /// The range from one entry of a table to the next.
    fn range_at(&self, index: u32) -> Range<u32> {
        self.tables.get(index)..self.tables.get(index + 1)
    }

    /// The levels of a node's hammock, from bottom to top.
    pub(crate) fn levels_of(&self, node: u32) -> Range<u32> {
        self.range_at(node)
    }

    /// The index of the edge that is on a level at a position.
    pub(crate) fn edge_at(&self, level: u32, position: u32) -> u32 {
        let Range { start, end } = self.range_at(self.hammock_layout.level_starts + level);
        partition_point(start..end - 1, |edge| self.edges.get(edge).next_position <= position)
    }

    /// The id of the segment that is on a level at a position.
    pub(crate) fn id_at(&self, level: u32, position: u32) -> u32 {
        self.edges.get(self.edge_at(level, position)).id
    }

    /// The lowest of a node's levels that is not below segment `id` at a position.
    pub(crate) fn level_over(&self, node: u32, id: u32, position: u32) -> u32 {
        let wall = self.slabs.endpoints.get(position);
        partition_point(self.levels_of(node), |level| {
            self.slabs.is_below(self.id_at(level, position), id, wall)
        })
    }

    /// The floor of the face that has `edge` in its chain of the given kind. That is the face above
    /// the edge for `FLOOR`, and the face below it for `CEILING`.
    pub(crate) fn floor_of(&self, edge: u32, chain_kind: u32) -> u32 {
        let HammockLayout { chain_counts, edge_count, floor_to_ceiling, .. } = self.hammock_layout;
        (self.tables.get(chain_counts + chain_kind * edge_count + edge + 1) - 1)
            .wrapping_sub(chain_kind * floor_to_ceiling)
    }

    /// The edges of a face's floor or ceiling.
    pub(crate) fn edges_of(&self, floor_chain: u32, chain_kind: u32) -> Range<u32> {
        let HammockLayout { chain_starts, edge_count, floor_to_ceiling, .. } = self.hammock_layout;
        let Range { start, end } =
            self.range_at(chain_starts + floor_chain.wrapping_add(chain_kind * floor_to_ceiling));
        start - chain_kind * edge_count..end - chain_kind * edge_count
    }
}
