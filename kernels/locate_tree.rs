//! Answers the points that have no answer yet, by multilocation.

use super::lib::queries::Queries;
use super::lib::tree::Tree;
use super::prelude::*;

kernel! {
    "locate_tree" uses [];
    struct Step<'a> {
        tree: Tree<'a>,
        queries: Queries<'a>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.queries.found.get(i) == 0 {
            let label = self.tree.multilocate(self.queries.point_at(i));
            self.queries.found.set(i, self.queries.answer(label));
        }
    }
}
