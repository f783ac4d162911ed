//! Finds the leaf of each event point, in the form that an m-way search takes down the tree. One
//! invocation stands for one event point.

use super::endpoint::{EventPoint, SLAB_LEN};
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "segments/segment_tree/leaf_spans";
    struct Step<'a> {
        event_points: &'a Buffer<EventPoint>,
        /// Output: for each event point, the range of leaves that holds just its own.
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let start = self.event_points.get(i).gap.saturating_sub(1) / SLAB_LEN;
        self.spans.set(i, Span { start, end: start + 1 });
    }
}
