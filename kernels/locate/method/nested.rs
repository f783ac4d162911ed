//! Answers points from a nested tree of the pieces. An invocation takes one point. The tree's items are
//! the numbers of the pieces, and the piece on or just below the point gives its label.

use crate::geometry::Xy;
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::kernels::prelude::*;
use crate::kernels::segments::nested::nest::{Nest, Seeker};
use crate::kernels::segments::plane_sweep_tree::tree::{Tree, TreeTwin};
use crate::kernels::segments::segment::NONE;

kernel! {
    "locate/method/nested";
    struct Step<'a> {
        /// Only its event points and its pieces are used.
        tree: Tree<'a>,
        nest: Nest<'a>,
        queries: LabelQueries<'a>,
    }
}

struct AmongPieces<'t, 'a, W: Watch> {
    tree: &'t TreeTwin<'a, W>,
    point: Xy,
    event_point: u32,
}

impl<W: Watch> Seeker for AmongPieces<'_, '_, W> {
    fn is_present(&self, span: u32) -> bool {
        let piece = self.tree.tree_pieces.get(span);
        (piece.start..piece.end).contains(&self.event_point)
    }

    #[inline(always)]
    fn lies_under(&self, item: u32) -> bool {
        self.tree.side_of(self.tree.tree_pieces.get(item), self.point) >= 0
    }

    fn is_beneath(&self, first: u32, second: u32) -> bool {
        first < second
    }
}

impl<W: Watch> Twin<'_, W> {
    fn label_of(&self, point: Xy) -> u32 {
        let (tree, (event_point, label)) = (&self.tree, self.tree.event_point_at(point));
        label.unwrap_or_else(|| {
            match self.nest.neighbours_at(event_point, &AmongPieces { tree, point, event_point }) {
                [NONE, _] => 0,
                [below, _] => {
                    let piece = tree.tree_pieces.get(below);
                    if tree.side_of(piece, point) == 0 { piece.on } else { piece.above }
                }
            }
        })
    }

    fn main(&self, i: u32) {
        if i < self.queries.batch_len() {
            self.queries.answer(i, Some(self.label_of(self.queries.point_at(i))));
        }
    }
}
