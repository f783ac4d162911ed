//! Turns sorted marks into a permutation and its inverse. One invocation takes one mark.

use super::mark::Mark;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/rank_marks";
    struct Step<'a> {
        /// The marks, in sorted order.
        marks: &'a Buffer<Mark>,
        /// For each position, the number of the mark there.
        order: &'a mut Buffer<u32>,
        /// For each number, the position of its mark.
        positions: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let number = self.marks.get(position).number();
        self.order.set(position, number);
        self.positions.set(number, position);
    }
}
