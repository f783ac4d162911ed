//! The part of a segment that lies in one region of the nested tree.
//!
//! It is a [`WideKeyed`] of the item that orders know it by, its region or list, and four times the
//! number of its span, plus a bit for each end of that span that lies within the region.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

pub(crate) const HAS_START: u32 = 1;
pub(crate) const HAS_END: u32 = 2;
pub(crate) const END_BITS: u32 = 2;

/// All of a segment, in the first region.
#[inline(always)]
pub(crate) fn whole_fragment(item: u32, span: u32) -> WideKeyed {
    WideKeyed { low: item, high: 0, value: span << END_BITS | HAS_START | HAS_END }
}

bindings! {
    #[derive(Clone, Copy)]
    struct Fragments<'a> as FragmentsTwin in "segments/nested/fragment" {
        fragments: &'a Buffer<WideKeyed>,
        spans: &'a Buffer<Span>,
    }
}

impl<W: Watch> FragmentsTwin<'_, W> {
    /// An end that is not within the region is as far off as can be.
    #[inline(always)]
    pub(crate) fn span_of(&self, fragment: WideKeyed) -> Span {
        let Span { start, end } = self.spans.get(fragment.value >> END_BITS);
        let has = |bit| fragment.value & bit != 0;
        Span {
            start: if has(HAS_START) { start } else { 0 },
            end: if has(HAS_END) { end } else { u32::MAX },
        }
    }
}
