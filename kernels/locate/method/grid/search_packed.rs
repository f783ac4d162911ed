//! The form of `search` for points that are packed pairs of `f64`, so that one load fetches a point.
//! Loads are what a software adapter spends its time on.
//!
//! The shader has no exact tests, and leaves the word 0 for a point that needs them. This twin has no
//! filter, and so leaves none.

use super::tables::Tables;
use crate::geometry::Xy;
use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/search_packed";
    struct Step<'a> {
        tables: Tables<'a>,
        queries: Queries<'a>,
        /// How many consecutive points an invocation takes: at most 32.
        points_each: u32,
        /// The points of `queries` again.
        packed: &'a Buffer<Xy>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, invocation: u32) {
        let (queries, first) = (&self.queries, invocation * self.points_each);
        for i in first..queries.batch_len().min(first + self.points_each) {
            queries
                .set_found(i, self.tables.answer(self.packed.get(i), queries.batch.wants_all != 0));
        }
    }
}
