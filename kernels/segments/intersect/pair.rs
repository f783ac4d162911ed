//! Two segments that meet.

use crate::kernels::shared::order::WideKeyed;

/// From the ids of any of their ends: the higher number and the lower, so that pairs sort by the lower first.
#[inline(always)]
pub(crate) fn pair_of(first: u32, second: u32) -> WideKeyed {
    WideKeyed { low: first.max(second) / 2, high: first.min(second) / 2, value: 0 }
}
