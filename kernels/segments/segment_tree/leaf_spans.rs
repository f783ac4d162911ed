//! Gives each event point the span of its leaf.

use super::endpoint::{EventPoint, SLAB_LEN};
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "segments/segment_tree/leaf_spans";
    struct Step<'a> {
        event_points: &'a Buffer<EventPoint>,
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let start = self.event_points.get(i).gap.saturating_sub(1) / SLAB_LEN;
        self.spans.set(i, Span { start, end: start + 1 });
    }
}
