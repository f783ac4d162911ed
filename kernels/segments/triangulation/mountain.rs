//! Monotone mountains: monotone polygons in which one whole side is a single edge, the base.
//!
//! The other side is made of the event points that see the base vertically, from left to right.
//! They are the mountain's members. An edge can be the base of two mountains, one that stands on it
//! and one that hangs from it. "Lower" and "higher" mean nearer to the base's line and farther from
//! it.

use crate::geometry::orientation::turn;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::shared::keyed::Keyed;

bindings! {
    struct Mountains<'a> as MountainsTwin in "segments/triangulation/mountain" {
        member_count: u32,
        /// The number of members, rounded up to a power of two.
        width: u32,
        event_points: &'a Buffer<EventPoint>,
        /// The number of each endpoint's event point, by id.
        event_point_of: &'a Buffer<u32>,
        /// The members of all the mountains, sorted by key and then from left to right. A key is
        /// twice the base's number, plus one if the mountain hangs from it. A value is an event
        /// point.
        members: &'a Buffer<Keyed>,
        /// A range-minimum tree over the members, in which node `i` has the children `2i` and
        /// `2i + 1`. For each inner node it holds the index of the lowest member. That has a
        /// meaning only if all the node's members are in one mountain.
        lowest: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> MountainsTwin<'_, W> {
    /// The event points at the left and the right end of the base of the mountain with this key.
    #[inline(always)]
    pub(crate) fn base_of(&self, key: u32) -> [u32; 2] {
        let (first, second) = (self.event_point_of.get(key), self.event_point_of.get(key ^ 1));
        [first.min(second), first.max(second)]
    }

    /// The index of the lowest member under a node, which may be a leaf.
    #[inline(always)]
    pub(crate) fn lowest_in(&self, node: u32) -> u32 {
        node.checked_sub(self.width)
            .map_or_else(|| self.lowest.get(node), |leaf| leaf.min(self.member_count - 1))
    }

    /// Compares two members of one mountain. It gives 1 if `second` is higher than `first`, -1 if
    /// it is lower, and 0 if they are equally high.
    #[inline(always)]
    pub(crate) fn rise(&self, first: Keyed, second: Keyed) -> i32 {
        let [left, right] = self.base_of(first.key);
        let at = |event_point| self.event_points.get(event_point).at;
        let upward = turn(at(left), at(right), at(first.value), at(second.value));
        if first.key % 2 == 1 { -upward } else { upward }
    }
}
