//! Answers points by multilocation in the plane-sweep tree: all of them, or only those that an earlier
//! step has left.
//!
//! Points that are left are rare, and lanes that run in step all pay for the search if one needs it.
//! So an invocation may take several points, and skips to the next that is due.

use super::label_queries::LabelQueries;
use crate::geometry::location::{OUTSIDE, lower_of};
use crate::kernels::locate::location::{cover_in, is_left_to_tree};
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::Tree;

/// Which points are due: all; those whose word is 0; or those that the grid has marked by
/// `left_to_tree`, where a polygon that covers the cell may be lower than any that the tree finds.
pub(crate) const ALL_POINTS: u32 = 0;
pub(crate) const UNANSWERED: u32 = 1;
pub(crate) const IN_CROWDED_CELLS: u32 = 2;

kernel! {
    "locate/method/plane_sweep";
    struct Step<'a> {
        tree: Tree<'a>,
        queries: LabelQueries<'a>,
        due: u32,
        /// The number of invocations. Each takes at most 32 points, which are this far apart.
        stride: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, id: u32) {
        let queries = &self.queries;
        for i in (id..queries.batch_len()).step_by(self.stride as usize) {
            let cover = match self.due {
                ALL_POINTS => Some(OUTSIDE),
                UNANSWERED => (queries.found_at(i) == 0).then_some(OUTSIDE),
                _ => Some(queries.found_at(i)).filter(|&word| is_left_to_tree(word)).map(cover_in),
            };
            if let Some(cover) = cover {
                let found = queries.word_of(self.tree.multilocate(queries.point_at(i)));
                queries.set_found(i, lower_of(found, cover));
            }
        }
    }
}
