//! Answers points by multilocation: all of them, or those that the grid or the hierarchy has left.
//!
//! Behind those such points are rare, and lanes that run in step all pay for the search if one
//! needs it. So each invocation takes several points, and skips to the next that is left.

use super::lib::queries::Queries;
use super::lib::tree::Tree;
use super::prelude::*;

/// The points to take: all, those whose answer is 0, or those in the masks that `locate_packed` leaves.
pub(crate) const ALL: u32 = 0;
pub(crate) const UNANSWERED: u32 = 1;
pub(crate) const MASKED: u32 = 2;

kernel! {
    "locate_tree" uses [];
    struct Step<'a> {
        tree: Tree<'a>,
        queries: Queries<'a>,
        left: u32,
        /// The number of invocations. Each takes at most 32 points: consecutive ones if there are masks,
        /// and else ones that are this far apart.
        turn_len: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, id: u32) {
        let len = self.queries.batch_len();
        let turns = len.div_ceil(self.turn_len);
        let (first, stride, mask) = match self.left {
            MASKED => (id * turns, 1, self.queries.found_at(len + id)),
            _ => (id, self.turn_len, u32::MAX),
        };
        for (turn, i) in (0..turns).zip((first..len).step_by(stride as usize)) {
            if mask >> turn & 1 == 1 && (self.left != UNANSWERED || self.queries.found_at(i) == 0) {
                self.queries.answer(i, Some(self.tree.multilocate(self.queries.point_at(i))));
            }
        }
    }
}
