//! For a piece that is about to leave a list, finds the next piece down among those that stay: the
//! highest of its predecessors in the classes that stay.

use super::piece::{ENTRY_BITS, STAND_IN};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "segments/plane_sweep_tree/find_predecessors";
    struct Step<'a, O: Order<Item = u32>> {
        order: O,
        /// The number of leaving entries. Those of L lists come before `first_right`.
        len: u32,
        first_right: u32,
        class_count: u32,
        entries: &'a Buffer<u32>,
        /// A plane of `len` ranks for each class. In the first, each list is ranked in itself.
        ranks: &'a Buffer<u32>,
        /// Beside each rank, the list that it is a rank in.
        origins: &'a Buffer<u32>,
        list_starts: &'a Buffer<u32>,
        predecessors: &'a mut Buffer<u32>,
    }
}

impl<O: Order<Item = u32>, W: Watch> Twin<'_, O, W> {
    /// The stand-in for no piece if there is none.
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
