//! Divides an array into blocks of equal length, one for each invocation. The last block is always
//! shorter than that, and may be empty.

use std::ops::Range;

use crate::backend::step::record;

record! {
    struct Blocks {
        /// The length of the array.
        len: u32,
        block_len: u32,
    }
}

impl Blocks {
    pub(crate) fn range(self, block: u32) -> Range<u32> {
        let start = block * self.block_len;
        start..self.len.min(start + self.block_len)
    }

    pub(crate) fn count(self) -> u32 {
        self.len / self.block_len + 1
    }
}
