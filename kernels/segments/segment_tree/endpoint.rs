//! The endpoints of segments in sweep order, and the event points at which they lie.
//!
//! An endpoint's position is its index in that order. Gap g is the space between the positions g -
//! 1 and g. A segment is present in the gaps between the positions of its two endpoints, which
//! means that a sweep line there meets it.

use crate::backend::step::HasShader;
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Sortable;

record! {
    /// One end of a segment.
    struct Endpoint {
        at: Xy,
        /// Its segment's group. Groups are independent problems, and each sorts wholly before the
        /// next.
        group: u32,
        /// Orders the endpoints at one point. It is one of the constants from [`ARRIVES`] to
        /// [`LEAVES`].
        phase: u32,
        /// Twice its segment's number, plus one for the end that the caller gave second.
        id: u32,
        /// The position of its segment's other end, once `link_endpoints` has run.
        other: u32,
    }
}

/// The first phase: the left end of an arrangement's edge that truly starts at a crossing between
/// the previous event point and this one.
pub(crate) const ARRIVES: u32 = 0;
/// The right end of a segment. Right ends sort before left ends, as if segments were a little
/// shorter, so two segments that only share an endpoint never seem to cross.
pub(crate) const ENDS: u32 = 1;
/// Either end of a zero-length segment. The event point itself lies in the gap before this phase.
pub(crate) const DOT: u32 = 2;
/// The left end of a segment.
pub(crate) const STARTS: u32 = 3;
/// The last phase: the right end of an arrangement's edge that truly ends at a crossing between
/// this event point and the next.
pub(crate) const LEAVES: u32 = 4;

/// The number of endpoints in a leaf of the segment tree.
pub(crate) const SLAB_LEN: u32 = 32;

impl Endpoint {
    /// Whether the endpoint counts as just after its event point, rather than just before it.
    pub(crate) fn is_after(self) -> bool {
        self.phase >= DOT
    }

    /// Whether this endpoint, which is at `position`, is a right end whose left end lies in the
    /// same node of the given height. Skipping such endpoints lists each segment of a node once.
    #[inline]
    pub(crate) fn is_repeat(self, position: u32, height: u32) -> bool {
        self.other < position && ((self.other ^ position) / SLAB_LEN) >> height == 0
    }

    /// The id of the left end of this endpoint's segment, given the endpoint's own position. It is
    /// odd if the segment was given from right to left.
    #[inline]
    pub(crate) fn left_id(self, position: u32) -> u32 {
        self.id ^ u32::from(self.other < position)
    }
}

record! {
    /// A point, and where it falls among the sorted endpoints. It is either a point at which some
    /// segments end, or a query.
    struct EventPoint {
        at: Xy,
        group: u32,
        /// The position of the first endpoint that is not before this point.
        first: u32,
        /// The gap that holds the point: after the segments that end here, and before those that
        /// start here.
        gap: u32,
        /// The position of the first endpoint after this point. It equals `first` if no segment
        /// ends here.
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
