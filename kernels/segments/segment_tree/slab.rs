//! The shape of the segment tree: a complete binary tree over the sorted endpoints.
//!
//! Node 1 is the root, and node `i` has the children `2i` and `2i + 1`. A leaf has height 0, and
//! holds `SLAB_LEN` endpoints and the gap after each. A node stands for a slab of the plane. Its
//! left wall is the sweep line through its first endpoint, and its right wall is that through the
//! first endpoint after it.

use std::ops::Range;

use super::endpoint::{Endpoint, SLAB_LEN};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, height_over};
use crate::kernels::shared::order::Order;

bindings! {
    /// The segment tree without its lists.
    #[derive(Clone, Copy)]
    struct Slabs<'a> as SlabsTwin in "segments/segment_tree/slab" {
        /// The number of leaves, rounded up to a power of two.
        width: u32,
        endpoint_count: u32,
        /// The segments, by number.
        segments: &'a Buffer<Segment>,
        /// The endpoints, by position.
        endpoints: &'a Buffer<Endpoint>,
    }
}

record! {
    /// A segment in the list of a node.
    struct Entry {
        node: u32,
        /// The id of the segment's left end.
        id: u32,
        /// The entry's index after the previous sort. After a sort at the left walls and then one
        /// at the right walls, the inversions among these ranks are the crossings.
        rank: u32,
    }
}

impl<W: Watch> SlabsTwin<'_, W> {
    /// The segment that has an endpoint with this id.
    #[inline(always)]
    pub(crate) fn segment_of(&self, id: u32) -> Segment {
        self.segments.get(id / 2)
    }

    /// The node at a given height that holds the gap after `position`.
    #[inline(always)]
    pub(crate) fn node_at(&self, position: u32, height: u32) -> u32 {
        (self.width + position / SLAB_LEN) >> height
    }

    /// The positions of the endpoints on a node's left and right wall.
    #[inline(always)]
    pub(crate) fn walls_of(&self, node: u32) -> Range<u32> {
        let height = node.leading_zeros() - self.width.leading_zeros();
        let left = ((node << height) - self.width) * SLAB_LEN;
        left..left + (SLAB_LEN << height)
    }

    /// Whether the segment with the id `first` is below that with the id `second`, on the sweep
    /// line through `wall`. Of two collinear segments, the one with the lower number counts as
    /// below.
    #[inline(always)]
    pub(crate) fn is_below(&self, first: u32, second: u32, wall: Endpoint) -> bool {
        let (s, t) = (self.segment_of(first), self.segment_of(second));
        match height_over(s, t, wall.at, wall.is_after()) {
            0 => first < second,
            height => height > 0,
        }
    }
}

bindings! {
    /// The order of entries by node, and then from bottom to top at one of the node's walls.
    #[derive(Clone, Copy)]
    struct WallOrder<'a> as WallOrderTwin in "segments/segment_tree/order_wall" {
        slabs: Slabs<'a>,
        /// 1 to compare at the right wall, and 0 at the left.
        at_right_wall: u32,
    }
}

impl Order for WallOrder<'_> {
    type Item = Entry;

    #[inline(always)]
    fn precedes<W: Watch>(order: &Self::View<W>, a: Entry, b: Entry) -> bool {
        if a.node != b.node {
            return a.node < b.node;
        }
        let Range { start, end } = order.slabs.walls_of(a.node);
        let wall = order.slabs.endpoints.get(if order.at_right_wall == 1 { end } else { start });
        order.slabs.is_below(a.id, b.id, wall)
    }
}
