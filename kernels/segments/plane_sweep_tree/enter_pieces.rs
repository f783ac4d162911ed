//! Enters each piece in two lists: the L list of the leaf where it ends, and the R list of the leaf
//! where it starts. One invocation stands for one piece. A sort by key then forms the lists.

use super::piece::ENTRY_BITS;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/plane_sweep_tree/enter_pieces";
    struct Step<'a> {
        /// The number of leaves, rounded up to a power of two. The L lists are numbered from 0, and
        /// the R lists from `width`.
        width: u32,
        /// Twice the width to give each class of pieces its own lists, or zero to mix the classes.
        class_stride: u32,
        /// The leaf of each piece's end, and then that of its start.
        leaf_of: &'a Buffer<u32>,
        /// Output: two for each piece, with a list's number as the key and the entry as the value.
        entries: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, piece: u32) {
        let last = self.leaf_of.get(2 * piece);
        let first = self.leaf_of.get(2 * piece + 1);
        let height = 32 - (first ^ last).leading_zeros();
        let (class, value) = (height * self.class_stride, piece << ENTRY_BITS | (2 * height));
        self.entries.set(2 * piece, Keyed { key: class + last, value });
        self.entries.set(2 * piece + 1, Keyed { key: class + self.width + first, value });
    }
}
