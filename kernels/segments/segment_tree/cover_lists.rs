//! The sorted Cover lists of a segment tree, and the search of one list for a point.

use super::endpoint::EventPoint;
use super::shadow::Shadow;
use super::slab::SlabsTwin;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;

bindings! {
    struct CoverLists<'a> as CoverListsTwin in "segments/segment_tree/cover_lists" {
        /// The lists end to end. Each holds the ids of its segments' left ends, from bottom to top.
        covers: &'a Buffer<u32>,
        /// For each node and for the end, where its list starts in `covers`.
        starts: &'a Buffer<u32>,
        /// For each index of `covers` and for the end, the total weight of the segments before it.
        weight_sums: &'a Buffer<u32>,
    }
}

impl<W: Watch> CoverListsTwin<'_, W> {
    /// A point's shadow in the list of its leaf's ancestor at the given height. The point's gap
    /// must not be 0.
    #[inline(always)]
    pub(super) fn shadow_in_list(
        &self,
        slabs: &SlabsTwin<'_, W>,
        event_point: &EventPoint,
        height: u32,
    ) -> Option<Shadow> {
        let node = slabs.node_at(event_point.gap - 1, height);
        let (start, end) = (self.starts.get(node), self.starts.get(node + 1));
        if start == end {
            return None;
        }
        let side = |i| slabs.segment_of(self.covers.get(i)).side(event_point.at);
        let low = partition_point(start..end, |i| side(i) > 0);
        // Few segments pass through the point, so the search for their end starts with short
        // strides.
        let high = gallop(low..end, |i| side(i) == 0);
        let id = |is_there, i: u32| if is_there { self.covers.get(i) } else { NONE };
        let weight = |from, to| self.weight_sums.get(to).wrapping_sub(self.weight_sums.get(from));
        Some(Shadow {
            nearest: [id(low > start, low.wrapping_sub(1)), id(high < end, high)],
            through: [id(low < high, low), id(low < high, high.wrapping_sub(1))],
            weights: [weight(start, low), weight(high, end)],
        })
    }
}
