//! Gives each segment its span of gaps and its fragment in the first region. A segment with no length
//! is never present, and is not flagged.

use super::fragment::whole_fragment;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::{STARTS, Tip};
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

kernel! {
    "segments/nested/first_fragments";
    struct Step<'a> {
        tips: &'a Buffer<Tip>,
        spans: &'a mut Buffer<Span>,
        fragments: &'a mut Buffer<WideKeyed>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let tip = self.tips.get(position);
        if tip.phase == STARTS {
            let segment = tip.id / 2;
            self.spans.set(segment, Span { start: position + 1, end: tip.other + 1 });
            self.fragments.set(segment, whole_fragment(2 * segment, segment));
            self.flags.set(segment, 1);
        }
    }
}
