//! What the sweep line meets around a point.

use crate::backend::step::record;
use crate::kernels::segments::segment::NONE;

record! {
    /// Segments are given by the ids of their left ends, or [`NONE`].
    struct Shadow {
        /// The nearest below the point, and the nearest above it.
        nearest: [u32; 2],
        /// Of those that pass through it, the lowest and the highest just after it.
        through: [u32; 2],
        /// The weights of all below it, and of all above it, modulo 2³².
        weights: [u32; 2],
    }
}

pub(crate) const NO_SHADOW: Shadow =
    Shadow { nearest: [NONE; 2], through: [NONE; 2], weights: [0; 2] };

/// 1 for a segment that was given from left to right, and otherwise -1.
#[inline(always)]
pub(crate) fn weight_of(left_id: u32) -> u32 {
    1_u32.wrapping_sub(2 * (left_id % 2))
}
