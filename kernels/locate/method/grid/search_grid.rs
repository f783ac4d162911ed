//! Answers the points that the grid settles, and marks the rest.

use super::lookup::{Grid, UNSETTLED};
use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/search_grid";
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
