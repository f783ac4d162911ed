//! Builds the sequence for dominance counting: points and queries in order of y, keyed by their
//! rank in x. A point weighs 1 and a query 0. One invocation makes one item.

use super::weighted::Weighted;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/dominance/make_items";
    struct Step<'a> {
        /// Numbers below this are points, and the rest are queries.
        point_count: u32,
        /// The marks of the points and queries, sorted by y.
        by_y: &'a Buffer<Mark>,
        /// For each number, its rank in x.
        x_positions: &'a Buffer<u32>,
        /// The sequence.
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
