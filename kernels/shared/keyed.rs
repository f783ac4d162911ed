//! A value with a 32-bit key, which is the item of the radix sort.

use crate::backend::step::record;

record! {
    struct Keyed {
        key: u32,
        value: u32,
    }
}

record! {
    /// The bits of a key that one pass of the radix sort looks at.
    struct Digit {
        /// The position of the lowest of them.
        shift: u32,
        /// The number of values that the digit can have, which is a power of two.
        radix: u32,
    }
}

/// The largest radix of a twin, whose counters, one for each digit, should fit in the L1 cache.
pub(crate) const MAX_RADIX: usize = 2048;

impl Digit {
    #[inline(always)]
    pub(crate) fn of(self, key: u32) -> usize {
        (key >> self.shift & (self.radix - 1)) as usize % MAX_RADIX
    }
}
