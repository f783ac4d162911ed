//! Directions from an eye, counterclockwise from that of +x; or, for an eye infinitely far below,
//! values of x.
//!
//! An event is the direction of an endpoint. Its key is its sector, and its value is twice its
//! segment's number, plus one for the right end.

use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Order;

/// The sectors: the very first direction, and then two within which orientation is an order.
pub(crate) const FIRST: u32 = 0;
const UPPER: u32 = 1;
const LOWER: u32 = 2;

bindings! {
    #[derive(Clone, Copy)]
    struct View<'a> as ViewTwin in "segments/visibility/view" {
        eye: Xy,
        is_from_below: u32,
        segments: &'a Buffer<Segment>,
    }
}

impl<W: Watch> ViewTwin<'_, W> {
    #[inline(always)]
    fn point_of(&self, end: u32) -> Xy {
        self.segments.get(end / 2).ends()[end as usize % 2]
    }

    pub(crate) fn event_at(&self, end: u32) -> Keyed {
        let [x, y] = self.point_of(end);
        let key = match () {
            () if self.is_from_below == 1 || y > self.eye[1] => UPPER,
            () if y == self.eye[1] && x > self.eye[0] => FIRST,
            () => LOWER,
        };
        Keyed { key, value: end }
    }
}

impl Order for View<'_> {
    type Item = Keyed;

    #[inline(always)]
    fn precedes<W: Watch>(view: &Self::View<W>, a: Keyed, b: Keyed) -> bool {
        if a.key != b.key || a.key == FIRST {
            return a.key < b.key;
        }
        let (p, q) = (view.point_of(a.value), view.point_of(b.value));
        if view.is_from_below == 1 { p[0] < q[0] } else { orient(view.eye, p, q) > 0 }
    }
}
