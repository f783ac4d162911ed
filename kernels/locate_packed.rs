//! The form of `locate_grid` for points that are packed pairs of `f64`, each fetched by one load.
//!
//! The shader takes an invocation's points through each stage together, so that its lanes stay in step.

use super::lib::grid::{Grid, UNSETTLED};
use super::lib::queries::Queries;
use super::prelude::*;
use crate::geometry::Xy;

kernel! {
    "locate_packed" uses [];
    struct Step<'a> {
        grid: Grid<'a>,
        /// A whole job, which starts at the start of each buffer. After its answers goes a word for each
        /// invocation, with a bit for each of its points that is unsettled.
        queries: Queries<'a>,
        /// The number of invocations. Each takes at most 32 consecutive points.
        turn_len: u32,
        /// The same points again.
        packed: &'a Buffer<Xy>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, id: u32) {
        let (len, mut unsettled) = (self.queries.batch_len(), 0);
        let turns = len.div_ceil(self.turn_len);
        for (turn, i) in (0..turns).zip(id * turns..len) {
            let label = Some(self.grid.grid_label(self.packed.get(i))).filter(|&label| label != UNSETTLED);
            self.queries.answer(i, label);
            unsettled |= u32::from(label.is_none()) << turn;
        }
        self.queries.found.set(len + id, unsettled);
    }
}
