//! Copies each query's label to the output, as its count. One invocation takes one item, and does
//! nothing if that is a point.

use super::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/dominance/read_counts";
    struct Step<'a> {
        /// Numbers below this are points, and the rest are queries.
        point_count: u32,
        /// The labelled items, in any order.
        items: &'a Buffer<Weighted>,
        /// One for each query.
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(i);
        if let Some(query) = item.number.checked_sub(self.point_count) {
            self.counts.set(query, item.label);
        }
    }
}
