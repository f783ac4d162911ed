//! Takes each query's label for its count.

use super::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/dominance/read_counts";
    struct Step<'a> {
        point_count: u32,
        items: &'a Buffer<Weighted>,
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
