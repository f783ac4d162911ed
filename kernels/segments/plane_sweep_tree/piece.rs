//! A segment that crosses no other.

use crate::backend::step::record;

record! {
    /// Pieces are numbered so that of two that a sweep line meets, the lower has the lower number.
    struct Piece {
        /// Two event points on its line, in sweep order.
        a: u32,
        b: u32,
        /// It is present from this event point up to, but not at, the event point `end`.
        start: u32,
        end: u32,
        /// The label of the points just above it.
        above: u32,
        /// The label of the points on it.
        on: u32,
    }
}

/// The endpoints in one leaf of the plane-sweep tree.
pub(crate) const LEAF_LEN: u32 = 32;

/// An entry of a list is a piece's number, and then this many bits: the height of the lowest node
/// that holds both its ends, and last [`STAND_IN`]. So entries sort as their pieces do.
pub(crate) const ENTRY_BITS: u32 = 6;

/// Marks an entry that only holds the place of one that has left the list. One that stands in for
/// no piece at all is just this bit, and comes before all others.
pub(crate) const STAND_IN: u32 = 1;

#[inline(always)]
pub(crate) fn height_of(entry: u32) -> u32 {
    entry % (1 << ENTRY_BITS) / 2
}
