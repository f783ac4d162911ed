//! A fragment: the part of a segment that lies in one region of the nested tree.
//!
//! It is stored as a [`WideKeyed`], so that the generic kernels can sort and move it:
//!
//! - `low` is its item, by which an order compares it with other fragments.
//! - `high` is the list that it is in: a region, a slab, a cell or a trapezoid.
//! - `value` is the index of its segment's span, shifted left by [`END_BITS`], with [`HAS_START`]
//!   and [`HAS_END`] in the low bits.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

/// Set if the segment starts within the region, and does not come in through its left wall.
pub(crate) const HAS_START: u32 = 1;
/// Set if the segment ends within the region, and does not go out through its right wall.
pub(crate) const HAS_END: u32 = 2;
pub(crate) const END_BITS: u32 = 2;

/// The fragment that is a whole segment, in the one region of the first level.
#[inline(always)]
pub(crate) fn whole_fragment(item: u32, span: u32) -> WideKeyed {
    WideKeyed { low: item, high: 0, value: span << END_BITS | HAS_START | HAS_END }
}

bindings! {
    /// Fragments, and the spans that they refer to.
    #[derive(Clone, Copy)]
    struct Fragments<'a> as FragmentsTwin in "segments/nested/fragment" {
        fragments: &'a Buffer<WideKeyed>,
        /// The range of positions at which each whole segment is present.
        spans: &'a Buffer<Span>,
    }
}

impl<W: Watch> FragmentsTwin<'_, W> {
    /// A fragment's range of positions. An end that is outside the region is moved as far out as it
    /// can be: to 0, or to the greatest `u32`.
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
