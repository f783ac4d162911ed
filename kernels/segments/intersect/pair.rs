//! How a pair of segments is stored.

use crate::kernels::shared::order::WideKeyed;

/// Makes a pair from the id of either endpoint of each segment. The lower segment number goes in
/// the high word of the key, so that pairs sort by it first.
#[inline(always)]
pub(crate) fn pair_of(first: u32, second: u32) -> WideKeyed {
    WideKeyed { low: first.max(second) / 2, high: first.min(second) / 2, value: 0 }
}
