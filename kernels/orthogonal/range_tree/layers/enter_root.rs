//! Enters the items at the root, in root_list.

use super::layer::NodeEntry;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/layers/enter_root";
    struct Step<'a> {
        items: &'a Buffer<u32>,
        spans: &'a Buffer<Span>,
        node_entries: &'a mut Buffer<NodeEntry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(i);
        let span = self.spans.get(item);
        self.node_entries.set(i, NodeEntry { item, first: span.start, last: span.end - 1 });
    }
}
