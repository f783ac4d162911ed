//! Converts the sorted positions of marks into spans of leaves, on one axis. One invocation takes
//! one item or query.

use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/make_spans";
    struct Step<'a> {
        /// 1 if each object is an interval with two marks. Its span then runs from the first mark's
        /// leaf up to the second's, exclusive. A point has one mark, and spans one leaf.
        has_extent: u32,
        /// The leaf that position 0 maps to.
        first_leaf: u32,
        /// For each mark, how many of the items' marks come before it.
        positions: &'a Buffer<u32>,
        /// One for each object.
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, item: u32) {
        let first = item << self.has_extent;
        let (start, last) =
            (self.positions.get(first), self.positions.get(first + self.has_extent));
        self.spans.set(
            item,
            Span {
                start: start + self.first_leaf,
                end: last + self.first_leaf + 1 - self.has_extent,
            },
        );
    }
}
