//! Answers points from the grid, and marks those of crowded cells for the plane-sweep tree.

use super::tables::Tables;
use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/search";
    struct Step<'a> {
        tables: Tables<'a>,
        queries: Queries<'a>,
        /// How many consecutive points an invocation takes: at most 32.
        points_each: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, invocation: u32) {
        let (queries, first) = (&self.queries, invocation * self.points_each);
        for i in first..queries.batch_len().min(first + self.points_each) {
            queries.set_found(
                i,
                self.tables.answer(queries.point_at(i), queries.batch.wants_all != 0),
            );
        }
    }
}
