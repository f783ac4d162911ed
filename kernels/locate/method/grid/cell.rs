//! The layout of the grid's words.
//!
//! Each cell is one word, whose two low bits say what it is:
//!
//! | Low bits | Cell | The other bits |
//! |---|---|---|
//! | 1 or 2 | No edge comes near it, so the word is the `Location` of all its points | |
//! | [`SPLIT`] | It is split into 4 × 4 children | where the 16 words of the children start |
//! | [`LEAF`] | It lists the runs of edges that come near it | where that list starts |
//!
//! A leaf starts with two words: the `Location` given by the lowest polygon that covers the whole
//! cell, and the number of its entries, with the flags [`IS_CROWDED`] and [`HAS_COVER_LIST`]. Two
//! words follow for each entry, in the order of the parts: [`edges_word`] and [`polygon_word`].

use crate::geometry::location::RELATION_BITS;

pub(crate) const LEAF: u32 = 0;
pub(crate) const SPLIT: u32 = 3;

/// A split divides a cell's width and height by two to this power.
pub(crate) const SPLIT_BITS: u32 = 2;
pub(crate) const CHILDREN: u32 = 16;

/// The most edges that a run has.
pub(crate) const RUN_EDGES: u32 = 7;

pub(crate) const LEAF_HEADER_WORDS: u32 = 2;
pub(crate) const ENTRY_WORDS: u32 = 2;

/// The leaf would have too many edges, so it lists none, and the plane-sweep tree answers.
pub(crate) const IS_CROWDED: u32 = 1 << 30;
/// Several parts cover the whole cell. The word after the entries leads to the list of them.
pub(crate) const HAS_COVER_LIST: u32 = 1 << 31;

/// The flags of an entry. The first two say that an end of the run is left of the cell.
pub(crate) const ENDS_LEFT: u32 = 1;
pub(crate) const STARTS_LEFT: u32 = 2;
/// The entry adds one to its part's count of crossings, wherever in the cell the point is.
pub(crate) const FLIPS: u32 = 4;
/// The entry is the last of its part, so the part's count of crossings is complete.
pub(crate) const ENDS_PART: u32 = 8;
pub(crate) const FLAG_BITS: u32 = 4;

#[inline(always)]
pub(crate) fn tag_of(word: u32) -> u32 {
    word % 4
}

#[inline(always)]
pub(crate) fn offset_of(word: u32) -> u32 {
    word / 4
}

#[inline(always)]
pub(crate) fn tagged(tag: u32, offset: u32) -> u32 {
    offset * 4 + tag
}

/// Whether a cell's word is itself the answer.
#[inline(always)]
pub(crate) fn is_answer(word: u32) -> bool {
    word.wrapping_add(1) & 2 != 0
}

/// Which child of a split cell has a lattice point, if the children are `2^bits` units wide.
#[inline(always)]
pub(crate) fn child_at([x, y]: [u32; 2], bits: u32) -> u32 {
    (y >> bits) % 4 * 4 + (x >> bits) % 4
}

/// The number of entries, from the second word of a leaf.
#[inline(always)]
pub(crate) fn entry_count(word: u32) -> u32 {
    word % IS_CROWDED
}

/// A run's number, and a bit for each of its edges that comes near the cell.
#[inline(always)]
pub(crate) fn edges_word(run: u32, edges: u32) -> u32 {
    run << RUN_EDGES | edges
}

#[inline(always)]
pub(crate) fn run_of(edges_word: u32) -> u32 {
    edges_word >> RUN_EDGES
}

#[inline(always)]
pub(crate) fn edges_of(edges_word: u32) -> u32 {
    edges_word % (1 << RUN_EDGES)
}

/// The number of a run's polygon, and the entry's flags.
#[inline(always)]
pub(crate) fn polygon_word(polygon: u32, flags: u32) -> u32 {
    polygon << FLAG_BITS | flags
}

/// The `Location` of a point that is inside a polygon.
#[inline(always)]
pub(crate) fn inside(polygon: u32) -> u32 {
    polygon << RELATION_BITS | 2
}

/// The `Location` of a point that is on a polygon's boundary.
#[inline(always)]
pub(crate) fn on_boundary(polygon: u32) -> u32 {
    polygon << RELATION_BITS | 3
}
