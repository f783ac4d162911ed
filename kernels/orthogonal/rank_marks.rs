//! From sorted marks, lists their numbers and notes where each number has come to.

use super::mark::Mark;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/rank_marks";
    struct Step<'a> {
        marks: &'a Buffer<Mark>,
        order: &'a mut Buffer<u32>,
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
