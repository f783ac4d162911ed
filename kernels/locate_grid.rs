//! Answers the points that the grid settles.

use super::lib::grid::{Grid, UNSETTLED};
use super::lib::queries::Queries;
use super::prelude::*;

kernel! {
    "locate_grid" uses [];
    struct Step<'a> {
        grid: Grid<'a>,
        queries: Queries<'a>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let label = self.grid.grid_label(self.queries.point_at(i));
        self.queries.found.set(i, if label == UNSETTLED { 0 } else { self.queries.answer(label) });
    }
}
