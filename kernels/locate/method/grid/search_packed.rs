//! The form of `locate_grid` for points that are packed pairs of `f64`, each fetched by one load.
//!
//! The shader takes an invocation's points through each stage together, so that its lanes stay in step.

use super::lookup::{Grid, UNSETTLED};
use crate::geometry::Xy;
use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;

/// The consecutive points of one invocation: a bit of a word for each.
pub(crate) const PACK_LEN: u32 = 32;

kernel! {
    "locate/method/grid/search_packed";
    struct Step<'a> {
        grid: Grid<'a>,
        /// A whole job, which starts at the start of each buffer.
        queries: Queries<'a>,
        /// The same points again.
        packed: &'a Buffer<Xy>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, id: u32) {
        for i in id * PACK_LEN..self.queries.batch_len().min((id + 1) * PACK_LEN) {
            let label = self.grid.grid_label(self.packed.get(i));
            self.queries.answer(i, (label != UNSETTLED).then_some(label));
        }
    }
}
