//! The pieces that a plane-sweep tree holds, and the entries that stand for them in its lists.

use crate::backend::step::record;

record! {
    /// A part of an edge that crosses no other piece. Pieces are numbered from bottom to top: if
    /// one sweep line meets two of them, the lower one has the lower number. So comparing two
    /// pieces takes no geometry.
    struct Piece {
        /// With `b`, two event points that define the piece's line, in sweep order. They need not
        /// be its ends, since a piece that was cut at a crossing keeps the exact line of its edge.
        a: u32,
        b: u32,
        /// The piece is present from this event point up to, but not including, the event point
        /// `end`.
        start: u32,
        end: u32,
        /// The label of the points just above the piece.
        above: u32,
        /// The label of the points on the piece.
        on: u32,
    }
}

/// The number of endpoints in a leaf of the plane-sweep tree.
pub(crate) const LEAF_LEN: u32 = 32;

/// An entry of a list is one word: a piece's number, shifted left by this many bits. So entries
/// sort as their pieces do. The lowest bit is [`STAND_IN`], and the five above it hold the piece's
/// class, which is the height of the lowest node that holds both its ends.
pub(crate) const ENTRY_BITS: u32 = 6;

/// Marks an entry that only keeps the place of a piece that has left the list, and that sorts as
/// the next piece down. If there is no such piece, the entry is this bit alone, which sorts before
/// all others.
pub(crate) const STAND_IN: u32 = 1;

/// The class of an entry's piece: the height of the lowest node that holds both its ends.
#[inline(always)]
pub(crate) fn height_of(entry: u32) -> u32 {
    entry % (1 << ENTRY_BITS) / 2
}
