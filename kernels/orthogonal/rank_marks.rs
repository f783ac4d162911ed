//! From sorted marks, lists their numbers and notes where each number has come to.

use super::mark::Mark;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/rank_marks";
    struct Step<'a> {
        marks: &'a Buffer<Mark>,
        order: &'a mut Buffer<u32>,
        places: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, place: u32) {
        let number = self.marks.get(place).number();
        self.order.set(place, number);
        self.places.set(number, place);
    }
}
