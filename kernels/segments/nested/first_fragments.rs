//! Gives each segment its span of gaps and its fragment in the first region. A segment with no length
//! is never present, and is not flagged.

use super::fragment::whole_fragment;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::{Endpoint, STARTS};
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

kernel! {
    "segments/nested/first_fragments";
    struct Step<'a> {
        endpoints: &'a Buffer<Endpoint>,
        spans: &'a mut Buffer<Span>,
        fragments: &'a mut Buffer<WideKeyed>,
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
