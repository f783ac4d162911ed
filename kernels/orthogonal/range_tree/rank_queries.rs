//! Locates the queries on one axis. One invocation takes one mark of a query, and counts the items'
//! marks that come before it, by binary search.

use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Sortable;

kernel! {
    "orthogonal/range_tree/rank_queries";
    struct Step<'a> {
        mark_count: u32,
        /// The items' marks, in sorted order.
        marks: &'a Buffer<Mark>,
        /// The queries' marks, in any order.
        queries: &'a Buffer<Mark>,
        /// The counts, by the number of the query's mark.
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
