//! An item of a sequence, whose label totals the weights of the earlier items with lower keys.

use crate::backend::step::record;

record! {
    struct Weighted {
        key: u32,
        weight: u32,
        label: u32,
        number: u32,
    }
}

/// Keys are taken this many bits at a time, from the top. The bits above are the item's group.
pub(crate) const DIGIT_BITS: u32 = 4;
pub(crate) const DIGITS: usize = 1 << DIGIT_BITS;

/// The group and the digit of a key.
#[inline(always)]
pub(crate) fn split_key(key: u32, shift: u32) -> (u32, usize) {
    (key >> shift >> DIGIT_BITS, (key >> shift) as usize % DIGITS)
}
