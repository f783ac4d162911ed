//! Asks, for each entry, which of those below it at the right wall were above it at the left one.

use super::dominance_query::Window;
use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/hammock/crossing_queries";
    struct Step<'a> {
        /// In the order at the right walls, the ranks at the left ones.
        ranks: &'a Buffer<u32>,
        windows: &'a mut Buffer<Window>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.windows
            .set(i, Window { owner: i, start: 0, end: i, low: self.ranks.get(i), high: u32::MAX });
    }
}
