//! Gives each item or query its span on one axis, from the positions of its marks.

use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/make_spans";
    struct Step<'a> {
        /// 1 if each item has two marks. A leaf is then a gap between marks, and otherwise a mark.
        has_extent: u32,
        /// The leaf of position 0.
        first_leaf: u32,
        positions: &'a Buffer<u32>,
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
