//! Which of two segments that do not cross is nearer to an eye that sees both in one direction.
//!
//! Each segment comes with a label, which is twice its number, plus one if the eye is above its
//! line. If no label has that bit, the eye is below them all, and the order by nearness is the
//! order from bottom to top.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, sides_of};
use crate::kernels::shared::order::{Order, WideKeyed};

/// Whether the segment `s`, whose label is `first`, is nearer than `t`, whose label is `second`.
///
/// Since they do not cross, one lies wholly on one side of the other's line, and it is the nearer
/// if the eye is on that side too. Of two collinear segments, the one with the lower label counts
/// as nearer.
#[inline]
pub(crate) fn is_nearer((first, s): (u32, Segment), (second, t): (u32, Segment)) -> bool {
    let [u, v, p, q] = sides_of(s, t);
    let is_on_eye_side = |side: i32, label: u32| (side > 0) == (label % 2 == 1);
    match u + v {
        _ if u * v < 0 => is_on_eye_side(p + q, second),
        0 => first < second,
        side => !is_on_eye_side(side, first),
    }
}

bindings! {
    /// The order of fragments by list, and then from near to far. Their items are labels.
    #[derive(Clone, Copy)]
    struct NearOrder<'a> as NearOrderTwin in "segments/nested/order_near" {
        segments: &'a Buffer<Segment>,
    }
}

impl<W: Watch> NearOrderTwin<'_, W> {
    /// Whether the segment with the label `first` comes before that with the label `second`.
    #[inline]
    pub(crate) fn is_beneath(&self, first: u32, second: u32) -> bool {
        is_nearer((first, self.segments.get(first / 2)), (second, self.segments.get(second / 2)))
    }
}

impl Order for NearOrder<'_> {
    type Item = WideKeyed;

    #[inline]
    fn precedes<W: Watch>(order: &Self::View<W>, a: WideKeyed, b: WideKeyed) -> bool {
        if a.high == b.high { order.is_beneath(a.low, b.low) } else { a.high < b.high }
    }
}
