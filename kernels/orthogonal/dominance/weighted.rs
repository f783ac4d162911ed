//! An item of a sequence, to be labelled with the total weight of the earlier items that have lower
//! keys.

use crate::backend::step::record;

record! {
    struct Weighted {
        key: u32,
        weight: u32,
        /// The total so far.
        label: u32,
        /// The point or query that the item stands for.
        number: u32,
    }
}

/// The radix sort takes this many bits of the keys in each pass, from the top down.
pub(crate) const DIGIT_BITS: u32 = 4;
pub(crate) const DIGITS: usize = 1 << DIGIT_BITS;

/// Splits a key into its group and its digit, for the pass that sorts on the bits at `shift`. The
/// *group* is the bits above the digit, which earlier passes have dealt with.
#[inline(always)]
pub(crate) fn split_key(key: u32, shift: u32) -> (u32, usize) {
    (key >> shift >> DIGIT_BITS, (key >> shift) as usize % DIGITS)
}
