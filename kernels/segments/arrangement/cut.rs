//! Cuts: the points at which a segment is to be divided into edges. A cut has no coordinates. It
//! names the endpoint or the crossing segment that causes it, so that it can be compared exactly.

use crate::geometry::Xy;
use crate::geometry::crossing_side::crossing_side;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::order::Order;

record! {
    struct Cut {
        /// The number of the segment that is cut.
        segment: u32,
        /// At an endpoint, twice the number of that endpoint's segment, plus one for a right end.
        /// At a crossing, twice the number of the other segment, plus one if that one ends above
        /// this one.
        by: u32,
        /// 1 at a crossing, and 0 at an endpoint.
        is_crossing: u32,
        /// Its index before sorting. The two cuts of a crossing differ only in the lowest bit.
        slot: u32,
    }
}

impl Cut {
    /// For a crossing, 1 if the other segment ends above this one, and otherwise -1.
    pub(crate) fn rise(self) -> i32 {
        2 * (self.by % 2) as i32 - 1
    }
}

bindings! {
    /// The order of cuts by segment, and then from left to right.
    #[derive(Clone, Copy)]
    struct CutOrder<'a> as CutOrderTwin in "segments/arrangement/order_cut" {
        /// If 1, cuts at the same point are ordered too: endpoints first, and then by `by`. If 0,
        /// they are equal.
        breaks_ties: u32,
        segments: &'a Buffer<Segment>,
    }
}

impl<W: Watch> CutOrderTwin<'_, W> {
    /// The point of a cut that is at an endpoint.
    fn endpoint(&self, cut: Cut) -> Xy {
        self.segments.get(cut.by / 2).ends()[cut.by as usize % 2]
    }

    /// For two cuts of one segment, -1 if `cut` comes before `crossing`, 1 if it comes after, and 0
    /// if they are at the same point.
    fn compare_with_crossing(&self, cut: Cut, crossing: Cut) -> i32 {
        let line = self.segments.get(crossing.by / 2);
        let side = match cut.is_crossing {
            0 => line.side(self.endpoint(cut)),
            _ if cut.by == crossing.by => 0,
            _ => {
                let (s, t) = (self.segments.get(cut.segment), self.segments.get(cut.by / 2));
                crossing_side(s.ends(), t.ends(), line.a, line.b) * cut.rise()
            }
        };
        -side * crossing.rise()
    }
}

impl Order for CutOrder<'_> {
    type Item = Cut;

    #[inline]
    fn precedes<W: Watch>(order: &Self::View<W>, a: Cut, b: Cut) -> bool {
        if a.segment != b.segment {
            return a.segment < b.segment;
        }
        let ordering = match (a.is_crossing, b.is_crossing) {
            (0, 0) => {
                i32::from(order.endpoint(a) > order.endpoint(b))
                    - i32::from(order.endpoint(a) < order.endpoint(b))
            }
            (_, 0) => -order.compare_with_crossing(b, a),
            _ => order.compare_with_crossing(a, b),
        };
        ordering < 0
            || (ordering == 0
                && order.breaks_ties == 1
                && (a.is_crossing, a.by) < (b.is_crossing, b.by))
    }
}
