//! The arrangement of each Cover list within its slab, as levels: the edges with equally many under them.
//!
//! A face lies between two levels, and its floor and its ceiling are each a run of edges. These sides are numbered
//! in the order of the edges, the floors first, so a face's ceiling has a fixed distance from its floor.

use std::ops::Range;

use super::edge::Edge;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::slab::Slabs;

record! {
    /// Where each part of `tables` starts, after the first, which has each node's first level.
    struct HammockLayout {
        /// Each level's first edge.
        level_starts: u32,
        /// For each edge as a floor and then as a ceiling, how many sides begin before it.
        side_counts: u32,
        /// The inverse: where each side begins.
        side_starts: u32,
        edge_count: u32,
        floor_to_ceiling: u32,
    }
}

record! {
    /// A segment with an end in a node's slab, on its way through the hammock.
    struct Walker {
        id: u32,
        node: u32,
        /// The positions between which it is in the slab.
        first: u32,
        last: u32,
        /// The level above its face, and the side that is that face's floor.
        level: u32,
        floor_side: u32,
    }
}

pub(crate) const FLOOR: u32 = 0;
pub(crate) const CEILING: u32 = 1;

bindings! {
    #[derive(Clone, Copy)]
    struct Hammock<'a> as HammockTwin in "segments/intersect/hammock/levels" {
        slabs: Slabs<'a>,
        hammock_layout: HammockLayout,
        tables: &'a Buffer<u32>,
        edges: &'a Buffer<Edge>,
    }
}

impl<W: Watch> HammockTwin<'_, W> {
    fn range_at(&self, index: u32) -> Range<u32> {
        self.tables.get(index)..self.tables.get(index + 1)
    }

    pub(crate) fn levels_of(&self, node: u32) -> Range<u32> {
        self.range_at(node)
    }

    /// The edge that a level has at a position.
    pub(crate) fn edge_at(&self, level: u32, position: u32) -> u32 {
        let Range { start, end } = self.range_at(self.hammock_layout.level_starts + level);
        partition_point(start..end - 1, |edge| self.edges.get(edge).until <= position)
    }

    pub(crate) fn id_at(&self, level: u32, position: u32) -> u32 {
        self.edges.get(self.edge_at(level, position)).id
    }

    /// The first of a node's levels that is not below a segment at a position.
    pub(crate) fn level_over(&self, node: u32, id: u32, position: u32) -> u32 {
        let wall = self.slabs.endpoints.get(position);
        partition_point(self.levels_of(node), |level| {
            self.slabs.is_below(self.id_at(level, position), id, wall)
        })
    }

    /// The floor of the face of which an edge bounds one side, which is [`FLOOR`] or [`CEILING`].
    pub(crate) fn floor_of(&self, edge: u32, role: u32) -> u32 {
        let HammockLayout { side_counts, edge_count, floor_to_ceiling, .. } = self.hammock_layout;
        (self.tables.get(side_counts + role * edge_count + edge + 1) - 1)
            .wrapping_sub(role * floor_to_ceiling)
    }

    /// The edges of one side of a face.
    pub(crate) fn edges_of(&self, floor_side: u32, role: u32) -> Range<u32> {
        let HammockLayout { side_starts, edge_count, floor_to_ceiling, .. } = self.hammock_layout;
        let Range { start, end } =
            self.range_at(side_starts + floor_side.wrapping_add(role * floor_to_ceiling));
        start - role * edge_count..end - role * edge_count
    }
}
