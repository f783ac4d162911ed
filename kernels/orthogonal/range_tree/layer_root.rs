//! Enters the items at the root, in line.

use super::layer::Lodger;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/layer_root";
    struct Step<'a> {
        items: &'a Buffer<u32>,
        spans: &'a Buffer<Span>,
        lodgers: &'a mut Buffer<Lodger>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(i);
        let span = self.spans.get(item);
        self.lodgers.set(i, Lodger { item, first: span.start, last: span.end - 1 });
    }
}
