//! Makes the top layer of the tree, in which every item is at the root. One invocation takes one
//! position of the root list.

use super::layer::NodeEntry;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/layers/enter_root";
    struct Step<'a> {
        /// The item at each position of the root list.
        items: &'a Buffer<u32>,
        /// Each item's span on the last axis.
        spans: &'a Buffer<Span>,
        /// The entries of the top layer.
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
