//! Takes each query's label for its count.

use super::lib::weighted::Weighted;
use super::prelude::*;

kernel! {
    "dominance_counts";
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
