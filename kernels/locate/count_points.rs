//! Adds each located point to its polygon's count.
//!
//! A CREW PRAM has no atomic addition, so it sorts the pairs of `locate_pairs` instead.

use super::queries::Queries;
use crate::kernels::prelude::*;

kernel! {
    "locate/count_points";
    struct Step<'a> {
        queries: Queries<'a>,
        counts_start: u32,
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if i < self.queries.batch_len()
            && let Some(polygon) = self.queries.polygon_at(i)
        {
            self.counts.add(self.counts_start + polygon, 1);
        }
    }
}
