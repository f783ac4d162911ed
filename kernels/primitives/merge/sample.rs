//! A regular sample of a sorted list in the arena: the last item of every `stride`. With a stride
//! of 1, it is the whole list.

use std::ops::Range;

use crate::backend::step::record;

record! {
    struct Sample {
        /// The first slot of the whole list.
        start: u32,
        stride: u32,
        /// The number of items in the sample.
        len: u32,
    }
}

/// In a cascade, a list that is still growing passes on one in this many of its items.
pub(crate) const SAMPLE_STRIDE: u32 = 4;

impl Sample {
    pub(crate) fn of(list: Range<u32>, stride: u32) -> Self {
        Self { start: list.start, stride, len: (list.end - list.start) / stride }
    }

    /// The slot of the sample's item at `index`.
    #[inline(always)]
    pub(crate) fn slot_of(self, index: u32) -> u32 {
        self.start + (index + 1) * self.stride - 1
    }
}
