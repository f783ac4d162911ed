//! Answers points by multilocation: all of them, or those that the grid or the hierarchy has left.
//!
//! Behind those such points are rare, and lanes that run in step all pay for the search if one
//! needs it. So each invocation takes several points, and skips to the next that is left.

use super::lib::queries::Queries;
use super::lib::tree::Tree;
use super::prelude::*;

kernel! {
    "locate_tree" uses [];
    struct Step<'a> {
        tree: Tree<'a>,
        queries: Queries<'a>,
        follows_front: u32,
        /// The number of invocations, which is the distance between the points of each.
        turn_len: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, first: u32) {
        for i in (first..self.queries.batch_len()).step_by(self.turn_len as usize) {
            if self.follows_front == 0 || self.queries.found_at(i) == 0 {
                self.queries.answer(i, Some(self.tree.multilocate(self.queries.point_at(i))));
            }
        }
    }
}
