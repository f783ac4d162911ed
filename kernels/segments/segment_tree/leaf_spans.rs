//! Gives each stop the span of its leaf.

use super::endpoint::{SLAB_LEN, Stop};
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "segments/segment_tree/leaf_spans";
    struct Step<'a> {
        stops: &'a Buffer<Stop>,
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let start = self.stops.get(i).gap.saturating_sub(1) / SLAB_LEN;
        self.spans.set(i, Span { start, end: start + 1 });
    }
}
