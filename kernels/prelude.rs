//! The types, macros and searches that twins are written with. Each twin imports all of this.

use std::ops::Range;

pub(crate) use crate::backend::Buffer;
pub(crate) use crate::backend::step::{Library, bindings, kernel, record, tiled_kernel};
pub(crate) use crate::backend::view::Watch;

/// Binary search: the first index in `range` for which `is_before` is false, or else the range's end.
/// Shaders spell this loop out, since WGSL has no closures.
#[inline(always)]
pub(crate) fn partition_point(range: Range<u32>, mut is_before: impl FnMut(u32) -> bool) -> u32 {
    let Range { start: mut low, end: mut high } = range;
    while low < high {
        let middle = low.midpoint(high);
        if is_before(middle) { low = middle + 1 } else { high = middle }
    }
    low
}

/// Exponential search. It finds what [`partition_point`] does, in time logarithmic in how far that
/// index is from the start of the range.
#[inline(always)]
pub(crate) fn gallop(range: Range<u32>, mut is_before: impl FnMut(u32) -> bool) -> u32 {
    let (Range { start: mut low, end: mut high }, mut reach) = (range, 1_u32);
    while low < high {
        let middle = (low + reach - 1).min(low.midpoint(high));
        if is_before(middle) {
            low = middle + 1
        } else {
            high = middle
        }
        reach = (2 * reach).min(high);
    }
    low
}
