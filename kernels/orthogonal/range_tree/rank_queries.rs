//! Finds the position of each query's mark among the items' marks on one axis, by binary search.

use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Sortable;

kernel! {
    "orthogonal/range_tree/rank_queries";
    struct Step<'a> {
        mark_count: u32,
        marks: &'a Buffer<Mark>,
        /// In any order.
        queries: &'a Buffer<Mark>,
        /// By the number of the query's mark.
        positions: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let query = self.queries.get(i);
        self.positions.set(
            query.number(),
            partition_point(0..self.mark_count, |k| self.marks.get(k).precedes(query)),
        );
    }
}
