//! The associative operations that a scan can use.

pub(crate) const SUM: u32 = 0;
/// A sum that stops at `u32::MAX`. It is for sizes: a total that overflows stays large, so that a check
/// against a limit catches it.
pub(crate) const SATURATING_SUM: u32 = 1;
pub(crate) const MIN: u32 = 2;
pub(crate) const MAX: u32 = 3;

/// The value that changes nothing when it is combined with another.
pub(crate) fn identity(operation: u32) -> u32 {
    if operation == MIN { u32::MAX } else { 0 }
}

#[inline(always)]
pub(crate) fn combine(operation: u32, a: u32, b: u32) -> u32 {
    match operation {
        SUM => a.wrapping_add(b),
        SATURATING_SUM => a.saturating_add(b),
        MIN => a.min(b),
        _ => a.max(b),
    }
}
