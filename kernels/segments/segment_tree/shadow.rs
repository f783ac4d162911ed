//! A point's shadow: the segments next to it on the sweep line that passes through it.

use crate::backend::step::record;
use crate::kernels::segments::segment::NONE;

record! {
    /// Each segment is given by the id of its left end, or is [`NONE`] if there is no such segment.
    struct Shadow {
        /// The nearest segment strictly below the point, and the nearest strictly above it.
        nearest: [u32; 2],
        /// Of the segments that have the point in their interior, the lowest and the highest just
        /// after it.
        through: [u32; 2],
        /// The total weight of the segments below the point, and of those above it, modulo 2³².
        /// Among closed rings, such a total is a winding number.
        weights: [u32; 2],
    }
}

/// The shadow among no segments.
pub(crate) const NO_SHADOW: Shadow =
    Shadow { nearest: [NONE; 2], through: [NONE; 2], weights: [0; 2] };

/// A segment's weight: 1 if it was given from left to right, and otherwise -1.
#[inline(always)]
pub(crate) fn weight_of(left_id: u32) -> u32 {
    1_u32.wrapping_sub(2 * (left_id % 2))
}
