//! Makes the dominance queries that find the crossings within each Cover list. One invocation
//! handles one entry, and asks which entries are below it at the right wall but above it at the
//! left wall.
//!
//! The entries of earlier nodes have lower ranks, so they never match.

use super::dominance_query::DominanceQuery;
use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/hammock/crossing_queries";
    struct Step<'a> {
        /// In the order at the right walls, each entry's rank at the left walls.
        ranks: &'a Buffer<u32>,
        /// Output: a query for each entry, with that entry's index as its owner.
        queries: &'a mut Buffer<DominanceQuery>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.queries.set(
            i,
            DominanceQuery { owner: i, start: 0, end: i, low: self.ranks.get(i), high: u32::MAX },
        );
    }
}
