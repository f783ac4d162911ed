//! Enters each piece in two lists: L of the leaf where it ends, and R of the leaf where it starts.

use super::piece::ENTRY_BITS;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/plane_sweep_tree/enter_pieces";
    struct Step<'a> {
        /// The number of leaves. All the L lists come before all the R lists.
        width: u32,
        /// Zero, or else twice the width, to give each height lists of its own.
        class_stride: u32,
        leaf_of: &'a Buffer<u32>,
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
