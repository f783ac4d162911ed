//! An entry of a bridge list: a key, and its ranks in the list's two sources.

use crate::backend::step::record;

record! {
    struct Bridge {
        /// Low word first.
        key: [u32; 2],
        ranks: [u32; 2],
    }
}

#[inline(always)]
pub(crate) fn joined([low, high]: [u32; 2]) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

#[inline(always)]
pub(crate) fn halves(key: u64) -> [u32; 2] {
    [key as u32, (key >> 32) as u32]
}
