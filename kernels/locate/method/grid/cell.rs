//! The word that stands for a cell of the grid: a tag in the low bits, and above it a payload.

pub(crate) const TAG_BITS: u32 = 2;
/// No stroke comes near. The payload is the label of all its points.
pub(crate) const UNIFORM: u32 = 0;
/// The payload is the offset of a count, a base label, and that many strokes.
pub(crate) const LEAF: u32 = 1;
/// The payload is the offset of a block of smaller cells, row by row.
pub(crate) const SPLIT: u32 = 2;
/// Too many strokes pass through. The tree must answer.
pub(crate) const CROWDED: u32 = 3;

pub(crate) const SPLIT_BITS: u32 = 2;
pub(crate) const SPLIT_SIDE: u32 = 1 << SPLIT_BITS;
pub(crate) const LEAF_HEADER_WORDS: u32 = 2;

#[inline(always)]
pub(crate) fn cell_word(tag: u32, payload: u32) -> u32 {
    payload << TAG_BITS | tag
}

#[inline(always)]
pub(crate) fn tag_of(word: u32) -> u32 {
    word % (1 << TAG_BITS)
}

#[inline(always)]
pub(crate) fn payload_of(word: u32) -> u32 {
    word >> TAG_BITS
}
