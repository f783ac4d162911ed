//! Turns the segments of a segment tree into the input of a nested tree.
//!
//! There is an invocation for each sorted endpoint. The one at a segment's left end writes that
//! segment's span and its fragment. A zero-length segment is never present on a sweep line, and
//! gets neither.

use super::fragment::whole_fragment;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::{Endpoint, STARTS};
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

kernel! {
    "segments/nested/first_fragments";
    struct Step<'a> {
        /// The sorted endpoints.
        endpoints: &'a Buffer<Endpoint>,
        /// Output: for each segment, the range of gaps in which it is present.
        spans: &'a mut Buffer<Span>,
        /// Output: for each segment, its whole fragment, whose item is twice its number.
        fragments: &'a mut Buffer<WideKeyed>,
        /// Output: 1 for each segment that has a fragment. It starts as zeros.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.endpoints.get(position);
        if endpoint.phase == STARTS {
            let segment = endpoint.id / 2;
            self.spans.set(segment, Span { start: position + 1, end: endpoint.other + 1 });
            self.fragments.set(segment, whole_fragment(2 * segment, segment));
            self.flags.set(segment, 1);
        }
    }
}
