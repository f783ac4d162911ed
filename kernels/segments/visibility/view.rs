//! The order of directions around an eye: counterclockwise, from the direction of +x. For an eye
//! that is infinitely far below, a direction is a value of x, and they run from left to right.
//!
//! An event is the direction of an endpoint, as a `Keyed`. Its key is its sector. Its value is
//! twice its segment's number, plus one for the right end. Orientation gives an order only within a
//! half-plane, so events are compared by sector first.

use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Order;

/// The sector that holds only the first direction, which is that of +x. For an eye below, it is a
/// direction to the left of everything.
pub(crate) const FIRST: u32 = 0;
/// The directions strictly above the eye. For an eye below, it holds every endpoint.
const UPPER: u32 = 1;
/// The direction of -x, and those strictly below the eye.
const LOWER: u32 = 2;

bindings! {
    /// Segments and an eye. It is also the order of events.
    #[derive(Clone, Copy)]
    struct View<'a> as ViewTwin in "segments/visibility/view" {
        /// Where the eye is, unless `is_from_below`.
        eye: Xy,
        /// 1 if the eye is infinitely far below, and otherwise 0.
        is_from_below: u32,
        segments: &'a Buffer<Segment>,
    }
}

impl<W: Watch> ViewTwin<'_, W> {
    /// The endpoint that an event's value names.
    #[inline(always)]
    fn point_of(&self, end: u32) -> Xy {
        self.segments.get(end / 2).ends()[end as usize % 2]
    }

    /// The event of an endpoint, which is given as twice its segment's number, plus one for the
    /// right end.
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
