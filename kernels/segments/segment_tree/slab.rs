//! The tree of slabs over sorted endpoints. Node 1 is the root, and node `i` has children `2i`, `2i + 1`.

use std::ops::Range;

use super::endpoint::{Endpoint, SLAB_LEN};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, height_over};
use crate::kernels::shared::order::Order;

bindings! {
    #[derive(Clone, Copy)]
    struct Slabs<'a> as SlabsTwin in "segments/segment_tree/slab" {
        /// The number of leaves, rounded up to a power of two.
        width: u32,
        endpoint_count: u32,
        segments: &'a Buffer<Segment>,
        endpoints: &'a Buffer<Endpoint>,
    }
}

record! {
    /// A segment in a node's list.
    struct Entry {
        node: u32,
        /// That of its left end.
        id: u32,
        /// Its place in the order at the nodes' left walls.
        rank: u32,
    }
}

impl<W: Watch> SlabsTwin<'_, W> {
    #[inline(always)]
    pub(crate) fn segment_of(&self, id: u32) -> Segment {
        self.segments.get(id / 2)
    }

    /// The node at a height that has the gap after a position.
    #[inline(always)]
    pub(crate) fn node_at(&self, position: u32, height: u32) -> u32 {
        (self.width + position / SLAB_LEN) >> height
    }

    /// The positions of a node's left and right wall.
    #[inline(always)]
    pub(crate) fn walls_of(&self, node: u32) -> Range<u32> {
        let height = node.leading_zeros() - self.width.leading_zeros();
        let left = ((node << height) - self.width) * SLAB_LEN;
        left..left + (SLAB_LEN << height)
    }

    /// Of segments that run together, the one with the lower number is below.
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
    /// The order of entries by node, and then from bottom to top at one of its walls.
    #[derive(Clone, Copy)]
    struct WallOrder<'a> as WallOrderTwin in "segments/segment_tree/order_wall" {
        slabs: Slabs<'a>,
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
