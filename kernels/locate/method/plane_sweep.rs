//! Answers points by multilocation: all of them, or those that the grid or the hierarchy has left.
//!
//! Behind those such points are rare, and lanes that run in step all pay for the search if one
//! needs it. So each invocation takes several points, and skips to the next that is left.

use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::Tree;

kernel! {
    "locate/method/plane_sweep";
    struct Step<'a> {
        tree: Tree<'a>,
        queries: Queries<'a>,
        /// If 0, it takes only the points whose answer is 0.
        takes_all: u32,
        /// The number of invocations. Each takes at most 32 points, which are this far apart.
        turn_len: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, id: u32) {
        for i in (id..self.queries.batch_len()).step_by(self.turn_len as usize) {
            if self.takes_all == 1 || self.queries.found_at(i) == 0 {
                self.queries.answer(i, Some(self.tree.multilocate(self.queries.point_at(i))));
            }
        }
    }
}
