//! The crossings of the segments in one Cover list, in order along each.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::order::Order;

record! {
    /// A crossing as one of its two segments has it, or else that segment's arrival at the right wall.
    ///
    /// A segment's level is its place in all the Cover lists laid end to end, as they stand at some position.
    struct Swap {
        /// The segment's level at the left wall, its node, and its id.
        strand: u32,
        node: u32,
        id: u32,
        /// The other's id, or [`NONE`] at the wall.
        by: u32,
        /// What it adds to the level. At the wall, what it takes to reach the next strand.
        rise: u32,
        /// The first position after it, or [`NONE`] at the wall.
        until: u32,
        /// Where it was before sorting: the two of a crossing side by side, and then those at the wall by strand.
        number: u32,
    }
}

bindings! {
    /// The order of swaps by strand, and then from left to right.
    #[derive(Clone, Copy)]
    struct SwapOrder<'a> as SwapOrderTwin in "segments/intersect/hammock/order_swap" {
        slabs: Slabs<'a>,
    }
}

impl Order for SwapOrder<'_> {
    type Item = Swap;

    #[inline]
    fn precedes<W: Watch>(order: &Self::View<W>, a: Swap, b: Swap) -> bool {
        if a.strand != b.strand || a.until != b.until || a.until == NONE || a.by == b.by {
            return (a.strand, a.until) < (b.strand, b.until);
        }
        // A strand is below a segment until it rises past it.
        order.slabs.side_of_crossing([a.id, a.by, b.by]) == -b.rise.cast_signed()
    }
}
