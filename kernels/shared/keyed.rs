//! A value, and the key that it is sorted by.

use crate::backend::step::record;

record! {
    struct Keyed {
        key: u32,
        value: u32,
    }
}

record! {
    /// Some of a key's bits.
    struct Digit {
        shift: u32,
        radix: u32,
    }
}

/// A twin keeps a counter for each digit in the first-level cache.
pub(crate) const MAX_RADIX: usize = 2048;

impl Digit {
    #[inline(always)]
    pub(crate) fn of(self, key: u32) -> usize {
        (key >> self.shift & (self.radix - 1)) as usize % MAX_RADIX
    }
}
