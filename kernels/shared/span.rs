//! Things on one axis as spans of leaves of a tree, and the nodes by which they find each other.
//! Node 1 is the root, and node `i` has children `2i` and `2i + 1`.

use super::order::Sortable;
use crate::backend::step::{HasShader, record};

record! {
    /// The leaves from `start` up to `end`. A point is one leaf, and is never the first or the last.
    struct Span {
        start: u32,
        end: u32,
    }
}

/// A point's ancestors. Just one of them is in the [`COVER`] of a span that has the point.
pub(crate) const PATH: u32 = 0;
/// The fewest nodes that make up a span.
pub(crate) const COVER: u32 = 1;
/// The children of the lowest inner node that holds a span. Under the left one it has the points from
/// its start on, and under the right one those before its end.
pub(crate) const SPLIT_CHILDREN: u32 = 2;

impl Span {
    /// Its node of a kind in one of two slots for each height, or 0. `width` is the number of leaves.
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
