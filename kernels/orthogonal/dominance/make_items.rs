//! Makes the sequence for counting: by y, and keyed by x. Points weigh 1, and queries nothing.

use super::weighted::Weighted;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/dominance/make_items";
    struct Step<'a> {
        /// The points have the lowest numbers.
        point_count: u32,
        by_y: &'a Buffer<Mark>,
        x_positions: &'a Buffer<u32>,
        items: &'a mut Buffer<Weighted>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let number = self.by_y.get(i).number();
        let weight = (number < self.point_count).into();
        self.items.set(i, Weighted { key: self.x_positions.get(number), weight, label: 0, number });
    }
}
