//! Enters each piece in two lists: L of the leaf where it ends, and R of the leaf where it starts.

use super::lib::keyed::Keyed;
use super::lib::piece::HEIGHT_BITS;
use super::prelude::*;

kernel! {
    "tree_entries" uses ["lib/keyed", "lib/piece"];
    struct Step<'a> {
        /// The number of leaves. All the L lists come before all the R lists.
        width: u32,
        leaf_of: &'a Buffer<u32>,
        entries: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, piece: u32) {
        let last = self.leaf_of.get(2 * piece);
        let first = self.leaf_of.get(2 * piece + 1);
        let entry = piece << HEIGHT_BITS | (32 - (first ^ last).leading_zeros());
        self.entries.set(2 * piece, Keyed { key: last, value: entry });
        self.entries.set(2 * piece + 1, Keyed { key: self.width + first, value: entry });
    }
}
