//! Darts: half-edges as seen from the vertex at which they start.
//!
//! A dart's key is twice that vertex, plus one if it runs leftward. Its value is the number of its
//! half-edge. Sorting by key and then by slope puts the darts counterclockwise around each vertex.

use crate::geometry::orientation::turn;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Order;

bindings! {
    #[derive(Clone, Copy)]
    struct DartOrder<'a> as DartOrderTwin in "segments/arrangement/order_dart" {
        /// The segment that each edge lies on.
        lines: &'a Buffer<Segment>,
    }
}

impl Order for DartOrder<'_> {
    type Item = Keyed;

    #[inline]
    fn precedes<W: Watch>(order: &Self::View<W>, a: Keyed, b: Keyed) -> bool {
        if a.key != b.key {
            return a.key < b.key;
        }
        let (s, t) = (order.lines.get(a.value / 2), order.lines.get(b.value / 2));
        turn(s.a, s.b, t.a, t.b) > 0
    }
}
