//! The last of every `stride` items of a sorted list.

use std::ops::Range;

use crate::backend::step::record;

record! {
    struct Sample {
        /// Where the whole list starts.
        start: u32,
        stride: u32,
        /// The length of the sample.
        len: u32,
    }
}

/// A list passes on one in this many of its items, until it is complete.
pub(crate) const SAMPLE_STRIDE: u32 = 4;

impl Sample {
    pub(crate) fn of(list: Range<u32>, stride: u32) -> Self {
        Self { start: list.start, stride, len: (list.end - list.start) / stride }
    }

    #[inline(always)]
    pub(crate) fn slot_of(self, index: u32) -> u32 {
        self.start + (index + 1) * self.stride - 1
    }
}
