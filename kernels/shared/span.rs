//! Intervals of the leaves of a complete binary tree, and the nodes that represent them in a range
//! tree, a segment tree or an interval tree. Node 1 is the root, and node i has the children 2i and
//! 2i + 1.

use super::order::Sortable;
use crate::backend::step::{HasShader, record};

record! {
    /// The half-open range from `start` up to `end`. As a span of leaves, a point is a single leaf.
    /// An index stores no item in the first or the last leaf.
    struct Span {
        start: u32,
        end: u32,
    }
}

/// The ancestors of a point's leaf. If a span contains the point, exactly one of them is in the
/// span's [`COVER`].
pub(crate) const PATH: u32 = 0;
/// The canonical nodes of a span: the fewest nodes whose leaves are exactly the span's.
pub(crate) const COVER: u32 = 1;
/// The two children of the lowest inner node that contains a span. Under the left child, the span
/// contains every leaf from its start on. Under the right child, it contains every leaf before its
/// end.
pub(crate) const SPLIT_CHILDREN: u32 = 2;

impl Span {
    /// One of the span's nodes of a `kind`, which is [`PATH`], [`COVER`] or [`SPLIT_CHILDREN`].
    /// There are at most two at each height, so `slot` is twice the height, plus 0 for the left one
    /// or 1 for the right. Returns 0 if that slot has no node. `width` is the number of leaves.
    #[inline]
    pub(crate) fn node(self, kind: u32, width: u32, slot: u32) -> u32 {
        let (height, side) = (slot / 2, slot % 2);
        let (start, end) = (width + self.start, width + self.end);
        let (first, past) = (start.div_ceil(1 << height), end >> height);
        match kind {
            PATH if side == 0 => start >> height,
            COVER if first < past && [first, past][side as usize] % 2 == 1 => {
                [first, past - 1][side as usize]
            }
            SPLIT_CHILDREN if height == ((start ^ (end - 1)) | 1).ilog2() => {
                start >> height & !1 | side
            }
            _ => 0,
        }
    }
}

impl HasShader for Span {
    const SHADER: &'static str = "shared/order_span";
}

impl Sortable for Span {
    fn precedes(self, other: Self) -> bool {
        self.start < other.start
    }
}
