//! Monotone polygons that each have one edge, the base, for a whole side. The other side is the
//! event points that see the base vertically, from left to right.

use crate::geometry::orientation::turn;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::shared::keyed::Keyed;

bindings! {
    struct Mountains<'a> as MountainsTwin in "segments/triangulation/mountain" {
        member_count: u32,
        /// That, rounded up to a power of two.
        width: u32,
        event_points: &'a Buffer<EventPoint>,
        event_point_of: &'a Buffer<u32>,
        /// Twice the base's number, plus one if the mountain hangs from it; and an event point. Sorted.
        members: &'a Buffer<Keyed>,
        /// For each inner node of a tree over the members, the one that is nearest to its base. It
        /// means something only for a node within one mountain.
        valleys: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> MountainsTwin<'_, W> {
    /// The event points at the left and the right end of a mountain's base.
    #[inline(always)]
    pub(crate) fn base_of(&self, key: u32) -> [u32; 2] {
        let (first, second) = (self.event_point_of.get(key), self.event_point_of.get(key ^ 1));
        [first.min(second), first.max(second)]
    }

    #[inline(always)]
    pub(crate) fn valley(&self, node: u32) -> u32 {
        node.checked_sub(self.width)
            .map_or_else(|| self.valleys.get(node), |leaf| leaf.min(self.member_count - 1))
    }

    /// 1 if `second` is farther from their base than `first`, -1 if it is nearer, and otherwise 0.
    #[inline(always)]
    pub(crate) fn rise(&self, first: Keyed, second: Keyed) -> i32 {
        let [left, right] = self.base_of(first.key);
        let at = |event_point| self.event_points.get(event_point).at;
        let upward = turn(at(left), at(right), at(first.value), at(second.value));
        if first.key % 2 == 1 { -upward } else { upward }
    }
}
