//! A segment that crosses no other.

use crate::backend::step::record;

record! {
    /// Pieces are numbered so that of two that a sweep line meets, the lower has the lower number.
    struct Piece {
        /// Two stops on its line, in sweep order.
        a: u32,
        b: u32,
        /// It is present from this stop up to, but not at, the stop `end`.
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

/// A node's catalog takes one in this many of its parent's entries.
pub(crate) const SAMPLE_STRIDE: u32 = 4;

/// An entry of a list is a piece's number and then, in this many bits, the height of the lowest
/// node that holds both its ends. So entries sort as their pieces do.
pub(crate) const HEIGHT_BITS: u32 = 5;
