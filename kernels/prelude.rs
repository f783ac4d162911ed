//! What every twin is written with.

use std::ops::Range;

pub(crate) use crate::backend::Buffer;
pub(crate) use crate::backend::step::{Library, bindings, kernel, record};
pub(crate) use crate::backend::view::Watch;

/// The first index in `range` for which `is_before` fails. Shaders spell this loop out, since WGSL
/// has no closures.
#[inline(always)]
pub(crate) fn partition_point(range: Range<u32>, mut is_before: impl FnMut(u32) -> bool) -> u32 {
    let Range { start: mut low, end: mut high } = range;
    while low < high {
        let middle = low.midpoint(high);
        if is_before(middle) { low = middle + 1 } else { high = middle }
    }
    low
}

/// The same, in time logarithmic in how far that index is from the start.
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
