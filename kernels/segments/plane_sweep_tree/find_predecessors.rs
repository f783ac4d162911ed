//! Finds the stand-in of each piece that is about to leave an L or R list: the next piece down
//! among those that stay in that list.
//!
//! One invocation stands for one leaving entry. The entry has been ranked in each higher class of
//! its list, which gives a predecessor in each, and the highest of those is the one wanted.
//!
//! The file that the host adds for the order defines `precedes` on entries.

use super::piece::{ENTRY_BITS, STAND_IN};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "segments/plane_sweep_tree/find_predecessors";
    struct Step<'a, O: Order<Item = u32>> {
        order: O,
        /// The number of leaving entries.
        len: u32,
        /// The leaving entries before this index are in L lists, and the rest are in R lists.
        first_right: u32,
        /// The number of planes in `ranks`.
        class_count: u32,
        /// The sorted lists of every class.
        entries: &'a Buffer<u32>,
        /// Planes of `len` ranks each. Plane k ranks each leaving entry in the class k above its
        /// own. So in plane 0 an entry is ranked in its own list, where it finds itself.
        ranks: &'a Buffer<u32>,
        /// For each rank, twice the number of the merge that gave it, plus one.
        origins: &'a Buffer<u32>,
        /// For each merge, where the list that was ranked in starts within `entries`.
        list_starts: &'a Buffer<u32>,
        /// Output: for each piece, its stand-in in the L lists and then that in the R lists.
        predecessors: &'a mut Buffer<u32>,
    }
}

impl<O: Order<Item = u32>, W: Watch> Twin<'_, O, W> {
    /// The entry that rank `i` points to, or the stand-in for no piece if the rank is 0.
    fn predecessor(&self, i: u32) -> u32 {
        match self.ranks.get(i) {
            0 => STAND_IN,
            rank => self.entries.get(self.list_starts.get(self.origins.get(i) / 2) + rank - 1),
        }
    }

    fn main(&self, i: u32) {
        let mut highest = STAND_IN;
        for plane in 1..self.class_count {
            let candidate = self.predecessor(plane * self.len + i);
            if O::precedes(&self.order, highest, candidate) {
                highest = candidate;
            }
        }
        let piece = self.predecessor(i) >> ENTRY_BITS;
        self.predecessors.set(2 * piece + u32::from(i >= self.first_right), highest | STAND_IN);
    }
}
