//! Answers the points that have no answer yet, by multilocation.
//!
//! Behind the grid such points are rare, and lanes that run in step all pay for the search if one
//! needs it. So each invocation takes several points, and skips to the next that is left.

use super::lib::queries::Queries;
use super::lib::tree::Tree;
use super::prelude::*;

kernel! {
    "locate_tree" uses [];
    struct Step<'a> {
        tree: Tree<'a>,
        queries: Queries<'a>,
        /// The number of invocations, which is the distance between the points of each.
        turn_len: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, first: u32) {
        for i in (first..self.queries.point_format.len).step_by(self.turn_len as usize) {
            if self.queries.found.get(i) == 0 {
                let label = self.tree.multilocate(self.queries.point_at(i));
                self.queries.found.set(i, self.queries.answer(label));
            }
        }
    }
}
