//! Conversions between a `u64` and the pair of words, low word first, in which a shader holds it.

#[inline(always)]
pub(crate) fn from_words([low, high]: [u32; 2]) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

#[inline(always)]
pub(crate) fn to_words(key: u64) -> [u32; 2] {
    [key as u32, (key >> 32) as u32]
}
