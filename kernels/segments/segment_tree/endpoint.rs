//! The endpoints of segments in sweep order, and the points at which they fall together.

use crate::backend::step::HasShader;
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Sortable;

record! {
    /// An endpoint. Sorted, each has a position, and a segment is present in the gaps between the
    /// positions of its two.
    struct Endpoint {
        at: Xy,
        /// Each group has a plane of its own, and comes wholly before the next.
        group: u32,
        phase: u32,
        /// Twice its segment's number, plus one for the end that was given second.
        id: u32,
        /// The position of the other end.
        other: u32,
    }
}

/// The phases order the endpoints at one point. Ends come before starts, as if segments were a little
/// shorter, so that two which only share an endpoint never cross.
///
/// This one starts a piece of a segment whose true start is a crossing since the last point.
pub(crate) const ARRIVES: u32 = 0;
pub(crate) const ENDS: u32 = 1;
/// Either end of a segment that has no length. The point itself lies in the gap before this phase.
pub(crate) const DOT: u32 = 2;
pub(crate) const STARTS: u32 = 3;
/// It ends a piece whose true end is a crossing before the next point.
pub(crate) const LEAVES: u32 = 4;

/// The endpoints in a leaf of the tree of slabs.
pub(crate) const SLAB_LEN: u32 = 32;

impl Endpoint {
    /// Whether it is just after its point, rather than just before it.
    pub(crate) fn is_after(self) -> bool {
        self.phase >= DOT
    }

    /// Whether, at this position, it is its segment's second endpoint in one node of the given height.
    #[inline]
    pub(crate) fn is_repeat(self, position: u32, height: u32) -> bool {
        self.other < position && ((self.other ^ position) / SLAB_LEN) >> height == 0
    }

    /// The id of its segment's left end, which is odd if the segment was given from right to left.
    #[inline]
    pub(crate) fn left_id(self, position: u32) -> u32 {
        self.id ^ u32::from(self.other < position)
    }
}

record! {
    /// A point, and its place among the endpoints.
    struct EventPoint {
        at: Xy,
        group: u32,
        /// The endpoints at this point are those from `first` up to `end`, and it lies before `gap`.
        first: u32,
        gap: u32,
        end: u32,
    }
}

impl HasShader for Endpoint {
    const SHADER: &'static str = "segments/segment_tree/order_endpoint";
}

impl Sortable for Endpoint {
    /// By group, point and phase.
    #[inline(always)]
    fn precedes(self, other: Self) -> bool {
        if self.group == other.group && self.at[0] != other.at[0] {
            return self.at[0] < other.at[0];
        }
        (self.group, sweep_key(self.at), self.phase)
            < (other.group, sweep_key(other.at), other.phase)
    }
}
