//! Answers the points that the grid settles, and marks the rest.

use super::lib::grid::{Grid, UNSETTLED};
use super::lib::queries::Queries;
use super::prelude::*;

kernel! {
    "locate_grid";
    struct Step<'a> {
        grid: Grid<'a>,
        queries: Queries<'a>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if i < self.queries.batch_len() {
            let label = self.grid.grid_label(self.queries.point_at(i));
            self.queries.answer(i, (label != UNSETTLED).then_some(label));
        }
    }
}
